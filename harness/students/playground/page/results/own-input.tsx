import { Button, TextInput } from '@mantine/core';
import { type ReactNode, useId, useState } from 'react';
import { capitalised, count, enough } from '../../../../engine/text/words.js';
import { Icon } from '../../../../report/page/parts/icon.js';
import { Output } from '../../../../report/page/parts/output.js';
import { Panel } from '../../../../report/page/parts/panel.js';
import { Prose } from '../../../../report/page/parts/prose.js';
import type { Task } from '../../contents.js';
import type { Answer } from '../../worker/protocol.js';
import type { Asking } from '../grading/use-answer.js';

interface Props {
  task: Task;
  asking: Asking;
  tryInput(input: string): void;
}

function sentenceOf(answer: Answer): string {
  if ('complaint' in answer) return answer.complaint;
  if ('grading' in answer) {
    const { message = '', line } = answer.grading.findings[0] ?? {};
    return `${capitalised(message)}${line === undefined ? '' : ` (line ${line})`}`;
  }
  const { example, failure } = answer.tried;
  const { actual, search } = example;
  const probes = search
    ? `, after ${count(search.probes, 'probe')}; ${enough(search.optimal)}`
    : '';
  return failure ?? `It ${actual}, which is right${probes}.`;
}

export function OwnInput({ task, asking: { last, isBusy }, tryInput }: Props): ReactNode {
  const [input, setInput] = useState(task.sampleInput ?? '');
  const saidId = useId();
  const [name, keys] = Object.entries(task.exercise.functions)[0] as [string, string[]];
  const answer = isBusy ? undefined : last?.answer;
  const tried = answer && 'tried' in answer ? answer.tried : undefined;
  const status = tried && tried.failure === undefined ? 'pass' : 'fail';
  return (
    <Panel
      title="Try your own input"
      className="own-input"
      aside={
        <code className="quiet">
          {task.asWritten ? keys.join(', ') : `${name}(${keys.join(', ')})`}
        </code>
      }
    >
      <form
        onSubmit={(event) => {
          event.preventDefault();
          tryInput(input);
        }}
      >
        <TextInput
          aria-label={`Your own input: ${keys.join(', ')}`}
          aria-describedby={saidId}
          value={input}
          onChange={({ target }) => setInput(target.value)}
          spellCheck={false}
          autoCapitalize="off"
          autoComplete="off"
          autoCorrect="off"
        />
        <Button type="submit" variant="default">
          Step through
        </Button>
      </form>
      <div id={saidId} role="status">
        {isBusy && <p className="quiet">Running…</p>}
        {answer && (
          <p data-status={status}>
            <Icon name={status} />
            <span>
              <Prose text={sentenceOf(answer)} call={tried?.example.call} />
            </span>
          </p>
        )}
        {tried && !tried.example.search && <Output text={tried.example.output} />}
      </div>
    </Panel>
  );
}
