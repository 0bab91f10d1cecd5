import { createContext, use, useSyncExternalStore } from 'react';
import { toHundredths } from '../../../engine/results/score.js';
import type { ClassMarks, StudentMark, StudentResult } from '../../marks.js';
import { REVIEW_VERSION, type Review, reviewCsv } from '../../review-file.js';
import type { Entry } from '../roster.js';

const STORAGE = `probemark-review-${REVIEW_VERSION}:`;

function stored({ key }: StudentMark): Review | undefined {
  try {
    const { score, comment, source } = JSON.parse(localStorage.getItem(STORAGE + key) ?? '');
    const isScore = score === undefined || (score >= 0 && score <= 100);
    const isWhole = isScore && typeof comment === 'string' && typeof source === 'string';
    return isWhole ? { score, comment, source } : undefined;
  } catch {
    return undefined;
  }
}

/** With enough decimals to give the same points back. */
export function percentOf(mark: number, points: number): number {
  return Number(((100 * mark) / (points || 1)).toFixed(6));
}

/** The mentor's marks and comments. The browser keeps each student's apart, so tabs share them. */
export class Reviews {
  /** The browser refused to keep a change. */
  isAtRisk = false;
  revision = 0;
  private readonly byKey = new Map<string, Review | undefined>();
  private readonly listeners = new Set<() => void>();

  constructor(readonly marks: ClassMarks) {
    for (const student of marks.students) this.byKey.set(student.key, stored(student));
    addEventListener('storage', ({ key }) => {
      const student = marks.students.find((each) => STORAGE + each.key === key);
      if (student) this.update(student, stored(student));
    });
  }

  readonly subscribe = (listener: () => void): (() => void) => {
    this.listeners.add(listener);
    return () => this.listeners.delete(listener);
  };

  /** Their review, whichever work it was about. */
  saved(student: StudentMark): Review | undefined {
    return this.byKey.get(student.key);
  }

  /** Their review of the work in this report. A resubmission does not inherit one. */
  current(student: StudentMark): Review | undefined {
    const review = this.saved(student);
    return review?.source === student.source ? review : undefined;
  }

  isStale(student: StudentMark): boolean {
    return this.saved(student) !== this.current(student);
  }

  inPoints(percent: number | undefined): number | undefined {
    return percent === undefined ? undefined : toHundredths((percent * this.marks.points) / 100);
  }

  /** The mark that they will get, in points. */
  markOf(student: StudentMark): number | undefined {
    return this.inPoints(this.current(student)?.score) ?? student.score;
  }

  change(student: StudentMark, change: Partial<Review>): void {
    const review = { comment: '', ...this.current(student), ...change, source: student.source };
    this.put(student, review.score === undefined && review.comment === '' ? undefined : review);
  }

  put(student: StudentMark, review: Review | undefined): void {
    try {
      if (review) localStorage.setItem(STORAGE + student.key, JSON.stringify(review));
      else localStorage.removeItem(STORAGE + student.key);
    } catch {
      this.isAtRisk = true;
    }
    this.update(student, review);
  }

  csv(): string {
    return reviewCsv(
      this.marks.students.flatMap((student): [StudentMark, Review][] => {
        const review = this.saved(student);
        return review ? [[student, review]] : [];
      }),
    );
  }

  private update({ key }: StudentMark, review: Review | undefined): void {
    this.byKey.set(key, review);
    this.revision++;
    for (const listener of this.listeners) listener();
  }
}

/** A result as its student would get it. */
export function withComment({ result, student }: Entry, reviews: Reviews): StudentResult {
  return { ...result, comment: student && reviews.current(student)?.comment };
}

export const ReviewsContext = createContext(undefined as unknown as Reviews);

/** The reviews, drawing the caller again whenever one changes. */
export function useReviews(): Reviews {
  const reviews = use(ReviewsContext);
  useSyncExternalStore(reviews.subscribe, () => reviews.revision);
  return reviews;
}
