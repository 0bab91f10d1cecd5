import { Button } from '@mantine/core';
import type { ReactNode } from 'react';
import { toHundredths } from '../../../engine/results/score.js';
import { count, grouped } from '../../../engine/text/words.js';
import type { View } from '../selection.js';
import { NO_FILTERS } from '../selection.js';
import { FLAG_LABELS, type Flag, flagsOf } from './flags.js';
import { useReviews } from './reviews.js';
import { SaveReview } from './save-review.js';

/** The class's marks at a glance. Each count is also a filter. */
export function MarksBar({ flag: chosen, exercise, select }: View): ReactNode {
  const reviews = useReviews();
  const { students, points } = reviews.marks;
  const given = students.flatMap((student) => reviews.markOf(student) ?? []);
  const mean = toHundredths(given.reduce((sum, mark) => sum + mark, 0) / given.length);
  const flags = students.flatMap((student) => flagsOf(student, reviews));
  const unmarked = students.length - given.length;
  return (
    <section className="marks-bar" aria-label="Marks">
      <p>
        <b>{count(given.length, 'student')}</b> marked out of {points}
        {given.length > 0 && `, with a mean of ${mean}`}
        {unmarked > 0 && `; ${grouped(unmarked)} without one`}
      </p>
      {(Object.keys(FLAG_LABELS) as Flag[]).map((flag) => {
        const { length } = flags.filter((each) => each === flag);
        return (
          <Button
            key={flag}
            variant={chosen === flag ? 'filled' : 'default'}
            size="xs"
            aria-pressed={chosen === flag}
            disabled={length === 0 && chosen !== flag}
            onClick={() => select({ ...NO_FILTERS, exercise, flag: chosen === flag ? '' : flag })}
          >
            {FLAG_LABELS[flag]}: {grouped(length)}
          </Button>
        );
      })}
      <SaveReview />
    </section>
  );
}
