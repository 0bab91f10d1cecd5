import type { Host } from '../../../host.js';
import { KB, MB } from '../../../limits.js';
import { MEMORY_LIMIT } from '../../allowance.js';

const INITIAL_MEMORY = 16 * MB;
const PAGE = 64 * KB;
const BLANK = new Uint8Array(PAGE);

/** A plain loop: `every` is slow over four million words. */
function isAllZero({ buffer, byteOffset }: Uint8Array): boolean {
  const words = new Int32Array(buffer, byteOffset, PAGE / 4);
  for (let nth = 0; nth < words.length; nth++) if (words[nth] !== 0) return false;
  return true;
}

/** QuickJS's own setMemoryLimit does not hold in this build. A maximum on the memory does. */
export class CappedMemory extends WebAssembly.Memory {
  words: Int32Array = new Int32Array(this.buffer);
  bytes: Uint8Array = new Uint8Array(this.buffer);
  refusedToGrow = false;

  constructor() {
    super({ initial: INITIAL_MEMORY / PAGE, maximum: MEMORY_LIMIT / PAGE });
  }

  get hasGrown(): boolean {
    return this.bytes.length > INITIAL_MEMORY;
  }

  override grow(pages: number): number {
    this.refusedToGrow = true;
    const before = super.grow(pages);
    this.refusedToGrow = false;
    this.words = new Int32Array(this.buffer);
    this.bytes = new Uint8Array(this.buffer);
    return before;
  }

  /** Returns a function that puts every byte back as it is now, provided that it has not grown. */
  snapshot({ areEqual }: Host): () => void {
    const pages = Array.from({ length: INITIAL_MEMORY / PAGE }, (_, nth) => {
      const page = this.bytes.subarray(nth * PAGE, (nth + 1) * PAGE);
      const isBlank = areEqual?.(page, BLANK) ?? isAllZero(page);
      return { page, saved: isBlank ? undefined : page.slice() };
    });
    // Most pages are never touched, and reading one of those is far quicker than writing it.
    return () => {
      for (const { page, saved } of pages) {
        if (saved) page.set(saved);
        else if (!areEqual?.(page, BLANK)) page.fill(0);
      }
    };
  }
}
