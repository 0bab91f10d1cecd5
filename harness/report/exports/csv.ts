import { stringify } from 'csv-stringify/sync';
import { cellOf, lineName } from '../../engine/results/place.js';
import type { Results, SubmissionResult } from '../../engine/results/result.js';
import { failuresOf, notesOf, verdictOf } from '../../engine/results/verdict.js';
import { printableLine } from '../../engine/text/printable.js';

export type Cell = string | number | undefined;

const COLUMNS: Record<string, (result: SubmissionResult) => Cell> = {
  name: ({ name }) => name,
  exercise: ({ exercise }) => exercise,
  status: ({ status }) => status,
  verdict: verdictOf,
  answers: ({ checks }) => checks.answers,
  reads: ({ checks }) => checks.halving ?? checks.budget,
  length: ({ probes }) => probes.at(-1)?.length,
  worst_probes: ({ probes }) => probes.at(-1)?.worst,
  optimal_probes: ({ probes }) => probes.at(-1)?.optimal,
  cut_off: ({ probes }) => (probes.at(-1)?.cutOff ? 'yes' : undefined),
  cause: (result) => failuresOf(result)[0]?.cause,
  message: (result) => failuresOf(result)[0]?.message,
  line: (result) => {
    const [first] = failuresOf(result);
    return first && cellOf(first, result) ? lineName(first, result) : first?.line;
  },
  notes: (result) =>
    notesOf(result)
      .map(({ code }) => code)
      .join(' '),
  path: ({ path }) => path,
  id: ({ id }) => id,
  score: ({ score }) => score,
  late: ({ late }) => (late ? 'yes' : undefined),
};

const PARTIAL = { name: '(interrupted: some submissions are missing)', status: 'partial' };

/** Some spreadsheets trim a cell, or split it at semicolons, before they look for a formula. */
export function inert(text: string): string {
  return printableLine(text)
    .trimStart()
    .replace(/;(?=[\s"]*[=+\-@])/g, ";'");
}

/** Safe to open in a spreadsheet. The byte-order mark tells Excel that it is UTF-8. */
export function csvOf(columns: string[], rows: Record<string, Cell>[]): string {
  return stringify(rows, {
    bom: true,
    header: true,
    columns,
    record_delimiter: 'windows',
    escape_formulas: true,
    quoted_match: /;/,
    cast: { string: inert },
  });
}

/** A row for each submission. */
export function resultsCsv({ submissions, partial, exercises }: Results): string {
  const columns: typeof COLUMNS = exercises
    ? { ...COLUMNS, mean_score: ({ meanScore }) => meanScore }
    : COLUMNS;
  const rows = submissions.map((result) =>
    Object.fromEntries(Object.entries(columns).map(([key, valueIn]) => [key, valueIn(result)])),
  );
  return csvOf(Object.keys(columns), partial ? [...rows, PARTIAL] : rows);
}
