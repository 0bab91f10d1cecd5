import type { ReactNode } from 'react';
import { createRoot } from 'react-dom/client';
import { unpack } from './unpack.js';

/** Draws the data that the page carries. */
export function show<Data>(view: (data: Data) => ReactNode, ifDamaged: ReactNode): void {
  const root = createRoot(document.getElementById('page') as HTMLElement);
  unpack(document.getElementById('results')?.textContent)
    .json()
    .then(
      (data) => root.render(view(data)),
      () => root.render(<p>{ifDamaged}</p>),
    );
}
