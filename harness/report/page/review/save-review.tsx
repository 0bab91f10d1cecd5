import { Button } from '@mantine/core';
import type { ReactNode } from 'react';
import { Icon } from '../parts/icon.js';
import { saveFile } from '../parts/save-file.js';
import { useReviews } from './reviews.js';

export function SaveReview(): ReactNode {
  const reviews = useReviews();
  return (
    <>
      {reviews.isAtRisk && (
        <span className="flag" data-flag="look" role="alert">
          This browser will not keep your review: save it before you leave
        </span>
      )}
      <Button
        className="no-print"
        variant="default"
        size="xs"
        title="Your marks and comments, for probemark hand-back --review review.csv"
        leftSection={<Icon name="download" />}
        disabled={!reviews.marks.students.some((student) => reviews.saved(student))}
        onClick={() => saveFile('review.csv', reviews.csv())}
      >
        Save review.csv
      </Button>
    </>
  );
}
