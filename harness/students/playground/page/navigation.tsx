import { NativeSelect, VisuallyHidden } from '@mantine/core';
import type { ReactNode } from 'react';
import { Icon } from '../../../report/page/parts/icon.js';
import type { Task } from '../contents.js';

interface Props {
  tasks: Task[];
  current: Task;
  passed: Task[];
}

export function addressOf({ id }: Task): string {
  return `#/${encodeURI(id)}`;
}

/** A list beside the work where there is room, and a menu above it where there is not. */
export function Navigation({ tasks, current, passed }: Props): ReactNode {
  const exercises = tasks.filter(({ asWritten }) => !asWritten);
  const done = exercises.filter((task) => passed.includes(task)).length;
  return (
    <header className="side">
      <button
        type="button"
        className="skip"
        onClick={() => document.querySelector<HTMLElement>('.cm-content')?.focus()}
      >
        Skip to the editor
      </button>
      <span className="wordmark">
        <svg viewBox="0 0 24 24" aria-hidden="true">
          <path d="M2 5h20M12 12h10M12 19h4" />
        </svg>
        probemark
      </span>
      <div className="passed-count">
        <span className="quiet">
          {done} of {exercises.length} passed
        </span>
        <progress value={done} max={exercises.length} aria-label="Exercises passed" />
      </div>
      <nav aria-label="Exercises">
        <ol>
          {tasks.map((task, nth) => (
            <li key={task.id} data-apart={task.asWritten && ''}>
              <a href={addressOf(task)} aria-current={task === current ? 'page' : undefined}>
                <span className="number" data-passed={passed.includes(task)} aria-hidden="true">
                  {task.asWritten ? (
                    <Icon name="search" />
                  ) : passed.includes(task) ? (
                    <Icon name="pass" />
                  ) : (
                    nth + 1
                  )}
                </span>
                {task.title}
                {passed.includes(task) && <VisuallyHidden>, passed</VisuallyHidden>}
              </a>
            </li>
          ))}
        </ol>
        <NativeSelect
          aria-label="Exercise"
          value={addressOf(current)}
          onChange={({ target }) => location.assign(target.value)}
          data={tasks.map((task) => ({
            value: addressOf(task),
            label: `${task.title}${passed.includes(task) ? ' ✓' : ''}`,
          }))}
        />
      </nav>
    </header>
  );
}
