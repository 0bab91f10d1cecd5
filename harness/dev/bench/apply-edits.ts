import type { Edit, SourceFile } from '../../engine/results/result.js';

/** The sources as a fix leaves them. */
export function withEdits(sources: SourceFile[], edits: Edit[]): SourceFile[] {
  return sources.map(({ file, text }) => {
    const lines = text.split('\n').flatMap((line, nth) => {
      const edit = edits.find((each) => each.file === file && each.line === nth + 1);
      return edit ? edit.after || [] : line;
    });
    return { file, text: lines.join('\n') };
  });
}
