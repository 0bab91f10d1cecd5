import { constants } from 'node:os';

const SIGNALS = ['SIGINT', 'SIGTERM', 'SIGHUP'] as const;

/** `npm run` passes Ctrl-C on, so one press can arrive twice. */
const ECHO_MILLISECONDS = 1000;

/**
 * From now on a signal ends the process in good order, with the shell's status for it (130 for
 * Ctrl-C). After `defer`, the first one only aborts what that returns, so that work can be saved.
 */
export function catchInterrupts(): { defer(): AbortSignal } {
  let deferred: AbortController | undefined;
  let firstAt: number | undefined;
  for (const signal of SIGNALS) {
    process.on(signal, () => {
      const status = 128 + constants.signals[signal];
      firstAt ??= performance.now();
      if (!deferred || performance.now() - firstAt > ECHO_MILLISECONDS) process.exit(status);
      process.once('exit', () => {
        process.exitCode = status;
      });
      deferred.abort();
    });
  }
  return {
    defer() {
      deferred = new AbortController();
      return deferred.signal;
    },
  };
}
