// A fix as results store it: whole lines, before and after.
import { diffArrays } from 'diff';
import type { Edit, SourceFile } from '../../results/result.js';

function editsOfFile({ file, text }: SourceFile, changed: string): Edit[] {
  const lines = text.split('\n');
  const becomes = lines.map((): string[] => []);
  let [nth, removed] = [0, 0];
  for (const { value, added, removed: isRemoved } of diffArrays(lines, changed.split('\n'))) {
    // New lines take the places of those just removed, or else join the line that follows.
    const first = removed > 0 ? nth - removed : Math.min(nth, lines.length - 1);
    for (const [place, line] of value.entries()) {
      if (added) becomes[first + Math.min(place, Math.max(0, removed - 1))]?.push(line);
      else if (isRemoved) nth++;
      else becomes[nth++]?.push(line);
    }
    removed = isRemoved ? value.length : 0;
  }
  return lines.flatMap((before, index) => {
    const after = becomes[index]?.join('\n') ?? '';
    return after === before ? [] : { file, line: index + 1, before, after };
  });
}

export function editsBetween(sources: SourceFile[], changed: SourceFile[]): Edit[] {
  return sources.flatMap((source) =>
    editsOfFile(source, changed.find(({ file }) => file === source.file)?.text ?? source.text),
  );
}

/** The line from which one of the edited text came. */
export function lineBefore(file: string | undefined, line: number, edits: Edit[]): number {
  let grown = 0;
  for (const edit of edits.filter((each) => each.file === file)) {
    const length = edit.after === '' ? 0 : edit.after.split('\n').length;
    if (line < edit.line + grown) break;
    if (line < edit.line + grown + length) return edit.line;
    grown += length - 1;
  }
  return line - grown;
}
