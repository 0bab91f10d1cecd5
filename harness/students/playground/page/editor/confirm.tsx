import { Button } from '@mantine/core';
import { type ReactNode, useEffect, useId, useRef } from 'react';

export interface Question {
  title: string;
  /** The label of the button that goes ahead. */
  verb: string;
  proceed(): void;
}

interface Props {
  question: Question;
  onClose(): void;
}

/** Asks before a student's code is replaced. The browser keeps the focus inside, and hands it back. */
export function Confirm({ question: { title, verb, proceed }, onClose }: Props): ReactNode {
  const dialog = useRef<HTMLDialogElement>(null);
  const id = useId();
  useEffect(() => dialog.current?.showModal(), []);
  const close = (): void => dialog.current?.close();
  return (
    <dialog ref={dialog} className="confirm" aria-labelledby={id} onClose={onClose}>
      <h2 id={id}>{title}</h2>
      <p>What you have written will be gone. To keep a copy, cancel and save it first.</p>
      <div>
        <Button variant="default" onClick={close}>
          Cancel
        </Button>
        <Button
          onClick={() => {
            proceed();
            close();
          }}
        >
          {verb}
        </Button>
      </div>
    </dialog>
  );
}
