import { originalPositionFor, TraceMap } from '@jridgewell/trace-mapping';
import type { AnyNode, Node } from 'acorn';
import type { Site } from '../../site.js';
import type { Script } from '../script.js';

/** `low`, `this.low`, `range.low`. Undefined for a target whose evaluation could do anything. */
export function pathOf(node: AnyNode): string | undefined {
  if (node.type === 'Identifier') return node.name;
  if (node.type === 'ThisExpression') return 'this';
  if (node.type !== 'MemberExpression' || node.computed) return undefined;
  const [object, { property }] = [pathOf(node.object), node];
  const mark = property.type === 'PrivateIdentifier' ? '#' : '';
  return object && 'name' in property ? `${object}.${mark}${property.name}` : undefined;
}

const HALVES = /\/ 2\b|>>>? 1\b/;
const NAME = '([A-Za-z_$][\\w$.#]*)';
const SUM = new RegExp(`${NAME} \\+ ${NAME}(?![\\w$.#(]| [/*])`);
const DIFFERENCE = new RegExp(`${NAME} - ${NAME}`);

function halvedIn(text: string): string[] | undefined {
  if (!HALVES.test(text)) return undefined;
  return DIFFERENCE.exec(text)?.slice(1).reverse() ?? SUM.exec(text)?.slice(1);
}

/** Numbers the sites of one program, whose nodes were parsed with their locations. */
export class Sites {
  readonly all: Site[] = [];
  private readonly map: TraceMap;

  constructor(private readonly program: Script) {
    this.map = new TraceMap(
      JSON.stringify({ ...program.origin.sourceMap(), sourceRoot: undefined }),
    );
  }

  add(node: Node, targets: AnyNode[] = [], facts: Partial<Site> = {}): number {
    const { line = 0, column = 0 } = node.loc?.start ?? {};
    const place = this.program.origin.placeOf(line, column + 1);
    const names = targets.map((target) => this.spelling(target));
    const { start, end } = node;
    const halves = halvedIn(this.program.code.slice(start, end));
    return this.all.push({ place, start, end, names, halves, ...facts }) - 1;
  }

  closingOf({ loc }: Node): Site['closing'] {
    return loc ? this.program.origin.placeOf(loc.end.line, loc.end.column) : {};
  }

  /** The compiler renames a variable that shadows another. */
  private spelling(target: AnyNode): string {
    const path = pathOf(target) ?? '';
    const own = target.loc && originalPositionFor(this.map, target.loc.start).name;
    return own && path.startsWith(own) ? path.replace(/^[^.]+/, own) : path;
  }
}
