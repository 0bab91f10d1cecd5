import { memo, type ReactNode } from 'react';
import {
  CartesianGrid,
  type DotItemDotProps,
  Line,
  LineChart,
  ResponsiveContainer,
  Tooltip,
  type TooltipContentProps,
  XAxis,
  YAxis,
} from 'recharts';
import type { ProbeRow } from '../../../engine/results/result.js';
import { count } from '../../../engine/text/words.js';
import { Panel } from '../parts/panel.js';
import { ProbeCount } from '../parts/probe-count.js';
import { ProbeTable } from './probe-table.js';

const TEXT = { fill: 'var(--quiet)', fontSize: 12 };
const compact = new Intl.NumberFormat('en', { notation: 'compact', maximumSignificantDigits: 2 });

/** Powers of ten, or of two for short arrays. Very long ones skip every other power. */
function ticksUpTo(longest: number): number[] {
  const base = longest <= 64 ? 2 : longest <= 1e5 ? 10 : 100;
  const ticks = [1];
  for (let tick = base; tick <= longest + 1; tick *= base) ticks.push(tick);
  return ticks;
}

function StoppedMark({ cx = 0, cy = 0, payload }: DotItemDotProps): ReactNode {
  return payload.cutOff && <path className="stopped" d={`M${cx} ${cy - 5}l4.5 8h-9z`} />;
}

function Reading({ payload }: TooltipContentProps): ReactNode {
  const row: ProbeRow | undefined = payload[0]?.payload;
  return (
    row && (
      <div className="chart-reading">
        <b>{count(row.length, 'element')}</b>
        worst <ProbeCount probes={row.worst} cutOff={row.cutOff} /> · mean{' '}
        <ProbeCount probes={row.mean} cutOff={row.cutOff} /> · optimum {row.optimal}
      </div>
    )
  );
}

function Chart({ rows }: { rows: ProbeRow[] }): ReactNode {
  // A logarithmic axis has no place for the empty array.
  const data = rows.filter(({ length }) => length > 0);
  const longest = data.at(-1)?.length ?? 1;
  const ticks = ticksUpTo(longest);
  const isCutOff = data.some(({ cutOff }) => cutOff);
  const line = { isAnimationActive: false, dot: false, strokeWidth: 2 } as const;
  return (
    <Panel
      title="Probes by array length"
      className="chart"
      aside={
        <ul className="legend">
          <li className="worst">Worst</li>
          <li className="mean">Mean</li>
          <li className="optimum">Optimum</li>
          {isCutOff && <li className="cut-off">Stopped</li>}
        </ul>
      }
    >
      <ResponsiveContainer height={260}>
        <LineChart
          data={data}
          margin={{ top: 12, right: 24, bottom: 4, left: 0 }}
          aria-label="Worst, mean and optimal probes against array length. The table below has the numbers."
        >
          <CartesianGrid vertical={false} stroke="var(--line)" />
          <XAxis
            dataKey="length"
            type="number"
            scale="log"
            domain={[1, Math.max(longest, ...ticks)]}
            ticks={ticks}
            tickFormatter={compact.format}
            height={44}
            stroke="var(--line-strong)"
            label={{ value: 'elements (log scale)', position: 'insideBottom', ...TEXT }}
            tick={TEXT}
          />
          <YAxis allowDecimals={false} width={48} axisLine={false} tickLine={false} tick={TEXT} />
          <Tooltip content={Reading} isAnimationActive={false} />
          <Line {...line} dataKey="mean" stroke="var(--mean)" />
          <Line {...line} dataKey="worst" stroke="var(--accent)" dot={StoppedMark} />
          <Line {...line} dataKey="optimal" stroke="var(--ink)" strokeDasharray="2 4" />
        </LineChart>
      </ResponsiveContainer>
      {isCutOff && (
        <p className="empty quiet">
          A search far past its budget is stopped, so the marked counts are only lower bounds.
        </p>
      )}
      <ProbeTable rows={rows} />
    </Panel>
  );
}

/** Memoised, since each step of the replay renders the submission again. */
export const ProbeChart = memo(Chart);
