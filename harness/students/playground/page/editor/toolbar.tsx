import { Button, NativeSelect } from '@mantine/core';
import { type ReactNode, useState } from 'react';
import { saveFile } from '../../../../report/page/parts/save-file.js';
import type { Language } from '../../contents.js';
import type { Session } from '../grading/use-session.js';
import { LANGUAGES, languagesOf } from '../work/files.js';
import { fileOf, isUntouched } from '../work/work.js';
import { Confirm } from './confirm.js';

export function Toolbar({ task, work, edit, reset }: Session): ReactNode {
  const [isAsking, setIsAsking] = useState(false);
  const { file, text } = fileOf(task, work);
  const languages = languagesOf(task).map((value) => ({ value, label: LANGUAGES[value].label }));
  const translate = (language: Language): void =>
    edit({ language, ...(isUntouched(task, work) && { text: task.stubs[language] }) });

  const small = { variant: 'default', size: 'xs' } as const;
  return (
    <div className="panel-head tools">
      <h2>{file}</h2>
      <div>
        {languages.length > 1 && (
          <NativeSelect
            size="xs"
            aria-label="Language"
            data={languages}
            value={work.language}
            onChange={({ target }) => translate(target.value as Language)}
          />
        )}
        <Button
          {...small}
          aria-label={`Save as ${file}`}
          title="Save this file, to keep or to hand in"
          onClick={() => saveFile(file, text)}
        >
          Save
        </Button>
        <Button {...small} aria-label="Reset to the stub" onClick={() => setIsAsking(true)}>
          Reset
        </Button>
      </div>
      {isAsking && (
        <Confirm
          question={{ title: 'Reset your code to the stub?', verb: 'Reset', proceed: reset }}
          onClose={() => setIsAsking(false)}
        />
      )}
    </div>
  );
}
