import { Table } from '@mantine/core';
import type { ReactNode } from 'react';
import type { ProbeRow } from '../../../engine/results/result.js';
import { capitalised, grouped } from '../../../engine/text/words.js';
import { ProbeCount } from '../parts/probe-count.js';

/** The chart's numbers, for those who cannot see it or want them exactly. */
export function ProbeTable({ rows, item }: { rows: ProbeRow[]; item: string }): ReactNode {
  const body = rows.map(({ length, worst, mean, optimal, cutOff }) => [
    grouped(length),
    <ProbeCount key="worst" probes={worst} cutOff={cutOff} />,
    <ProbeCount key="mean" probes={mean} cutOff={cutOff} />,
    grouped(optimal),
  ]);
  return (
    <details className="no-print">
      <summary>The numbers as a table</summary>
      <Table
        className="numbers"
        data={{ head: [`${capitalised(item)}s`, 'Worst', 'Mean', 'Optimum'], body }}
      />
    </details>
  );
}
