import { CsvError, parse } from 'csv-parse/sync';

export const SEPARATORS = [',', ';', '\t', '|', ':'];

/** A CSV file, read with one separator. */
export interface Sheet {
  separator: string;
  /** Each cell exactly, for writing it back. */
  exact: string[][];
  /** Each cell as a person would read it: trimmed, with full-width forms made plain. */
  rows: string[][];
  /** Why the rows stop short of the file's end, if they do. */
  fault?: string;
}

export function sheetOf(text: string, separator: string): Sheet {
  const exact: string[][] = [];
  let fault: string | undefined;
  let at = 0;
  try {
    parse(text, {
      delimiter: separator,
      record_delimiter: ['\r\n', '\n', '\r'],
      relax_column_count: true,
      relax_quotes: true,
      // A quotation mark may stand within a plain cell, but not in the middle of a quoted one.
      cast(value, { quoting: isQuoted }) {
        const written = isQuoted ? `"${value.replaceAll('"', '""')}"` : value;
        if (!text.startsWith(written, at)) throw new CsvError('CSV_INVALID_CLOSING_QUOTE', '');
        at += written.length;
        at += text.startsWith('\r\n', at) ? 2 : 1;
        return value;
      },
      on_record(row: string[]) {
        exact.push(row);
        return null;
      },
    });
  } catch (error) {
    if (!(error instanceof CsvError)) throw error;
    fault = `a quotation mark is out of place on line ${text.slice(0, at).split(/\r\n?|\n/).length}`;
  }
  const rows = exact.map((row) => row.map((cell) => cell.normalize('NFKC').trim()));
  return { separator, exact, rows, fault };
}

/** A spreadsheet may have saved an id as a number with decimals, or as text. */
export function idIn(cell: string): string {
  return /^'?0*(\d+)(?:[.,]0{1,2})?$/.exec(cell)?.[1] ?? cell;
}
