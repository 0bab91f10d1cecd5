// Mistakes that belong to Python. Each is a guess, which a repair reports only if it proves it.
import {
  binary,
  copy,
  instead,
  literal,
  type Node,
  type NodeKind,
  node,
  type Patch,
  type Slip,
  within,
} from '../../syntax.js';

interface File {
  text: string;
  /** The innermost first. */
  around: Node[];
}
type Finder = (at: Node, file: File) => Slip[] | Slip | false;

const COMPARISONS = ['<', '<=', '>', '>=', '==', '!='];
const ROUNDINGS = ['floor', 'ceil', 'trunc', 'round'];
const CONSTANTS = new Map<string, boolean | null>([
  ['true', true],
  ['false', false],
  ['none', null],
  ['null', null],
  ['nil', null],
  ['undefined', null],
]);

function is<Kind extends NodeKind>(
  at: Node | undefined,
  kind: Kind,
  ...names: string[]
): at is Node & { kind: Kind } {
  return at?.kind === kind && (names.length === 0 || names.includes(at.name));
}

function textOf({ start, end }: Node, text: string): string {
  return text.slice(start, end);
}

/** `x / 2` as `x // 2`, and anything else as `int(x)`. */
function roundedDown(at: Node): Node {
  return is(at, 'binary', '/')
    ? binary('//', ...at.parts)
    : node('built-in', [at], { name: 'trunc' });
}

const trueDivision: Finder = (at, { around }) =>
  is(at, 'binary', '/') &&
  !around.some((outer) => is(outer, 'built-in', ...ROUNDINGS)) && {
    changes: instead(at, roundedDown(at)),
    blames: at,
    cause: 'fractional-midpoint',
    message: '`/` gives a float, even when the division is exact, where a whole number is needed',
    hint: 'What are `7 / 2` and `6 / 2` in Python? Which operator divides to a whole number?',
  };

const roundsToEven: Finder = (at) =>
  is(at, 'built-in', 'round') &&
  at.parts.length === 1 && {
    changes: instead(at, roundedDown(at.parts[0] as Node)),
    blames: at,
    cause: 'wrong-rounding',
    message: '`round` takes a half to the nearest even number, so it sometimes rounds up',
    hint: 'What are `round(0.5)` and `round(1.5)`? Which way must the midpoint always go?',
  };

const identityForEquality: Finder = (at) =>
  at.value === 'identity' &&
  is(at, 'binary') &&
  !at.parts.some(({ value }) => value === null) && {
    changes: instead(at, binary(at.name, ...at.parts)),
    blames: at,
    cause: 'compares-identity',
    message: '`is` asks whether two values are one object, and equal values need not be',
    hint: 'It happens to work for small integers. Which operator compares values?',
  };

const wrapsRound: Finder = (at, { text }) => {
  if (!is(at, 'binary', ...COMPARISONS)) return false;
  return at.parts.flatMap((read) => {
    const index = is(read, 'index') ? read.parts[1] : undefined;
    const [base, step] = is(index, 'binary', '-') ? index.parts : [];
    if (!base || step?.value !== 1) return [];
    const guarded = [
      binary('and', binary('>', copy(base), literal(0)), copy(at)),
      binary('or', binary('==', copy(base), literal(0)), copy(at)),
    ];
    return guarded.map(
      (put): Slip => ({
        changes: instead(at, put),
        blames: read,
        cause: 'index-wraps',
        message: `when \`${textOf(base, text)}\` is 0 this index is -1, which in Python means the last element`,
        hint: 'The first element has nothing before it. What should this test decide there?',
      }),
    );
  });
};

function indentOf({ start }: Node, text: string): string | undefined {
  const before = text.slice(text.lastIndexOf('\n', start - 1) + 1, start);
  return before.trim() === '' ? before : undefined;
}

/** Lines a statement up with another, where each begins its line. */
function reindented(at: Node, like: Node, text: string): Patch[] | undefined {
  const [old, wanted] = [indentOf(at, text), indentOf(like, text)];
  if (old === undefined || wanted === undefined) return undefined;
  const start = at.start - old.length;
  return [...text.slice(start, at.end).matchAll(new RegExp(`^${old}(?=.*\\S)`, 'gm'))].map(
    ({ index }) => ({ start: start + index, end: start + index + old.length, text: wanted }),
  );
}

const indentedTooFar: Finder = (at, { text, around }) => {
  const [block] = around;
  if (!is(block, 'block') || block.parts.length < 2 || block.parts.at(-1) !== at) return false;
  const ends = at.kind === 'return' || at.kind === 'throw';
  const inFunction = around.slice(
    0,
    Math.max(
      0,
      around.findIndex((outer) => is(outer, 'function')),
    ),
  );
  const closed = inFunction.filter(
    ({ kind, value, end }) =>
      ['if', 'loop', 'each', 'try'].includes(kind) && value !== 'elif' && end === at.end,
  );
  return closed.slice(0, ends ? 2 : 1).flatMap((outer): Slip[] => {
    const patches = reindented(at, outer, text);
    if (!patches) return [];
    const isLoop = outer.kind === 'loop' || outer.kind === 'each';
    const what = ends ? `\`${at.kind === 'throw' ? 'raise' : 'return'}\`` : 'line';
    return [
      {
        changes: [...instead(at), { at: outer, where: 'after', put: [copy(at)] }],
        patches,
        blames: at,
        cause: isLoop && ends ? 'ends-inside-the-loop' : 'indentation',
        message: `this ${what} is indented too far, so it is part of ${isLoop ? 'the loop' : `one branch of the \`${outer.kind}\``} above it`,
        hint: 'Indentation alone decides which block a line belongs to. When should this one run?',
      },
    ];
  });
};

const indentedTooLittle: Finder = (at, { text, around: [block] }) => {
  const before = is(block, 'block') ? block.parts[block.parts.indexOf(at) - 1] : undefined;
  const isOpen = (is(before, 'loop') || is(before, 'if')) && is(before.parts.at(-1), 'nothing');
  const last = isOpen && before.parts.at(-2)?.parts.at(-1);
  const fits = is(before, 'if') ? /^(break|return|expression)$/ : /^(if|expression)$/;
  const patches = last && fits.test(at.kind) && reindented(at, last, text);
  if (!last || !patches) return false;
  return {
    changes: [...instead(at), { at: last, where: 'after', put: [copy(at)] }],
    patches,
    blames: at,
    cause: 'indentation',
    message: `this is not indented far enough to be part of the ${is(before, 'if') ? '`if`' : 'loop'} above it`,
    hint: 'Indentation alone decides which block a line belongs to. How often should this one run?',
  };
};

const mutableDefault: Finder = (at, { around: [owner] }) => {
  const [parameter, value] = at.parts;
  const body = is(owner, 'function') ? owner.parts.at(-1) : undefined;
  const first = body?.parts.find((statement) => statement.kind !== 'nothing');
  if (!is(at, 'assign') || !parameter || !is(value, 'list') || !first) return false;
  const variable = (): Node => node('name', [], { name: parameter.name });
  const makes = node('expression', [node('assign', [variable(), copy(value)])]);
  const isAbsent = binary('==', variable(), literal(null));
  const fresh = node('if', [isAbsent, node('block', [makes]), node('nothing')]);
  return {
    changes: [...instead(value, literal(null)), { at: first, where: 'before', put: [fresh] }],
    blames: at,
    cause: 'leftover-state',
    message: `the default of \`${parameter.name}\` is one list that all calls share, so a search starts with what the last one left`,
    hint: 'A default is made once, when `def` runs. How can each call get a list of its own?',
  };
};

function misspelt(at: Node, put: Node, message: string): Slip {
  const hint = 'How does Python write this? Check the capitals and the brackets too.';
  return { changes: instead(at, put), blames: at, cause: 'misspelt', message, hint };
}

function isDefined(name: string, { around }: File): boolean {
  const heads = (scope: Node): Node[] =>
    is(scope, 'function') ? scope.parts.slice(0, -1).flatMap((each) => within(each)) : [];
  return around.some(
    (scope) =>
      scope.locals?.includes(name) ||
      heads(scope).some((each) => is(each, 'name', name)) ||
      (is(scope, 'block') && scope.parts.some((each) => is(each, 'function', name))),
  );
}

const foreignConstant: Finder = (at, file) => {
  const value = is(at, 'name') ? CONSTANTS.get(at.name.toLowerCase()) : undefined;
  if (value === undefined || isDefined(at.name, file)) return false;
  return misspelt(at, literal(value), `Python has no \`${at.name}\``);
};

const foreignLength: Finder = (at, file) => {
  const [parent] = file.around;
  if (is(parent, 'call') && parent.parts[0] === at) return false;
  const [head = at, argument] = is(at, 'call') || is(at, 'index') ? at.parts : [];
  if (!/^(len|length|lenght|size)$/i.test(head.name)) return false;
  const list = is(head, 'field') ? head.parts[0] : !isDefined(head.name, file) && argument;
  if (!list || list.name === 'self') return false;
  const message = `\`${textOf(at, file.text)}\` is not how Python takes the length of a list`;
  return misspelt(at, node('length', [list]), message);
};

const unknownFloor: Finder = (at, file) => {
  const [callee, argument] = is(at, 'call') ? at.parts : [];
  const written = callee && /^(?:(math)\.)?floor$/i.exec(textOf(callee, file.text));
  if (!written || !argument || isDefined(written[1] ?? written[0], file)) return false;
  const message = `nothing defines or imports \`${written[1] ?? written[0]}\``;
  const hint = 'Python has an operator that divides and rounds down, and it needs no import.';
  return { ...misspelt(at, roundedDown(argument), message), hint };
};

const unsharedVariables: Finder = (at, { text, around }) => {
  const body = is(at, 'function') ? (at.parts.at(-1) as Node) : undefined;
  const first = body?.parts.find((statement) => statement.kind !== 'nothing');
  const indent = first && indentOf(first, text);
  if (!body || !first || indent === undefined) return false;
  const ownerOf = (name: string): Node | undefined =>
    around.find((scope) => isDefined(name, { text, around: [scope] }));
  const hiding = within(body).filter(({ kind, name: operator, parts: [target], end }) => {
    const name = kind === 'assign' && is(target, 'name') ? target.name : '';
    const uses = within(body).filter((each) => is(each, 'name', name) && each.start < end);
    const isReadFirst = operator !== '' || uses.some((each) => each !== target);
    return at.locals?.includes(name) && ownerOf(name) && isReadFirst;
  });
  const names = [...new Set(hiding.map(({ parts }) => (parts[0] as Node).name))];
  if (!hiding[0] || !names[0]) return false;
  const keyword = is(ownerOf(names[0]), 'function') ? 'nonlocal' : 'global';
  const locals = at.locals?.filter((name) => !names.includes(name));
  const { start } = first;
  return {
    changes: instead(at, node('function', at.parts, { ...at, locals })),
    patches: [{ start, end: start, text: `${keyword} ${names.join(', ')}\n${indent}` }],
    blames: hiding[0],
    cause: 'shadowed',
    message: `assigning to \`${names[0]}\` makes it a variable of this function, which hides the outer one`,
    hint: 'Which keyword lets a function change a variable from outside it?',
  };
};

const FINDERS = [
  unsharedVariables,
  trueDivision,
  roundsToEven,
  identityForEquality,
  wrapsRound,
  indentedTooFar,
  indentedTooLittle,
  mutableDefault,
  foreignConstant,
  foreignLength,
  unknownFloor,
];

export function slipsIn(at: Node, file: File): Slip[] {
  const inner = { ...file, around: [at, ...file.around] };
  return [
    ...FINDERS.flatMap((finder) => finder(at, file) || []),
    ...at.parts.flatMap((part) => slipsIn(part, inner)),
  ];
}
