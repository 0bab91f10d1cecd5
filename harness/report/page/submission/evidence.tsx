import type { ReactNode } from 'react';
import { useState } from 'react';
import type { Grading } from '../../../engine/results/result.js';
import { isNotStarted } from '../../../engine/results/verdict.js';
import { Replay } from '../replay/replay.js';
import { Cases } from './cases.js';
import { Findings } from './findings.js';
import { Sources } from './sources.js';

interface Props {
  result: Grading;
  /** For the foot of the first column. */
  chart?: ReactNode;
  /** Stands below the source. */
  feedback?: ReactNode;
}

/** The findings and their replay, beside the source and the cases. */
export function Evidence({ result, chart, feedback }: Props): ReactNode {
  const examples = result.findings.flatMap(({ example }) => (example?.search ? [example] : []));
  const [chosen, setReplay] = useState({ example: examples[0] ?? result.worstSearch, at: 0 });
  const { example, at } = chosen;
  const isStarted = !isNotStarted(result);
  return (
    <div className="submission-columns">
      <div>
        <Findings
          result={result}
          replayed={example}
          replay={(next) => setReplay({ example: next, at: 0 })}
        />
        {isStarted && example?.search && (
          <Replay
            key={examples.indexOf(example)}
            {...{ example, result, at }}
            search={example.search}
            goTo={(next) => setReplay({ example, at: next })}
          />
        )}
        {chart}
      </div>
      <div>
        <Sources result={result} reading={example?.search?.steps[at]} />
        {feedback}
        {isStarted && <Cases cases={result.cases} />}
      </div>
    </div>
  );
}
