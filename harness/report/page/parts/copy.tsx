import { ActionIcon, Button, VisuallyHidden } from '@mantine/core';
import { createContext, type ReactNode, use, useMemo, useState } from 'react';
import { Icon } from './icon.js';

interface Copied {
  subjects: ReadonlySet<string>;
  copy(subject: string, text: string): Promise<void>;
}

const CopiedContext = createContext<Copied | undefined>(undefined);

const TOAST_MILLISECONDS = 2000;

/** For a page served over plain HTTP, or in a frame, where there is no clipboard to ask. */
function copyByCommand(text: string): boolean {
  let isCopied = false;
  const fill = (event: ClipboardEvent): void => {
    event.clipboardData?.setData('text/plain', text);
    event.preventDefault();
    isCopied = true;
  };
  document.addEventListener('copy', fill);
  document.execCommand('copy');
  document.removeEventListener('copy', fill);
  return isCopied;
}

/** Resolves to whether the text reached the clipboard. */
async function copyText(text: string): Promise<boolean> {
  try {
    await navigator.clipboard.writeText(text);
    return true;
  } catch {
    return copyByCommand(text);
  }
}

/** Remembers what has been copied, so that a mentor sees who is still waiting for feedback. */
export function CopiedProvider({ children }: { children: ReactNode }): ReactNode {
  const [subjects, setSubjects] = useState(new Set<string>());
  const [toast, setToast] = useState<{ words: string }>();
  const copied = useMemo(() => {
    const copy = async (subject: string, text: string): Promise<void> => {
      const isCopied = await copyText(text);
      const own = { words: isCopied ? 'Copied as Markdown' : 'The browser refused to copy' };
      if (isCopied) setSubjects((old) => new Set(old).add(subject));
      setToast(own);
      setTimeout(() => setToast((now) => (now === own ? undefined : now)), TOAST_MILLISECONDS);
    };
    return { subjects, copy };
  }, [subjects]);
  return (
    <CopiedContext value={copied}>
      {children}
      <div role="status" className="toast no-print">
        {toast && <span>{toast.words}</span>}
      </div>
    </CopiedContext>
  );
}

interface Props {
  /** Buttons with one subject share their tick. */
  subject: string;
  label: string;
  text(): string;
  look: 'filled' | 'default' | 'icon';
}

export function CopyButton({ subject, label, text, look }: Props): ReactNode {
  const { subjects, copy } = use(CopiedContext) as Copied;
  const isCopied = subjects.has(subject);
  const icon = <Icon name={isCopied ? 'pass' : 'copy'} />;
  const shared = {
    className: 'copy no-print',
    mod: { copied: isCopied },
    onClick: () => copy(subject, text()),
  };
  const tick = isCopied ? ' (copied)' : '';
  return look === 'icon' ? (
    <ActionIcon {...shared} variant="default" aria-label={label + tick} title={label + tick}>
      {icon}
    </ActionIcon>
  ) : (
    <Button {...shared} variant={look} size={look === 'filled' ? 'sm' : 'xs'} leftSection={icon}>
      {label}
      <VisuallyHidden>{tick}</VisuallyHidden>
    </Button>
  );
}
