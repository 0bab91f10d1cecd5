import { createContext, Script } from 'node:vm';

/** `starved` is how many times longer the work needs to get its share of a busy machine. */
export class TimedOut extends Error {
  constructor(readonly starved: number) {
    super('timed out');
  }
}

// node:vm is no boundary here. Its timeout is the one way to stop synchronous code on this thread.
const context = createContext({ work: undefined });
const script = new Script('work()');

export function cpuMilliseconds(): number {
  const { user, system } = process.cpuUsage();
  return (user + system) / 1000;
}

export function withBackstop<T>(milliseconds: number, work: () => T): T {
  const before = cpuMilliseconds();
  context.work = work;
  try {
    return script.runInContext(context, { timeout: Math.ceil(milliseconds) });
  } catch (error) {
    if ((error as NodeJS.ErrnoException | null)?.code !== 'ERR_SCRIPT_EXECUTION_TIMEOUT')
      throw error;
    throw new TimedOut(milliseconds / Math.max(1, cpuMilliseconds() - before));
  } finally {
    context.work = undefined;
  }
}
