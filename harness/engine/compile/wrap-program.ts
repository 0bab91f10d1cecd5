import type { Program } from './compile.js';

/**
 * The program with other exports. `exports` is an expression over `exported`, the program's own.
 * The source map holds as long as `preamble` has no line break.
 */
export function wrapProgram(program: Program, preamble: string, exports: string): Program {
  const code = `(function (outer) {${preamble} const inner = {exports: {}}; (${program.code}).call(inner.exports, inner, inner.exports); const exported = inner.exports; outer.exports = ${exports}})`;
  const edited: Program['edited'] = async (changed) => {
    const inner = await program.edited(changed);
    return inner && wrapProgram(inner, preamble, exports);
  };
  return { ...program, code, edited };
}
