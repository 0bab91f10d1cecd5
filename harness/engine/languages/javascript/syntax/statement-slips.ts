// Slips in where a variable lives, and in where a statement ends.
import { copy, instead, type Node, node, within } from '../../syntax.js';
import { declares, type Finder } from './finder.js';

const HOW_LONG_IT_LIVES = 'How long does a variable live that is declared inside these braces?';

/** The assignment in a `let` or a `const` of one name, in a block. */
function loneSetting(at: Node, [block]: Node[]): Node | undefined {
  const [setting, ...others] = at.kind === 'declare' && at.name !== 'var' ? at.parts : [];
  const isOfName = setting?.kind === 'assign' && setting.parts[0]?.kind === 'name';
  return isOfName && others.length === 0 && block?.kind === 'block' ? setting : undefined;
}

const undeclared: Finder = (at, { around, makesGlobals }) => {
  const [target] = at.parts;
  if (makesGlobals || at.kind !== 'assign' || target?.kind !== 'name') return false;
  const { name } = target;
  const [statement, block] = around as [Node, Node];
  const body = around.find(({ kind }) => kind === 'function')?.parts.at(-1);
  if (body?.kind !== 'block' || around.some((scope) => declares(scope, name))) return false;
  const uses = within(body).filter((each) => each.kind === 'name' && each.name === name);
  if (uses[0] !== target) return false;
  const declaration = (part: Node): Node[] => [node('declare', [part], { name: 'let' })];
  const isHere = statement.kind === 'expression' && uses.every(({ end }) => end <= block.end);
  return {
    changes: isHere
      ? instead(statement, ...declaration(at))
      : [{ at: body.parts[0] as Node, where: 'before', put: declaration(copy(target)) }],
    blames: target,
    cause: 'undeclared',
    message: `\`${name}\` is never declared`,
    hint: 'In a module, a variable must be declared before it is given a value. Which keywords do that?',
  };
};

const outOfScope: Finder = (at, { around }) => {
  const setting = loneSetting(at, around);
  if (!setting) return false;
  const [target] = setting.parts as [Node];
  const { name } = target;
  const [block, ...outer] = around as [Node, ...Node[]];
  const body = outer.find(({ kind }) => kind === 'function')?.parts.at(-1);
  const later = body?.parts
    .filter(({ start }) => start >= block.end)
    .flatMap((each) => within(each));
  const isUsed = later?.some((each) => each.kind === 'name' && each.name === name);
  if (!isUsed || [...outer, ...(later ?? [])].some((scope) => declares(scope, name))) return false;
  const holder = body?.parts.find(({ end }) => end >= block.end) as Node;
  return {
    changes: [
      ...instead(at, node('expression', [setting])),
      { at: holder, where: 'before', put: [node('declare', [copy(target)], { name: 'let' })] },
    ],
    blames: at,
    cause: 'undeclared',
    message: `\`${name}\` is declared inside these braces, and is used after them`,
    hint: HOW_LONG_IT_LIVES,
  };
};

const shadowing: Finder = (at, { around }) => {
  const setting = loneSetting(at, around);
  if (!setting) return false;
  const [{ name }] = setting.parts as [Node];
  const inner = around.slice(1, around.findIndex(({ kind }) => kind === 'function') + 1);
  if (!inner.some((scope) => declares(scope, name))) return false;
  return {
    changes: instead(at, node('expression', [setting])),
    blames: at,
    cause: 'shadowed',
    message: `this declares a new \`${name}\`, and leaves the outer one as it is`,
    hint: HOW_LONG_IT_LIVES,
  };
};

const straySemicolon: Finder = (at, { around: [block] }) => {
  const body = at.kind === 'if' ? at.parts[1] : at.kind === 'loop' ? at.parts[3] : undefined;
  const next = block?.parts[block.parts.indexOf(at) + 1];
  if (body?.value !== 'bare' || body.parts[0]?.kind !== 'nothing' || !next) return false;
  return {
    changes: [...instead(body, node('block', [copy(next)])), ...instead(next)],
    patches: [{ start: body.start, end: body.end, text: '' }],
    blames: body,
    cause: 'stray-semicolon',
    message: `this semicolon ends the ${at.kind === 'if' ? '`if`' : 'loop'}, so what follows is not part of it`,
    hint: 'Which statement does the test govern here?',
  };
};

/** The body that an `if` ends with, past every `else if`. */
function lastBranch({ parts: [, then, otherwise] }: Node): Node | undefined {
  if (otherwise?.kind === 'nothing') return then;
  const [only] = otherwise?.value === 'bare' ? otherwise.parts : [];
  return only?.kind === 'if' ? lastBranch(only) : otherwise;
}

const missingBraces: Finder = (at, { text, around: [block] }) => {
  const body = at.kind === 'if' ? lastBranch(at) : undefined;
  const next = block?.parts[block.parts.indexOf(at) + 1];
  if (body?.value !== 'bare' || !next) return false;
  if (/^(return|throw|break|continue)$/.test(body.parts[0]?.kind ?? '')) return false;
  const lineStart = ({ start }: Node): number => text.lastIndexOf('\n', start) + 1;
  const isOnItsLine = lineStart(next) === lineStart(at);
  if (!isOnItsLine && next.start - lineStart(next) <= at.start - lineStart(at)) return false;
  return {
    changes: [...instead(body, node('block', [...body.parts, copy(next)])), ...instead(next)],
    patches: [
      { start: body.start, end: body.start, text: '{ ' },
      { start: next.end, end: next.end, text: ' }' },
    ],
    blames: next,
    cause: 'indentation',
    message: 'without braces, a branch holds only one statement, and this one always runs',
    hint: 'What tells JavaScript where the statements of a branch end?',
  };
};

const valueBelowReturn: Finder = (at, { around: [block] }) => {
  const next = block?.parts[block.parts.indexOf(at) + 1];
  if (at.kind !== 'return' || at.parts[0]?.kind !== 'nothing' || next?.kind !== 'expression')
    return false;
  return {
    changes: [...instead(at, node('return', next.parts)), ...instead(next)],
    blames: at,
    cause: 'no-return',
    message: 'this `return` ends with its line, so the value below it is never returned',
    hint: 'JavaScript puts a semicolon after a `return` that stands alone. Where must the value begin?',
  };
};

export const STATEMENT_FINDERS: Finder[] = [
  undeclared,
  outOfScope,
  shadowing,
  straySemicolon,
  missingBraces,
  valueBelowReturn,
];
