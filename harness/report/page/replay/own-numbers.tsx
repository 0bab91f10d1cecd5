import type { ReactNode } from 'react';
import type { Step } from '../../../engine/results/result.js';
import { capitalised } from '../../../engine/text/words.js';
import { Prose } from '../parts/prose.js';

interface Props extends Pick<Step, 'variables' | 'parting'> {
  label: string;
  slice?: string;
  /** The variables that have just been set. */
  changed?: string[];
}

/** The solution's own variables at one step, and how they diverge from the true window there. */
export function OwnNumbers({ label, variables = {}, slice, parting, changed }: Props): ReactNode {
  const entries = Object.entries(variables);
  if (entries.length === 0 && !slice && !parting) return null;
  return (
    <div className="own-numbers">
      <span className="quiet">{label}</span>
      {entries.map(([name, value]) => (
        <code key={name} data-changed={changed?.includes(name) || undefined}>
          {name} = {value}
        </code>
      ))}
      {slice && <span>{slice}</span>}
      {parting && (
        <strong>
          <Prose text={`${capitalised(parting)}.`} />
        </strong>
      )}
    </div>
  );
}
