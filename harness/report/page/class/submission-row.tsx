import { Table } from '@mantine/core';
import { memo, type ReactNode, use } from 'react';
import type { ProbeRow } from '../../../engine/results/result.js';
import { count, grouped, sentenceCase } from '../../../engine/text/words.js';
import { feedbackOf } from '../../feedback/feedback.js';
import { itemOf } from '../../search-words.js';
import { addressOf } from '../address.js';
import { CopyButton } from '../parts/copy.js';
import { ProbeCount } from '../parts/probe-count.js';
import { Prose } from '../parts/prose.js';
import { Verdict } from '../parts/verdict.js';
import { Flags, MarkCell } from '../review/mark-cell.js';
import { ReviewsContext, withComment } from '../review/reviews.js';
import type { Entry } from '../roster.js';

/** The meter's notch is the optimum, and its end is this many times the optimum. */
const METER_SPAN = 3;

function Meter({ row }: { row: ProbeRow }): ReactNode {
  const share = Math.min(1, row.worst / (METER_SPAN * row.optimal));
  return (
    <span className="meter" title="The notch is the optimum" aria-hidden="true">
      <span style={{ width: `${100 * share}%` }} />
      <i style={{ left: `${100 / METER_SPAN}%` }} />
    </span>
  );
}

function Row({ entry, isMixed }: { entry: Entry; isMixed: boolean }): ReactNode {
  const { id, result, standing, worst, optimal, hasNamesake, student } = entry;
  const reviews = use(ReviewsContext);
  const [first, ...others] = result.findings;
  return (
    <Table.Tr data-tone={standing}>
      <Table.Th scope="row" className="column-name">
        <a href={addressOf(entry)}>{result.name.trim() || '(no name)'}</a>
        {isMixed && <small>{result.exercise}</small>}
        {hasNamesake && <small>{result.path}</small>}
        {student && <Flags student={student} />}
      </Table.Th>
      <Table.Td className="column-mark">{student && <MarkCell student={student} />}</Table.Td>
      <Table.Td className="column-verdict">
        <Verdict tone={standing} />
      </Table.Td>
      <Table.Td className="column-finding" data-severity={first?.severity} title={first?.message}>
        <div>
          {first?.severity === 'note' && 'Note: '}
          {first && (
            <Prose text={first.severity === 'note' ? first.message : sentenceCase(first.message)} />
          )}
          {others.length > 0 && <span className="quiet"> +{others.length} more</span>}
        </div>
      </Table.Td>
      <Table.Td
        className="column-worst"
        title={worst && `on ${count(worst.length, itemOf(result))}`}
      >
        {worst ? (
          <div>
            <Meter row={worst} />
            <b>
              <ProbeCount probes={worst.worst} cutOff={worst.cutOff} />
            </b>
          </div>
        ) : (
          '–'
        )}
      </Table.Td>
      <Table.Td className="column-optimum">{optimal ? grouped(optimal) : '–'}</Table.Td>
      <Table.Td className="column-copy">
        <CopyButton
          look="icon"
          subject={id}
          label={`Copy feedback for ${result.name}`}
          text={() => feedbackOf(withComment(entry, reviews))}
        />
      </Table.Td>
    </Table.Tr>
  );
}

export const SubmissionRow = memo(Row);
