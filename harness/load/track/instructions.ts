import { existsSync } from 'node:fs';
import { spellingOf } from '../../engine/languages/names.js';
import { LIMITS } from '../../engine/limits.js';
import type { LanguageName } from '../../engine/results/result.js';
import type { Exercise } from '../../engine/spec/exercise.js';
import { withUnixLineEnds } from '../../engine/text/line-ends.js';
import { readText } from '../files/read-file.js';
import { filesOf, type Track } from './track.js';

/** `{{python: …}}`. A passage may span lines, and ends at the last brace of its first `}}`. */
const PASSAGE = /\{\{(javascript|python):(.*?)\}\}(?!\})/gs;

/** The Markdown with the passages of one language unwrapped, and those of the others removed. */
function inLanguage(markdown: string, language: LanguageName): string {
  return markdown.replace(PASSAGE, (_, name: string, text: string) =>
    name === language ? text.trim() : '',
  );
}

function defaultInstructions(
  { title, blurb, functions }: Exercise,
  language: LanguageName,
): string {
  const { call } = spellingOf({ language });
  const calls = Object.entries(functions).map(([name, keys]) => `\`${call(name, keys)}\``);
  const task = `Write ${calls.join(', ')}. Grade it to see the cases that it must pass.`;
  return [`# ${title}`, blurb, task].filter(Boolean).join('\n\n');
}

/** An exercise's instructions as Markdown. What is particular to a workspace or a page is not in them. */
export function instructionsOf(track: Track, exercise: Exercise, language: LanguageName): string {
  const file = filesOf(track, exercise.slug).instructions;
  const written = existsSync(file) ? withUnixLineEnds(readText(file, LIMITS.sourceBytes)) : '';
  const text = inLanguage(written, language).trimEnd();
  return `${text || defaultInstructions(exercise, language)}\n`;
}
