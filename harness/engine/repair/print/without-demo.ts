import type { Program } from '../../languages/language.js';
import type { Node } from '../../languages/syntax.js';
import type { SourceFile } from '../../results/result.js';
import { contains, is } from '../parts/nodes.js';

function isDemo(statement: Node): boolean {
  return (
    !contains(statement, (each) => is(each, 'function')) &&
    contains(statement, (each) => is(each, 'call') || is(each, 'built-in', 'print'))
  );
}

/** With blanks for the trial calls of the top level, which meet a search's fault as its file loads. */
export async function withoutDemo(program: Program, sources: SourceFile[]): Promise<SourceFile[]> {
  const files = (await program.syntax?.(sources))?.files;
  const blanked = (text: string, { start, end }: Node): string =>
    text.slice(0, start) + text.slice(start, end).replace(/[^\r\n]/g, ' ') + text.slice(end);
  return (
    files?.map(({ file, text, root }) => ({
      file,
      text: root.parts.filter(isDemo).reduce(blanked, text),
    })) ?? sources
  );
}
