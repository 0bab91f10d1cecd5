import type { AnyNode, Function as FunctionNode, Pattern } from 'acorn';
import { ancestor } from 'acorn-walk';

type AnyFunction = Extract<AnyNode, FunctionNode>;

/** What the instrumenter needs to know about one function of the source. */
interface Scope {
  locals: Set<string>;
  usesThis: boolean;
}

function isFunction(node: AnyNode): node is AnyFunction {
  return /^(FunctionDeclaration|(Arrow)?FunctionExpression)$/.test(node.type);
}

/** The innermost function whose body holds the last of `ancestors`. */
export function enclosing(ancestors: AnyNode[]): AnyFunction | undefined {
  return ancestors.findLast(
    (node, depth): node is AnyFunction => isFunction(node) && ancestors[depth + 1] === node.body,
  );
}

/** The variables and properties that a pattern assigns to. */
export function targetsOf(pattern: Pattern | AnyNode | null): AnyNode[] {
  switch (pattern?.type) {
    case undefined:
      return [];
    case 'ArrayPattern':
      return pattern.elements.flatMap(targetsOf);
    case 'ObjectPattern':
      return pattern.properties.flatMap(targetsOf);
    case 'Property':
      return targetsOf(pattern.value);
    case 'RestElement':
      return targetsOf(pattern.argument);
    case 'AssignmentPattern':
      return targetsOf(pattern.left);
    default:
      return [pattern as AnyNode];
  }
}

function namesIn(patterns: Pattern[]): string[] {
  return patterns
    .flatMap(targetsOf)
    .flatMap((node) => (node.type === 'Identifier' ? node.name : []));
}

export function scopesOf(program: AnyNode): (node: FunctionNode) => Scope {
  const scopes = new Map<FunctionNode, Scope>();
  const scopeOf = (node: FunctionNode): Scope => {
    const scope = scopes.get(node) ?? { locals: new Set(namesIn(node.params)), usesThis: false };
    scopes.set(node, scope);
    return scope;
  };
  ancestor(program, {
    VariableDeclarator({ id }, _, ancestors) {
      const owner = enclosing(ancestors);
      if (owner) for (const name of namesIn([id])) scopeOf(owner).locals.add(name);
    },
    ThisExpression(_node, _, ancestors) {
      const owner = enclosing(ancestors);
      if (owner) scopeOf(owner).usesThis = true;
    },
  });
  return scopeOf;
}
