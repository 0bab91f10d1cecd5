import type { Edit, SourceFile } from './result.js';

/** The sources as a fix leaves them. */
export function withEdits(sources: SourceFile[], edits: Edit[]): SourceFile[] {
  return sources.map((source) => {
    const lines = source.text.split('\n').flatMap((line, nth) => {
      const edit = edits.find((each) => each.file === source.file && each.line === nth + 1);
      return edit ? edit.after || [] : line;
    });
    return { ...source, text: lines.join('\n') };
  });
}
