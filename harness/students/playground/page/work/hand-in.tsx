import { Alert, Button, FileButton } from '@mantine/core';
import { type ReactNode, useRef, useState } from 'react';
import { printableLine } from '../../../../engine/text/printable.js';
import { count } from '../../../../engine/text/words.js';
import { Icon } from '../../../../report/page/parts/icon.js';
import { saveFile } from '../../../../report/page/parts/save-file.js';
import type { Task } from '../../contents.js';
import { Confirm, type Question } from '../editor/confirm.js';
import { LANGUAGES, languagesOf, openFile, ZIP_NAME, zipOf } from './files.js';
import type { Playground } from './work.js';
import { checkWork, fileOf, isUntouched, workOn } from './work.js';

interface Props extends Playground {
  /** The task in the editor, if any. */
  current: Task | undefined;

  /** Other work has replaced what was in the editor. */
  onOpened(): void;
}

/** Open and Save all, which carry the work on every exercise in and out of the page. */
export function HandIn({ tasks, current, store, grader, onOpened }: Props): ReactNode {
  const [question, setQuestion] = useState<Question>();
  const [notice, setNotice] = useState<string>();
  const forgetFile = useRef<() => void>(null);
  const started = tasks.filter((task) => !isUntouched(task, workOn(task, store)));
  const extensions = languagesOf(tasks[0] as Task).flatMap((each) => LANGUAGES[each].extensions);

  const open = async (file: File | null): Promise<void> => {
    if (!file) return;
    const opened = await openFile(file, tasks, current);
    // Or the same file could not be chosen twice.
    forgetFile.current?.();
    if ('complaint' in opened) return setNotice(opened.complaint);
    setNotice(undefined);
    const proceed = (): void => {
      for (const { task, work } of opened) store.write(task.id, work);
      onOpened();
      if (opened.some(({ task }) => task !== current))
        setNotice(`Opened ${count(opened.length, 'file')} from ${file.name}.`);
      checkWork({ tasks, store, grader });
    };
    const lost = opened.filter(
      ({ task, work }) => started.includes(task) && workOn(task, store).text !== work.text,
    );
    if (lost.length === 0) return proceed();
    const titles = lost.map(({ task }) => task.title).join(', ');
    const title = printableLine(`Replace your code for ${titles} from ${file.name}?`);
    setQuestion({ title, verb: 'Replace', proceed });
  };
  const saveAll = (): void => {
    const files = started.map((task) => fileOf(task, workOn(task, store)));
    if (files.length > 0) saveFile(ZIP_NAME, zipOf(files));
    setNotice(
      files.length > 0
        ? `Saved ${count(files.length, 'file')} in ${ZIP_NAME}. Hand that zip in.`
        : 'There is nothing to save yet. Write some code first.',
    );
  };

  return (
    <div className="hand-in">
      <FileButton accept={`${extensions},.zip`} resetRef={forgetFile} onChange={open}>
        {(props) => (
          <Button variant="default" size="xs" {...props} aria-label="Open a file or a zip">
            Open
          </Button>
        )}
      </FileButton>
      <Button variant="default" size="xs" leftSection={<Icon name="download" />} onClick={saveAll}>
        Save all<span className="wide-only">&nbsp;to hand in</span>
      </Button>
      {notice && (
        <Alert
          className="notice"
          withCloseButton
          closeButtonLabel="Dismiss"
          onClose={() => setNotice(undefined)}
        >
          {printableLine(notice)}
        </Alert>
      )}
      {question && <Confirm question={question} onClose={() => setQuestion(undefined)} />}
    </div>
  );
}
