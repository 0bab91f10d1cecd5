import { isUtf8 } from 'node:buffer';
import { CsvError, parse } from 'csv-parse/sync';
import { decodeText, utf16Order } from '../../../load/files/decode-text.js';

export const SEPARATORS = [',', ';', '\t', '|', ':'];

const BYTE_ORDER_MARK = '\ufeff';

/** Turns a file's bytes into text and back, without changing any. */
interface Codec {
  decode(bytes: Buffer): string;
  encode(text: string): Buffer;
  isUnicode: boolean;
}

/** A cell, and where it stands in the file's text. */
interface Cell {
  value: string;
  isQuoted: boolean;
  from: number;
  to: number;
}

export interface Change {
  row: number;
  column: number;
  value: string;
}

/** Whichever code page a file is in, Latin-1 keeps its bytes and finds its separators. */
function codecOf(bytes: Buffer): Codec {
  const utf16 = bytes.length % 2 === 0 ? utf16Order(bytes) : undefined;
  const encoding = utf16 ? 'utf16le' : isUtf8(bytes) ? 'utf8' : 'latin1';
  const ordered = (some: Buffer): Buffer =>
    utf16 === 'utf-16be' ? Buffer.from(some).swap16() : some;
  return {
    decode: (some) => ordered(some).toString(encoding),
    encode: (text) => ordered(Buffer.from(text, encoding)),
    isUnicode: encoding !== 'latin1',
  };
}

function quoted(value: string): string {
  return `"${value.replaceAll('"', '""')}"`;
}

/** The rows up to the first that is malformed, and what is wrong with that one. */
function cellsOf(text: string, separator: string): { rows: Cell[][]; fault?: string } {
  const rows: Cell[][] = [];
  let row: Cell[] = [];
  const start = text.startsWith(BYTE_ORDER_MARK) ? 1 : 0;
  let at = start;
  const lineAt = (offset: number): number => text.slice(0, offset).split(/\r\n?|\n/).length;
  const misquoted = (): string => `a quotation mark is out of place on line ${lineAt(at)}`;
  try {
    parse(text.slice(start), {
      delimiter: separator,
      record_delimiter: ['\r\n', '\n', '\r'],
      relax_column_count: true,
      relax_quotes: true,
      cast(value, { quoting: isQuoted }) {
        const written = isQuoted ? quoted(value) : value;
        if (!text.startsWith(written, at)) throw new CsvError('CSV_INVALID_CLOSING_QUOTE', '');
        const to = at + written.length;
        row.push({ value, isQuoted, from: at, to });
        at = to + (text.startsWith('\r\n', to) ? 2 : 1);
        return value;
      },
      on_record() {
        rows.push(row);
        row = [];
        return null;
      },
    });
    return { rows };
  } catch (error) {
    if (!(error instanceof CsvError)) throw error;
    return { rows, fault: misquoted() };
  }
}

/** A CSV file in which single cells are replaced, and every other byte stays as it was. */
export class Sheet {
  /** Each cell as a person would read it: trimmed, with full-width forms made plain. */
  readonly rows: string[][];
  /** Why the rows stop short of the file's end, if they do. */
  readonly fault?: string;
  private readonly cells: Cell[][];
  private readonly codec: Codec;
  private readonly text: string;

  constructor(
    bytes: Buffer,
    readonly separator: string,
  ) {
    this.codec = codecOf(bytes);
    this.text = this.codec.decode(bytes);
    ({ rows: this.cells, fault: this.fault } = cellsOf(this.text, separator));
    const readable = (value: string): string =>
      this.isUnicode ? value : decodeText(this.codec.encode(value));
    this.rows = this.cells.map((row) =>
      row.map(({ value }) => readable(value).normalize('NFKC').trim()),
    );
  }

  /** Otherwise only ASCII is safe to add. */
  get isUnicode(): boolean {
    return this.codec.isUnicode;
  }

  /** A cell exactly, for writing it back with something added. */
  valueAt(row: number, column: number): string {
    return this.cells[row]?.[column]?.value ?? '';
  }

  changed(changes: Change[]): Buffer {
    const pieces: string[] = [];
    let at = 0;
    let last = { row: -1, column: 0 };
    for (const { row, column, value } of changes.toSorted(
      (a, b) => a.row - b.row || a.column - b.column,
    )) {
      const cells = this.cells[row] as Cell[];
      const { to: end } = cells.at(-1) as Cell;
      const { from, to, isQuoted } = cells[column] ?? { from: end, to: end, isQuoted: false };
      // A spreadsheet may have dropped the empty cells at the end of a row.
      const reached = Math.max(cells.length - 1, last.row === row ? last.column : 0);
      const padding = this.separator.repeat(Math.max(0, column - reached));
      const needsQuotes = isQuoted || /["\r\n;]/.test(value) || value.includes(this.separator);
      pieces.push(this.text.slice(at, from), padding, needsQuotes ? quoted(value) : value);
      at = to;
      last = { row, column };
    }
    return this.codec.encode(pieces.join('') + this.text.slice(at));
  }
}
