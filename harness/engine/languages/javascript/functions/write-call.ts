import type { Role } from '../../../spec/definition.js';
import { clipped } from '../../../text/words.js';
import type { Call, Candidate, Fields, Slot } from '../../functions.js';
import { SCOPE } from './expose.js';
import { SAMPLE } from './list-functions.js';

type Spelling = Partial<Record<Slot, string>>;

const AS_CODE: Spelling = {
  'past-high': 'high + 1',
  zero: '0',
  last: 'array.length - 1',
  length: 'array.length',
};

function listOf(slots: Slot[], spelling: Spelling): string {
  return slots.map((slot) => spelling[slot] ?? slot).join(', ');
}

export function spellCall(
  candidate: Omit<Candidate, 'spell'>,
  { outer, inner, kept }: Call,
  spelling: Spelling = AS_CODE,
): string {
  const { root, maker, holder, name, shortName } = candidate;
  const [made, args] = [listOf(outer, spelling), listOf(inner, spelling)];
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

/** An expression for an exposed program: a function that takes `roles`, and makes the call. */
export function adapterOf({ root, path, maker }: Candidate, call: Call, roles: Role[]): string {
  const spelling = { ...AS_CODE, compare: '(a, b) => (a < b ? -1 : a > b ? 1 : 0)' };
  const member = (key: string): string => `[${JSON.stringify(key)}]`;
  const [first = '', ...others] = path;
  const start = root === 'scope' ? `${SCOPE}${member(first)}()` : root;
  const keys = root === 'scope' ? others : path;
  const reached = (some: string[]): string => start + some.map(member).join('');
  const filled = (object: string, fields: Fields): string =>
    `Object.assign(${object}, {${fields.map(([name, holds]) => `${member(name)}: ${listOf([holds], spelling)}`)}})`;

  let callee = reached(keys);
  if (maker) {
    const given = call.isHandedArray
      ? `[${SAMPLE}]`
      : call.kept
        ? ''
        : listOf(call.outer, spelling);
    const made = `${maker.isClass ? 'new ' : ''}(${callee})(${given})`;
    const fields = call.isHandedArray ? maker.fields : call.kept;
    callee = (fields ? filled(made, fields) : made) + (maker.method && member(maker.method));
  } else if (call.kept)
    callee = filled(reached(keys.slice(0, -1)), call.kept) + member(keys.at(-1) ?? '');
  return `(${roles}) => ${callee}(${listOf(call.inner, spelling)})`;
}
