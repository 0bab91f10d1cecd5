// Mistakes that only JavaScript allows. Each is a guess, which a repair reports only if it proves it.
import { closest } from '../../../text/closest.js';
import { binary, copy, instead, literal, type Node, node, type Slip } from '../../syntax.js';
import { declares, type File, type Finder } from './finder.js';
import { STATEMENT_FINDERS } from './statement-slips.js';

const ORDERINGS = ['<', '<=', '>', '>='];
const FOREIGN_CONSTANTS = new Map([
  ['True', true],
  ['False', false],
  ['None', null],
]);
const SPELLING_HINT = 'Check the name letter by letter, and the brackets after it.';

function isTested(at: Node, [parent]: Node[]): boolean {
  if (parent?.kind === 'binary') return parent.name === 'and' || parent.name === 'or';
  const place = { if: 0, conditional: 0, loop: 1 }[parent?.kind as string];
  return place !== undefined && parent?.parts[place] === at;
}

const assignsInTest: Finder = (at, { around }) =>
  at.kind === 'assign' &&
  at.name === '' &&
  isTested(at, around) && {
    changes: instead(at, binary('==', ...at.parts)),
    blames: at,
    cause: 'assigns-in-test',
    message: 'this test assigns, where it should compare',
    hint: 'What is the difference between `=` and `===`?',
  };

const arrowInTest: Finder = (at, { around }) =>
  at.value === 'arrow' &&
  at.kind === 'function' &&
  at.parts.length === 2 &&
  isTested(at, around) && {
    changes: instead(at, binary('>=', ...at.parts)),
    blames: at,
    cause: 'condition',
    message: '`=>` makes a function, so this test is always true',
    hint: 'In which order do the two signs of "greater or equal" go?',
  };

const chainedComparison: Finder = (at) => {
  const [left, right] = at.parts as [Node, Node];
  const orders = ({ kind, name }: Node): boolean => kind === 'binary' && ORDERINGS.includes(name);
  if (!orders(at) || !orders(left)) return false;
  return {
    changes: instead(at, binary('and', left, binary(at.name, left.parts[1] as Node, right))),
    blames: at,
    cause: 'chained-comparison',
    message: 'comparisons do not chain: the second one compares the `true` or `false` of the first',
    hint: 'What does `3 < 5 < 2` give? Which two things must both hold?',
  };
};

const misspeltLength: Finder = (at, { around: [parent] }) => {
  const isCall = at.kind === 'call';
  const [callee, ...args] = isCall ? at.parts : [at];
  if (!callee || (!isCall && parent?.kind === 'call' && parent.parts[0] === at)) return false;
  const { kind, name } = callee;
  const isMember = kind === 'field' || (isCall && kind === 'length');
  const [list] = isMember && args.length === 0 ? callee.parts : kind === 'name' ? args : [];
  if (!list || list.name === 'this') return false;
  if (!['len', 'size', 'count'].includes(name) && !closest(name, ['length'])) return false;
  return {
    changes: instead(at, node('length', [list])),
    blames: at,
    cause: 'misspelt',
    message:
      kind === 'length'
        ? '`length` is a number, and is called as if it were a function'
        : `an array has no \`${name}\``,
    hint: SPELLING_HINT,
  };
};

const misspeltRounding: Finder = (at, { text }) => {
  const [callee, argument] = at.parts;
  if ((at.kind !== 'call' && at.kind !== 'index') || !callee || !argument) return false;
  const written = text.slice(callee.start, callee.end);
  const meant = closest(written.replace(/^maths?\./i, ''), ['floor', 'ceil', 'trunc']);
  if (!(meant && /^maths?\./i.test(written)) && !/^(floor|ceil|int)$/.test(written)) return false;
  const isIndexed = at.kind === 'index';
  return {
    changes: instead(at, node('built-in', [argument], { name: meant ?? 'floor' })),
    blames: at,
    cause: isIndexed ? 'indexes-a-function' : 'misspelt',
    message: isIndexed
      ? `\`${written}\` is indexed, where it should be called`
      : `there is no \`${written}\``,
    hint: SPELLING_HINT,
  };
};

const foreignConstant: Finder = (at, { around }) =>
  at.kind === 'name' &&
  FOREIGN_CONSTANTS.has(at.name) &&
  !around.some((scope) => declares(scope, at.name)) && {
    changes: instead(at, literal(FOREIGN_CONSTANTS.get(at.name))),
    blames: at,
    cause: 'misspelt',
    message: `JavaScript has no \`${at.name}\``,
    hint: 'How does JavaScript write this? Check the capitals too.',
  };

const commentForDivision: Finder = (at, { text }) => {
  const value = at.kind === 'assign' ? at.parts[1] : undefined;
  const comment = value && /^[ \t]*\/\/ ?2\b(?=;?[ \t]*$)/m.exec(text.slice(at.end, at.end + 40));
  if (value?.kind !== 'binary' || comment?.index !== 0) return false;
  const [left, right] = value.parts as [Node, Node];
  const half = (sum: Node): Node => binary('//', sum, node('literal', [], { value: 2 }));
  const opening = text.slice(0, value.start).replace(/\(*$/, '').length;
  const end = at.end + comment[0].length;
  const put = right.kind === 'binary' ? binary('+', left, half(right)) : half(copy(value));
  return {
    changes: instead(value, put),
    patches: [
      { start: opening, end: opening, text: 'Math.floor(' },
      { start: at.end, end, text: ' / 2)' },
    ],
    blames: { start: text.indexOf('//', at.end), end },
    cause: 'comment-for-division',
    message: '`//` starts a comment in JavaScript, so nothing is divided',
    hint: 'How does JavaScript divide, and how does it round down?',
  };
};

const splicing: Finder = (at) =>
  at.kind === 'built-in' &&
  at.name === 'splice' && {
    changes: instead(
      at,
      node('slice', [...at.parts, node('nothing'), node('nothing')].slice(0, 3)),
    ),
    blames: at,
    cause: 'changes-input',
    message: '`splice` cuts elements out of the array',
    hint: 'What does the array hold after this line? Which method leaves it alone?',
  };

const zeroIsFalsy: Finder = (at, { around }) =>
  at.kind === 'binary' &&
  at.name === 'or' &&
  !isTested(at, around) && {
    changes: instead(at, binary('??', ...at.parts)),
    blames: at,
    cause: 'zero-is-falsy',
    message: '`||` takes 0 for "nothing"',
    hint: 'Index 0 is as good as any other. What does this expression make of it?',
  };

const needlessAsync: Finder = (at, { text }) => {
  if (at.kind !== 'function' || at.value !== 'async') return false;
  const start = text.indexOf('async', at.start);
  const keyword = { start, end: start + 'async '.length };
  return {
    changes: instead(at, node('function', at.parts, { ...at, value: 'arrow' })),
    patches: [{ ...keyword, text: '' }],
    blames: keyword,
    cause: 'async',
    message: 'the function is `async`, so it returns a promise in place of its answer',
    hint: 'Does anything here need waiting for?',
  };
};

const missingNew: Finder = (at, { around }) =>
  at.kind === 'call' &&
  at.name !== 'NewExpression' &&
  around.some(({ parts }) =>
    parts.some(({ kind, name }) => kind === 'class' && name === at.parts[0]?.name),
  ) && {
    changes: instead(at, node('call', at.parts, { name: 'NewExpression' })),
    blames: at,
    cause: 'wrong-expression',
    message: 'a class is called here as if it were a plain function',
    hint: 'Which keyword makes an object of a class?',
  };

const negativeIndex: Finder = (at) => {
  const [list, index] = at.parts as [Node, Node];
  if (at.kind !== 'index' || at.value === 'from-end' || index.value !== -1) return false;
  const last = binary('-', node('length', [copy(list)]), literal(1));
  return {
    changes: instead(index, last),
    blames: at,
    cause: 'read-index',
    message: 'in JavaScript there is no element at index -1',
    hint: 'Brackets do not count from the end. What is the index of the last element?',
  };
};

const FINDERS = [
  negativeIndex,
  missingNew,
  assignsInTest,
  arrowInTest,
  chainedComparison,
  misspeltLength,
  misspeltRounding,
  foreignConstant,
  commentForDivision,
  ...STATEMENT_FINDERS,
  splicing,
  zeroIsFalsy,
  needlessAsync,
];

export function slipsIn(at: Node, file: File): Slip[] {
  const inner = { ...file, around: [at, ...file.around] };
  return [
    ...FINDERS.flatMap((finder) => finder(at, file) || []),
    ...at.parts.flatMap((part) => slipsIn(part, inner)),
  ];
}
