import { VisuallyHidden } from '@mantine/core';
import { type ReactNode, useEffect, useMemo, useRef } from 'react';
import { languageNameOf } from '../../../engine/languages/names.js';
import { cellOf } from '../../../engine/results/place.js';
import type { Finding, Grading, Place, SourceFile } from '../../../engine/results/result.js';
import { count } from '../../../engine/text/words.js';
import { highlightedLines } from '../parts/highlight.js';
import { Panel } from '../parts/panel.js';
import { revealCurrent } from '../parts/reveal.js';
import { toneOf, Verdict } from '../parts/verdict.js';

const SHOWN_LINES = 3000;

interface ListingProps {
  source: SourceFile;
  findings: Finding[];
  /** The line that made the replay's current read. */
  reading: number | undefined;
}

function Listing({ source, findings, reading }: ListingProps): ReactNode {
  const { file, text } = source;
  const lines = useMemo(
    () => highlightedLines(text.replace(/\n$/, ''), languageNameOf(file)),
    [file, text],
  );
  // A notebook's lines count from 1 in each cell, below its heading.
  const numberOf = (line: number): number | undefined =>
    (cellOf({ file, line }, { sources: [source] })?.line ?? line) || undefined;
  const box = useRef<HTMLElement>(null);
  useEffect(() => {
    revealCurrent(box.current, reading === undefined ? '[data-tone]' : '[data-reading]');
  }, [reading]);
  return (
    <>
      <h3>{file}</h3>
      {/* biome-ignore lint/a11y/noNoninteractiveTabindex: the keyboard must be able to scroll it */}
      <figure className="listing" ref={box} tabIndex={0} aria-label={`Source of ${file}`}>
        {lines.slice(0, SHOWN_LINES).map((code, nth) => {
          const here = findings.filter(({ line }) => line === nth + 1);
          const isReading = reading === nth + 1;
          return (
            <div
              key={nth}
              className="line"
              data-line={numberOf(nth + 1)}
              data-tone={here[0] && toneOf(here[0])}
              data-reading={isReading || undefined}
            >
              <code>{code}</code>
              {[...new Set(here.map(toneOf))].map((tone) => (
                <Verdict key={tone} tone={tone} />
              ))}
              {isReading && <VisuallyHidden>This line made the read.</VisuallyHidden>}
            </div>
          );
        })}
      </figure>
      {lines.length > SHOWN_LINES && (
        <p className="empty">{count(lines.length - SHOWN_LINES, 'more line')} not shown.</p>
      )}
    </>
  );
}

export function Sources({ result, reading }: { result: Grading; reading?: Place }): ReactNode {
  if (result.sources.length === 0) return null;
  return (
    <Panel
      title="Source"
      className="sources"
      aside={reading?.line !== undefined && <span className="quiet">▸ made the replay’s read</span>}
    >
      {result.sources.map((source) => (
        <Listing
          key={source.file}
          source={source}
          findings={result.findings.filter(({ file }) => file === source.file)}
          reading={reading?.file === source.file ? reading.line : undefined}
        />
      ))}
    </Panel>
  );
}
