import { groupBy } from '../engine/group-by.js';
import type { Results, SubmissionResult } from '../engine/results/result.js';
import { isNotHandedIn } from '../engine/results/score.js';
import { unicodeEscape } from '../engine/text/printable.js';
import type { Colours } from './terminal/terminal.js';
import { listUnder } from './terminal/terminal.js';
import { submissionText } from './terminal/text.js';

export type Format = 'text' | 'json' | 'csv' | 'junit' | 'github';

interface TextOptions {
  colours: Colours;
  /** Each submission as its student would read it, rather than a row of a table. */
  inFull: boolean;
  showsFixes?: boolean;
}

/** A format's libraries are loaded only when it is asked for. */
export async function formatResults(
  results: Results,
  format: Format,
  { colours, inFull, showsFixes }: TextOptions,
): Promise<string | Buffer> {
  switch (format) {
    case 'json':
      return resultsJson(results);
    case 'csv':
      return (await import('./exports/csv.js')).resultsCsv(results);
    case 'junit':
      return (await import('./exports/junit.js')).junitXml(results);
    case 'github':
      return (await import('./exports/github.js')).githubAnnotations({
        ...results,
        submissions: results.submissions.map(withSavedNames),
      });
    case 'text': {
      const text = inFull
        ? results.submissions
            .map((result) => submissionText(result, colours, showsFixes ? 'shown' : 'offered'))
            .join('\n')
        : (await import('./terminal/class-table.js')).classTable(results, colours);
      return results.exercises ? `${text}\n${meansText(results, colours)}\n` : text;
    }
  }
}

function meansText({ submissions }: Results, colours: Colours): string {
  const lines = groupBy(submissions, ({ name }) => name).map((own) => {
    const missing = own.filter(isNotHandedIn).map(({ exercise }) => exercise);
    const note = missing.length > 0 ? ` (not handed in: ${missing.join(', ')})` : '';
    return `${own[0].name}: ${own[0].meanScore ?? 'no mark'}${note}`;
  });
  return listUnder('Mean marks out of 100', lines, colours).join('\n');
}

/** An annotation must name a file that exists, not the one that its student uploaded. */
function withSavedNames(result: SubmissionResult): SubmissionResult {
  const names = new Map(Object.entries(result.savedAs ?? {}));
  const saved = <T extends { file?: string }>(place: T): T => ({
    ...place,
    file: names.get(place.file ?? '') ?? place.file,
  });
  return { ...result, findings: result.findings.map(saved), sources: result.sources.map(saved) };
}

// JSON.stringify leaves these as they are, and a terminal would act on them.
const ACTIVE = /[\u007f-\u009f\u2028\u2029\u202a-\u202e\u2066-\u2069]/g;

/** One submission a line, as bytes: a large class's results would not fit in one string. */
function resultsJson({ submissions, ...about }: Results): Buffer {
  const lineOf = (value: object): string => JSON.stringify(value).replace(ACTIVE, unicodeEscape);
  return Buffer.concat([
    Buffer.from(`${lineOf(about).slice(0, -1)},"submissions":[`),
    ...submissions.map((result, nth) => Buffer.from(`${nth > 0 ? ',' : ''}\n${lineOf(result)}`)),
    Buffer.from('\n]}\n'),
  ]);
}
