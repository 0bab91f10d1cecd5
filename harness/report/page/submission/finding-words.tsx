import type { ReactNode } from 'react';
import type { Finding } from '../../../engine/results/result.js';
import { sentenceCase } from '../../../engine/text/words.js';
import { Output } from '../parts/output.js';
import { Prose } from '../parts/prose.js';

/** What is wrong, and what happened on the example. */
export function FindingWords({ finding }: { finding: Finding }): ReactNode {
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
    </>
  );
}
