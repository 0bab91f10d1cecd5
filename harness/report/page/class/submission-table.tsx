import { Pagination, Table, UnstyledButton, VisuallyHidden } from '@mantine/core';
import type { ReactNode } from 'react';
import { count } from '../../../engine/text/words.js';
import { itemOf } from '../../search-words.js';
import { Icon } from '../parts/icon.js';
import { useIsPrinting } from '../parts/printing.js';
import type { Entry } from '../roster.js';
import type { View } from '../selection.js';
import { type Column, PAGE_SIZE } from '../selection.js';
import { SubmissionRow } from './submission-row.js';

const HEADINGS: Record<Column, string> = {
  name: 'Name',
  mark: 'Mark',
  verdict: 'Verdict',
  finding: 'First finding',
  worst: 'Worst probes',
  optimum: 'Optimum',
};

function legendOf(rows: Entry[]): string {
  const [length, another] = new Set(rows.flatMap(({ worst }) => worst?.length ?? []));
  if (length === undefined) return '';
  const item = rows.map(({ result }) => itemOf(result)).find((each) => each !== 'element');
  const arrays = another ? 'each exercise’s longest searches' : count(length, item ?? 'element');
  const isCutOff = rows.some(({ worst }) => worst?.cutOff);
  return `Probes are counted on ${arrays}.${isCutOff ? ' ≥ marks a search that was stopped.' : ''}`;
}

export function SubmissionTable({ entries, ...view }: View & { entries: Entry[] }): ReactNode {
  const { shown, isMixed, column: sortedBy, isDescending, page, select } = view;
  const hasMarks = view.roster.some(({ student }) => student);
  const hasProbes = entries.some(({ worst }) => worst);
  const isPrinting = useIsPrinting();
  const rows = isPrinting ? shown : shown.slice((page - 1) * PAGE_SIZE, page * PAGE_SIZE);
  const columns = Object.keys(HEADINGS) as Column[];
  const isMean = shown.some(({ student }) => (student?.submissions.length ?? 0) > 1);
  const headings = isMean ? { ...HEADINGS, mark: 'Mean' } : HEADINGS;
  const direction = isDescending ? 'descending' : 'ascending';
  if (shown.length === 0) return <p className="empty">No submission matches.</p>;
  return (
    <>
      <Table className="roster" mod={{ probes: hasProbes, marks: hasMarks }}>
        <Table.Thead>
          <Table.Tr>
            {columns.map((column) => (
              <Table.Th
                key={column}
                className={`column-${column}`}
                aria-sort={column === sortedBy ? direction : undefined}
              >
                {/* A heading that is repeated on each sheet loses its buttons. */}
                {isPrinting ? (
                  headings[column]
                ) : (
                  <UnstyledButton
                    onClick={() =>
                      select({ column, isDescending: column === sortedBy && !isDescending })
                    }
                  >
                    {headings[column]}
                    {column === sortedBy && <Icon name={isDescending ? 'down' : 'up'} />}
                  </UnstyledButton>
                )}
              </Table.Th>
            ))}
            <Table.Th className="column-copy">
              <VisuallyHidden>Feedback</VisuallyHidden>
            </Table.Th>
          </Table.Tr>
        </Table.Thead>
        <Table.Tbody>
          {rows.map((entry) => (
            <SubmissionRow key={entry.id} entry={entry} isMixed={isMixed} />
          ))}
        </Table.Tbody>
      </Table>
      <div className="table-foot spread">
        <p className="quiet">{legendOf(rows)}</p>
        <Pagination
          className="no-print"
          size="sm"
          hideWithOnePage
          total={Math.ceil(shown.length / PAGE_SIZE)}
          value={page}
          onChange={(next) => {
            select({ page: next });
            document.querySelector('.submissions')?.scrollIntoView();
          }}
          getControlProps={(control) => ({ 'aria-label': `${control} page` })}
        />
      </div>
    </>
  );
}
