import type { Part } from '../contents.js';

function bytesOf(base64: string): Uint8Array<ArrayBuffer> {
  const text = atob(base64);
  const bytes = new Uint8Array(text.length);
  // Five megabytes pass through here, and `Uint8Array.from` would take a second over them.
  for (let nth = 0; nth < text.length; nth++) bytes[nth] = text.charCodeAt(nth);
  return bytes;
}

/** Undoes the packing of html.ts. */
export async function unpack(part: Part): Promise<Response> {
  const bytes = bytesOf(document.getElementById(part)?.textContent ?? '');
  return new Response(new Response(bytes).body?.pipeThrough(new DecompressionStream('gzip')));
}
