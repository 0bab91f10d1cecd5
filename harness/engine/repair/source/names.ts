import type { Function as FunctionNode, Node } from '@babel/types';
import { isFunction, isLoop, type Syntax, spanOf, withoutTypes } from './syntax.js';

const OF_ARRAYS = /^(length|slice|splice|at|indexOf|includes|sort|toSorted|findIndex)$/;

interface Declared {
  name: string;
  /** Where it can be used. */
  from: number;
  until: number;
  isConstant: boolean;
}

/** What each name in a file is used as. This only chooses which edits to try, so a guess is safe. */
export class Names {
  readonly arrays = new Set<string>();
  /** Variables that hold an element, or how one compares with the target. */
  readonly elements = new Set<string>();
  /** What elements are compared with. */
  readonly targets = new Set<string>();
  readonly midpoints = new Set<string>();
  /** What a midpoint is worked out from. */
  readonly bounds = new Set<string>();
  readonly reassigned = new Set<string>();
  /** Functions, and objects that are not arrays. */
  private readonly others = new Set<string>(['undefined', 'Math', 'console', 'NaN', 'Infinity']);
  private readonly declared: Declared[] = [];
  private readonly fields: { name: string; owner: FunctionNode | undefined }[] = [];

  constructor(private readonly syntax: Syntax) {
    for (const node of syntax.nodes) this.noteUse(node);
    const settings = syntax.nodes.flatMap((node) => this.settingOf(node) ?? []);
    const indices = syntax.nodes.map((node) => syntax.pathOf(this.indexReadBy(node)));
    for (const { name, value } of settings) {
      const parts = syntax.within(value);
      if (parts.some(isFunction)) this.others.add(name);
      else if (this.isArray(value)) this.arrays.add(name);
      else if (parts.some((part) => this.indexReadBy(part))) this.elements.add(name);
      else if (this.halves(value) || (indices.includes(name) && /mid|cent|pivot/i.test(name)))
        this.midpoints.add(name);
    }
    if (this.midpoints.size === 0) {
      for (const { name, value } of settings)
        if (indices.includes(name) && value.type !== 'NumericLiteral') this.midpoints.add(name);
    }
    for (const { name, value } of settings) {
      const parts = this.midpoints.has(name) ? syntax.within(value) : [];
      const known = this.inScopeAt(value);
      for (const path of parts.map((part) => syntax.pathOf(part)))
        if (path && known.includes(path) && this.isNumber(path) && !this.midpoints.has(path))
          this.bounds.add(path);
    }
    for (const bound of this.bounds) if (this.reassigned.has(bound)) this.elements.delete(bound);
    for (const node of syntax.nodes) this.noteTarget(node);
  }

  /** The variable that a declaration or an assignment sets, and its value. */
  settingOf(node: Node): { name: string; value: Node } | undefined {
    const isAssignment = node.type === 'AssignmentExpression' || node.type === 'AssignmentPattern';
    const [target, value] = isAssignment
      ? [node.left, node.right]
      : node.type === 'VariableDeclarator'
        ? [node.id, node.init]
        : [];
    const name = this.syntax.pathOf(target);
    return name && value ? { name, value } : undefined;
  }

  /** The index in `array[index]` or `array.at(index)`. */
  indexReadBy(node: Node): Node | undefined {
    if (node.type === 'MemberExpression') return node.computed ? node.property : undefined;
    const isAt = node.type === 'CallExpression' && this.syntax.pathOf(node.callee)?.endsWith('.at');
    return isAt ? node.arguments[0] : undefined;
  }

  halves(value: Node): boolean {
    return /\/\s*\d|>>>?\s*\d|\*\s*0?\.5/.test(this.syntax.textOf(value));
  }

  looksAtAnElement(node: Node): boolean {
    const { syntax } = this;
    return syntax
      .within(node)
      .some((part) => this.indexReadBy(part) || this.elements.has(syntax.pathOf(part) ?? ''));
  }

  /** Whether `node` picks a side by how an element is ordered, or works out a midpoint. */
  steers(node: Node): boolean {
    if (node.type === 'BinaryExpression' && /^[<>]=?$/.test(node.operator))
      return this.looksAtAnElement(node);
    return node.type === 'BinaryExpression' && this.halves(node);
  }

  isArray(node: Node): boolean {
    const bare = withoutTypes(node);
    if (bare.type === 'ArrayExpression') return bare.elements[0]?.type === 'SpreadElement';
    if (bare.type !== 'CallExpression') return this.arrays.has(this.syntax.pathOf(bare) ?? '');
    return /\.(slice|splice|sort|toSorted)$/.test(this.syntax.textOf(bare.callee));
  }

  /** Of two bounds, the upper is nearly always declared second. */
  isUpper(bound: string): boolean {
    const order = [...this.declared, ...this.fields].map(({ name }) => name);
    return [...this.bounds].some((other) => order.indexOf(other) < order.indexOf(bound));
  }

  isNumber(path: string): boolean {
    return path !== 'this' && !this.arrays.has(path) && !this.others.has(path);
  }

  isDeclared(name: string, at: Node): boolean {
    return this.inScopeAt(at).includes(name);
  }

  isConstant(name: string, at: Node): boolean {
    return this.declaredAt(at).findLast((each) => each.name === name)?.isConstant ?? false;
  }

  numbersAt(node: Node): string[] {
    return this.inScopeAt(node).filter((name) => this.isNumber(name));
  }

  /** Numbers that are neither an element nor the target. */
  indicesAt(node: Node): string[] {
    return this.numbersAt(node).filter(
      (name) => !this.elements.has(name) && !this.targets.has(name),
    );
  }

  arraysAt(node: Node): string[] {
    return this.inScopeAt(node).filter((name) => this.arrays.has(name));
  }

  private declaredAt(node: Node): Declared[] {
    const { start } = spanOf(node);
    return this.declared.filter(({ from, until }) => from <= start && start < until);
  }

  private inScopeAt(node: Node): string[] {
    const around = this.syntax.ancestorsOf(node);
    const inMethod = around.some(({ type }) =>
      /^(Class|Object)\w*Method$|^ClassProperty/.test(type),
    );
    const fields = this.fields.filter(
      ({ name, owner }) =>
        (inMethod && name.startsWith('this.')) || (owner && around.includes(owner)),
    );
    return [...new Set([...this.declaredAt(node), ...fields].map(({ name }) => name))];
  }

  private noteUse(node: Node): void {
    const { syntax } = this;
    const note = (set: Set<string>, of: Node): void => {
      const path = syntax.pathOf(of);
      if (path) set.add(path);
    };
    if (node.type === 'MemberExpression') {
      const property = syntax.textOf(node.property);
      const path = syntax.pathOf(node);
      if (node.computed || OF_ARRAYS.test(property)) note(this.arrays, node.object);
      else note(this.others, node.object);
      if (path && !OF_ARRAYS.test(property) && !/^[A-Z]/.test(path))
        this.fields.push({ name: path, owner: syntax.functionAround(node) });
    } else if (node.type === 'CallExpression' || node.type === 'NewExpression')
      note(this.others, node.callee);
    else if (node.type === 'AssignmentExpression') {
      note(this.reassigned, node.left);
      // A script may assign to a variable that it never declared.
      const owner = syntax.functionAround(node);
      if (node.left.type === 'Identifier' && owner && !this.isDeclared(node.left.name, node))
        this.declare(node.left, spanOf(node).end, owner, false);
    } else if (node.type === 'UpdateExpression') note(this.reassigned, node.argument);
    else if (isFunction(node)) {
      for (const parameter of node.params)
        this.declare(parameter, spanOf(parameter).end, node, false);
    } else if (node.type === 'VariableDeclaration') {
      const scope = syntax
        .ancestorsOf(node)
        .find(
          (each) =>
            (node.kind !== 'var' && (each.type === 'BlockStatement' || isLoop(each))) ||
            isFunction(each) ||
            each.type === 'Program',
        );
      for (const each of node.declarations)
        this.declare(each.id, spanOf(each).end, scope ?? node, node.kind === 'const');
    }
  }

  private declare(pattern: Node | null, from: number, scope: Node, isConstant: boolean): void {
    const inner = (part: Node | null): void => this.declare(part, from, scope, isConstant);
    if (pattern?.type === 'Identifier')
      this.declared.push({ name: pattern.name, from, until: spanOf(scope).end, isConstant });
    else if (pattern?.type === 'AssignmentPattern') inner(pattern.left);
    else if (pattern?.type === 'TSParameterProperty') inner(pattern.parameter);
    else if (pattern?.type === 'ObjectProperty') inner(pattern.value);
    else if (pattern?.type === 'ArrayPattern') pattern.elements.forEach(inner);
    else if (pattern?.type === 'ObjectPattern') pattern.properties.forEach(inner);
  }

  private noteTarget(node: Node): void {
    const isComparison =
      node.type === 'BinaryExpression' && /^([<>]=?|[=!]==?|-)$/.test(node.operator);
    const isCall = node.type === 'CallExpression' && node.arguments.length === 2;
    const sides = isComparison ? [node.left, node.right] : isCall ? node.arguments : [];
    for (const [nth, side] of sides.entries()) {
      const other = withoutTypes(sides[1 - nth] as Node);
      const path = this.syntax.pathOf(side) ?? '';
      const meetsElement =
        this.indexReadBy(other) || this.elements.has(this.syntax.pathOf(other) ?? '');
      const isIndex =
        this.midpoints.has(path) || this.bounds.has(path) || this.reassigned.has(path);
      if (path && meetsElement && this.isNumber(path) && !isIndex && !this.elements.has(path))
        this.targets.add(path);
    }
  }
}
