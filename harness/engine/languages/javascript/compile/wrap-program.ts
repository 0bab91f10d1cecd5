import type { Program } from './compile.js';

/** The program with other code, now and after any edit. `rewrite` must move nothing that is mapped. */
export function rewriteProgram(program: Program, rewrite: (code: string) => string): Program {
  const edited: Program['edited'] = async (changed) => {
    const inner = await program.edited(changed);
    return inner && rewriteProgram(inner, rewrite);
  };
  return { ...program, code: rewrite(program.code), edited };
}

/**
 * The program with other exports. `exports` is an expression over `exported`, the program's own.
 * The source map holds as long as `preamble` has no line break.
 */
export function wrapProgram(program: Program, preamble: string, exports: string): Program {
  return rewriteProgram(
    program,
    (code) =>
      `(function (outer) {${preamble} const inner = {exports: {}}; (${code}).call(inner.exports, inner, inner.exports); const exported = inner.exports; outer.exports = ${exports}})`,
  );
}
