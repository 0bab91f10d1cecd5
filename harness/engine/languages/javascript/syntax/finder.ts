import { type Node, type Slip, within } from '../../syntax.js';

export interface File {
  text: string;
  makesGlobals: boolean;
  /** The innermost first. */
  around: Node[];
}
export type Finder = (at: Node, file: File) => Slip | undefined | false;

export function declares(scope: Node, name: string): boolean {
  const heads = scope.kind === 'function' ? scope.parts.slice(0, -1) : [];
  const declared = scope.parts.flatMap((part) => (part.kind === 'declare' ? part.parts : []));
  return (
    scope.locals?.includes(name) === true ||
    [...heads, ...declared]
      .flatMap((each) => within(each.kind === 'assign' ? (each.parts[0] as Node) : each))
      .some((target) => target.kind === 'name' && target.name === name)
  );
}
