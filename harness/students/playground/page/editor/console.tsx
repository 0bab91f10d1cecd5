import { type ReactNode, useEffect, useRef } from 'react';
import type { Language } from '../../contents.js';

interface Props {
  language: Language;
  /** What the file printed as it loaded. Undefined until it has been run. */
  loaded: string | undefined;
  /** The call that is in the replay, and what it has printed. */
  call?: { text: string; output: string; isByLine: boolean };
}

export function Console({ language, loaded, call }: Props): ReactNode {
  const box = useRef<HTMLPreElement>(null);
  const printed = call?.output;
  // By line, the output grows with each step, and its end is the news.
  const following = call?.isByLine && printed;
  useEffect(() => {
    if (following) box.current?.scrollTo(0, box.current.scrollHeight);
  }, [following]);
  const print = language === 'py' ? 'print(…)' : 'console.log(…)';
  return (
    <section className="console" aria-label="Console">
      <h2>Console</h2>
      <pre ref={box} tabIndex={loaded || printed ? 0 : undefined}>
        {loaded && <samp>{loaded}</samp>}
        {printed && (
          <>
            <span className="quiet">{`During ${call.text}:\n`}</span>
            <samp>{printed}</samp>
          </>
        )}
        {!loaded && !printed && (
          <span className="quiet">
            {loaded === undefined
              ? `What ${print} prints shows here when you grade.`
              : 'Nothing printed.'}
          </span>
        )}
      </pre>
    </section>
  );
}
