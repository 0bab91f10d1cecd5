import type { Node } from '@babel/types';
import type { Mistake } from '../mistakes.js';
import { spanOf, withoutTypes } from '../source/syntax.js';
import { type Change, type Context, type Family, replacement, replacing } from './change.js';
import { isNumeric, isValue } from './numbers.js';
import { calledBy, roleOf } from './role.js';

function isAssignedTo(node: Node, { syntax }: Context): boolean {
  const parent = syntax.parentOf(node);
  return (
    parent?.type === 'UpdateExpression' ||
    (parent?.type === 'AssignmentExpression' && parent.left === node)
  );
}

/** Another variable of the same sort: an array is never tried for a number. */
export const otherVariables: Family = (node, context) => {
  const { syntax, names } = context;
  const path = node.type.startsWith('TS') ? undefined : syntax.pathOf(node);
  const parent = syntax.parentOf(node);
  if (!path || !parent || path === 'undefined' || path === 'this') return [];
  const isSet = isAssignedTo(node, context);
  const isHolder =
    parent.type === 'MemberExpression' && parent.object === node && names.arrays.has(path);
  const typed = parent.type.startsWith('TS') ? parent : node;
  if (!isSet && !isHolder && !isValue(typed, context)) return [];
  const isUnknown = node.type === 'Identifier' && !names.isDeclared(path, node);
  if (!names.arrays.has(path) && !names.isNumber(path)) return [];
  const isSought = (name: string): boolean => names.targets.has(name) || names.elements.has(name);
  const others = (names.arrays.has(path) ? names.arraysAt(node) : names.numbersAt(node)).filter(
    (other) => other !== path && !(isSet && (names.isConstant(other, node) || isSought(other))),
  );
  const mistake = (): Mistake =>
    isUnknown
      ? { kind: 'misspelt', name: path }
      : isSet
        ? { kind: 'wrong-variable', name: path }
        : usedMistake();
  const usedMistake = (): Mistake => {
    const role = roleOf(node, context);
    return role.kind === 'answer' && isSought(path) ? { kind: 'returns-value' } : role;
  };
  return others.map((other) =>
    replacement(
      node,
      other,
      isUnknown ? 0.5 : isSought(other) === isSought(path) ? 1.7 : 1.9,
      syntax,
      mistake,
    ),
  );
};

/** A variable in the place of an end of the array, and the other way round. */
export const otherEnds: Family = (node, context) => {
  const { syntax, names } = context;
  if (!isValue(node, context) || !isNumeric(node, context)) return [];
  const text = syntax.textOf(node);
  const role = (): Mistake => roleOf(node, context);
  if (/^(-?[01]|[\w$.]+\.length\s*-\s*1)$/.test(text)) {
    const parent = syntax.parentOf(node);
    if (parent?.type === 'UnaryExpression' || (parent?.type === 'BinaryExpression' && text === '1'))
      return [];
    const { kind } = role();
    const ends = kind === 'start' || kind === 'argument' ? names.arraysAt(node) : [];
    const others = [
      ...(parent?.type === 'ConditionalExpression' ? ['-Infinity', 'Infinity'] : []),
      ...names.indicesAt(node),
      ...ends.flatMap((array) => [`${array}.length - 1`, `${array}.length`]),
    ];
    return others.map((other) => replacement(node, other, 2.1, syntax, role));
  }
  if (
    !['start', 'argument'].includes(role().kind) ||
    syntax.parentOf(node)?.type === 'BinaryExpression'
  )
    return [];
  const ends = names.arraysAt(node).flatMap((array) => [`${array}.length - 1`, `${array}.length`]);
  return ['0', ...ends].map((end) => replacement(node, end, 2.3, syntax, role));
};

/** An element where its index was meant, and an index where its element was. */
export const indexOrElement: Family = (node, context) => {
  const { syntax, names } = context;
  if (!isValue(node, context)) return [];
  const bare = withoutTypes(node);
  const index = names.indexReadBy(bare);
  const parent = syntax.parentOf(node);
  if (index) {
    // An index has no business beside the target, or in a sum of elements.
    const beside =
      parent && 'left' in parent && 'right' in parent ? [parent.left, parent.right] : [];
    const isSought = (side: Node): boolean =>
      names.targets.has(syntax.pathOf(side) ?? '') || names.looksAtAnElement(side);
    const isSummed = parent?.type === 'AssignmentExpression' && parent.operator !== '=';
    if (isSummed || beside.some((side) => side !== node && isSought(side))) return [];
    const mistake = (): Mistake => {
      const { kind, name } = roleOf(node, context);
      return {
        kind:
          kind === 'answer'
            ? 'returns-value'
            : kind === 'start'
              ? 'bounds-are-values'
              : 'element-for-index',
        name,
      };
    };
    return [replacement(node, syntax.textOf(index), 1.2, syntax, mistake)];
  }
  const path = syntax.pathOf(bare);
  if (!path || !names.indicesAt(node).includes(path) || !parent || names.indexReadBy(parent))
    return [];
  if (parent.type === 'BinaryExpression' && /^[+*/]|>>/.test(parent.operator)) return [];
  return names.arraysAt(node).map((array) =>
    replacement(node, `${array}[${path}]`, 1.2, syntax, () => ({
      kind: 'index-for-element',
      name: path,
    })),
  );
};

/** `lenght`, `size`, `length()`, `array(middle)`, and `splice` for `slice`. */
export const misspellings: Family = (node, { syntax, names }) => {
  const changes: Change[] = [];
  const instead = (part: Node, text: string, mistake: Mistake): number =>
    changes.push(replacement(part, text, 0.8, syntax, () => mistake));
  const isCall = node.type === 'CallExpression';
  const member = isCall ? node.callee : node;
  const [argument, ...others] = isCall ? node.arguments : [];
  if (argument && others.length === 0 && names.arrays.has(syntax.pathOf(member) ?? ''))
    instead(node, `${syntax.textOf(member)}[${syntax.textOf(argument)}]`, {
      kind: 'calls-the-array',
    });
  const parent = syntax.parentOf(node);
  if (member.type !== 'MemberExpression' || member.computed || !names.isArray(member.object))
    return changes;
  if (parent && 'callee' in parent && parent.callee === node) return changes;
  const [array, property] = [syntax.textOf(member.object), syntax.textOf(member.property)];
  const misspelt: Mistake = {
    kind: 'misspelt',
    name: isCall && !argument ? `${property}()` : property,
  };
  if (property === 'splice') instead(member, `${array}.slice`, { kind: 'splices' });
  else if (property in [] && !(isCall && property === 'length')) return changes;
  else if (argument) instead(member, `${array}.slice`, misspelt);
  else instead(node, `${array}.length`, misspelt);
  return changes;
};

/** Arguments in another order, or with one more. */
export const argumentLists: Family = (node, context) => {
  const { syntax, names } = context;
  if (node.type !== 'CallExpression' && node.type !== 'ArrayExpression') return [];
  const items = (node.type === 'CallExpression' ? node.arguments : node.elements).filter(
    (item) => item !== null,
  );
  if (items.length > 6 || !(isValue(node, context) || node.type === 'CallExpression')) return [];
  const blames = spanOf(node);
  const changes = items.flatMap((a, nth) =>
    items.slice(nth + 1, nth + 2).map(
      (b): Change => ({
        syntax,
        patches: [replacing(a, syntax.textOf(b), syntax), replacing(b, syntax.textOf(a), syntax)],
        size: 1.5,
        blames,
        mistake: () =>
          node.type === 'CallExpression' ? { kind: 'arguments-reversed' } : roleOf(node, context),
      }),
    ),
  );
  const last = items.at(-1);
  if (node.type !== 'CallExpression' || !last) return changes;
  const wanted = calledBy(node.callee, context)?.params.slice(items.length) ?? [];
  const passedOn = wanted.map(
    (parameter) => names.settingOf(parameter)?.name ?? syntax.pathOf(parameter) ?? '',
  );
  const middles = names.indicesAt(node).filter((name) => names.midpoints.has(name));
  const [first] = passedOn;
  if (first === undefined || !names.isDeclared(first, node)) return changes;
  const { end } = spanOf(last);
  for (const more of new Set([
    first,
    passedOn.join(', '),
    ...middles.map((middle) => `${first} + ${middle} + 1`),
  ])) {
    const patches = [{ start: end, end, text: `, ${more}`, within: node }];
    changes.push({
      syntax,
      patches,
      size: 1.8,
      blames,
      mistake: () => ({ kind: 'missing-argument', name: first }),
    });
  }
  return changes;
};

/** The array itself, in the place of a sorted or copied one; a variable, in the place of a scan. */
export const needlessPasses: Family = (node, context) => {
  const { syntax, names } = context;
  const isCopy =
    node.type === 'ArrayExpression'
      ? names.isArray(node)
      : node.type === 'CallExpression' &&
        /\.(sort|toSorted|reverse|toReversed|map|filter|concat)$|^(Array\.from|structuredClone|JSON\.parse)$/.test(
          syntax.textOf(node.callee),
        );
  const mistake = (): Mistake => ({ kind: 'needless-pass' });
  const copied = syntax.within(node).flatMap((part) => syntax.pathOf(part) ?? []);
  if (isCopy && isValue(node, context))
    return [...new Set(copied)]
      .filter((name) => names.isDeclared(name, node))
      .map((array) => replacement(node, array, 1.5, syntax, mistake));
  if (
    node.type !== 'CallExpression' ||
    !/\.(indexOf|lastIndexOf|findIndex)$/.test(syntax.textOf(node.callee))
  )
    return [];
  return names.indicesAt(node).map((name) => replacement(node, name, 1.5, syntax, mistake));
};
