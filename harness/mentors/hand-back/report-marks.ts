import type { Results } from '../../engine/results/result.js';
import type { ClassMarks, StudentMark } from '../../report/marks.js';
import type { MarkedClass } from './mark-class.js';
import { type Mark, nameOf, sourceOf } from './marks.js';

function noteOn({ rows, isGroup }: Mark): string | undefined {
  const notes = rows.flatMap(({ name, exemption }) => {
    if (isGroup) return exemption ? `${name} (${exemption})` : name;
    return exemption ?? [];
  });
  const lead = isGroup ? 'The mark goes to' : 'No mark is uploaded:';
  return notes.length > 0 ? `${lead} ${notes.join('; ')}.` : undefined;
}

/** The results under the gradebook's names, with the marks that `hand-back` would give. */
export function withMarks(
  results: Results,
  { marks, scoring, gradebook }: MarkedClass,
): Results & { marks: ClassMarks } {
  const places = new Map(results.submissions.map((result, nth) => [result, nth]));
  const names = new Map(marks.flatMap((mark) => mark.results.map((each) => [each, nameOf(mark)])));
  const bearers = new Map<string, number>();
  const students = marks.map((mark): StudentMark => {
    const slugs = mark.results.map(({ exercise }) => exercise);
    const title = [slugs.toSorted(), mark.id, mark.name].join('/');
    bearers.set(title, (bearers.get(title) ?? 0) + 1);
    const isStranger = gradebook && mark.rows.length === 0 && !mark.disputed;
    return {
      submissions: mark.results.map((result) => places.get(result) as number),
      key: `${title}/${bearers.get(title)}`,
      id: mark.id,
      name: mark.disputed?.name ?? nameOf(mark),
      exercise: slugs.join(' '),
      source: sourceOf(mark),
      score: mark.score,
      isLate: mark.isLate,
      isDisputed: mark.disputed && true,
      doubts: [...mark.doubts, ...(isStranger ? ['not in the gradebook'] : [])],
      note: noteOn(mark),
    };
  });
  return {
    ...results,
    submissions: results.submissions.map((each) => ({
      ...each,
      name: names.get(each) ?? each.name,
    })),
    marks: { points: scoring.points, passFail: scoring.passFail, students },
  };
}
