import { createContext, Script } from 'node:vm';
import { TimedOut } from '../../engine/host.js';
import { optimiseIfLong } from './v8-tuning.js';

// node:vm is no boundary here. Its timeout is the one way to stop synchronous code on this thread.
const context = createContext({ work: undefined });
const script = new Script('work()');

let isSupervised = false;

/**
 * For a process that another will end if it hangs. The timer is a thread for each call, which costs
 * more than most calls do, so from now on a call is only timed once it is over.
 */
export function relyOnSupervisor(): void {
  isSupervised = true;
}

export function cpuMilliseconds(): number {
  // The wall clock is cheaper to read, and a run that it ends unfairly is graded again.
  if (isSupervised) return performance.now();
  const { user, system } = process.cpuUsage();
  return (user + system) / 1000;
}

function timedAfterwards<T>(milliseconds: number, work: () => T): T {
  const start = performance.now();
  const result = work();
  if (performance.now() - start > milliseconds) throw new TimedOut('timed out');
  return result;
}

export function withBackstop<T>(milliseconds: number, work: () => T): T {
  if (isSupervised) return timedAfterwards(milliseconds, work);
  optimiseIfLong();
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
