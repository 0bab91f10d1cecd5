import { unpack } from '../../../report/page/unpack.js';
import type { Contents } from '../contents.js';
import { Grader } from './grading/grader.js';
import { packedParts } from './packed-parts.js';

const element = document.getElementById('page') as HTMLElement;

async function open(): Promise<void> {
  const contents: Contents = await unpack(packedParts().contents).json();
  const grader = new Grader(contents.offersFixes);
  // A worker cannot start while this thread is busy, and has more to do than the rest of the page.
  await grader.started();
  const { showApp } = await import('./app.js');
  showApp(element, contents, grader);
}

open().catch(() => {
  (element.firstElementChild ?? element).textContent =
    'This page is damaged, or this browser is too old for it. Download it again, or open it in a newer browser.';
});
