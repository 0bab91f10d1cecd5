// A solution in the interpreter: loaded with some edits, and called as a grading would call it.
import { type Judged, judgeSearch } from '../../judge/judge-search.js';
import type { Bindings, Call, Slot } from '../../languages/functions.js';
import { Recorder } from '../../languages/recorder.js';
import { Detail } from '../../runner.js';
import type { Argument, Search } from '../../searches/search.js';
import type { Contract } from '../../spec/definition.js';
import { compareElements, type Element } from '../../spec/order.js';
import type { Ending } from '../../trace.js';
import { apply, type Edit, undo } from '../edits/edit.js';
import type { Code, Entry } from '../parts/code.js';
import { Interpreter, Jump } from './interpreter.js';
import { Closure, type Datum, datumOf, List, plainValue, Scope, Thing } from './values.js';

/** Past this, every call is stopped at once, wherever the search for a fix has got to. */
const WORK_IN_ALL = 40_000_000;
const WORK_TO_LOAD = 5000;
const WORK_FOR_A_PASS = 400;
/** What recording and judging a call costs, in nodes. */
const WORK_TO_JUDGE = 60;
const NOWHERE = (): { frames: [] } => ({ frames: [] });

function compared([a, b]: Datum[]): number {
  return compareElements((plainValue(a) ?? '') as Element, (plainValue(b) ?? '') as Element);
}

function recordOf(fields: string[], element: Datum): Datum {
  if (fields.every((name) => /^\d$/.test(name))) return List.of(fields.map(() => element));
  return Thing.of(fields.map((name) => [name, element]));
}

function argumentOf(given: Argument, recorder: Recorder, fields?: string[]): Datum {
  if (given.kind === 'value') return datumOf(given.value);
  if (given.kind === 'predicate') return ([number]) => datumOf(recorder.read(number as number));
  if (given.kind === 'comparator')
    return (args) => compared(args) * given.magnitude * (given.order === 'descending' ? -1 : 1);
  const { length } = given.source;
  const fetch = (index: number): Datum => {
    const element = datumOf(recorder.read(index));
    return fields ? recordOf(fields, element) : element;
  };
  if (given.kind === 'array') return new List(length, undefined, fetch, 0, recorder, true);
  const { columns } = given;
  const row = (nth: number): List =>
    new List(columns, undefined, fetch, nth * columns, recorder, true);
  return new List(length / columns || 0, undefined, row);
}

function fillingOf(slot: Slot, roles: Slot[], call: Call, args: Datum[]): Datum {
  const array = args[roles.indexOf('array')];
  const length = array instanceof List ? array.length : Number(args[roles.indexOf('count')]);
  const given = args[roles.indexOf(slot)];
  switch (slot) {
    case 'zero':
    case 'one':
      return Number(slot === 'one');
    case 'last':
    case 'length':
      return length - Number(slot === 'last');
    case 'past-high':
      return Number(args[roles.indexOf('high')]) + 1;
    case 'compare':
      return compared;
    case 'identity':
      return (values) => values[0];
    case 'field':
      return call.fields?.[0];
    default:
      return slot === 'target' && call.isTargetRecord ? recordOf(call.fields ?? [], given) : given;
  }
}

export class Model {
  readonly interpreter: Interpreter;
  /** The passes that the latest call made. */
  passesMade = 0;
  private edits: Edit[] = [];

  constructor(
    private readonly code: Code,
    private readonly contract: Contract,
  ) {
    this.interpreter = new Interpreter(code.syntax);
  }

  /** Runs the top level afresh, with these edits in place of the last. */
  load(edits: Edit[]): void {
    const run = this.interpreter;
    undo(this.edits);
    apply(edits);
    this.edits = edits;
    run.globals = new Scope();
    run.recorder = undefined;
    run.bit = -1;
    run.passes = WORK_TO_LOAD;
    run.mostWork = Math.min(WORK_IN_ALL, run.work + WORK_TO_LOAD);
    for (const statement of this.code.statements) {
      run.jump = Jump.none;
      run.guarded(() => void run.run(statement, run.globals));
    }
  }

  /** It is stopped after so many passes. `bit` marks the nodes that it runs. */
  call(search: Search, passes: number, bit: number): Judged {
    const run = this.interpreter;
    const recorder = new Recorder(search, Detail.quiet, NOWHERE);
    run.recorder = recorder;
    run.bit = bit;
    run.passes = passes;
    run.seed = search.query?.array.length ?? 0;
    run.jump = Jump.none;
    run.work += WORK_TO_JUDGE;
    run.mostWork = Math.min(WORK_IN_ALL, run.work + passes * WORK_FOR_A_PASS);
    const entry = this.code.entries.get(search.name) as Entry;
    const args = search.args.map((each) => argumentOf(each, recorder, entry.calling?.call.fields));
    const answer = run.guarded(() =>
      entry.calling ? this.callAsWritten(entry, args) : this.callByContract(entry, args),
    );
    this.passesMade = passes - run.passes;
    return judgeSearch(this.contract, search, recorder.end(this.endingOf(answer, search)));
  }

  private functionOf({ outermost, name }: Entry): Datum {
    const { globals } = this.interpreter;
    const nth = globals.names.lastIndexOf(name);
    return globals.values[nth] ?? new Closure(outermost.swap ?? outermost, globals);
  }

  private callByContract(entry: Entry, args: Datum[]): Datum {
    const run = this.interpreter;
    if (entry.outermost.kind !== 'class') return run.call(this.functionOf(entry), args);
    const self = run.call(this.functionOf({ ...entry, name: entry.outermost.name }), []);
    return run.call(run.field(self, entry.inner.name), args, self);
  }

  private callAsWritten(entry: Entry, args: Datum[]): Datum {
    const run = this.interpreter;
    const { candidate, call, roles } = entry.calling as NonNullable<Entry['calling']>;
    const filling = (slot: Slot): Datum => fillingOf(slot, roles, call, args);
    for (const [name, slot] of call.globals ?? []) run.setGlobal(name, filling(slot));

    const outer = call.outer.map(filling);
    let callee = this.functionOf(entry);
    if (candidate.maker) {
      const sample = call.isHandedArray ? [List.of([1])] : call.kept ? [] : outer;
      callee = run.call(callee, sample);
    }
    const self = callee instanceof Thing ? callee : candidate.isOnArray ? outer[0] : undefined;
    if (self instanceof Thing) {
      const fields: Bindings = (call.isHandedArray ? candidate.maker?.fields : call.kept) ?? [];
      for (const [name, slot] of fields) self.fields.set(name, filling(slot));
      callee = self.get(candidate.shortName);
    }
    const answer = run.call(callee, call.inner.map(filling), self);
    const hasParts = answer instanceof Thing || answer instanceof List;
    return call.part !== undefined && hasParts ? run.field(answer, call.part) : answer;
  }

  private endingOf(answer: Datum, { expected }: Search): Ending {
    const { jump, result, isAccident } = this.interpreter;
    if (jump === Jump.stop) return { kind: 'halted', reason: 'steps', frames: [] };
    if (jump === Jump.throw) {
      const error = result instanceof Thing ? result : undefined;
      const message = `${plainValue(error ? error.get('message') : result)}`;
      const accident = isAccident ? 'runtime' : undefined;
      return {
        kind: 'threw',
        name: error?.errorName ?? '',
        message,
        frames: [],
        accident,
        lacks: undefined,
      };
    }
    const isNothing = answer === this.interpreter.nothing && expected.kind === 'undefined';
    if (answer === undefined || isNothing)
      return { kind: 'returned-odd', what: 'nothing', text: '' };
    const value = plainValue(answer);
    const isOdd =
      (value === null && answer !== null) || (answer instanceof Thing && answer.errorName);
    return isOdd ? { kind: 'returned-odd', what: 'other', text: '' } : { kind: 'returned', value };
  }
}
