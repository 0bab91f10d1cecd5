import { Button, TextInput } from '@mantine/core';
import { type ReactNode, use } from 'react';
import { grouped } from '../../../engine/text/words.js';
import { feedbackOf } from '../../feedback/feedback.js';
import { Icon } from '../parts/icon.js';
import { saveFile } from '../parts/save-file.js';
import { type Reviews, ReviewsContext, withComment } from '../review/reviews.js';
import type { Entry } from '../roster.js';
import type { View } from '../selection.js';
import { NO_FILTERS } from '../selection.js';

function saveFeedback(entries: Entry[], reviews: Reviews): void {
  const texts = entries.map((entry) => {
    const result = withComment(entry, reviews);
    const name = entry.hasNamesake ? `${result.name} (${result.path})` : result.name;
    return feedbackOf({ ...result, name });
  });
  saveFile('feedback.md', texts.join('\n---\n\n'));
}

export function Toolbar({ shown, roster, select, ...selection }: View): ReactNode {
  const { exercise, standing, cause, flag, search } = selection;
  const reviews = use(ReviewsContext);
  const isFiltered = Boolean(exercise || standing || cause || flag || search);
  return (
    <>
      <span className="quiet tally" role="status">
        {isFiltered ? `${grouped(shown.length)} of ` : ''}
        {grouped(roster.length)}
      </span>
      <div className="toolbar no-print">
        {isFiltered && (
          <Button variant="default" size="xs" onClick={() => select(NO_FILTERS)}>
            Clear filters
          </Button>
        )}
        <TextInput
          type="search"
          size="xs"
          aria-label="Search names and findings"
          placeholder="Search names and findings"
          leftSection={<Icon name="search" />}
          leftSectionPointerEvents="none"
          value={search}
          onChange={({ target }) => select({ search: target.value })}
        />
        <Button
          variant="default"
          size="xs"
          title="The feedback for every submission in the table, as one Markdown file"
          leftSection={<Icon name="download" />}
          disabled={shown.length === 0}
          onClick={() => saveFeedback(shown, reviews)}
        >
          Save feedback
        </Button>
      </div>
    </>
  );
}
