import { Button, TextInput } from '@mantine/core';
import type { ReactNode } from 'react';
import { grouped } from '../../../engine/text/words.js';
import { feedbackOf } from '../../feedback/feedback.js';
import { Icon } from '../parts/icon.js';
import type { Entry } from '../roster.js';
import { NO_FILTERS, type Selection } from '../selection.js';

interface Props {
  shown: Entry[];
  total: number;
  selection: Selection;
  select(change: Partial<Selection>): void;
}

function saveFeedback(entries: Entry[]): void {
  const texts = entries.map(({ result, hasNamesake }) =>
    feedbackOf(hasNamesake ? { ...result, name: `${result.name} (${result.path})` } : result),
  );
  const link = document.createElement('a');
  link.href = URL.createObjectURL(new Blob([texts.join('\n---\n\n')], { type: 'text/markdown' }));
  link.download = 'feedback.md';
  link.click();
}

export function Toolbar({ shown, total, selection, select }: Props): ReactNode {
  const { exercise, standing, cause, search } = selection;
  const isFiltered = Boolean(exercise || standing || cause || search);
  return (
    <>
      <span className="quiet tally" role="status">
        {isFiltered ? `${grouped(shown.length)} of ${grouped(total)}` : grouped(total)}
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
          onClick={() => saveFeedback(shown)}
        >
          Save feedback
        </Button>
      </div>
    </>
  );
}
