interface ProgressBar {
  show(done: number, total: number): void;
  stop(): void;
}

function canRedraw(stream: NodeJS.WriteStream): boolean {
  return stream.isTTY && process.env.TERM !== 'dumb';
}

/** One line on a terminal, in place of the last. An empty text clears it. */
export function showProgress(text: string): void {
  if (canRedraw(process.stderr)) process.stderr.write(`\r\x1b[K${text}`);
}

/** Only a terminal gets one. It leaves no trace when it stops. */
export async function progressBar(stream: NodeJS.WriteStream): Promise<ProgressBar | undefined> {
  if (!canRedraw(stream)) return undefined;
  const { default: progress } = await import('cli-progress');
  const bar = new progress.SingleBar(
    {
      stream,
      format: (options, state, payload) => {
        const left = state.value > 2 && Number.isFinite(state.eta) ? ', {eta_formatted} left' : '';
        const format = `Grading {bar} {value} of {total}${left}`;
        return progress.Format.Formatter({ ...options, format }, state, payload);
      },
      barsize: 30,
      etaBuffer: 100,
      clearOnComplete: true,
      // Otherwise the library turns the terminal's wrapping off, and a crash would leave it so.
      linewrap: true,
    },
    progress.Presets.shades_classic,
  );
  return {
    show: (done, total) => (done === 0 ? bar.start(total, 0) : bar.update(done)),
    stop: () => bar.stop(),
  };
}
