import type { Finding } from '../../../../engine/results/result.js';

/** The engine's hints for these speak of files and folders, which the page does not have. */
const HINTS = new Map([
  ['empty-file', 'Write your solution in the editor. Reset brings the stub back.'],
  ['types-in-javascript', 'If this is TypeScript, choose TypeScript above the editor.'],
  ['refused-import', 'Remove the import, and put all that your solution needs in the editor.'],
]);

/** The finding's hint, with the page's own names for what a terminal does by commands. */
export function hintOf({ cause, hint }: Finding): string {
  return (
    HINTS.get(cause) ??
    hint
      .replace('`probemark list`', '“All exercises”')
      .replace('Grading with --as-written', '“Any search”')
      .replace('name the exercise.', 'paste it into that exercise.')
  );
}
