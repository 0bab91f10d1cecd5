import { type Host, TimedOut } from '../../../engine/host.js';
import { type FromWorker, SLACK } from './protocol.js';

/**
 * A worker cannot interrupt itself. It tells the page of each call, and the page ends a worker that
 * stays in one. The next worker grades from the start, and times that call out without making it.
 * Grading is repeatable, so the engine goes on just as it does under Node.
 */
export class Backstop implements Pick<Host, 'cpuMilliseconds' | 'withBackstop'> {
  private calls = 0;
  private stuck: number[] = [];
  private skippedMilliseconds = 0;

  constructor(private readonly tell: (message: FromWorker) => void) {}

  beginRequest(stuck: number[]): void {
    this.calls = 0;
    this.stuck = stuck;
  }

  readonly cpuMilliseconds = (): number => performance.now() / SLACK + this.skippedMilliseconds;

  readonly withBackstop = <T>(milliseconds: number, work: () => T): T => {
    const nth = this.calls++;
    if (this.stuck.includes(nth)) {
      this.skippedMilliseconds += milliseconds;
      throw new TimedOut('timed out');
    }
    this.tell({ entered: { nth, milliseconds } });
    try {
      return work();
    } catch (error) {
      // This is Firefox's name for a stack that overflows.
      const isOverflow = error instanceof Error && error.name === 'InternalError';
      throw isOverflow ? new RangeError(error.message) : error;
    } finally {
      this.tell({ left: true });
    }
  };
}
