// Runs the neutral tree, thousands of times quicker than an edit could be compiled and graded. It only
// suggests edits, so where it differs from the real language a fix is missed, and none is made up.
import type { Recorder } from '../../languages/recorder.js';
import type { Node, Syntax } from '../../languages/syntax.js';
import { INLINE } from '../edits/edit.js';
import { builtIn, itemsOf } from './built-ins.js';
import { areEqual, looseOperation, strictOperation } from './operators.js';
import { Closure, type Datum, List, Scope, Thing } from './values.js';

/** Why the statements that follow do not run. Exceptions would cost more than a whole search. */
export enum Jump {
  none,
  break,
  continue,
  return,
  throw,
  stop,
}

/** Bits of `Node.hits` that no call has. */
export const [WAS_TRUE, WAS_FALSE] = [1 << 29, 1 << 30];
const MOST_CALLS_DEEP = 150;

/** The values of a call that names some of its arguments. */
function inOrderOf(callee: Node, given: Node[], values: Datum[]): Datum[] {
  const names = callee.parts.map((each) => (each.parts[0] ?? each).name);
  const placed = values.filter((_, nth) => given[nth]?.kind !== 'entry');
  const skipped = Number(callee.value === 'takes-self');
  for (const [nth, { kind, name }] of given.entries())
    if (kind === 'entry') placed[names.indexOf(name) - skipped] = values[nth];
  return placed;
}

export class Interpreter {
  jump = Jump.none;
  /** What is being returned or thrown. */
  result: Datum;
  isAccident = false;
  /** The nodes run so far, which measures work alike on every machine. */
  work = 0;
  /** The call is stopped when `work` passes this, or when it has no `passes` left. */
  mostWork = 0;
  /** Passes of a loop, and calls of a function by itself. */
  passes = 0;
  /** The bit that this call sets in `Node.hits`. */
  bit = 0;
  seed = 0;
  recorder: Recorder | undefined;
  observe: ((value: Datum) => void) | undefined;
  readonly lastRead: { index: number; element: Datum } = { index: -1, element: undefined };
  globals = new Scope();
  readonly isStrict: boolean;
  /** What a function without a `return` gives. */
  readonly nothing: null | undefined;
  private readonly calls: Node[] = [];

  constructor(private readonly syntax: Syntax) {
    this.isStrict = syntax.isStrict;
    this.nothing = syntax.isStrict ? null : undefined;
  }

  fail(name: string): undefined {
    if (this.jump !== Jump.none) return;
    this.jump = Jump.throw;
    this.isAccident = true;
    this.result = new Thing(undefined, name);
  }

  /** Edits make code that means nothing. Where that trips the interpreter up, the call has crashed. */
  guarded(work: () => Datum): Datum {
    try {
      return work();
    } catch {
      this.calls.length = 0;
      return this.fail('Error');
    }
  }

  /** Counts some work, and returns whether the call may go on. */
  spend(): boolean {
    if (++this.work > this.mostWork || this.passes < 0) this.jump = Jump.stop;
    return this.jump === Jump.none;
  }

  random(): number {
    this.seed = (this.seed * 48271 + 12345) % 2147483647;
    return (this.seed % 1009) / 1009;
  }

  item(list: List, index: number): Datum {
    if (this.jump !== Jump.none) return undefined;
    const item = list.at(index);
    this.lastRead.index = index;
    this.lastRead.element = item;
    if (this.recorder?.stop) this.jump = Jump.stop;
    return item;
  }

  operate(name: string, a: Datum, b: Datum): Datum {
    if (this.isStrict) return strictOperation(name, a, b) ?? this.fail('TypeError');
    if (typeof a !== 'object' && typeof b !== 'object')
      return looseOperation(name, a as number, b as number);
    return looseOperation(name, (a && Number.NaN) as number, (b && Number.NaN) as number);
  }

  private holds(test: Node, scope: Scope): boolean {
    const value = this.value(test, scope);
    return !!value && !(this.isStrict && value instanceof List && value.length === 0);
  }

  private variable(name: string, scope: Scope): Datum {
    for (let at: Scope | undefined = scope; at; at = at.outer) {
      const { names } = at;
      for (let nth = names.length - 1; nth >= 0; nth--) {
        if (names[nth] !== name) continue;
        const value = at.values[nth];
        return value === undefined && this.isStrict ? this.fail('NameError') : value;
      }
    }
    return this.fail('NameError');
  }

  setGlobal(name: string, value: Datum): void {
    if (!this.globals.names.includes(name)) this.globals.define(name, value);
    this.set(name, value, this.globals);
  }

  private set(name: string, value: Datum, scope: Scope): void {
    for (let at: Scope | undefined = scope; at; at = at.outer) {
      const nth = at.names.lastIndexOf(name);
      if (nth < 0) continue;
      at.values[nth] = value;
      return;
    }
    if (this.syntax.makesGlobals) this.globals.define(name, value);
    else this.fail('NameError');
  }

  field(object: Datum, name: string | number, isOptional: boolean = false): Datum {
    if (object instanceof Thing) {
      const value = object.get(`${name}`);
      if (value instanceof Closure && value.node.value === 'getter')
        return this.call(value, [], object);
      return value === undefined && this.isStrict ? this.fail('AttributeError') : value;
    }
    if (object instanceof List && typeof name === 'number') return this.index(object, name, false);
    if (object instanceof List && name === 'length' && !this.isStrict) return object.length;
    if (object instanceof List && !object.recorder && (name === 'start' || name === 'stop'))
      return object.at(name === 'start' ? 0 : object.length);
    const isAbsent = object === null || object === undefined;
    return this.isStrict || (isAbsent && !isOptional) ? this.fail('TypeError') : undefined;
  }

  private index(list: List, given: Datum, isFromEnd: boolean): Datum {
    let index = typeof given === 'number' ? given : Number.NaN;
    if (index < 0 && (isFromEnd || this.isStrict)) index += list.length;
    if (index >= 0 && index < list.length && Number.isInteger(index)) return this.item(list, index);
    if (this.jump === Jump.none) list.recorder?.miss(index);
    return this.isStrict ? this.fail('IndexError') : undefined;
  }

  private slice({ parts }: Node, scope: Scope): Datum {
    const list = this.value(parts[0] as Node, scope);
    if (!(list instanceof List)) return this.fail('TypeError');
    const start = this.endOf(list, this.value(parts[1] as Node, scope) ?? 0);
    const end = this.endOf(list, this.value(parts[2] as Node, scope) ?? list.length);
    this.work += list.items?.length ?? 0;
    return list.slice(start, end);
  }

  private endOf({ length }: List, given: Datum): number {
    if (this.isStrict && !Number.isInteger(given)) this.fail('TypeError');
    const index = Math.trunc(given as number) || 0;
    return index < 0 ? Math.max(0, index + length) : Math.min(index, length);
  }

  /** Gives a target its value. `isNew` declares it. */
  private bind(given: Node, value: Datum, scope: Scope, isNew: boolean): void {
    given.hits |= this.bit;
    const { kind, name, parts } = given.swap ?? given;
    if (this.jump !== Jump.none) return;
    if (kind === 'name') {
      if (isNew) scope.define(name, value);
      else this.set(name, value, scope);
    } else if (kind === 'assign') {
      const whole = value === undefined ? this.defaultOf(given.swap ?? given, scope) : value;
      this.bind(parts[0] as Node, whole, scope, isNew);
    } else if (kind === 'list') {
      if (!(value instanceof List)) this.fail('TypeError');
      for (const [nth, part] of parts.entries())
        this.bind(part, this.field(value, nth), scope, isNew);
    } else if (kind === 'record') {
      for (const entry of parts)
        this.bind(entry.parts[0] as Node, this.field(value, entry.name), scope, isNew);
    } else if (parts[0]) {
      const [object, key = name] = this.values(parts, 0, scope);
      if (object instanceof Thing) object.fields.set(`${key}`, value);
      else if (!(object instanceof List)) this.fail('TypeError');
      else if (object.items && (key as number) < object.length) object.items[key as number] = value;
      else object.recorder?.change('an assignment');
    }
  }

  /** Python makes a default once, so all calls share a list. */
  private defaultOf({ parts, parent }: Node, scope: Scope): Datum {
    const given = parts[1] as Node;
    const value = this.value(given, scope);
    if (!this.isStrict || parent?.kind !== 'function' || !(value instanceof List)) return value;
    const key = `default at ${given.start}`;
    if (!this.globals.names.includes(key)) this.globals.define(key, value);
    return this.variable(key, this.globals);
  }

  private values(parts: Node[], from: number, scope: Scope): Datum[] {
    const values: Datum[] = [];
    for (let nth = from; nth < parts.length; nth++) {
      const part = parts[nth] as Node;
      const value = this.value(part, scope);
      if (part.kind === 'spread' && value instanceof List) values.push(...itemsOf(value, this));
      else values.push(value);
    }
    return values;
  }

  private called({ parts, name }: Node, scope: Scope): Datum {
    const given = parts[0] as Node;
    given.hits |= this.bit;
    const head = given.swap ?? given;
    const self = head.kind === 'field' ? this.value(head.parts[0] as Node, scope) : undefined;
    const callee = head.kind === 'field' ? this.field(self, head.name) : this.value(head, scope);
    if (callee instanceof Thing && !this.isStrict && name !== 'NewExpression')
      return this.fail('TypeError');
    const args = this.values(parts, 1, scope);
    if (parts.at(-1)?.kind !== 'entry' || !(callee instanceof Closure))
      return this.call(callee, args, self);
    return this.call(callee, inOrderOf(callee.node, parts.slice(1), args), self);
  }

  call(callee: Datum, args: Datum[], self?: Datum): Datum {
    if (!this.spend()) return undefined;
    if (typeof callee === 'function') {
      const answer = callee(args);
      if (args.length === 1) this.lastRead.index = args[0] as number;
      if (this.recorder?.stop) this.jump = Jump.stop;
      return answer;
    }
    if (callee instanceof Thing) return this.construct(callee, args);
    if (!(callee instanceof Closure)) return this.fail('TypeError');
    const { node } = callee;
    const { parts, locals, value: manner } = node;
    const scope = new Scope(callee.scope);
    if (manner === 'takes-self' || (manner === 'getter' && this.isStrict)) args.unshift(self);
    else if (self !== undefined && manner !== 'arrow') scope.define('this', self);
    const count = parts.length - 1;
    if (this.isStrict && args.length > count) return this.fail('TypeError');
    for (let nth = 0; nth < count; nth++) {
      const part = parts[nth] as Node;
      if (part.kind === 'spread')
        this.bind(part.parts[0] as Node, List.of(args.slice(nth)), scope, true);
      else this.bind(part, args[nth], scope, true);
    }
    for (const name of locals ?? []) if (!scope.names.includes(name)) scope.define(name, undefined);

    if (this.calls.includes(node)) this.passes--;
    if (this.calls.push(node) > MOST_CALLS_DEEP) this.jump = Jump.stop;
    const answer = this.body(parts[count] as Node, scope);
    this.calls.pop();
    return manner === 'async' ? new Thing() : answer;
  }

  private body(given: Node, scope: Scope): Datum {
    if (given.kind !== 'block') return this.value(given, scope);
    given.hits |= this.bit;
    const { parts } = given.swap ?? given;
    for (const part of parts) if (part.kind === 'function') this.run(part, scope);
    this.runAll(parts, scope);
    if (this.jump !== Jump.return) return this.nothing;
    this.jump = Jump.none;
    return this.result;
  }

  private construct(maker: Thing, args: Datum[]): Datum {
    if (!maker.maker || maker.maker instanceof Thing) return this.fail('TypeError');
    const made = new Thing(maker);
    for (const { kind, name, parts } of maker.maker.parts)
      if (kind === 'entry') made.fields.set(name, this.value(parts[0] as Node, this.globals));
    const start = maker.get('constructor');
    if (start) this.call(start, args, made);
    // A dataclass takes its fields in order.
    else
      for (const [nth, name] of [...made.fields.keys()].slice(0, args.length).entries())
        made.fields.set(name, args[nth]);
    return made;
  }

  private binary({ name, parts, value: manner }: Node, scope: Scope): Datum {
    const left = parts[0] as Node;
    let a = this.value(left, scope);
    if (name === 'and' || name === 'or') {
      const isTrue = !!a && !(this.isStrict && a instanceof List && a.length === 0);
      return isTrue === (name === 'or') ? a : this.value(parts[1] as Node, scope);
    }
    if (name === '??') return a ?? this.value(parts[1] as Node, scope);
    if (manner === 'chained') {
      if (!a) return false;
      a = this.value((left.swap ?? left).parts[1] ?? left, scope);
    }
    const b = this.value(parts[1] as Node, scope);
    if (name === '==') return areEqual(a, b, manner, this.isStrict);
    if (name === '!=') return !areEqual(a, b, manner, this.isStrict);
    if (typeof a === 'number' && typeof b === 'number' && !this.isStrict && name !== ',')
      return looseOperation(name, a, b);
    return name === ',' ? b : this.operate(name, a, b);
  }

  private record(entries: Node[], scope: Scope): Thing {
    return Thing.of(
      entries.flatMap((entry): [string, Datum][] => {
        const value = this.value(entry, scope);
        const isSpread = entry.kind === 'spread' && value instanceof Thing;
        return isSpread ? [...value.fields] : [[entry.name, value]];
      }),
    );
  }

  /** Like the others that run for each node, it holds no closure, which would cost memory on every call. */
  value(given: Node, scope: Scope): Datum {
    this.work++;
    given.hits |= this.bit;
    const at = given.swap ?? given;
    const { kind, parts } = at;
    if (kind === 'name') return this.variable(at.name, scope);
    if (kind === 'binary') {
      const value = this.binary(at, scope);
      if (this.bit !== 0) given.hits |= value ? WAS_TRUE : WAS_FALSE;
      return value;
    }
    if (kind === 'literal') return at.value;
    const first = parts[0] as Node;
    switch (kind) {
      case 'assign': {
        const old = at.name === '' ? undefined : this.value(first, scope);
        const operand = this.value(parts[1] as Node, scope);
        const value = at.name === '' ? operand : this.operate(at.name, old, operand);
        this.bind(first, value, scope, false);
        return value;
      }
      case 'index': {
        const list = this.value(first, scope);
        const index = this.value(parts[1] as Node, scope);
        if (list instanceof List) return this.index(list, index, at.value === 'from-end');
        return this.field(
          list,
          typeof index === 'object' ? '' : `${index}`,
          at.value === 'optional',
        );
      }
      case 'built-in':
        return builtIn(at, this.values(parts, 0, scope), this);
      case 'length': {
        const list = this.value(first, scope);
        if (list instanceof List || typeof list === 'string') return list.length;
        return this.field(list, 'length', at.value === 'optional');
      }
      case 'call':
        return this.called(at, scope);
      case 'field':
        return this.field(this.value(first, scope), at.name, at.value === 'optional');
      case 'conditional':
        return this.value(parts[this.holds(first, scope) ? 1 : 2] as Node, scope);
      case 'slice':
        return this.slice(at, scope);
      case 'unary': {
        if (at.name === 'not') return !this.holds(first, scope);
        const value = this.value(first, scope);
        if (at.name === 'typeof') return value instanceof Closure ? 'function' : typeof value;
        return at.name === '~' ? ~(value as number) : this.operate(at.name, 0, value);
      }
      case 'update': {
        const old = this.value(first, scope);
        const value = this.operate(at.name, old, 1);
        this.bind(first, value, scope, false);
        return at.value ? old : value;
      }
      case 'list':
        return List.of(this.values(parts, 0, scope));
      case 'record':
        return this.record(parts, scope);
      case 'entry':
      case 'spread':
        return this.value(first, scope);
      case 'function':
        return new Closure(at, scope);
      case 'class': {
        const made = new Thing(at);
        for (const member of parts) made.fields.set(member.name, this.value(member, scope));
        return made;
      }
      default:
        return undefined;
    }
  }

  private runAll(statements: Node[], scope: Scope): void {
    for (let nth = 0; nth < statements.length && this.jump === Jump.none; nth++)
      this.run(statements[nth] as Node, scope);
  }

  /** One pass of a loop. Returns whether another may follow. */
  private pass(body: Node, scope: Scope): boolean {
    this.passes--;
    if (this.spend()) this.run(body, scope);
    if (this.jump === Jump.continue) this.jump = Jump.none;
    return this.jump === Jump.none;
  }

  private loop({ kind, name, parts }: Node, scope: Scope): void {
    const [start, test, step] = parts as [Node, Node, Node];
    if (kind === 'each') {
      const list = this.value(test, scope);
      if (!(list instanceof List)) return void this.fail('TypeError');
      const isNew = start.kind === 'declare';
      for (let nth = 0; nth < list.length; nth++) {
        this.bind(isNew ? (start.parts[0] as Node) : start, this.item(list, nth), scope, isNew);
        if (!this.pass(step, scope)) break;
      }
    } else {
      this.run(start, scope);
      let skipsTest = name === 'do';
      while (skipsTest || test.kind === 'nothing' || this.holds(test, scope)) {
        skipsTest = false;
        if (!this.pass(parts[3] as Node, scope)) break;
        this.value(step, scope);
      }
    }
    if (this.jump === Jump.break) this.jump = Jump.none;
    else if (this.jump === Jump.none) this.run(parts.at(-1) as Node, scope);
  }

  private attempt([body, caught, handler, always]: Node[], scope: Scope): void {
    this.run(body as Node, scope);
    if (this.jump === Jump.throw && handler?.kind === 'block') {
      this.jump = Jump.none;
      this.bind(caught as Node, this.result, scope, true);
      this.run(handler, scope);
    }
    if (this.jump === Jump.none) this.run(always as Node, scope);
  }

  private choose([tested, ...cases]: Node[], scope: Scope): void {
    const value = this.value(tested as Node, scope);
    const labels = cases.map(({ parts }) => parts[0] as Node);
    let from = labels.findIndex(
      (each) => each.kind !== 'nothing' && this.value(each, scope) === value,
    );
    if (from < 0) from = labels.findIndex(({ kind }) => kind === 'nothing');
    const bodies = from < 0 ? [] : cases.slice(from).map(({ parts }) => parts[1] as Node);
    this.runAll(this.isStrict ? bodies.slice(0, 1) : bodies, scope);
    if (this.jump === Jump.break && !this.isStrict) this.jump = Jump.none;
  }

  run(given: Node, scope: Scope): void {
    this.work++;
    given.hits |= this.bit;
    const at = given.swap ?? given;
    const { kind, parts } = at;
    const first = parts[0] as Node;
    switch (kind) {
      case 'block': {
        const declared = scope.names.length;
        this.runAll(parts, scope);
        if (at.name === INLINE) return;
        while (scope.names.length > declared) {
          scope.names.pop();
          scope.values.pop();
        }
        return;
      }
      case 'if': {
        const branch = parts[this.holds(first, scope) ? 1 : 2] as Node;
        if (this.jump === Jump.none) this.run(branch, scope);
        return;
      }
      case 'expression':
        return void this.value(first, scope);
      case 'declare':
        for (const part of parts)
          if (at.name !== 'var') this.bind(part, undefined, scope, true);
          else if ((part.swap ?? part).kind === 'assign') this.value(part, scope);
        return;
      case 'return':
      case 'throw': {
        const value = first.kind === 'nothing' ? this.nothing : this.value(first, scope);
        if (this.jump !== Jump.none) return;
        this.result = value;
        this.isAccident = false;
        this.jump = kind === 'return' ? Jump.return : Jump.throw;
        return;
      }
      case 'loop':
      case 'each':
        return void this.loop(at, scope);
      case 'nothing':
        return;
      case 'break':
      case 'continue':
        this.jump = Jump[kind];
        return;
      case 'function':
      case 'class':
        if (!scope.names.includes(at.name)) scope.define(at.name, undefined);
        return void this.set(at.name, this.value(at, scope), scope);
      case 'try':
        return void this.attempt(parts, scope);
      case 'switch':
        return void this.choose(parts, scope);
      default:
        this.value(at, scope);
    }
  }
}
