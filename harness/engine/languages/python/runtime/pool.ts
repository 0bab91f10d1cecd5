import type { Host } from '../../../host.js';
import { LoadFault } from '../../load-fault.js';
import { Interpreter } from './interpreter.js';

/** Our own code counts no steps, and a file of the largest size takes seconds to parse. */
const BACKSTOP_MILLISECONDS = 30_000;

/** An interpreter that holds guest/ and nothing else. */
export interface Lease {
  interpreter: Interpreter;
  /** Puts every byte back as it was. */
  reset(): void;
  /** Offers the interpreter for reuse. */
  release(): void;
}

const spares: Interpreter[] = [];
/** It has run none of a student's code, so it can serve `callGuest` again without being restored. */
let clerk: Interpreter | undefined;

export async function acquireInterpreter(host: Host): Promise<Lease> {
  if (!host.python)
    throw new LoadFault('other-language', 'Python cannot be run here', 'Use `probemark grade`.');
  const { module, snapshot } = await host.python();
  const interpreter = spares.pop() ?? new Interpreter(module);
  const reset = (): void => interpreter.restore(snapshot, host.areEqual);
  reset();
  return {
    interpreter,
    reset,
    release() {
      // A memory cannot shrink.
      if (!interpreter.hasGrown) spares.push(interpreter);
    },
  };
}

/**
 * Calls a function of guest/, such as `check.check`, with arguments and a result that JSON can hold.
 * It is for work on a solution's text: the function must not run a student's code.
 */
export async function callGuest<T>(host: Host, name: string, ...args: unknown[]): Promise<T> {
  const interpreter = clerk ?? (await acquireInterpreter(host)).interpreter;
  // A call that throws leaves it unusable.
  clerk = undefined;
  let traceback = '';
  interpreter.hooks = { ...interpreter.hooks, print: (text) => (traceback += text()) };
  const json = host.withBackstop(BACKSTOP_MILLISECONDS, () => {
    const request = interpreter.toPython(JSON.stringify([name, args]));
    const result = interpreter.apply('calls.serve', [request]);
    if (!result) interpreter.api.PyErr_Print();
    return interpreter.takeText(result);
  });
  if (json !== '' && !interpreter.hasGrown) clerk = interpreter;
  if (json === '') throw new Error(`${name} failed in Python:\n${traceback}`);
  return JSON.parse(json);
}
