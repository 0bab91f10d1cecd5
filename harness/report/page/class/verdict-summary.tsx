import { Progress, UnstyledButton } from '@mantine/core';
import type { ReactNode } from 'react';
import { grouped } from '../../../engine/text/words.js';
import { STANDING_LABELS } from '../../standing.js';
import type { Entry } from '../roster.js';
import type { View } from '../selection.js';
import { STANDINGS } from '../selection.js';

/** The verdicts at a glance. Each is also a filter. */
export function VerdictSummary({
  entries,
  standing: chosen,
  select,
}: View & { entries: Entry[] }): ReactNode {
  const tally = STANDINGS.map((standing) => ({
    standing,
    size: entries.filter((entry) => entry.standing === standing).length,
  })).filter(({ size }) => size > 0);
  return (
    <section className="summary" aria-label="Verdicts">
      <Progress.Root className="summary-bar" size={14} aria-hidden="true">
        {tally.map(({ standing, size }) => (
          <Progress.Section
            key={standing}
            value={(100 * size) / entries.length}
            withAria={false}
            mod={{ tone: standing, faded: chosen !== '' && chosen !== standing }}
          />
        ))}
      </Progress.Root>
      <div className="tiles">
        {tally.map(({ standing, size }) => (
          <UnstyledButton
            key={standing}
            className="tile"
            data-tone={standing}
            aria-pressed={chosen === standing}
            onClick={() => select({ standing: chosen === standing ? '' : standing, cause: '' })}
          >
            <b>{grouped(size)}</b> <span>{STANDING_LABELS[standing]}</span>
          </UnstyledButton>
        ))}
      </div>
    </section>
  );
}
