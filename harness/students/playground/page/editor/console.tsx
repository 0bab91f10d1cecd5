import { type ReactNode, useEffect, useRef } from 'react';
import type { Session } from '../grading/use-session.js';
import { outputIn } from '../results/shown.js';
import { printedBy } from '../stepping/position.js';

/** What the file printed as it loaded, and what the call in the replay has printed. */
export function Console({ work, answered, stepping }: Session): ReactNode {
  const box = useRef<HTMLPreElement>(null);
  const loaded = outputIn(answered?.answer);
  const printed = stepping && printedBy(stepping.replay, stepping.position);
  // By line, the output grows with each step, and its end is the news.
  const following = stepping?.position.by === 'line' && printed;
  useEffect(() => {
    if (following) box.current?.scrollTo(0, box.current.scrollHeight);
  }, [following]);
  const print = work.language === 'py' ? 'print(…)' : 'console.log(…)';
  return (
    <section className="console" aria-label="Console">
      <h2>Console</h2>
      <pre ref={box} tabIndex={loaded || printed ? 0 : undefined}>
        {loaded && <samp>{loaded}</samp>}
        {printed && (
          <>
            <span className="quiet">{`During ${stepping.replay.example.call}:\n`}</span>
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
