import type { ReactNode } from 'react';
import { grouped } from '../../../engine/text/words.js';
import type { ChangeGroup } from '../../progress.js';
import { byChange, type Progress } from '../../progress.js';
import { addressOf } from '../address.js';
import { Panel } from '../parts/panel.js';
import { Prose } from '../parts/prose.js';
import type { View } from '../selection.js';

export function ProgressPanel({
  progress,
  roster,
  exercise,
}: View & { progress: Progress }): ReactNode {
  const today = roster.map(({ result }) => result);
  const groups = byChange(progress, today).map((group) => ({
    ...group,
    members: group.members.filter((each) => !exercise || each.exercise === exercise),
  }));
  const others = groups.filter(({ isMain, members }) => !isMain && members.length > 0);
  const columnOf = ({ change, label, isMain, members }: ChangeGroup): ReactNode => (
    <div key={change} data-change={change}>
      <h3>
        {isMain && <b>{grouped(members.length)}</b>} {label}
      </h3>
      <ul>
        {members.map(({ name, nth = -1, words = '' }, key) => (
          <li key={key}>
            {roster[nth] ? <a href={addressOf(roster[nth])}>{name.trim() || '(no name)'}</a> : name}{' '}
            <span className="quiet">
              <Prose text={words} />
            </span>
          </li>
        ))}
      </ul>
    </div>
  );
  return (
    <Panel title={`Since ${progress.since}`} className="progress">
      <div className="changes">{groups.filter(({ isMain }) => isMain).map(columnOf)}</div>
      {others.length > 0 && (
        <details>
          <summary>
            {others.map(({ label, members }) => `${label} ${grouped(members.length)}`).join(' · ')}
          </summary>
          <div className="changes">{others.map(columnOf)}</div>
        </details>
      )}
    </Panel>
  );
}
