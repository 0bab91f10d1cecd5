import { Button } from '@mantine/core';
import { type ReactNode, useState } from 'react';
import { count } from '../../../engine/text/words.js';
import type { StudentMark } from '../../marks.js';
import type { Review } from '../../review-file.js';
import { ReviewFields } from './fields.js';
import { useReviews } from './reviews.js';

/** One mark and comment for everyone with a cause. The comment is added to any that they have. */
export function GroupReview({ members }: { members: StudentMark[] }): ReactNode {
  const students = members.filter(({ isDisputed }) => !isDisputed);
  const reviews = useReviews();
  const [draft, setDraft] = useState<Partial<Review>>({});
  const [before, setBefore] = useState<Map<StudentMark, Review | undefined>>();
  const replaced = students.filter((student) => {
    const { score = draft.score } = (before ? before.get(student) : reviews.current(student)) ?? {};
    return draft.score !== undefined && score !== draft.score;
  });
  const undo = (): void => {
    for (const [student, review] of before ?? []) reviews.put(student, review);
    setBefore(undefined);
  };
  const apply = (): void => {
    // Applying it again corrects what was applied, rather than adding to it.
    undo();
    setBefore(new Map(students.map((student) => [student, reviews.saved(student)])));
    const added = draft.comment?.trim() ?? '';
    for (const student of students) {
      const { score, comment = '' } = reviews.current(student) ?? {};
      const comments = comment.includes(added) ? [comment] : [comment, added];
      reviews.change(student, {
        score: draft.score ?? score,
        comment: comments.filter(Boolean).join('\n'),
      });
    }
  };
  return (
    <div className="group-review no-print">
      <ReviewFields
        review={draft}
        placeholder="Their own"
        change={(change) => setDraft({ ...draft, ...change })}
      />
      <div className="toolbar">
        <Button
          size="xs"
          disabled={draft.score === undefined && !draft.comment?.trim()}
          onClick={apply}
        >
          Apply to {count(students.length, 'student')}
        </Button>
        {before && (
          <Button variant="default" size="xs" onClick={undo}>
            Undo
          </Button>
        )}
        {replaced.length > 0 && (
          <span role="status">This replaces {count(replaced.length, 'mark')} that you gave.</span>
        )}
        {students.length < members.length && (
          <span className="quiet">Work under another student’s id is marked on its own page.</span>
        )}
      </div>
    </div>
  );
}
