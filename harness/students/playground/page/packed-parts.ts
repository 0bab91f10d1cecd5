import type { Part } from '../contents.js';

/** The parts that html.ts put in this page. */
export function packedParts(): Partial<Record<Part, string>> {
  const elements = document.querySelectorAll('script[type="application/octet-stream"]');
  return Object.fromEntries([...elements].map(({ id, textContent }) => [id, textContent]));
}
