import {
  type Bindings,
  type Call,
  type Candidate,
  EXTRAS,
  type Extra,
  type Slot,
} from '../languages/functions.js';
import type { Role } from '../spec/definition.js';
import type { Value } from '../spec/value.js';
import type { Reach } from './reach.js';

const ARRAY = /^(a|xs|.*(arr|list|nums|numbers|items|values|data|haystack|sorted|elements).*)$/i;
const TARGET = /^([xtkv]|.*(target|key|val|value|item|needle|elem|element|num|number|wanted))$/i;
const LOW = /^([lsi]|lo|.*(low|left|start|from|first|begin|min|offset|bottom).*)$/i;
const HIGH = /^([rhej]|hi|to|.*(high|right|end|last|max|upper|top|stop).*)$/i;
const SIZE = /^(n|.*(len|size|count).*)$/i;
const COMPARATOR = /^(f|fn|.*(comp|cmp|order).*)$/i;
const KEY = /key|field|prop|attr|get|select/i;

/** What authors call each. A name only decides between calls that work equally well. */
const NAMES: Partial<Record<Slot, RegExp[]>> = {
  array: [ARRAY],
  target: [TARGET],
  low: [LOW],
  zero: [LOW],
  one: [LOW],
  count: [HIGH, SIZE],
  matrix: [ARRAY],
  identity: [KEY],
  field: [KEY],
  start: [LOW],
  high: [HIGH],
  'past-high': [HIGH],
  last: [HIGH],
  length: [HIGH, SIZE],
  order: [COMPARATOR],
  compare: [COMPARATOR],
};

export function isExtra(slot: Slot): slot is Extra {
  return EXTRAS.some((extra) => extra === slot);
}

export function isExclusive({ inner }: Call): boolean {
  return inner.includes('past-high') || (inner.includes('zero') && inner.includes('length'));
}

function orders(slots: Slot[]): Slot[][] {
  if (slots.length <= 1) return [slots];
  return slots.flatMap((slot, nth) =>
    orders(slots.toSpliced(nth, 1)).map((rest) => [slot, ...rest]),
  );
}

/** How well the parameters' names and uses suit the call. */
export function suitability({ outline }: Candidate, { inner }: Call): number {
  const marks = inner.map((slot, nth) => {
    const { name = '', isIndexed = false } = outline.parameters[nth] ?? {};
    const isNamedSo = NAMES[slot]?.some((pattern) => pattern.test(name));
    return (
      Number(isNamedSo ?? false) + (isIndexed && (slot === 'array' || slot === 'matrix') ? 2 : 0)
    );
  });
  return marks.reduce((sum, mark) => sum + mark, 0);
}

/** The call gives the target to another parameter than the one named for it, which gets nothing. */
export function misplacesTarget({ outline }: Candidate, { inner }: Call): boolean {
  const names = outline.parameters.slice(0, outline.required).map(({ name }) => name);
  return names.findIndex((name) => TARGET.test(name) && !ARRAY.test(name)) >= inner.length;
}

function extrasFor(roles: Role[], spare: number, lastName: string): Slot[][] {
  if (spare > 0 && roles.includes('count')) return [['one'], ['zero']];
  if (spare <= 0 || !roles.includes('array')) return [];
  const ends: Slot[] = roles.includes('high') ? [] : ['last', 'length'];
  const compare: Slot[] = roles.includes('order') || !roles.includes('target') ? [] : ['compare'];
  const keys: Slot[] = KEY.test(lastName) ? ['identity', 'field'] : ['field'];
  const bounds = ends.map((end): Slot[] => ['zero', end]);
  if (spare === 1) return [...ends, ...compare, ...keys, 'zero' as const].map((extra) => [extra]);
  const comparesToo = spare > 2 && COMPARATOR.test(lastName);
  return comparesToo ? bounds.map((pair) => [...pair, ...compare]) : bounds;
}

function innerLists({ outline }: Candidate, rest: Role[], all: Role[]): Slot[][] {
  const { parameters, required, isVariadic } = outline;
  if (rest.length > parameters.length && !isVariadic) return [];
  const pastHigh = rest.map((role): Slot => (role === 'high' ? 'past-high' : role));
  const sets: Slot[][] = [
    rest,
    ...(rest.includes('high') && all.includes('array') ? [pastHigh] : []),
    ...extrasFor(all, required - rest.length, parameters[required - 1]?.name ?? '').map(
      (extras) => [...rest, ...extras],
    ),
  ];
  const isLow = (slot: Slot): boolean => slot === 'zero' || slot === 'low';
  const isHigh = (slot: Slot): boolean => /^(last|length|high|past-high)$/.test(slot);
  return sets
    .flatMap(orders)
    .filter((slots) => !slots.some(isHigh) || slots.findIndex(isLow) < slots.findIndex(isHigh))
    .filter((slots) => slots.length < 5 || !slots.slice(0, -1).includes('compare'));
}

function outerLists({ isOnArray, maker }: Candidate, roles: Role[]): Role[][] {
  if (isOnArray) return roles.includes('array') ? [['array']] : [];
  if (!maker) return [[]];
  const singles = roles.map((role) => [role]);
  if (!maker.isClass) return singles;
  const whole = maker.parameters.length >= roles.length && roles.length > 1 ? orders(roles) : [];
  return [
    [],
    ...singles.filter(([role]) => role === 'array' || role === 'predicate'),
    ...(whole as Role[][]),
  ];
}

/** For a method that searches the one array of its object's that it mentions, or the only one. */
function callsOnKept(candidate: Candidate, roles: Role[]): Call[] {
  const { kept: all = [], outline } = candidate;
  const arrays = all.filter(([, holds]) => holds === 'array');
  const meant = arrays.length > 1 ? arrays.filter(([name]) => outline.mentions.has(name)) : arrays;
  if (meant.length !== 1 || !roles.includes('array')) return [];
  const kept = all.filter((field) => field[1] !== 'array' || field === meant[0]);
  const rest = roles.filter((role) => role !== 'array');
  return innerLists(candidate, rest, roles).map((inner) => ({ outer: ['array'], inner, kept }));
}

/** A search is never handed other bounds than its own file gives it, which could mend a fault. */
function asItsAuthorWould(candidate: Candidate, calls: Call[]): Call[] {
  const own = candidate.ownCalls.map(({ args }) => args);
  const givesEndAs = ({ inner }: Call, args: Value[]): boolean => {
    const array = args[inner.indexOf('array')];
    const less = { last: 1, length: 0 } as Partial<Record<Slot, number>>;
    return inner.every(
      (slot, nth) =>
        !(slot in less && Array.isArray(array)) ||
        args[nth] !== array.length - 1 + (less[slot] as number),
    );
  };
  const placesBoundsAs = ({ inner }: Call, args: Value[]): boolean => {
    const end = inner.findIndex((slot) => slot === 'last' || slot === 'length');
    if (end < 0 || !inner.includes('zero')) return true;
    const short = Object(args[inner.indexOf('array')]).length - Number(args[end]);
    return args[inner.indexOf('zero')] === 0 && (short === 0 || short === 1);
  };
  const tests: ((call: Call) => boolean)[] = [
    ({ inner }) => own.some((args) => args.length === inner.length),
    ({ inner }) => own.some((args) => Array.isArray(args[inner.indexOf('array')])),
    (call) => own.some((args) => args.length === call.inner.length && placesBoundsAs(call, args)),
    (call) => own.some((args) => givesEndAs(call, args)),
  ];
  return tests.reduce((left, test) => (left.some(test) ? left.filter(test) : left), calls);
}

/** For a function that finds its array or its predicate in a global: the globals to set. */
function globalsFor(reach: Reach, roles: Role[]): Bindings[] {
  if (roles.includes('predicate')) return reach.predicates.map((name) => [[name, 'predicate']]);
  const { outline, ownCalls } = reach.candidate;
  const isGivenOne =
    outline.parameters.some(({ name }) => ARRAY.test(name) && outline.required > 1) ||
    ownCalls.some(({ args }) => args.some(Array.isArray));
  if (isGivenOne || !roles.includes('target')) return [];
  return reach.globals.flatMap(({ name, value }): Bindings[] => {
    if (!Array.isArray(value)) return [];
    const sizes = reach.globals.flatMap((other): Bindings => {
      const slot = (['length', 'last'] as const)[value.length - Number(other.value ?? Number.NaN)];
      return slot && NAMES.length?.some((pattern) => pattern.test(other.name))
        ? [[other.name, slot]]
        : [];
    });
    return [[[name, roles.includes('matrix') ? 'matrix' : 'array'], ...sizes]];
  });
}

/** Every way in which a function could be given the exercise's inputs, the likeliest first. */
export function callsOf(reach: Reach, roles: Role[], fields?: string[]): Call[] {
  const { candidate } = reach;
  const calls = [...globalsFor(reach, roles), undefined].flatMap((globals) => {
    const passed = roles.filter((role) => role !== globals?.[0]?.[1]);
    return outerLists(candidate, passed).flatMap((outer) => {
      const rest = passed.filter((role) => !outer.includes(role));
      return (
        innerLists(candidate, rest, roles)
          // A number in place of an array that it ignores would hide that fault.
          .filter(
            (inner) =>
              !globals ||
              inner.length - rest.length !== 1 ||
              inner[0] === rest[0] ||
              inner[0] === 'one',
          )
          .map((inner): Call => ({ outer, inner, ...(globals && { globals }) }))
      );
    });
  });
  const mayHand = candidate.maker?.fields.some(([, holds]) => holds === 'array');
  const handed = calls
    .filter(({ outer }) => mayHand && `${outer}` === 'array')
    .map((call): Call => ({ ...call, isHandedArray: true }));
  const hasExtras = ({ inner }: Call): number => Number(inner.some(isExtra));
  const all = asItsAuthorWould(candidate, [
    ...handed,
    ...calls,
    ...callsOnKept(candidate, roles),
  ]).sort(
    (a, b) => hasExtras(a) - hasExtras(b) || suitability(candidate, b) - suitability(candidate, a),
  );
  return fields
    ? all.flatMap((call): Call[] => [
        { ...call, fields },
        { ...call, fields, isTargetRecord: true },
      ])
    : all.filter(({ inner }) => !inner.includes('field'));
}

/** The call in its author's own names: `search(nums, target)`. */
export function spelledOut(candidate: Candidate, call: Call): string {
  const { maker, outline } = candidate;
  const named = [
    ...call.outer.map((slot, nth) => [slot, call.kept ? undefined : maker?.parameters[nth]]),
    ...call.inner.map((slot, nth) => [slot, outline.parameters[nth]?.name]),
    ...(call.globals ?? []).map(([name, slot]) => [slot, name]),
  ].filter(
    ([slot, name = '…']) => name !== '…' && !/^(zero|one|last|length|past-high)$/.test(`${slot}`),
  );
  const globals = call.globals?.slice(0, 1);
  return candidate.spell({ ...call, globals, fields: undefined }, Object.fromEntries(named));
}

/** The call as `Contract['written']` has it. `roles` are in the order of the exercise's parameters. */
export function templateOf(candidate: Candidate, call: Call, roles: Role[]): string {
  return candidate.spell(call, {
    ...Object.fromEntries(roles.map((role, nth) => [role, `{${nth}}`])),
    'past-high': `{${roles.indexOf('high')}+1}`,
    zero: '0',
    last: '{last}',
    length: '{length}',
    compare: 'ascending',
  });
}
