import { LIMITS } from '../../engine/limits.js';
import { type JsonDocument, parseJsonDocument } from '../../engine/spec/json-document.js';
import { readText } from './read-file.js';

export function readJsonDocument(file: string): JsonDocument {
  return parseJsonDocument(readText(file, LIMITS.specBytes), file);
}
