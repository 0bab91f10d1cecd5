import type { ReactNode } from 'react';
import { createRoot } from 'react-dom/client';

/** Undoes the packing of report/html.ts. */
async function unpack<Data>(base64: string): Promise<Data> {
  const bytes = Uint8Array.from(atob(base64), (character) => character.charCodeAt(0));
  const json = new Blob([bytes]).stream().pipeThrough(new DecompressionStream('deflate'));
  return new Response(json).json();
}

/** Draws the data that the page carries. */
export function show<Data>(view: (data: Data) => ReactNode, ifDamaged: ReactNode): void {
  const root = createRoot(document.getElementById('page') as HTMLElement);
  unpack<Data>(document.getElementById('results')?.textContent ?? '').then(
    (data) => root.render(view(data)),
    () => root.render(<p>{ifDamaged}</p>),
  );
}
