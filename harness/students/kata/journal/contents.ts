import { decodeText } from '../../../load/files/decode-text.js';
import { type Entry, formatEntry, parseEntry } from './entry.js';

interface Contents {
  entries: Entry[];
  /** The numbers of the lines that were passed over. */
  damaged: number[];
  newer: number[];
}

/** Quotes within a string are escaped, so this is found only where an entry starts. */
const ENTRY_START = /(?=\{"version":)/;

function contentsOfText(text: string): Contents {
  const contents: Contents = { entries: [], damaged: [], newer: [] };
  for (const [nth, line] of text.split(/\r*\n|\r/).entries()) {
    const isWhole = parseEntry(line) !== 'damaged';
    // A line that lost its end runs into the next.
    for (const piece of isWhole ? [line] : line.split(ENTRY_START)) {
      const bare = piece.replace(/\ufeff|^ï»¿|^ÿþ|^þÿ/g, '').trim();
      const entry = bare === '' ? undefined : parseEntry(bare);
      if (typeof entry === 'object') contents.entries.push(entry);
      else if (entry && contents[entry].at(-1) !== nth + 1) contents[entry].push(nth + 1);
    }
  }
  return contents;
}

export function contentsOf(bytes: Buffer): Contents {
  const asSaved = contentsOfText(decodeText(bytes));
  if (asSaved.damaged.length === 0 || !bytes.includes(0)) return asSaved;
  // Entries are ASCII, so without its zeros any mixture of UTF-8 and UTF-16 reads as one.
  const narrowed = contentsOfText(decodeText(bytes.filter((byte) => byte !== 0)));
  return narrowed.entries.length > asSaved.entries.length ? narrowed : asSaved;
}

/** What to append to a journal that holds `bytes`, in its encoding and with its line ends. */
export function additionTo(bytes: Buffer, entries: Entry[]): Buffer {
  const start = bytes.toString('latin1', 0, 2);
  const isLittle = start === '\xff\xfe' || start === '{\0';
  const isBig = start === '\xfe\xff' || start === '\0{';
  const saved = decodeText(bytes);
  const end = saved.includes('\r\n') ? '\r\n' : '\n';
  const lead = saved === '' || /[\r\n]$/.test(saved) ? '' : end;
  const text = lead + entries.map((entry) => formatEntry(entry) + end).join('');
  if (!isLittle && !isBig) return Buffer.from(text);
  const wide = Buffer.from(text, 'utf16le');
  return Buffer.concat([Buffer.alloc(bytes.length % 2), isBig ? wide.swap16() : wide]);
}
