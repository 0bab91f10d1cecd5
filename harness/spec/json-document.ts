import { findNodeAtLocation, type Node, parseTree } from 'jsonc-parser';
import { withUnixLineEnds } from '../files/decode-text.js';
import { LIMITS } from '../files/limits.js';
import { InvalidFileError, type Problem } from '../files/problem.js';
import { readText } from '../files/read-file.js';
import { jsonSyntaxFaults } from './json-syntax.js';
import type { Value } from './value.js';

export type JsonPath = (string | number)[];

/** Parsed JSON that still knows where each value stands in its file. */
export interface JsonDocument {
  file: string;
  value: Value;
  /** A problem placed at the value that `path` leads to, or at its nearest ancestor. */
  problemAt(path: JsonPath, message: string): Problem;
}

export function readJsonDocument(file: string): JsonDocument {
  return parseJsonDocument(readText(file, LIMITS.specBytes), file);
}

/** Strict JSON: comments, trailing commas and repeated keys throw an `InvalidFileError`. */
export function parseJsonDocument(source: string, file: string): JsonDocument {
  const text = withUnixLineEnds(source);
  let lineStarts: number[] | undefined;
  const problemAtOffset = (offset: number, message: string): Problem => {
    lineStarts ??= [0, ...[...text.matchAll(/\n/g)].map((match) => match.index + 1)];
    const line = lineStarts.findLastIndex((start) => start <= offset);
    return { file, line: line + 1, column: offset - (lineStarts[line] ?? 0) + 1, message };
  };

  const faults = jsonSyntaxFaults(text);
  if (faults.length > 0) {
    throw new InvalidFileError(
      faults.map(({ offset, message }) => problemAtOffset(offset, message)),
    );
  }

  const root = parseTree(text) as Node;
  const nodeAt = (path: JsonPath): Node =>
    findNodeAtLocation(root, path) ?? nodeAt(path.slice(0, -1));
  return {
    file,
    value: valueOfNode(root, text),
    problemAt(path, message) {
      const node = nodeAt(path);
      const withKey = node.parent?.type === 'property' ? node.parent : node;
      return problemAtOffset(withKey.offset, message);
    },
  };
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
