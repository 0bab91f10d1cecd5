import { Button, TextInput } from '@mantine/core';
import { type ReactNode, useId } from 'react';
import { contractIn } from '../../../../engine/languages/names.js';
import { count, enough, sentenceCase } from '../../../../engine/text/words.js';
import { Icon } from '../../../../report/page/parts/icon.js';
import { Output } from '../../../../report/page/parts/output.js';
import { Prose } from '../../../../report/page/parts/prose.js';
import type { Answer } from '../../worker/protocol.js';
import type { Session } from '../grading/use-session.js';

interface Props extends Session {
  /** As it is typed. It outlives this form, which goes when another tab is chosen. */
  input: string;
  setInput(input: string): void;
}

function sentenceOf(answer: Answer): string {
  if ('complaint' in answer) return answer.complaint;
  if ('grading' in answer) {
    const { message = '', line } = answer.grading.findings[0] ?? {};
    return `${sentenceCase(message)}${line === undefined ? '' : ` (line ${line})`}`;
  }
  const { example, failure } = answer.tried;
  const { actual, search } = example;
  const probes = search
    ? `, after ${count(search.probes, 'probe')}; ${enough(search.optimal)}`
    : '';
  return failure ?? `It ${actual}, which is right${probes}.`;
}

export function OwnInput({ task, input, setInput, tryInput, tried: asking }: Props): ReactNode {
  const language = task.stubs.py ? 'python' : 'javascript';
  const saidId = useId();
  const [[name, keys = []] = []] = Object.entries(contractIn(language, task.exercise).functions);
  const answer = asking.isBusy ? undefined : asking.last?.answer;
  const tried = answer && 'tried' in answer ? answer.tried : undefined;
  const status = tried && tried.failure === undefined ? 'pass' : 'fail';
  return (
    <div className="own-input">
      <form
        onSubmit={(event) => {
          event.preventDefault();
          tryInput(input);
        }}
      >
        <TextInput
          label={
            <>
              Your own input to{' '}
              <code>{task.asWritten ? 'your search' : `${name}(${keys.join(', ')})`}</code>
            </>
          }
          aria-describedby={saidId}
          value={input}
          onChange={({ target }) => setInput(target.value)}
          spellCheck={false}
          autoCapitalize="off"
          autoComplete="off"
          autoCorrect="off"
        />
        <Button type="submit">Step through</Button>
      </form>
      <div id={saidId} role="status">
        {asking.isBusy && <p className="quiet">Running…</p>}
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
    </div>
  );
}
