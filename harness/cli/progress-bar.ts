interface ProgressBar {
  show(done: number, total: number): void;
  stop(): void;
}

/** Only a terminal gets one. It leaves no trace when it stops. */
export async function progressBar(verb: string): Promise<ProgressBar | undefined> {
  if (!process.stderr.isTTY || process.env.TERM === 'dumb') return undefined;
  const { default: progress } = await import('cli-progress');
  const bar = new progress.SingleBar(
    {
      format: (options, state, payload) => {
        const left = state.value > 2 && Number.isFinite(state.eta) ? ', {eta_formatted} left' : '';
        const format = `${verb} {bar} {value} of {total}${left}`;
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
