import type { ReactNode } from 'react';
import type { Finding, Grading } from '../../../engine/results/result.js';
import { sentenceCase } from '../../../engine/text/words.js';
import { Output } from '../parts/output.js';
import { Prose } from '../parts/prose.js';
import { BlamedLine } from './blamed-line.js';

/** What is wrong, what happened on the example, and the line. */
export function FindingWords({
  finding,
  result,
}: {
  finding: Finding;
  result: Grading;
}): ReactNode {
  const { message, detail, example } = finding;
  return (
    <>
      <h3>
        <Prose text={sentenceCase(message)} />
      </h3>
      {detail && (
        <p>
          <Prose text={detail} call={example?.call} />
        </p>
      )}
      {!example?.search && <Output text={example?.output} />}
      <BlamedLine finding={finding} result={result} />
    </>
  );
}
