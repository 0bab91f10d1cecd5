import { Button } from '@mantine/core';
import type { ReactNode } from 'react';
import { sentenceCase } from '../../../engine/text/words.js';
import type { StudentMark } from '../../marks.js';
import { Panel } from '../parts/panel.js';
import { Prose } from '../parts/prose.js';
import { ReviewFields } from './fields.js';
import { Flags } from './mark-cell.js';
import { percentOf, useReviews } from './reviews.js';
import { SaveReview } from './save-review.js';

/** One student's mark, why it may need a look, and the mentor's say. */
export function ReviewPanel({ student }: { student: StudentMark }): ReactNode {
  const reviews = useReviews();
  const { score, doubts, note, exercise, submissions } = student;
  const { points } = reviews.marks;
  const [saved, review, mark] = [
    reviews.saved(student),
    reviews.current(student),
    reviews.markOf(student),
  ];
  const earlier = [reviews.inPoints(saved?.score), saved?.comment && `“${saved.comment}”`];
  const notes = [
    review?.score !== undefined && `probemark gave ${score ?? 'no mark'}.`,
    submissions.length > 1 && `One mark covers ${exercise.replaceAll(' ', ', ')}.`,
    note,
  ].filter(Boolean);
  const confirmOrDiscard = (): void =>
    saved
      ? reviews.put(student, undefined)
      : reviews.change(student, { score: percentOf(score ?? 0, points) });
  return (
    <Panel
      title={mark === undefined ? 'No mark' : `Mark: ${mark} of ${points}`}
      className="review"
      aside={
        <>
          <Flags student={student} />
          <div className="toolbar no-print">
            {/* One button, so that the keyboard's focus stays on it. */}
            {(saved || score !== undefined) && (
              <Button variant="default" size="xs" onClick={confirmOrDiscard}>
                {saved ? 'Discard my review' : `Confirm ${score}`}
              </Button>
            )}
            <SaveReview />
          </div>
        </>
      }
    >
      <ul className="doubts">
        {reviews.isStale(student) && (
          <li>
            The work has changed since your review, which no longer applies:{' '}
            {earlier.filter((part) => part || part === 0).join(', ')}
          </li>
        )}
        {doubts.map((doubt) => (
          <li key={doubt}>
            <Prose text={sentenceCase(doubt)} />
          </li>
        ))}
      </ul>
      {notes.length > 0 && <p className="quiet">{notes.join(' ')}</p>}
      <ReviewFields
        review={review}
        placeholder={`${score ?? 'None'}`}
        change={(change) => reviews.change(student, change)}
      />
    </Panel>
  );
}
