import type { Host } from '../../../engine/host.js';
import { printable } from '../../../engine/text/printable.js';
import { UserError } from '../../../engine/user-error.js';
import { answerTo, warmUp } from './answer.js';
import { Backstop } from './backstop.js';
import { browserHost } from './browser-host.js';
import type { Answer, FromWorker, Request, ToWorker } from './protocol.js';

const tell = (message: FromWorker): void => postMessage(message);
const backstop = new Backstop(tell);
let host: Promise<Host>;
let offersFixes = false;

/** A fix that is not on offer never leaves the worker. */
function forThePage(answer: Answer): Answer {
  const json = JSON.stringify(answer, (key, value: unknown) => {
    if (key === 'fix' && typeof value === 'object' && !offersFixes) return undefined;
    return typeof value === 'string' ? printable(value) : value;
  });
  return JSON.parse(json);
}

async function serve(request: Request, stuck: number[]): Promise<void> {
  try {
    const ready = await host;
    backstop.beginRequest(stuck);
    tell({ answer: forThePage(await answerTo(request, ready)) });
  } catch (error) {
    if (!(error instanceof UserError)) return tell({ broke: String(error) });
    tell({ answer: forThePage({ complaint: error.message.replace(/^--input/, 'The input') }) });
  }
}

addEventListener('message', ({ data }: MessageEvent<ToWorker>) => {
  if ('request' in data) return serve(data.request, data.stuck);
  offersFixes = data.setup.offersFixes;
  host = browserHost(data.setup, backstop).then(warmUp);
  // The first request reports it.
  host.catch(() => {});
});
