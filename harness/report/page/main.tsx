import { createRoot } from 'react-dom/client';
import type { Results } from '../../engine/results/result.js';
import { App } from './app.js';

/** Undoes the packing of report/html.ts. */
function unpack(base64: string): Promise<Results> {
  const bytes = Uint8Array.from(atob(base64), (character) => character.charCodeAt(0));
  const json = new Blob([bytes]).stream().pipeThrough(new DecompressionStream('deflate'));
  return new Response(json).json();
}

const root = createRoot(document.getElementById('page') as HTMLElement);
unpack(document.getElementById('results')?.textContent ?? '').then(
  (results) => root.render(<App results={results} />),
  () =>
    root.render(
      <p>
        This report is damaged. Write it again with <code>probemark report</code>.
      </p>,
    ),
);
