import { clipped } from '../../../text/words.js';
import type { Bindings, Call, Calling, Slot } from '../../functions.js';
import { type Listed, SAMPLE } from '../probe/list-functions.js';
import { SCOPE } from './expose.js';

type Words = Partial<Record<Slot, string>>;

export interface Names {
  name: string;
  /** `name`, without the method of a class or factory. */
  holder: string;
  shortName: string;
}

/** For the slots that stand for something other than a variable of their name. */
function usualWords(
  { fields: [field] = [] }: Call,
  { array = 'array', high = 'high' }: Words,
): Words {
  return {
    'past-high': `${high} + 1`,
    zero: '0',
    one: '1',
    last: `${array}.length - 1`,
    length: `${array}.length`,
    identity: '(x) => x',
    field: JSON.stringify(field),
  };
}

function listOf(slots: Slot[], words: Words): string {
  return slots.map((slot) => words[slot] ?? slot).join(', ');
}

function isIdentifier(key: string | number): boolean {
  return /^[a-z_$][\w$]{0,59}$/i.test(`${key}`);
}

function recordOf(fields: string[], value: string): string {
  if (fields.every((field) => /^\d$/.test(field))) return `[${fields.map(() => value).join(', ')}]`;
  const keys = fields.map((key) => (isIdentifier(key) ? key : JSON.stringify(clipped(key, 60))));
  return `{ ${keys.map((key) => `${key}: ${value}`).join(', ')} }`;
}

function spellBareCall(listed: Listed & Names, { outer, inner, kept }: Call, words: Words): string {
  const { root, maker, holder, name, shortName } = listed;
  const [made, args] = [listOf(outer, words), listOf(inner, words)];
  if (root === 'array') return `${made}.${name}(${args})`;
  if (kept) {
    const [field] = kept.find(([, holds]) => holds === 'array') ?? [];
    const object = maker
      ? `${maker.isClass ? 'new ' : ''}${holder}()`
      : name.slice(0, -shortName.length - 1);
    return `Object.assign(${object || 'exports'}, { ${clipped(field ?? '', 60)}: ${made} }).${shortName}(${args})`;
  }
  if (!maker) return `${name}(${args})`;
  return `${maker.isClass ? 'new ' : ''}${holder}(${made})${name.slice(holder.length)}(${args})`;
}

export function spellCall(listed: Listed & Names, call: Call, given: Words = {}): string {
  const { fields, isTargetRecord, globals = [], part } = call;
  const words = { ...usualWords(call, given), ...given };
  if (fields) words.array = `${words.array ?? 'array'}.map((x) => (${recordOf(fields, 'x')}))`;
  if (fields && isTargetRecord) words.target = recordOf(fields, words.target ?? 'target');
  const settings = globals
    .map(([name, slot]) => [clipped(name, 60), listOf([slot], words)])
    .map(([name, value]) => (name === value ? '' : `${name} = ${value}; `));
  const taken =
    part === undefined ? '' : isIdentifier(part) ? `.${part}` : `[${JSON.stringify(part)}]`;
  return settings.join('') + spellBareCall(listed, call, words) + taken;
}

/** The watched array as one of records. It runs in the sandbox, where it arrives as text. */
function asRecords(array: unknown[], record: (element: unknown) => unknown): unknown[] {
  const made = new Map<unknown, unknown>();
  const recordFor = (element: unknown): unknown => {
    if (element === undefined || typeof element === 'object') return element;
    if (!made.has(element)) made.set(element, record(element));
    return made.get(element);
  };
  const wrap = (source: unknown[]): unknown[] =>
    new Proxy([], {
      has: (_, key) => key in source,
      set: (_, key, value) => Reflect.set(source, key, value),
      get(_, key) {
        if (key === 'slice') return (from: number, to: number) => wrap(source.slice(from, to));
        const value = source[key as unknown as number];
        return typeof key === 'string' && key >= '0' && key < ':' ? recordFor(value) : value;
      },
    });
  return wrap(array);
}

/** An expression for an exposed program: a function that takes `roles`, and makes the call. */
export function adapterOf({ root, path, maker }: Listed, { call, roles }: Calling): string {
  const words = { ...usualWords(call, {}), compare: '(a, b) => (a < b ? -1 : a > b ? 1 : 0)' };
  const member = (key: string | number): string => `[${JSON.stringify(key)}]`;
  const [first = '', ...others] = path;
  const start = root === 'scope' ? `${SCOPE}${member(first)}()` : root;
  const keys = root === 'scope' ? others : path;
  const reached = (some: string[]): string => start + some.map(member).join('');
  const filled = (object: string, fields: Bindings): string =>
    `Object.assign(${object}, {${fields.map(([name, holds]) => `${member(name)}: ${listOf([holds], words)}`)}})`;

  let callee = reached(keys);
  if (maker) {
    const given = call.isHandedArray ? `[${SAMPLE}]` : call.kept ? '' : listOf(call.outer, words);
    const made = `${maker.isClass ? 'new ' : ''}(${callee})(${given})`;
    const fields = call.isHandedArray ? maker.fields : call.kept;
    callee = (fields ? filled(made, fields) : made) + (maker.method && member(maker.method));
  } else if (call.kept)
    callee = filled(reached(keys.slice(0, -1)), call.kept) + member(keys.at(-1) ?? '');

  const { fields, isTargetRecord, globals = [], part } = call;
  const isPlain = !maker && !call.kept && !fields && globals.length === 0 && part === undefined;
  // A function in between would take a tenth of each search's time.
  if (isPlain && root === 'scope' && keys.length === 0 && `${call.inner}` === `${roles}`)
    return `${callee}.bind()`;
  const steps = [
    fields && `array = (${asRecords})(array, (x) => (${recordOf(fields, 'x')}))`,
    fields && isTargetRecord && `target = ${recordOf(fields, 'target')}`,
    ...globals.map(
      ([name, slot]) =>
        `(${SCOPE}${member(name)} ?? ((x) => globalThis${member(name)} = x))(${listOf([slot], words)}, true)`,
    ),
    `${callee}(${listOf(call.inner, words)})`,
  ];
  const answer = `(${steps.filter(Boolean)})`;
  return part === undefined
    ? `(${roles}) => ${answer}`
    : `(${roles}) => ((x) => (Object(x) === x ? x${member(part)} : x))(${answer})`;
}
