import { portableName } from '../../../load/files/portable-name.js';
import type { Mark } from '../marks.js';

/** A name for each student's page and folder, which no system takes for another's. */
export function fileNamesOf(marks: Mark[]): Map<Mark, string> {
  const taken = new Set<string>();
  return new Map(
    marks.map((mark) => {
      const { name, id } = mark;
      const title = id === undefined || name.includes(id) ? name : `${name} (${id})`;
      const stem = portableName(title.trim().replace(/^\.|^$/, '_'));
      let unique = stem;
      for (let nth = 2; taken.has(unique.toLowerCase()); nth++) unique = `${stem}~${nth}`;
      taken.add(unique.toLowerCase());
      return [mark, unique];
    }),
  );
}
