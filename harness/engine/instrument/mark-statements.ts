import { decodedMappings, TraceMap } from '@jridgewell/trace-mapping';
import type { Program } from '../compile/compile.js';
import type { Place } from '../results/result.js';

/** A `return` that ran, or a `for…of` loop that began. */
export interface Mark {
  statement: 'return' | 'for-of';
  place: Place;
  /** What it returned or looped over: a number as text, or else its type. */
  value: string;
  /** Whether it holds a call, and so may only be handing on what that call returned. */
  calls: boolean;
}

const MARKS = '$probemarkMarks';
/** Each of these, as esbuild prints it, ends where an assignment may stand. */
const STATEMENT = /(?<![.#])\b(?:return(?: |(?=;))|for \((?:const|let|var) [^;]*? of )/g;

/** Runs in the sandbox, from its text. The log is muted, so that the marks have all its room. */
function marks(): object {
  const { log } = console;
  Reflect.set(console, 'log', () => {});
  return new Proxy(
    {},
    {
      set(_: object, nth: string, value: unknown): boolean {
        log(`@${nth} ${typeof value === 'number' ? value : typeof value}`);
        return true;
      },
    },
  );
}

/**
 * A `return` leaves no stack, and a `for…of` loop's reads are put down to a line of its body. This
 * copy of a program logs both kinds of statement, and `marksIn` reads that log.
 */
export function markStatements(original: Program): {
  program: Program;
  hasForOf: boolean;
  marksIn(output: string): Mark[];
} {
  const mappings = decodedMappings(new TraceMap(JSON.stringify(original.sourceMap())));
  const sites: Omit<Mark, 'value'>[] = [];
  const lines = original.code.split('\n').map((text, row) =>
    text.replace(STATEMENT, (opening, column: number) => {
      // The source map starts a statement at its indentation, and nothing inside a string.
      const start = column === text.search(/\S/) ? 0 : column;
      if (!mappings[row]?.some(([mapped]) => mapped === start || mapped === column)) return opening;
      sites.push({
        statement: opening.startsWith('return') ? 'return' : 'for-of',
        place: original.placeOf(row + 1, column + 1),
        calls: text.includes('(', column),
      });
      return `${opening} ${MARKS}[${sites.length - 1}] = ${opening === 'return' ? 'void 0' : ''}`;
    }),
  );
  const code = `(function (module, exports) { const ${MARKS} = (${marks})(); ${lines.join('\n')}.call(this, module, exports); })`;
  return {
    program: { ...original, code },
    hasForOf: sites.some(({ statement }) => statement === 'for-of'),
    marksIn(output) {
      // A log that was cut short has lost the marks that matter.
      if (!/(^|\n)@\d+ \S+\n$/.test(output)) return [];
      return [...output.matchAll(/^@(\d+) (\S+)$/gm)].flatMap(([, nth, value = '']) => {
        const site = sites[Number(nth)];
        return site ? [{ ...site, value }] : [];
      });
    },
  };
}
