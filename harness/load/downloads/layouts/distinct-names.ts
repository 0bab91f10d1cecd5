import { groupBy } from '../../../engine/group-by.js';

interface Namesake {
  name: string;
  /** What might tell it from others of its name, the most helpful first. */
  marks: (string | undefined)[];
}

/** Each name as it is, or `name (mark)` where it is shared. The last resort is a number. */
export function distinctNames(rows: Namesake[]): string[] {
  const names = new Map<Namesake, string>();
  const tellApart = (group: Namesake[], level: number, marks: string[]): void => {
    const [first] = group as [Namesake];
    const call = (row: Namesake, all: string[]): unknown =>
      names.set(row, all.length > 0 ? `${row.name} (${all.join(', ')})` : row.name);
    if (group.length === 1) call(first, marks);
    else if (level === first.marks.length)
      for (const [nth, row] of group.entries()) call(row, [...marks, String(nth + 1)]);
    else {
      const parts = groupBy(group, (row) => row.marks[level] ?? '');
      for (const part of parts) {
        const mark = parts.length > 1 ? part[0]?.marks[level] : undefined;
        tellApart(part, level + 1, mark ? [...marks, mark] : marks);
      }
    }
  };
  for (const group of groupBy(rows, ({ name }) => name)) tellApart(group, 0, []);
  return rows.map((row) => names.get(row) as string);
}
