import type { ReactNode } from 'react';
import type { StudentMark } from '../../marks.js';
import { FLAG_LABELS, flagsOf } from './flags.js';
import { useReviews } from './reviews.js';

export function Flags({ student }: { student: StudentMark }): ReactNode {
  return (
    <span className="flags">
      {flagsOf(student, useReviews()).map((flag) => (
        <span
          key={flag}
          className="flag"
          data-flag={flag}
          title={flag === 'look' ? student.doubts.join('\n') : undefined}
        >
          {FLAG_LABELS[flag]}
        </span>
      ))}
    </span>
  );
}

export function MarkCell({ student }: { student: StudentMark }): ReactNode {
  const mark = useReviews().markOf(student);
  return mark === undefined ? <span className="quiet">none</span> : <b>{mark}</b>;
}
