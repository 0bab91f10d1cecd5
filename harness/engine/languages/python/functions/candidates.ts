import type { Contract } from '../../../spec/definition.js';
import type { Value } from '../../../spec/value.js';
import { clipped } from '../../../text/words.js';
import { allowanceFor } from '../../allowance.js';
import type { Candidate, Functions, Global, Outline } from '../../functions.js';
import { fromWire } from '../../wire.js';
import { camelCase, snakeCase } from '../contract.js';
import type { PythonProgram } from '../program.js';
import { parsed } from '../runtime/wire.js';
import { adapterOf, spellCall } from './write-call.js';

/** A demo runs in each interpreter, so one that takes longer than this is left out. */
const DEMO_TICKS = 10;

/** A function, as guest/as_written.py reports it. */
interface Listed extends Pick<Candidate, 'maker' | 'kept' | 'isOnArray'> {
  /** A top-level name, and for a method its own. */
  path: string[];
  file: string;
  line: number;
  outline: Omit<Outline, 'mentions'> & { mentions: string[] };
  ownCalls: { line: number; args: unknown[] }[];
}

function candidateOf(listed: Listed, entry: string): Candidate {
  const { path, file, line, maker, kept, isOnArray, outline, ownCalls } = listed;
  const names = path.map((name) => clipped(name, 60));
  const [holder = ''] = names;
  const isPublic = names.length === 1 && !holder.startsWith('_');
  return {
    name: names.join('.'),
    shortName: names.at(-1) as string,
    aliases: [holder],
    exportedAs: isPublic ? [...new Set([holder, snakeCase(holder), camelCase(holder)])] : [],
    place: { file, line },
    maker: maker && { ...maker, parameters: [...maker.parameters], fields: [...maker.fields] },
    kept: kept ? [...kept] : undefined,
    isOnArray,
    outline: {
      ...outline,
      parameters: outline.parameters.map((each) => ({ ...each, name: `${each.name}` })),
      fields: outline.fields.map(String),
      mentions: new Set(outline.mentions),
    },
    ownCalls: ownCalls.map((call) => ({
      place: { file: entry, line: call.line },
      args: fromWire(call.args) as Value[],
    })),
    spell: (call, words) => spellCall(path, !!(maker || isOnArray), call, words),
  };
}

/** The program's functions, in the order of its text. Undefined if it does not load. */
export async function functionsIn(
  program: PythonProgram,
  contract: Contract,
): Promise<Functions | undefined> {
  const entry = program.bundle.sources[0]?.file ?? '';
  const load = async (
    loader: [string, ...unknown[]],
    ticks?: number,
  ): Promise<string | undefined> => {
    const allowance = { ...allowanceFor(contract), ...(ticks && { ticksFor: () => ticks }) };
    const sandbox = program.loadedBy(loader).open(contract, 0, allowance);
    const { ending } = await sandbox.load();
    sandbox.close();
    return ending.kind === 'returned' ? `${ending.value}` : undefined;
  };
  const json = await load(['as_written.survey']);
  if (json === undefined) return undefined;
  const showsDemo = (await load(['as_written.bind', true, {}], DEMO_TICKS)) !== undefined;

  const read = ({ functions, globals }: { functions: Listed[]; globals: Global[] }): Functions => {
    const paths = new Map(
      functions
        .toSorted((a, b) => a.line - b.line)
        .map((listed) => [candidateOf(listed, entry), listed.path]),
    );
    return {
      candidates: [...paths.keys()],
      globals: globals.map((each) => ({ ...each, value: fromWire(each.value) })),
      calling(calls) {
        const adapters = Object.entries(calls).map(([name, calling]) => [
          name,
          adapterOf(paths.get(calling.candidate) as string[], calling),
        ]);
        return program.loadedBy(['as_written.bind', showsDemo, Object.fromEntries(adapters)]);
      },
    };
  };
  return parsed(json, read, undefined);
}
