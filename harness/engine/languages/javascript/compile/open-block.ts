import type { SourceFile } from '../../../results/result.js';
import { LoadFault } from '../../load-fault.js';
import { surplusOf } from '../../typos.js';

/** Where the indentation shows that a block has ended without its brace. `code` has no comments or strings. */
export function openBlock({ file, text }: SourceFile, code: string[]): LoadFault | undefined {
  if (surplusOf(code.join(''), '{}') <= 0) return undefined;
  const open: { line: number; indent: number }[] = [];
  let last = 0;
  // The last is for the end of the file.
  for (const [nth, line] of [...code, '.'].entries()) {
    const indent = line.search(/\S/);
    if (indent < 0) continue;
    const block = open.at(-1);
    if (block && indent + Number(line[indent] === '}') <= block.indent) {
      const before = text.split('\n')[last] ?? '';
      const end = (code[last] ?? '').trimEnd().length;
      const after = `${before.slice(0, end)} }${before.slice(end)}`;
      return new LoadFault(
        'syntax-error',
        `syntax error: a \`}\` is missing: by its indentation, the block that opens on line ${block.line} ends here`,
        'Each `{` needs a `}` of its own.',
        { file, line: last + 1 },
        [{ file, line: last + 1, before, after }],
      );
    }
    for (const [brace] of line.matchAll(/[{}]/g))
      if (brace === '{') open.push({ line: nth + 1, indent });
      else open.pop();
    last = nth;
  }
  return undefined;
}
