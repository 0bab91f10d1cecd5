import type { Place } from '../../../results/result.js';
import type { Contract } from '../../../spec/definition.js';
import { clipped } from '../../../text/words.js';
import type { Program } from '../compile/compile.js';
import { ask } from '../sandbox/ask.js';
import { type Exposed, expose, SCOPE } from './expose.js';
import { type Listed, listFunctions, SAMPLE } from './list-functions.js';
import { type Outline, outlinesIn } from './outline.js';

/** A function or method of the student's. */
export interface Candidate extends Listed {
  /** As a reader would point to it: `search`, `Searcher.indexOf`, `default`. */
  name: string;
  /** `name`, without the method of a class or factory. */
  holder: string;
  /** The name by which the file's own code calls it. */
  shortName: string;
  place: Place;
  outline: Outline;
}

/** Whether it is a plain function that the file exports under this name, or as a default so named. */
export function isExportedAs({ exportedAs, maker, shortName }: Candidate, name: string): boolean {
  return (
    !maker && (exportedAs.includes(name) || (exportedAs.includes('default') && shortName === name))
  );
}

const isTexts = (value: unknown): value is string[] =>
  Array.isArray(value) && value.every((item) => typeof item === 'string');

/** The list was made beside the solution, which may have replaced anything that went into it. */
function isListed(value: Partial<Listed> | null): value is Listed {
  const { root = '', path, maker, kept = [], ownName, exportedAs, line, column } = value ?? {};
  const isMaker =
    maker === undefined ||
    (isTexts([maker?.method, maker?.name]) &&
      Array.isArray(maker.fields) &&
      maker.fields.every(isTexts));
  return (
    ['scope', 'exported', 'array'].includes(root) &&
    [path, exportedAs, [ownName]].every(isTexts) &&
    [line, column].every(Number.isInteger) &&
    isMaker &&
    Array.isArray(kept) &&
    kept.every(isTexts)
  );
}

function listedIn(json: unknown): Listed[] {
  try {
    return JSON.parse(json as string).filter(isListed);
  } catch {
    return [];
  }
}

function namesOf({
  root,
  path,
  maker,
  ownName: functionName,
}: Listed): Pick<Candidate, 'name' | 'holder' | 'shortName'> {
  const ownName = maker?.name ?? functionName;
  // esbuild has a name of its own for a default export that has none.
  const parts = path.map((part) => clipped(part.replace(/^\w+_default$/, 'default'), 60));
  const isNamed = /^(?!\w+_default$)./.test(ownName);
  const isIndex = /^\d+$/.test(parts.at(-1) ?? '');
  const own = isNamed ? clipped(ownName, 60) : undefined;
  const holder =
    root === 'exported' && (parts.length === 0 || isIndex)
      ? (own ?? ['default', ...parts].join('.'))
      : parts.filter((part, nth) => nth > 0 || part !== 'default' || parts.length === 1).join('.');
  const name = maker?.method ? `${holder}.${clipped(maker.method, 60)}` : holder;
  return { name, holder, shortName: name.split('.').at(-1) as string };
}

/** The program's functions, in the order of its text. Undefined if it does not load. */
export async function candidatesIn(
  program: Program,
  entry: string,
  contract: Contract,
): Promise<{ exposed: Exposed; candidates: Candidate[] } | undefined> {
  for (const demo of ['run', 'skip'] as const) {
    const exposed = expose(program, demo);
    const listing = exposed(
      `{ask: (mayMake) => (${listFunctions})(${SCOPE}, exported, [${SAMPLE}], mayMake)}`,
    );
    // The shorter list stands if a constructor never ends.
    const answers = await ask(listing, contract, [false, true]);
    if (answers.length === 0) continue;

    const outlineAt = outlinesIn(program.code);
    const candidates = listedIn(answers.at(-1)).flatMap((listed): Candidate[] => {
      const { line, column, exportedAs } = listed;
      const place = program.placeOf(line, column);
      const isOwn = place.file === entry || (place.file !== undefined && exportedAs.length > 0);
      const outline = isOwn && outlineAt(line, column);
      return outline ? [{ ...listed, ...namesOf(listed), place, outline }] : [];
    });
    // What a factory makes is known by the name that the file gave it, where there is one.
    const direct = candidates.toSorted((a, b) => Number(!!a.maker) - Number(!!b.maker));
    const isFirst = (each: Candidate): boolean =>
      direct.find(({ line, column }) => line === each.line && column === each.column) === each;
    return { exposed, candidates: candidates.filter(isFirst).sort((a, b) => a.line - b.line) };
  }
  return undefined;
}
