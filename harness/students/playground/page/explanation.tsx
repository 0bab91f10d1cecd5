import { Tabs } from '@mantine/core';
import { lazy, type ReactNode, Suspense, useMemo, useState } from 'react';
import type { Session, Tab } from './grading/use-session.js';
import { instructionsHtml } from './instructions.js';
import { Outcome } from './results/outcome.js';
import { OwnInput } from './results/own-input.js';
import { gradingIn } from './results/shown.js';
import { Stepper } from './stepping/stepper.js';

// The chart's library is slow to start, and most gradings never need it.
const Details = lazy(async () => ({ default: (await import('./results/details.js')).Details }));

/** All that stands beside the editor. */
export function Explanation(session: Session): ReactNode {
  const { task, tab, graded, answered, nth, stepping } = session;
  const [input, setInput] = useState(task.sampleInput ?? '');
  const instructions = useMemo(() => ({ __html: instructionsHtml(task.instructions) }), [task]);
  const answer = graded.last?.answer;
  const grading = gradingIn(answer);
  // Each call gets controls of its own, so that one does not begin by playing.
  const stepper = stepping && <Stepper key={`${answered?.serial} ${nth}`} {...stepping} />;
  const waiting = graded.isBusy
    ? 'Grading…'
    : 'Press Grade when you are ready. Your code runs here in the browser, and is sent nowhere.';
  return (
    <Tabs
      className="panel results"
      aria-busy={graded.isBusy}
      keepMounted={false}
      value={tab}
      onChange={(value) => session.setTab(value as Tab)}
    >
      <Tabs.List aria-label="Beside the editor">
        <Tabs.Tab value="instructions">Instructions</Tabs.Tab>
        <Tabs.Tab value="result">Result</Tabs.Tab>
        {task.sampleInput !== undefined && <Tabs.Tab value="input">Try an input</Tabs.Tab>}
        {grading && grading.searches > 0 && <Tabs.Tab value="details">All checks</Tabs.Tab>}
      </Tabs.List>
      <Tabs.Panel value="instructions" className="prose" tabIndex={0}>
        <div dangerouslySetInnerHTML={instructions} />
      </Tabs.Panel>
      <Tabs.Panel value="result" tabIndex={0}>
        {grading ? (
          <Outcome key={graded.last?.serial} {...session} grading={grading} />
        ) : (
          <p className="empty">{answer && 'complaint' in answer ? answer.complaint : waiting}</p>
        )}
        {stepper}
      </Tabs.Panel>
      <Tabs.Panel value="input">
        <OwnInput {...session} input={input} setInput={setInput} />
        {stepper}
      </Tabs.Panel>
      <Tabs.Panel value="details" tabIndex={0}>
        <Suspense>{grading && <Details grading={grading} />}</Suspense>
      </Tabs.Panel>
    </Tabs>
  );
}
