import type { Program } from '../compile/compile.js';
import { WITH_TOOLS } from '../probe/protocol.js';
import { OBSERVER } from './hooks.js';

/** The program, with the guest's tools for watching and trying it in scope. No line moves. */
export function withTools(program: Program): Program {
  const code = `(function ${WITH_TOOLS}(${OBSERVER}) { return ${program.code}\n})`;
  return { ...program, code };
}
