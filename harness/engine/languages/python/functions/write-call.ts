import { clipped } from '../../../text/words.js';
import type { Bindings, Call, Calling, Slot } from '../../functions.js';

type Words = Partial<Record<Slot, string>>;

const quoted = JSON.stringify;

/** For the slots that stand for something other than a variable of their name. */
function wordsFor({ fields: [field] = [] }: Call, given: Words): Words {
  const { array = 'array', high = 'high' } = given;
  return {
    'past-high': `${high} + 1`,
    zero: '0',
    one: '1',
    last: `len(${array}) - 1`,
    length: `len(${array})`,
    identity: 'lambda x: x',
    field: quoted(field),
    ...given,
  };
}

function listOf(slots: Slot[], words: Words): string {
  return slots.map((slot) => words[slot] ?? slot).join(', ');
}

function recordOf(fields: string[], value: string): string {
  if (fields.every((field) => /^\d$/.test(field))) return `(${value}, …)`;
  return `{${fields.map((field) => `${quoted(clipped(field, 60))}: ${value}`).join(', ')}}`;
}

/** `path` is a top-level name, and perhaps a member of it. `isMade` when that name is called first. */
export function spellCall(path: string[], isMade: boolean, call: Call, given: Words = {}): string {
  const { outer, inner, kept, fields, isTargetRecord, globals = [], part } = call;
  const words = wordsFor(call, given);
  if (fields) words.array = `[${recordOf(fields, 'x')} for x in ${words.array ?? 'array'}]`;
  if (fields && isTargetRecord) words.target = recordOf(fields, words.target ?? 'target');
  const [holder, member] = path.map((name) => clipped(name, 60));
  const settings = globals
    .map(([name, slot]) => [clipped(name, 60), listOf([slot], words)])
    .flatMap(([name, value]) => (name === value ? [] : [`${name} = ${value}`]));
  let object = isMade ? `${holder}(${listOf(outer, words)})` : holder;
  if (kept) {
    const [field = ''] = kept.find(([, holds]) => holds === 'array') ?? [];
    settings.push(`it = ${holder}()`, `it.${clipped(field, 60)} = ${listOf(outer, words)}`);
    object = 'it';
  }
  const taken = part === undefined ? '' : `[${quoted(part)}]`;
  const callee = member === undefined ? object : `${object}.${member}`;
  return [...settings, `${callee}(${listOf(inner, words)})${taken}`].join('; ');
}

/** A function `call` that takes `roles` and makes the call, with the helpers of guest/as_written.py. */
export function adapterOf([holder, member]: string[], { candidate, call, roles }: Calling): string {
  const { outer, inner, kept, isHandedArray, fields, isTargetRecord, globals = [], part } = call;
  const words = wordsFor(call, { compare: 'lambda a, b: (a > b) - (a < b)' });
  const dictionaryOf = (bindings: Bindings): string =>
    `{${bindings.map(([name, slot]) => `${quoted(name)}: ${listOf([slot], words)}`)}}`;

  let callee = `scope[${quoted(holder)}]`;
  if (candidate.maker) {
    callee += `(${isHandedArray ? '[*SAMPLE]' : kept ? '' : listOf(outer, words)})`;
    const set = isHandedArray ? candidate.maker.fields : kept;
    if (set) callee = `filled(${callee}, ${dictionaryOf(set)})`;
  }
  if (member !== undefined) callee = `getattr(${callee}, ${quoted(member)})`;
  const answer = `${callee}(${listOf(candidate.isOnArray ? [...outer, ...inner] : inner, words)})`;
  const lines = [
    `def call(${roles}):`,
    fields && `array = records(${quoted(fields)}, array)`,
    fields && isTargetRecord && `target = record(${quoted(fields)}, target)`,
    globals.length > 0 && `scope.update(${dictionaryOf(globals)})`,
    `return ${part === undefined ? answer : `part(${answer}, ${quoted(part)})`}`,
  ];
  return lines.filter(Boolean).join('\n ');
}
