import type { ReactNode } from 'react';
import { memo } from 'react';
import {
  Area,
  CartesianGrid,
  ComposedChart,
  Line,
  ReferenceLine,
  ResponsiveContainer,
  Tooltip,
  type TooltipContentProps,
  useXAxisScale,
  useYAxisScale,
  XAxis,
  YAxis,
} from 'recharts';
import type { Grading, ProbeRow } from '../../../engine/results/result.js';
import { count } from '../../../engine/text/words.js';
import { itemOf } from '../../search-words.js';
import { axisTitled, VALUE_AXIS } from '../parts/chart-axes.js';
import { Panel } from '../parts/panel.js';
import { ProbeCount } from '../parts/probe-count.js';
import { ProbeTable } from './probe-table.js';

const compact = new Intl.NumberFormat('en', { notation: 'compact', maximumSignificantDigits: 2 });

/** Powers of ten, or of two for short arrays. Very long ones skip every other power. */
function ticksUpTo(longest: number): number[] {
  const base = longest <= 64 ? 2 : longest <= 1e5 ? 10 : 100;
  const ticks = [1];
  for (let tick = base; tick <= longest + 1; tick *= base) ticks.push(tick);
  return ticks;
}

/** A stopped search has no count to draw a line through: only a range that the count lies in. */
function counted(key: 'worst' | 'mean'): (row: ProbeRow) => number | null {
  return (row) => (row.cutOff || row[key] === 0 ? null : row[key]);
}

function range({ cutOff, worst, length }: ProbeRow): [number, number] | null {
  return cutOff ? [Math.max(1, worst), Math.max(length, worst)] : null;
}

const WORST = counted('worst');
const MEAN = counted('mean');

/** An arrow up from each lower bound. */
function LowerBounds({ rows }: { rows: ProbeRow[] }): ReactNode {
  const [x, y] = [useXAxisScale(), useYAxisScale()];
  return rows.map(({ length, worst }) => (
    <path
      key={length}
      className="stopped"
      d={`M${x?.(length) ?? 0} ${y?.(Math.max(1, worst)) ?? 0}m-4 0h8m-4 0v-18m-3.5 4.5l3.5-4.5l3.5 4.5`}
    />
  ));
}

function Reading({ payload, item }: TooltipContentProps & { item: string }): ReactNode {
  const row: ProbeRow | undefined = payload[0]?.payload;
  return (
    row && (
      <div className="chart-reading">
        <b>{count(row.length, item)}</b>
        worst <ProbeCount probes={row.worst} cutOff={row.cutOff} /> · mean{' '}
        <ProbeCount probes={row.mean} cutOff={row.cutOff} /> · optimum {row.optimal}
      </div>
    )
  );
}

function Chart({ result }: { result: Grading }): ReactNode {
  const [rows, item] = [result.probes, itemOf(result)];
  // The counts of a search with wrong answers do not compare with the optimum.
  if (result.checks.answers === 'fail' || !rows.some(({ worst }) => worst > 0)) return null;
  // A logarithmic axis has no place for the empty array.
  const data = rows.filter(({ length }) => length > 0);
  const longest = data.at(-1)?.length ?? 1;
  const ticks = ticksUpTo(longest);
  const stopped = data.filter(({ cutOff }) => cutOff);
  const isCutOff = stopped.length > 0;
  const logarithmic = {
    scale: 'log',
    domain: [1, Math.max(longest, ...ticks)],
    ticks,
    tickFormatter: compact.format,
  } as const;
  const line = { isAnimationActive: false, dot: false, strokeWidth: 2 } as const;
  return (
    <Panel
      title={item === 'element' ? 'Probes by array length' : `Probes by how many ${item}s`}
      className="chart"
      aside={
        <ul className="legend">
          <li className="worst">Worst</li>
          <li className="mean">Mean</li>
          <li className="optimum">Optimum</li>
          {isCutOff && <li className="scan">Every {item}</li>}
          {isCutOff && <li className="cut-off">At least</li>}
        </ul>
      }
    >
      <ResponsiveContainer height={260}>
        <ComposedChart
          data={data}
          margin={{ top: 12, right: 24, bottom: 4, left: 0 }}
          aria-label="Worst, mean and optimal probes against array length. The table below has the numbers."
        >
          <CartesianGrid vertical={false} stroke="var(--line)" />
          <XAxis
            dataKey="length"
            type="number"
            {...logarithmic}
            {...axisTitled(`${item}s (log scale)`)}
          />
          {/* With both axes alike, a scan is the diagonal and a binary search hugs the floor. */}
          <YAxis {...VALUE_AXIS} {...(isCutOff && { ...logarithmic, allowDataOverflow: true })} />
          <Tooltip
            content={(props) => <Reading {...props} item={item} />}
            isAnimationActive={false}
          />
          {isCutOff && (
            <Area
              dataKey={range}
              stroke="none"
              fill="var(--bad)"
              fillOpacity={0.16}
              activeDot={false}
              isAnimationActive={false}
            />
          )}
          {isCutOff && (
            <ReferenceLine
              segment={[
                { x: 1, y: 1 },
                { x: longest, y: longest },
              ]}
              stroke="var(--bad)"
              strokeWidth={2}
              strokeDasharray="6 4"
            />
          )}
          <Line {...line} dataKey={MEAN} stroke="var(--mean)" />
          <Line {...line} dataKey={WORST} stroke="var(--accent)" />
          <Line {...line} dataKey="optimal" stroke="var(--ink)" strokeDasharray="2 4" />
          <LowerBounds rows={stopped} />
        </ComposedChart>
      </ResponsiveContainer>
      {isCutOff && (
        <p className="empty quiet">
          A search far past its budget is stopped at the foot of an arrow, so its true count lies
          somewhere in the shaded area. Both axes are logarithmic: a scan follows the diagonal.
        </p>
      )}
      <ProbeTable rows={rows} item={item} />
    </Panel>
  );
}

/** Memoised, since each key typed in a comment renders the submission again. */
export const ProbeChart = memo(Chart);
