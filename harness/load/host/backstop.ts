import { createContext, Script } from 'node:vm';
import { TimedOut } from '../../engine/host.js';

// node:vm is no boundary here. Its timeout is the one way to stop synchronous code on this thread.
const context = createContext({ work: undefined });
const script = new Script('work()');

export function withBackstop<T>(milliseconds: number, work: () => T): T {
  context.work = work;
  try {
    return script.runInContext(context, { timeout: Math.ceil(milliseconds) });
  } catch (error) {
    if ((error as NodeJS.ErrnoException | null)?.code !== 'ERR_SCRIPT_EXECUTION_TIMEOUT')
      throw error;
    throw new TimedOut('timed out');
  } finally {
    context.work = undefined;
  }
}
