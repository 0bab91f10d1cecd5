import { VisuallyHidden } from '@mantine/core';
import type { ReactNode } from 'react';
import { Icon } from '../../../../report/page/parts/icon.js';
import { Prose } from '../../../../report/page/parts/prose.js';
import type { Task } from '../../contents.js';
import type { Store } from '../work/store.js';
import { hasPassed, isUntouched, workOn } from '../work/work.js';
import { addressOf, LESSON_ADDRESS } from './address.js';

interface CardProps extends Pick<Task, 'title' | 'blurb'> {
  href: string;
  badge: ReactNode;
  state?: 'passed' | 'started';
}

function Card({ href, badge, title, blurb, state }: CardProps): ReactNode {
  return (
    <li>
      <a href={href} data-state={state}>
        <span className="number" aria-hidden="true">
          {state === 'passed' ? <Icon name="pass" /> : badge}
        </span>
        <b>
          {title}
          {state === 'passed' && <VisuallyHidden>, passed</VisuallyHidden>}
          {state === 'started' && <small> started</small>}
        </b>
        <span className="quiet">
          <Prose text={blurb} />
        </span>
      </a>
    </li>
  );
}

/** Neighbours of one level stand together. A teacher's own order is kept, even across levels. */
function runsOf(tasks: Task[]): Task[][] {
  const starts = [...tasks.keys()].filter(
    (nth) => nth === 0 || tasks[nth]?.exercise.level !== tasks[nth - 1]?.exercise.level,
  );
  return starts.map((start, nth) => tasks.slice(start, starts[nth + 1]));
}

export function Overview({ tasks, store }: { tasks: Task[]; store: Store }): ReactNode {
  const exercises = tasks.filter(({ asWritten }) => !asWritten);
  const cardOf = (task: Task): ReactNode => {
    const started = isUntouched(task, workOn(task, store)) ? undefined : 'started';
    return (
      <Card
        key={task.id}
        href={addressOf(task)}
        title={task.title}
        blurb={task.blurb}
        badge={task.asWritten ? <Icon name="search" /> : exercises.indexOf(task) + 1}
        state={hasPassed(task, store) ? 'passed' : started}
      />
    );
  };
  return (
    <nav className="levels" aria-label="Exercises">
      <section>
        <h2>Start here</h2>
        <ol>
          <Card
            href={LESSON_ADDRESS}
            badge={<Icon name="play" />}
            title="First lesson"
            blurb="Find a hidden value by hand. Two minutes, and no code."
          />
          {tasks.filter(({ asWritten }) => asWritten).map(cardOf)}
          <li className="how-to-hand-in">
            <b>Handing in.</b> Your work stays in this browser. <b>Save all</b> puts it in one zip
            to hand in, and <b>Open</b> brings it back on any computer.
          </li>
        </ol>
      </section>
      {runsOf(exercises).map((run) => (
        <section key={run[0]?.id}>
          <h2>{run[0]?.exercise.level ?? 'Exercises'}</h2>
          <ol>{run.map(cardOf)}</ol>
        </section>
      ))}
    </nav>
  );
}
