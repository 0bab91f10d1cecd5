import { Button } from '@mantine/core';
import { useDocumentTitle } from '@mantine/hooks';
import type { ReactNode } from 'react';
import { Icon } from '../../../../report/page/parts/icon.js';
import type { Task } from '../../contents.js';
import type { Playground } from '../work/work.js';
import { hasPassed } from '../work/work.js';
import { OVERVIEW_ADDRESS } from './address.js';

interface Props extends Playground {
  title: string;
  /** The task in the editor, if any. */
  task: Task | undefined;
  children: ReactNode;
}

export function TopBar({ title, task, tasks, store, children }: Props): ReactNode {
  const exercises = tasks.filter(({ asWritten }) => !asWritten).length;
  const passed = tasks.filter((each) => hasPassed(each, store)).length;
  useDocumentTitle(`${title} · probemark playground`);
  return (
    <header className="top-bar">
      {task && (
        <button
          type="button"
          className="skip"
          onClick={() => document.querySelector<HTMLElement>('.cm-content')?.focus()}
        >
          Skip to the editor
        </button>
      )}
      <span className="wordmark">
        <svg viewBox="0 0 24 24" aria-hidden="true">
          <path d="M2 5h20M12 12h10M12 19h4" />
        </svg>
        probemark
      </span>
      <Button component="a" href={OVERVIEW_ADDRESS} variant="default" size="xs">
        All exercises
      </Button>
      <div className="page-title">
        <h1 tabIndex={-1}>{title}</h1>
        {task && hasPassed(task, store) && (
          <span className="verdict" data-tone="accepted">
            <Icon name="pass" /> Passed
          </span>
        )}
      </div>
      <div className="passed-count">
        <span className="quiet">
          {passed} of {exercises} passed
        </span>
        <progress value={passed} max={exercises} aria-label="Exercises passed" />
      </div>
      {children}
    </header>
  );
}
