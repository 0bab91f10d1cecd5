import { Button, Kbd, VisuallyHidden } from '@mantine/core';
import { useOs } from '@mantine/hooks';
import { type ReactNode, useRef } from 'react';
import type { Finding } from '../../../../engine/results/result.js';
import { Icon } from '../../../../report/page/parts/icon.js';
import type { Answer } from '../../worker/protocol.js';
import type { Session } from '../grading/use-session.js';
import { headlineOf } from '../results/outcome.js';

/** A screen reader hears the fault as well, as it cannot see the mark in the editor. */
function Summary({ answer, finding }: { answer: Answer; finding?: Finding }): ReactNode {
  if (!('grading' in answer)) return <span data-status="unknown">There is no verdict</span>;
  const { status } = answer.grading;
  const fault = status === 'pass' ? undefined : finding;
  return (
    <span data-status={status === 'pass' ? 'pass' : 'fail'}>
      <Icon name={status === 'pass' ? 'pass' : 'fail'} />
      {headlineOf(answer.grading)}
      {fault?.line !== undefined && `: see line ${fault.line}`}
      {fault && <VisuallyHidden>. {fault.message.replaceAll('`', '')}</VisuallyHidden>}
    </span>
  );
}

export function GradeBar({ graded, finding, isStale, grade }: Session): ReactNode {
  const { last, isBusy, stop } = graded;
  const isApple = ['macos', 'ios'].includes(useOs());
  const button = useRef<HTMLButtonElement>(null);
  const stopAndReturn = (): void => {
    stop();
    button.current?.focus();
  };
  return (
    <div className="grade-bar">
      <Button
        ref={button}
        leftSection={<Icon name="play" />}
        aria-keyshortcuts={isApple ? 'Meta+Enter' : 'Control+Enter'}
        onClick={grade}
      >
        Grade
      </Button>
      <p role="status">
        {isBusy ? (
          <span className="working">Grading…</span>
        ) : (
          last &&
          (isStale ? (
            <span className="quiet">Changed since it was graded</span>
          ) : (
            <Summary answer={last.answer} finding={finding} />
          ))
        )}
      </p>
      {isBusy && (
        <Button className="stop" variant="default" size="xs" onClick={stopAndReturn}>
          Stop
        </Button>
      )}
      <span className="quiet keys" id="editor-keys">
        <span>
          <Kbd>{isApple ? '⌘' : 'Ctrl'}</Kbd> <Kbd>Enter</Kbd> grades
        </span>{' '}
        <span>
          <Kbd>Esc</Kbd> <Kbd>Tab</Kbd> leaves
        </span>
      </span>
    </div>
  );
}
