import { NativeSelect } from '@mantine/core';
import type { ReactNode } from 'react';
import type { GradedAs } from '../../../../engine/results/graded-as.js';

interface Props {
  gradedAs: GradedAs;
  choose(name: string): void;
}

/** What was assumed of a search that was graded as written, and the functions that were passed over. */
export function Assumptions({ gradedAs, choose }: Props): ReactNode {
  const { problem, function: name, call, answer, passedOver = [] } = gradedAs;
  return (
    <div className="assumptions">
      <p>
        Graded as {problem}: <code>{call}</code>
      </p>
      <p className="quiet">Answers: {answer}</p>
      {passedOver.length > 0 && <p className="quiet">Passed over: {passedOver.join(', ')}</p>}
      {passedOver.length > 0 && (
        <NativeSelect
          size="xs"
          label="Function to grade"
          data={[...new Set([name, ...passedOver])].sort()}
          value={name}
          onChange={({ target }) => choose(target.value)}
        />
      )}
    </div>
  );
}
