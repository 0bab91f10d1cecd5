import { Alert } from '@mantine/core';
import type { ReactNode } from 'react';
import type { Results } from '../../engine/results/result.js';
import { count } from '../../engine/text/words.js';
import { CLASS_ADDRESS } from './address.js';

export function Masthead({ results }: { results: Results }): ReactNode {
  const { submissions, seed, partial, shard } = results;
  return (
    <header>
      <div className="masthead">
        <a className="wordmark" href={CLASS_ADDRESS}>
          <svg viewBox="0 0 24 24" aria-hidden="true">
            <path d="M2 5h20M12 12h10M12 19h4" />
          </svg>
          probemark
        </a>
        <span className="quiet">
          {count(submissions.length, 'submission')} · seed {seed}
        </span>
      </div>
      {partial && (
        <Alert className="notice" role="status">
          <b>These results are partial.</b> Some of the class was not graded, and is missing here.
        </Alert>
      )}
      {shard && shard.count > 1 && (
        <Alert className="notice" role="status">
          <b>
            This is shard {shard.index} of {shard.count}.
          </b>{' '}
          For the whole class, give <code>probemark report</code> the results of every shard.
        </Alert>
      )}
    </header>
  );
}
