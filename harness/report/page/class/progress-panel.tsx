import type { ReactNode } from 'react';
import { grouped } from '../../../engine/text/words.js';
import {
  CHANGE_LABELS,
  type Change,
  changeInWords,
  MAIN_CHANGES,
  type Progress,
} from '../../progress.js';
import { addressOf } from '../address.js';
import { Panel } from '../parts/panel.js';
import { Prose } from '../parts/prose.js';
import type { Entry } from '../roster.js';

interface Props {
  progress: Progress;
  /** In the order of the progress's steps. */
  roster: Entry[];
  /** The exercise that is chosen, if one is. */
  exercise: string;
}

export function ProgressPanel({
  progress: { since, steps, missing },
  roster,
  exercise,
}: Props): ReactNode {
  const isShown = (each: { exercise: string }): boolean => !exercise || each.exercise === exercise;
  const itemsOf = (change: Change): ReactNode[] =>
    roster.flatMap((entry, nth) => {
      const step = steps[nth];
      if (step?.change !== change || !isShown(entry.result)) return [];
      return [
        <li key={entry.id}>
          <a href={addressOf(entry)}>{entry.result.name.trim() || '(no name)'}</a>{' '}
          <span className="quiet">
            <Prose text={changeInWords(step, entry.result)} />
          </span>
        </li>,
      ];
    });
  const others = [
    ...(Object.keys(CHANGE_LABELS) as Change[])
      .filter((change) => !MAIN_CHANGES.includes(change))
      .map((change) => ({ label: CHANGE_LABELS[change], items: itemsOf(change) })),
    {
      label: 'Missing',
      items: missing.filter(isShown).map(({ name }, nth) => <li key={nth}>{name}</li>),
    },
  ].filter(({ items }) => items.length > 0);

  return (
    <Panel title={`Since ${since}`} className="progress">
      <div className="changes">
        {MAIN_CHANGES.map((change) => {
          const items = itemsOf(change);
          return (
            <div key={change} data-change={change}>
              <h3>
                <b>{grouped(items.length)}</b> {CHANGE_LABELS[change]}
              </h3>
              <ul>{items}</ul>
            </div>
          );
        })}
      </div>
      {others.length > 0 && (
        <details>
          <summary>
            {others.map(({ label, items }) => `${label} ${grouped(items.length)}`).join(' · ')}
          </summary>
          <div className="changes">
            {others.map(({ label, items }) => (
              <div key={label}>
                <h3>{label}</h3>
                <ul>{items}</ul>
              </div>
            ))}
          </div>
        </details>
      )}
    </Panel>
  );
}
