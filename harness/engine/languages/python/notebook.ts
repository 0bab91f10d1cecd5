import { LoadFault } from '../load-fault.js';

interface Cell {
  cell_type?: unknown;
  source?: unknown;
}

/** `%timeit`, `!pip install`, `%%capture` and `sorted?` are commands to Jupyter, and not Python. */
const COMMAND = /^(%%?[a-z]|![^=]|[\w.]+\?{1,2}\s*$)/i;
/** The rest of a cell that starts with any other `%%` command is in another language. */
const OTHER_LANGUAGE = /^\s*%%(?!time|capture|writefile|prun)/;

function codeOf({ source }: Cell): string[] {
  const text = [source].flat().join('').replace(/\r\n?/g, '\n').trimEnd();
  const lines = text.split('\n');
  const isForeign = OTHER_LANGUAGE.test(text);
  return lines.map((line) => (isForeign || COMMAND.test(line) ? `# ${line}` : line));
}

function cellsOf(text: string, file: string): Cell[] {
  let notebook: { cells?: Cell[]; metadata?: { kernelspec?: { language?: unknown } } } | undefined;
  try {
    notebook = JSON.parse(text);
  } catch {}
  if (!Array.isArray(notebook?.cells)) {
    const hint = 'Save it again from Jupyter or Colab, or hand in the code as a `.py` file.';
    throw new LoadFault('not-source', `${file} is not a notebook that can be read`, hint, { file });
  }
  const language = notebook.metadata?.kernelspec?.language;
  if (typeof language === 'string' && !/^python/i.test(language)) {
    const hint = 'Write the search in a Python notebook, or in a `.py`, `.js` or `.ts` file.';
    throw new LoadFault(
      'other-language',
      `${file} is a notebook in another language than Python`,
      hint,
    );
  }
  return notebook.cells;
}

/** A notebook's code cells as one script. Each is headed by its number among all the cells. */
export function scriptOfNotebook(text: string, file: string): string {
  return cellsOf(text, file)
    .flatMap((cell, nth) => {
      const code = cell?.cell_type === 'code' ? codeOf(cell).join('\n') : '';
      return code === '' ? [] : [`# %% cell ${nth + 1}\n${code}\n`];
    })
    .join('\n');
}
