import { LoadFault } from '../load-fault.js';
import { CELL_HEADING } from '../names.js';

interface Cell {
  cell_type?: unknown;
  source?: unknown;
}

/** `%timeit`, `!pip install`, `%%capture` and `sorted?` are commands to Jupyter, and not Python. */
const COMMAND = /^(%%?[a-z]|![^=]|[\w.]+\?{1,2}\s*$)/i;
/** In a block, a command may be the only statement. `%` may also continue an expression there. */
const INDENTED_COMMAND = /^(\s+)(?=![a-z]|%(?:timeit|time|pip) )/;
/** The rest of a cell that starts with any other `%%` command is in another language. */
const OTHER_LANGUAGE = /^\s*%%(?!time|capture|writefile|prun)/;

/** It may open any cell, but only the first line of a script, and changes nothing that matters here. */
const FUTURE = /^from __future__ import [\w, ]+$/;

function codeOf({ source }: Cell): string[] {
  const text = [source].flat().join('').replace(/\r\n?/g, '\n').trimEnd();
  // Jupyter takes the first line's indentation off the whole cell.
  const [, margin = ''] = /^\n*([ \t]*)/.exec(text) ?? [];
  const lines = text
    .split('\n')
    .map((line) => line.slice(line.startsWith(margin) ? margin.length : 0));
  const isForeign = OTHER_LANGUAGE.test(text);
  const isInert = (line: string): boolean =>
    isForeign || COMMAND.test(line) || line.startsWith(CELL_HEADING) || FUTURE.test(line);
  return lines.map((line) =>
    isInert(line) ? `# ${line}` : line.replace(INDENTED_COMMAND, '$1pass  # '),
  );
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

/** A notebook with a code cell for each heading of a script, and one for what precedes them. */
export function notebookOfScript(script: string): string {
  const cells = script.split(new RegExp(`^(?=${CELL_HEADING})`, 'm')).map((source) => ({
    cell_type: 'code',
    execution_count: null,
    metadata: {},
    outputs: [],
    source: source.trimEnd(),
  }));
  const kernelspec = { name: 'python3', display_name: 'Python 3', language: 'python' };
  const notebook = { cells, metadata: { kernelspec }, nbformat: 4, nbformat_minor: 4 };
  return `${JSON.stringify(notebook, null, 1)}\n`;
}

/** A notebook's code cells as one script. Each is headed by its number among all the cells. */
export function scriptOfNotebook(text: string, file: string): string {
  return cellsOf(text, file)
    .flatMap((cell, nth) => {
      const code = cell?.cell_type === 'code' ? codeOf(cell).join('\n') : '';
      return code === '' ? [] : [`${CELL_HEADING}${nth + 1}\n${code}\n`];
    })
    .join('\n');
}
