// What each variable of a solution is for, as far as its text shows.
import type { Slot } from '../../languages/functions.js';
import { type Node, node, within } from '../../languages/syntax.js';
import type { Code } from './code.js';
import {
  around,
  functionAround,
  holds,
  is,
  isComparison,
  isHalving,
  loopAround,
  named,
} from './nodes.js';

export type Sort = 'number' | 'list' | 'range' | 'matrix' | 'element' | 'target' | 'predicate';

/** A variable, or a field of any object. */
export interface Variable {
  name: string;
  /** The block or function that declares it. Absent for a field, and for a name that nothing declares. */
  scope: Node | undefined;
  /** Where it is first named. */
  first: Node;
  sort?: Sort;
  /** What the grading passes for it. */
  slot?: Slot;
  settings: Setting[];
}

/** `by` is an assignment, a default, a record's entry, `++`, or a call that passes `value`. */
export interface Setting {
  variable: Variable;
  value: Node;
  by: Node;
}

const SORTS: Partial<Record<Slot, Sort>> = {
  array: 'list',
  matrix: 'matrix',
  target: 'target',
  predicate: 'predicate',
};
const NOT_NUMBERS: Slot[] = ['order', 'compare', 'identity', 'field'];
const NOT_ARITHMETIC = ['and', 'or', '??', ','];
const NUMERIC = /^(floor|ceil|trunc|round|abs|min|max|indexOf|lowerBound|upperBound)$/;

/** The names that a parameter or a declaration introduces. */
function targetsOf(at: Node): Node[] {
  if (is(at, 'name')) return [at];
  return (is(at, 'assign') ? at.parts.slice(0, 1) : at.parts).flatMap(targetsOf);
}

function declares(scope: Node, name: string): boolean {
  if (scope.locals?.includes(name)) return true;
  const heads = is(scope, 'function')
    ? scope.parts.slice(0, -1)
    : scope.parts.filter((part) => is(part, 'declare', 'let', 'const'));
  const defines = (part: Node): boolean => is(part, 'function', name) || is(part, 'class', name);
  return (
    heads.flatMap(targetsOf).some((target) => target.name === name) ||
    (is(scope, 'block') && scope.parts.some(defines))
  );
}

/** The parameters that a caller fills. */
export function parametersOf({ parts, value }: Node): Node[] {
  return parts.slice(value === 'takes-self' ? 1 : 0, -1);
}

/** A new use of it. */
export function use({ first, name }: Variable): Node {
  return is(first, 'field')
    ? node('field', [named(first.parts[0]?.name ?? '')], { name })
    : named(name);
}

export class Variables {
  readonly all: Variable[] = [];
  private readonly byUse = new Map<Node, Variable>();

  constructor(private readonly code: Code) {
    for (const at of code.nodes) this.register(at);
    for (const at of code.nodes) this.noteSettings(at);
    for (const { inner, outermost, slots, calling } of code.entries.values()) {
      const maker =
        outermost.parts.find((each) => is(each, 'function', 'constructor')) ?? outermost;
      if (maker !== inner && is(maker, 'function')) this.give(maker, calling?.call.outer ?? []);
      this.give(inner, slots);
      for (const [name, slot] of [...(calling?.call.globals ?? []), ...(calling?.call.kept ?? [])])
        for (const each of this.all) if (each.name === name) this.fill(each, slot);
    }
    for (let round = 0; round < 4; round++)
      for (const variable of this.all)
        for (const { value } of variable.settings) {
          const sort = this.sortOf(value);
          // A bound that starts as an element by mistake is a number all the same.
          if (!variable.sort || (variable.sort === 'element' && sort === 'number'))
            variable.sort = sort;
        }
  }

  of(at: Node | undefined): Variable | undefined {
    return at && this.byUse.get(is(at, 'assign') ? (at.parts[0] as Node) : at);
  }

  mentions(outer: Node, variable: Variable | undefined): boolean {
    return (
      variable !== undefined && within(outer).some((each) => this.byUse.get(each) === variable)
    );
  }

  /** Those that have a value by then, the most local first. */
  visibleAt(at: Node, ...sorts: (Sort | undefined)[]): Variable[] {
    const owner = around(at).find((each) => is(each, 'class')) ?? functionAround(at) ?? at;
    const isVisible = (variable: Variable): boolean => {
      const { scope, first } = variable;
      if (!scope?.parent) return this.mentions(owner, variable);
      if (!holds(scope, at) || (is(first.parent, 'assign') && holds(first.parent as Node, at)))
        return false;
      return (
        first.start < at.start || (is(scope, 'function') && !!loopAround(at) && !!loopAround(first))
      );
    };
    const isValue = (variable: Variable): boolean =>
      (variable.settings.length > 0 || !!variable.slot || is(variable.scope, 'function')) &&
      !this.functionOf(variable.first);
    return this.all
      .filter((each) => sorts.includes(each.sort) && isValue(each) && isVisible(each))
      .reverse();
  }

  /** The student's function that a callee names. For a class, that is its constructor. */
  functionOf(callee: Node | undefined): Node | undefined {
    if (!callee || !(is(callee, 'name') || is(callee, 'field'))) return undefined;
    const found = this.code.nodes.find(
      (each) =>
        (is(each, 'function') || is(each, 'class')) &&
        each.value !== 'getter' &&
        (each.name || each.parent?.name || each.parent?.parts[0]?.name) === callee.name,
    );
    return is(found, 'class') ? found?.parts.find(({ name }) => name === 'constructor') : found;
  }

  recurs(outer: Node): boolean {
    return within(outer).some(
      (each) => is(each, 'call') && this.functionOf(each.parts[0]) === outer,
    );
  }

  sortOf(at: Node | undefined): Sort | undefined {
    const [first, second, third] = at?.parts ?? [];
    switch (at?.kind) {
      case 'name':
      case 'field':
        return this.of(at)?.sort ?? (this.sortOf(first) === 'element' ? 'element' : undefined);
      case 'literal':
        return typeof at.value === 'number' ? 'number' : undefined;
      case 'length':
      case 'update':
        return 'number';
      case 'slice':
      case 'list':
        return 'list';
      case 'index':
        if (is(first, 'field') && !this.sortOf(first)) return undefined;
        if (this.sortOf(first) === 'range') return 'number';
        return this.sortOf(first) === 'matrix' ? 'list' : 'element';
      case 'built-in':
        if (at.name === 'range') return 'range';
        return NUMERIC.test(at.name) ? 'number' : /copy|sort/.test(at.name) ? 'list' : undefined;
      case 'binary':
        if (NOT_ARITHMETIC.includes(at.name)) return this.sortOf(second) ?? this.sortOf(first);
        return isComparison(at) ? undefined : 'number';
      case 'unary':
        return at.name === '-' || at.name === '~' ? 'number' : undefined;
      case 'call':
        return at.parts.length === 2 && second && isHalving(second) ? 'number' : undefined;
      case 'conditional':
        return this.sortOf(second) ?? this.sortOf(third);
      default:
        return undefined;
    }
  }

  /** Whether it hands a list to a built-in that may read all of it. */
  scans(at: Node): boolean {
    return within(at).some(
      (each) =>
        is(each, 'built-in') &&
        each.name !== 'print' &&
        each.parts.some((part) => this.sortOf(part) === 'list'),
    );
  }

  /** Whether it depends on an element, or on a predicate's answer. */
  looks(at: Node, seen: Set<Variable> = new Set()): boolean {
    return within(at).some((each) => {
      const variable = this.byUse.get(each);
      const sort = this.sortOf(each);
      if (sort === 'element' || sort === 'target' || sort === 'predicate') return true;
      if (!variable || seen.has(variable) || sort) return false;
      return variable.settings.some(({ value }) => this.looks(value, seen.add(variable)));
    });
  }

  private register(at: Node): void {
    const isField = is(at, 'field') && is(at.parts[0], 'name');
    if (!is(at, 'name') && !isField) return;
    const scope = isField ? undefined : around(at).find((each) => declares(each, at.name));
    const isSame = (each: Variable): boolean =>
      each.name === at.name && each.scope === scope && is(each.first, 'field') === isField;
    const variable = this.all.find(isSame) ?? { name: at.name, scope, first: at, settings: [] };
    if (variable.first === at) this.all.push(variable);
    this.byUse.set(at, variable);
  }

  private note(target: Node | undefined, value: Node | undefined, by: Node): void {
    if (!target || !value) return;
    const variable = this.of(target);
    variable?.settings.push({ variable, value, by });
    if (is(target, 'list'))
      for (const [nth, part] of target.parts.entries())
        this.note(part, is(value, 'list') ? value.parts[nth] : node('unknown'), by);
    if (is(target, 'record'))
      for (const { parts } of target.parts) this.note(parts[0], node('unknown'), by);
  }

  private noteSettings(at: Node): void {
    const [first, ...others] = at.parts;
    if (is(at, 'assign')) this.note(first, others[0], at);
    if (is(at, 'update')) this.note(first, at, at);
    const getter = is(at, 'return') && functionAround(at)?.value === 'getter' && functionAround(at);
    const member = getter || (is(at, 'entry') && !is(at.parent, 'call') && at);
    for (const each of member ? this.all : [])
      if (member && each.name === member.name && is(each.first, 'field'))
        this.note(each.first, first, at);
    const callee = is(at, 'call') && this.functionOf(first);
    if (!callee) return;
    const parameters = parametersOf(callee);
    for (const [nth, given] of others.entries()) {
      if (!is(given, 'entry')) this.note(parameters[nth], given, at);
      else
        this.note(
          parameters.find((each) => this.of(each)?.name === given.name),
          given.parts[0],
          at,
        );
    }
  }

  private give(callee: Node, slots: (Slot | undefined)[]): void {
    for (const [nth, parameter] of parametersOf(callee).entries())
      this.fill(this.of(parameter), slots[nth]);
  }

  private fill(variable: Variable | undefined, slot: Slot | undefined): void {
    if (!variable || !slot) return;
    variable.slot = slot;
    variable.sort = SORTS[slot] ?? (NOT_NUMBERS.includes(slot) ? undefined : 'number');
  }
}
