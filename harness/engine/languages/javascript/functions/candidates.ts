import type { Contract } from '../../../spec/definition.js';
import { clipped } from '../../../text/words.js';
import type { Candidate, Functions, Listed } from '../../functions.js';
import { ask } from '../sandbox/ask.js';
import type { Script } from '../script.js';
import { expose, SCOPE } from './expose.js';
import { listFunctions, SAMPLE } from './list-functions.js';
import { outlinesIn } from './outline.js';
import { adapterOf, spellCall } from './write-call.js';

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
export async function functionsIn(
  program: Script,
  contract: Contract,
): Promise<Functions | undefined> {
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
      const place = program.origin.placeOf(line, column);
      const isOwn =
        place.file === program.origin.entry || (place.file !== undefined && exportedAs.length > 0);
      const outline = isOwn && outlineAt(line, column);
      if (!outline) return [];
      const named = { ...listed, ...namesOf(listed), place, outline };
      return [{ ...named, spell: (call, slots) => spellCall(named, call, slots) }];
    });
    // What a factory makes is known by the name that the file gave it, where there is one.
    const direct = candidates.toSorted((a, b) => Number(!!a.maker) - Number(!!b.maker));
    const isFirst = (each: Candidate): boolean =>
      direct.find(({ line, column }) => line === each.line && column === each.column) === each;
    return {
      candidates: candidates.filter(isFirst).sort((a, b) => a.line - b.line),
      calling(calls, roles) {
        const adapters = Object.entries(calls).map(
          ([name, { candidate, call }]) =>
            `[${JSON.stringify(name)}]: ${adapterOf(candidate, call, roles)}`,
        );
        return exposed(`{${adapters}}`);
      },
    };
  }
  return undefined;
}
