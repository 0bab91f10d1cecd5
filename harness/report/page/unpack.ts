function bytesOf(base64: string): Uint8Array<ArrayBuffer> {
  const { fromBase64 } = Uint8Array as { fromBase64?(text: string): Uint8Array<ArrayBuffer> };
  if (fromBase64) return fromBase64(base64);
  const text = atob(base64);
  const bytes = new Uint8Array(text.length);
  // Five megabytes pass through here, and `Uint8Array.from` would take a second over them.
  for (let nth = 0; nth < text.length; nth++) bytes[nth] = text.charCodeAt(nth);
  return bytes;
}

/** Undoes the packing of report/html.ts. */
export function unpack(base64: string = ''): Response {
  const { readable, writable } = new DecompressionStream('gzip');
  const writer = writable.getWriter();
  // Whoever reads the response is told of a damaged part.
  Promise.all([writer.write(bytesOf(base64)), writer.close()]).catch(() => {});
  return new Response(readable);
}
