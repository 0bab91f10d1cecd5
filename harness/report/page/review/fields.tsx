import { Textarea, TextInput } from '@mantine/core';
import { type ReactNode, useState } from 'react';
import type { Review } from '../../review-file.js';
import { percentOf, useReviews } from './reviews.js';

interface Props {
  review: Partial<Review> | undefined;
  /** What an empty mark stands for. */
  placeholder: string;
  change(change: Partial<Review>): void;
}

/** A mark in points, which is kept out of 100, and a comment. */
export function ReviewFields({ review, placeholder, change }: Props): ReactNode {
  const reviews = useReviews();
  const { points, passFail } = reviews.marks;
  const percentIn = (text: string): number | undefined => {
    const mark = /^\d+([.,]\d{0,2})?$/.test(text.trim()) ? Number(text.replace(',', '.')) : -1;
    const isAllowed = passFail ? mark === 0 || mark === points : mark >= 0 && mark <= points;
    return isAllowed ? percentOf(mark, points) : undefined;
  };
  const [typed, setTyped] = useState('');
  // What was typed is shown only while it is what is kept, which a button may also change.
  const text =
    percentIn(typed) === review?.score ? typed : `${reviews.inPoints(review?.score) ?? ''}`;
  const isWrong = text.trim() !== '' && review?.score === undefined;
  return (
    <div className="review-fields">
      <TextInput
        label={`Mark out of ${points}`}
        inputMode="decimal"
        autoComplete="off"
        placeholder={placeholder}
        value={text}
        error={isWrong && `Not kept: give 0 ${passFail ? 'or' : 'to'} ${points}`}
        onChange={({ target }) => {
          setTyped(target.value);
          change({ score: percentIn(target.value) });
        }}
      />
      <Textarea
        label="Your comment"
        rows={2}
        resize="vertical"
        value={review?.comment ?? ''}
        onChange={({ target }) => change({ comment: target.value })}
      />
    </div>
  );
}
