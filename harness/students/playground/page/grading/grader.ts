import { unpack } from '../../../../report/page/unpack.js';
import {
  type Answer,
  type FromWorker,
  type Request,
  type Setup,
  SLACK,
  type ToWorker,
} from '../../worker/protocol.js';
import { packedParts } from '../packed-parts.js';

const BEAT_MILLISECONDS = 100;
/** For a worker that falls silent outside the sandbox, as when the browser takes its memory. */
const SILENT_MILLISECONDS = 60_000;
/** The engine's own limit on time ends a grading well before this. */
const MAX_WORKERS = 16;

interface Kit {
  script: string;
  setup: Setup;
}

/** How one worker's turn at a request ended. */
type Turn = Extract<FromWorker, { answer: Answer } | { broke: string }> | { stuckAt: number };

async function unpackKit(offersFixes: boolean): Promise<Kit> {
  const { worker, contents: _, ...parts } = packedParts();
  const script = await unpack(worker).arrayBuffer();
  // A page that was opened from a file may start a worker from a blob, though not from a file.
  const url = URL.createObjectURL(new Blob([script], { type: 'text/javascript' }));
  return { script: url, setup: { parts, offersFixes } };
}

function startWorker({ script, setup }: Kit): Promise<Worker> {
  const worker = new Worker(script);
  worker.postMessage({ setup } satisfies ToWorker);
  return new Promise((resolve, reject) => {
    worker.onmessage = () => resolve(worker);
    worker.onerror = ({ message }) => reject(message ?? 'it did not start');
  });
}

function takeTurn(
  worker: Worker,
  request: Request,
  stuck: number[],
  signal: AbortSignal,
): Promise<Turn> {
  let heart: ReturnType<typeof setInterval>;
  const turn = new Promise<Turn>((end) => {
    let timeLeft = SILENT_MILLISECONDS;
    let inside: number | undefined;
    // Beats are counted, and not the clock, so that a laptop's sleep is not taken for a loop.
    heart = setInterval(() => {
      timeLeft -= BEAT_MILLISECONDS;
      if (timeLeft >= 0) return;
      end(inside === undefined ? { broke: 'it gave no answer' } : { stuckAt: inside });
    }, BEAT_MILLISECONDS);
    worker.onmessage = ({ data }: MessageEvent<FromWorker>) => {
      if ('answer' in data || 'broke' in data) return end(data);
      const call = 'entered' in data ? data.entered : undefined;
      inside = call?.nth;
      // A solution that was stuck once has had the benefit of the doubt.
      timeLeft = call ? call.milliseconds * (stuck.length > 0 ? 1 : SLACK) : SILENT_MILLISECONDS;
    };
    worker.onerror = ({ message }) => end({ broke: message ?? 'it did not start' });
    signal.addEventListener('abort', () => end({ broke: 'it was stopped' }));
    worker.postMessage({ request, stuck } satisfies ToWorker);
  });
  return turn.finally(() => clearInterval(heart));
}

/** The page's side of the worker. worker/backstop.ts explains how a stuck one is replaced. */
export class Grader {
  private readonly kit: Promise<Kit>;
  /** Started ahead of need. A request takes it, and gives it back if it is still sound. */
  private idle: Promise<Worker> | undefined;

  constructor(offersFixes: boolean) {
    this.kit = unpackKit(offersFixes);
    this.idle = this.start();
  }

  /** Settles once the first worker can go on without the page's thread, or has failed. */
  async started(): Promise<void> {
    await this.idle?.catch(() => {});
  }

  /** Never rejects. After `signal` has aborted, the answer means nothing. */
  async ask(request: Request, signal: AbortSignal): Promise<Answer> {
    const stuck: number[] = [];
    while (stuck.length < MAX_WORKERS) {
      const turn = await this.turn(request, stuck, signal);
      if ('answer' in turn) return turn.answer;
      if ('broke' in turn) {
        return {
          complaint: `The grader failed in this browser, which says nothing about your code (${turn.broke}). Try again, or save your file and open this page in another browser.`,
        };
      }
      stuck.push(turn.stuckAt);
    }
    return { complaint: 'The grading was stopped, because call after call ran for too long.' };
  }

  private async turn(request: Request, stuck: number[], signal: AbortSignal): Promise<Turn> {
    const starting = this.idle ?? this.start();
    this.idle = undefined;
    try {
      const worker = await starting;
      const turn: Turn = signal.aborted
        ? { broke: 'it was stopped' }
        : await takeTurn(worker, request, stuck, signal);
      if ('answer' in turn && !this.idle) this.idle = starting;
      else worker.terminate();
      return turn;
    } catch (error) {
      return { broke: String(error) };
    }
  }

  private start(): Promise<Worker> {
    const worker = this.kit.then(startWorker);
    // The request that takes it reports the failure.
    worker.catch(() => {});
    return worker;
  }
}
