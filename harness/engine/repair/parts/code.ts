// The part of a solution's syntax that its graded functions need. Demo code is left out.
import type { Calling, Slot } from '../../languages/functions.js';
import type { Solution } from '../../languages/language.js';
import { type Node, type ParsedFile, type Syntax, within } from '../../languages/syntax.js';
import type { Place } from '../../results/result.js';
import type { Contract, Role } from '../../spec/definition.js';
import { around } from './nodes.js';

/** A function that the grading calls. */
export interface Entry {
  inner: Node;
  /** The class or function that makes it, or else the same. */
  outermost: Node;
  /** The global through which it is reached, if any. */
  name: string;
  /** What its parameters are given. */
  slots: (Slot | undefined)[];
  calling: Calling | undefined;
}

export interface Code {
  syntax: Syntax;
  entries: Map<string, Entry>;
  /** Those of the top level, functions first. */
  statements: Node[];
  /** All that they hold. */
  nodes: Node[];
}

/** Whether it is a function that the grader calls. */
export function isEntry(at: Node | undefined, { entries }: Code): boolean {
  return [...entries.values()].some(({ inner }) => inner === at);
}

export function fileOf(at: Node, { files }: Syntax): ParsedFile {
  const root = around(at).at(-1) ?? at;
  return (files.find((file) => file.root === root) ?? files[0]) as ParsedFile;
}

export function lineAt(text: string, offset: number): number {
  return text.slice(0, offset).split('\n').length;
}

/** Engines compare the strings that are keys by identity, which the interpreter does all the time. */
function interned<Text extends string>(text: Text): Text {
  return Object.keys({ [text]: 0 })[0] as Text;
}

/** The globals to which a statement of the top level gives a value. */
export function namesDefinedBy({ kind, name, parts }: Node): string[] {
  if (kind === 'function' || kind === 'class') return [name];
  const settings = kind === 'declare' || parts[0]?.kind === 'assign' ? parts : [];
  return settings
    .flatMap((each) => within(each.kind === 'assign' ? (each.parts[0] as Node) : each))
    .flatMap((target) =>
      target.kind === 'name' && target.parent?.kind !== 'field' ? target.name : [],
    );
}

function functionAt({ file, line }: Place, name: string, { files }: Syntax): Node | undefined {
  const { root, text } = files.find((each) => each.file === file) ?? (files[0] as ParsedFile);
  const all = within(root).filter(({ kind }) => kind === 'function');
  const nameOf = (each: Node): string | undefined =>
    each.name || each.parent?.name || each.parent?.parts[0]?.name;
  const here = all.filter(({ start }) => lineAt(text, start) === line);
  const named = (some: Node[]): Node | undefined => some.find((each) => nameOf(each) === name);
  return named(here) ?? named(all) ?? here[0];
}

function entryOf(
  name: string,
  contract: Contract,
  solution: Solution,
  syntax: Syntax,
): Entry | undefined {
  const { calling } = solution;
  const found = functionAt(
    solution.definitions[name] ?? {},
    calling?.candidate.shortName ?? name,
    syntax,
  );
  if (!found) return undefined;
  const isMaker = ({ kind }: Node): boolean => kind === 'function' || kind === 'class';
  const outermost = around(found).findLast(isMaker) ?? found;
  const isCurried = calling?.candidate.maker && outermost === found;
  const inner = (isCurried && within(found).slice(1).find(isMaker)) || found;
  const statement = [found, ...around(found)].at(-2) as Node;
  const inputs = Object.entries(contract.search?.inputs ?? {}) as [Role, string][];
  const roles = contract.functions[name]?.map(
    (key) => inputs.find(([, each]) => each === key)?.[0],
  );
  const globals = namesDefinedBy(statement);
  return {
    inner,
    outermost,
    name: !calling ? name : globals.length === 1 ? (globals[0] as string) : '',
    slots: calling?.call.inner ?? roles ?? [],
    calling,
  };
}

/** Undefined if a function that is graded cannot be found in the text. */
export function codeOf(syntax: Syntax, contract: Contract, solution: Solution): Code | undefined {
  for (const each of syntax.files.flatMap(({ root }) => within(root))) {
    [each.kind, each.name] = [interned(each.kind), interned(each.name)];
    each.locals = each.locals?.map(interned);
    for (const part of each.parts) part.parent = each;
  }
  const entries = new Map<string, Entry>();
  for (const name of Object.keys(contract.functions)) {
    const entry = entryOf(name, contract, solution, syntax);
    if (!entry) return undefined;
    entries.set(name, entry);
  }
  const all = syntax.files.toReversed().flatMap(({ root }) => root.parts);
  const needed = new Set(
    [...entries.values()].map(({ inner }) => [inner, ...around(inner)].at(-2) as Node),
  );
  for (const statement of needed) {
    const names = within(statement).flatMap(({ kind, name }) => (kind === 'name' ? name : []));
    for (const other of all)
      if (namesDefinedBy(other).some((name) => names.includes(name))) needed.add(other);
  }
  const statements = all
    .filter((each) => needed.has(each))
    .sort((a, b) => Number(b.kind === 'function') - Number(a.kind === 'function'));
  return { syntax, entries, statements, nodes: statements.flatMap((each) => within(each)) };
}
