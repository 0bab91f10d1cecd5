import type { Host } from '../../../engine/host.js';
import { printable } from '../../../engine/text/printable.js';
import { UserError } from '../../../engine/user-error.js';
import { answerTo } from './answer.js';
import { Backstop } from './backstop.js';
import type { Answer, FromWorker, Request, Setup, ToWorker } from './protocol.js';

/** A language's share of the host. */
export interface Runtime {
  start(parts: Setup['parts']): Promise<Omit<Host, keyof Backstop>>;
  /** Does what is slow the first time, while the student reads. It may stop once `isAsked`. */
  warmUp(host: Host, isAsked: () => boolean): Promise<void>;
}

const tell = (message: FromWorker): void => postMessage(message);
const backstop = new Backstop(tell);
let host: Promise<Host>;
let offersFixes = false;
let isAsked = false;

/** A fix that is not on offer never leaves the worker. */
function forThePage(answer: Answer): Answer {
  const json = JSON.stringify(answer, (key, value: unknown) => {
    if (key === 'fix' && typeof value === 'object' && !offersFixes) return undefined;
    return typeof value === 'string' ? printable(value) : value;
  });
  return JSON.parse(json);
}

async function reply(request: Request, stuck: number[]): Promise<void> {
  try {
    const ready = await host;
    backstop.beginRequest(stuck);
    tell({ answer: forThePage(await answerTo(request, ready)) });
  } catch (error) {
    if (!(error instanceof UserError)) return tell({ broke: String(error) });
    tell({ answer: forThePage({ complaint: error.message.replace(/^--input/, 'The input') }) });
  }
}

async function prepare({ start, warmUp }: Runtime, { parts }: Setup): Promise<Host> {
  const { cpuMilliseconds, withBackstop } = backstop;
  const ready = { ...(await start(parts)), cpuMilliseconds, withBackstop };
  // Outside a request, the page is not listening for the backstop.
  await warmUp({ ...ready, withBackstop: (_, work) => work() }, () => isAsked);
  return ready;
}

/** Answers the page's requests, for as long as the worker lives. */
export function serve(runtime: Runtime): void {
  addEventListener('message', ({ data }: MessageEvent<ToWorker>) => {
    isAsked = 'request' in data;
    if ('request' in data) return reply(data.request, data.stuck);
    offersFixes = data.setup.offersFixes;
    host = prepare(runtime, data.setup);
    // The first request reports it.
    host.catch(() => {});
  });
  tell({ started: true });
}
