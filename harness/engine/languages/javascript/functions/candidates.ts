import type { Function as FunctionNode } from 'acorn';
import MagicString from 'magic-string';
import type { Contract } from '../../../spec/definition.js';
import { clipped } from '../../../text/words.js';
import type { Candidate, Functions, OwnCall } from '../../functions.js';
import type { Listed } from '../probe/list-functions.js';
import { TOOLS } from '../probe/protocol.js';
import type { Witnessed } from '../probe/witness.js';
import { ask } from '../sandbox/ask.js';
import type { Script } from '../script.js';
import { exporting, exposedCode, parseProgram, SCOPE } from './expose.js';
import { nameOf, outlineOf } from './outline.js';
import { addWitness, valueByText, WITNESS } from './own-calls.js';
import { type Structure, structureOf } from './structure.js';
import { adapterOf, type Names, spellCall } from './write-call.js';

const WRAP_IT =
  'Write `function binarySearch(array, target) {` above the lines that set the bounds, with your own names for the two, and `}` below this loop. Where it shows the answer, `return` it. Keep `prompt` and `console.log` outside the function.';

/** A program, with what its text and its loading showed. */
interface Loaded extends Witnessed {
  program: Script;
  structure: Structure;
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

function witnessedIn(json: unknown): Witnessed {
  try {
    const { calls, globals }: Witnessed = JSON.parse(json as string);
    return {
      calls: calls.filter(([, args]) => Array.isArray(args)),
      globals: globals.filter(({ name }) => typeof name === 'string'),
    };
  } catch {
    return { calls: [], globals: [] };
  }
}

function namesOf({ root, path, maker, ownName: functionName }: Listed): Names {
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

/** The calls of these names from outside the function. */
function ownCallsOf(
  names: string[],
  node: FunctionNode,
  { program, structure, calls }: Loaded,
): OwnCall[] {
  return structure.sites.flatMap(({ callee, arguments: args, start, loc }, site): OwnCall[] => {
    if (!names.includes(nameOf(callee) ?? '') || (start >= node.start && start < node.end))
      return [];
    const place = program.origin.placeOf(loc?.start.line ?? 0, (loc?.start.column ?? 0) + 1);
    const made = calls.filter(([at]) => at === site).map(([, values]) => ({ place, args: values }));
    return made.length > 0
      ? made
      : [{ place, args: args.map((each) => valueByText(each, structure)), isUnrun: true }];
  });
}

function candidateOf(listed: Listed, loaded: Loaded): Candidate | undefined {
  const { program, structure } = loaded;
  const { line, column, exportedAs, maker, kept, root, ownName } = listed;
  const place = program.origin.placeOf(line, column);
  const isOwn =
    place.file === program.origin.entry || (place.file !== undefined && exportedAs.length > 0);
  const node = isOwn && structure.functionAt(line, column);
  if (!node) return undefined;
  const names = namesOf(listed);
  const asWritten = (name: string): string => program.nameAsWritten(name);
  const makerNode = maker && structure.functionAt(maker.line, maker.column);
  const makerParameters = Array.from({ length: Math.min(maker?.parameters ?? 0, 9) }, (_, nth) => {
    const parameter = makerNode?.params[nth];
    return asWritten((parameter && nameOf(parameter)) ?? '…');
  });
  return {
    name: names.name,
    shortName: names.shortName,
    aliases: [names.holder, ownName],
    exportedAs,
    place,
    ...(maker && {
      maker: { isClass: maker.isClass, parameters: makerParameters, fields: maker.fields },
    }),
    kept,
    isOnArray: root === 'array',
    outline: outlineOf(node, asWritten),
    ownCalls: ownCallsOf([names.shortName, names.holder], node, loaded),
    spell: (call, words) => spellCall({ ...listed, ...names }, call, words),
  };
}

/** The program's functions, in the order of its text. Undefined if it does not load. */
export async function functionsIn(
  program: Script,
  contract: Contract,
): Promise<Functions | undefined> {
  const tree = parseProgram(program.code);
  const structure = structureOf(tree);
  for (const demo of ['run', 'skip'] as const) {
    const reported = `${WITNESS}.report(${SCOPE}, ${JSON.stringify(structure.undeclared)})`;
    const list = `${TOOLS}.listFunctions(${SCOPE}, exported, mayMake)`;
    const text = new MagicString(program.code);
    addWitness(text, structure.sites);
    const listing = exporting(
      program.withCode(exposedCode(text, tree, demo)),
      `{ask: (mayMake) => mayMake === null ? ${reported} : ${list}}`,
    ).withTools(`${WITNESS} = ${TOOLS}.newWitness()`);
    const [report, made] = await ask(listing, contract, [null, true]);
    // A constructor may never end.
    const json = made ?? (report && (await ask(listing, contract, [false]))[0]);
    if (!json) continue;

    const loaded = { program, structure, ...witnessedIn(report) };
    const all = listedIn(json);
    // What a factory makes is known by the name that the file gave it, if it takes all its inputs.
    const rankOf = ({ maker, line, column }: Listed): number =>
      maker ? 1 : (structure.functionAt(line, column)?.params.length ?? 0) < 2 ? 2 : 0;
    const direct = all.toSorted((a, b) => rankOf(a) - rankOf(b));
    const routes = new Map<Candidate, Listed>();
    for (const listed of all.toSorted((a, b) => a.line - b.line)) {
      const first = direct.find(
        ({ line, column }) => line === listed.line && column === listed.column,
      );
      const candidate = first === listed && candidateOf(listed, loaded);
      if (candidate) routes.set(candidate, listed);
    }
    const exposed = program.rewritten((code) =>
      exposedCode(new MagicString(code), code === program.code ? tree : parseProgram(code), demo),
    );
    const loop = structure.looseLoop?.loc?.start;
    return {
      candidates: [...routes.keys()],
      globals: loaded.globals,
      script: loop && { place: program.origin.placeOf(loop.line, loop.column + 1), hint: WRAP_IT },
      calling(calls) {
        const adapters = Object.entries(calls).map(
          ([name, calling]) =>
            `[${JSON.stringify(name)}]: ${adapterOf(routes.get(calling.candidate) as Listed, calling)}`,
        );
        return exporting(exposed, `{${adapters}}`);
      },
    };
  }
  return undefined;
}
