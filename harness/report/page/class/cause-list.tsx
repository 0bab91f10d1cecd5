import { Button, UnstyledButton, VisuallyHidden } from '@mantine/core';
import { type ReactNode, useState } from 'react';
import { count, grouped, sentenceCase } from '../../../engine/text/words.js';
import type { CauseGroup } from '../../causes.js';
import { commentOf } from '../../feedback/group-comment.js';
import { CopyButton } from '../parts/copy.js';
import { Panel } from '../parts/panel.js';
import { Prose } from '../parts/prose.js';
import { toneOf, Verdict } from '../parts/verdict.js';
import { type Entry, namesOf } from '../roster.js';
import type { View } from '../selection.js';

/** On a narrow screen the stylesheet folds away the rest, so that the table is not far off. */
const ALWAYS_SHOWN = 4;

export function CauseList({
  groups,
  isMixed,
  cause,
  select,
}: View & { groups: CauseGroup<Entry>[] }): ReactNode {
  const [isUnfolded, setIsUnfolded] = useState(false);
  return (
    <Panel
      title="Causes"
      className="causes"
      aside={
        groups.length > 0 && (
          <span className="quiet">{count(groups.length, 'group')}, one comment each</span>
        )
      }
    >
      {groups.length === 0 && <p className="empty">Nothing to fix, and no notes.</p>}
      <ul>
        {groups.map((group, nth) => {
          const { key, typical, members, findings, exercise } = group;
          const isVaried = findings.some(({ message }) => message !== typical.message);
          return (
            <li
              key={key}
              data-tone={toneOf(typical)}
              className={isUnfolded || nth < ALWAYS_SHOWN ? undefined : 'folded'}
            >
              <UnstyledButton
                className="cause"
                aria-pressed={key === cause}
                onClick={() => select({ cause: key === cause ? '' : key, flag: '', search: '' })}
              >
                <span className="cause-size">
                  {grouped(members.length)}
                  <VisuallyHidden> with this cause: </VisuallyHidden>
                </span>
                <span className="cause-message">
                  <Prose text={sentenceCase(typical.message)} />
                  {isVaried && <span className="quiet"> (details&nbsp;vary)</span>}
                </span>
                <span className="cause-members">
                  <Verdict tone={toneOf(typical)} /> {isMixed && `${exercise} · `}
                  {namesOf(members)}
                </span>
              </UnstyledButton>
              <CopyButton
                look="icon"
                subject={key}
                label={`Copy comment for this group of ${grouped(members.length)}`}
                text={() => commentOf(group)}
              />
            </li>
          );
        })}
      </ul>
      {groups.length > ALWAYS_SHOWN && (
        <Button className="unfold" variant="default" onClick={() => setIsUnfolded(!isUnfolded)}>
          {isUnfolded ? 'Show fewer' : `Show all ${count(groups.length, 'cause')}`}
        </Button>
      )}
    </Panel>
  );
}
