const HEADER_BYTES = 8;
const EXPORT_SECTION = 7;
/** Names, the start function and the data: the snapshot holds all that these would set up. */
const DROPPED_SECTIONS = [0, 8, 11, 12];

function leb128(number: number): number[] {
  return number < 128 ? [number] : [(number & 127) | 128, ...leb128(number >>> 7)];
}

/** A WebAssembly module without its data, and with only the exports that are `kept`. */
export function slimmed(wasm: Buffer, kept: readonly string[]): Buffer {
  let at = HEADER_BYTES;
  const readNumber = (): number => {
    const byte = wasm[at++] as number;
    return byte < 128 ? byte : (byte & 127) + 128 * readNumber();
  };
  const readExports = (): Buffer => {
    const entries = Array.from({ length: readNumber() }).flatMap(() => {
      const start = at;
      const length = readNumber();
      const name = wasm.toString('utf8', at, at + length);
      // The name is followed by a byte for the kind, and an index.
      at += length + 1;
      readNumber();
      return kept.includes(name) ? [wasm.subarray(start, at)] : [];
    });
    if (entries.length < kept.length) throw new Error('the module lacks an export that is needed');
    return Buffer.concat([Buffer.from(leb128(entries.length)), ...entries]);
  };

  const parts = [wasm.subarray(0, HEADER_BYTES)];
  while (at < wasm.length) {
    const id = readNumber();
    const size = readNumber();
    const end = at + size;
    const content = id === EXPORT_SECTION ? readExports() : wasm.subarray(at, end);
    if (!DROPPED_SECTIONS.includes(id))
      parts.push(Buffer.from([id, ...leb128(content.length)]), content);
    at = end;
  }
  return Buffer.concat(parts);
}
