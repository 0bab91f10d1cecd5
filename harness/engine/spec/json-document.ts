import { findNodeAtLocation, type Node, parseTree } from 'jsonc-parser';
import { withUnixLineEnds } from '../text/line-ends.js';
import { jsonSyntaxFaults } from './json-syntax.js';
import { InvalidFileError, type Problem } from './problem.js';
import type { Value } from './value.js';

export type JsonPath = (string | number)[];

/** Parsed JSON that keeps the position of each value in its file. */
export interface JsonDocument {
  file: string;
  value: Value;
  /** A problem placed at the value that `path` leads to, or at its nearest ancestor. */
  problemAt(path: JsonPath, message: string): Problem;
}

/** Strict JSON: comments, trailing commas and repeated keys throw an `InvalidFileError`. */
export function parseJsonDocument(source: string, file: string): JsonDocument {
  const { problems, document } = scanJson(source, file);
  if (!document || problems.length > 0) throw new InvalidFileError(problems);
  return document;
}

/** The text's syntax problems, and its document too unless it cannot be parsed. */
export function scanJson(
  source: string,
  file: string,
): { problems: Problem[]; document?: JsonDocument } {
  const text = withUnixLineEnds(source);
  let lineStarts: number[] | undefined;
  const problemAtOffset = (offset: number, message: string): Problem => {
    lineStarts ??= [0, ...[...text.matchAll(/\n/g)].map((match) => match.index + 1)];
    const line = lastAtMost(lineStarts, offset);
    return { file, line: line + 1, column: offset - (lineStarts[line] ?? 0) + 1, message };
  };

  const { faults, isUnparsable } = jsonSyntaxFaults(text);
  const problems = faults.map(({ offset, message }) => problemAtOffset(offset, message));
  if (isUnparsable) return { problems };

  const root = parseTree(text, [], { allowTrailingComma: true }) as Node;
  const nodeAt = (path: JsonPath): Node =>
    findNodeAtLocation(root, path) ?? nodeAt(path.slice(0, -1));
  const problemAt = (path: JsonPath, message: string): Problem => {
    const node = nodeAt(path);
    const withKey = node.parent?.type === 'property' ? node.parent : node;
    return problemAtOffset(withKey.offset, message);
  };
  return { problems, document: { file, value: valueOfNode(root, text), problemAt } };
}

function lastAtMost(ascending: number[], limit: number): number {
  let [low, high] = [0, ascending.length - 1];
  while (low < high) {
    const middle = Math.ceil((low + high) / 2);
    if ((ascending[middle] as number) <= limit) low = middle;
    else high = middle - 1;
  }
  return low;
}

function valueOfNode(node: Node, text: string): Value {
  const children = node.children ?? [];
  if (node.type === 'array') return children.map((child) => valueOfNode(child, text));
  if (node.type === 'object') {
    const pairs = children.map((property) => property.children as [Node, Node]);
    return Object.fromEntries(pairs.map(([key, value]) => [key.value, valueOfNode(value, text)]));
  }
  if (node.type !== 'number' || Number.isSafeInteger(node.value)) return node.value;
  const digits = text.slice(node.offset, node.offset + node.length);
  return /^-?\d+$/.test(digits) ? BigInt(digits) : node.value;
}
