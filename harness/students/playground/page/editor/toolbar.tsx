import { Alert, Button, FileButton, NativeSelect } from '@mantine/core';
import { type ReactNode, useRef, useState } from 'react';
import type { SourceFile } from '../../../../engine/results/result.js';
import { printableLine } from '../../../../engine/text/printable.js';
import type { Language, Task } from '../../contents.js';
import { OPENABLE, openFile, saveFile } from '../work/files.js';
import type { Work } from '../work/store.js';
import { Confirm, type Question } from './confirm.js';

const LANGUAGES: { value: Language; label: string }[] = [
  { value: 'ts', label: 'TypeScript' },
  { value: 'js', label: 'JavaScript' },
];

interface Props {
  stubs: Task['stubs'];
  work: Work;
  source: SourceFile;
  change(part: Partial<Work>): void;
  /** Other work altogether, of which no result holds. */
  replace(work: Work): void;
}

export function Toolbar({ stubs, work, source, change, replace }: Props): ReactNode {
  const [question, setQuestion] = useState<Question>();
  const [complaint, setComplaint] = useState<string>();
  const forgetFile = useRef<() => void>(null);
  const isUntouched = work.text === stubs[work.language] || work.text.trim() === '';

  const open = async (file: File | null): Promise<void> => {
    if (!file) return;
    const opening = await openFile(file);
    // Or the same file could not be chosen twice.
    forgetFile.current?.();
    setComplaint('complaint' in opening ? opening.complaint : undefined);
    if ('complaint' in opening) return;
    const proceed = (): void => replace({ ...opening, passed: false });
    if (isUntouched || opening.text === work.text) return proceed();
    setQuestion({
      title: `Replace your code with ${printableLine(file.name)}?`,
      verb: 'Replace',
      proceed,
    });
  };
  const reset = (): void =>
    setQuestion({
      title: 'Reset your code to the stub?',
      verb: 'Reset',
      proceed: () => replace({ ...work, text: stubs[work.language], passed: false }),
    });
  const translate = (language: Language): void =>
    change({ language, ...(isUntouched && { text: stubs[language] }) });

  const small = { variant: 'default', size: 'xs' } as const;
  return (
    <>
      <div className="panel-head tools">
        <h2>{source.file}</h2>
        <div>
          <NativeSelect
            size="xs"
            aria-label="Language"
            data={LANGUAGES}
            value={work.language}
            onChange={({ target }) => translate(target.value as Language)}
          />
          <FileButton accept={OPENABLE} resetRef={forgetFile} onChange={open}>
            {(props) => (
              <Button {...small} {...props} aria-label="Open a file">
                Open
              </Button>
            )}
          </FileButton>
          <Button {...small} aria-label={`Save as ${source.file}`} onClick={() => saveFile(source)}>
            Save
          </Button>
          <Button {...small} aria-label="Reset to the stub" onClick={reset}>
            Reset
          </Button>
        </div>
      </div>
      {complaint && (
        <Alert
          className="notice"
          withCloseButton
          closeButtonLabel="Dismiss"
          onClose={() => setComplaint(undefined)}
        >
          {printableLine(complaint)}
        </Alert>
      )}
      {question && <Confirm question={question} onClose={() => setQuestion(undefined)} />}
    </>
  );
}
