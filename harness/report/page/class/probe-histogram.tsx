import { memo, type ReactNode } from 'react';
import {
  Bar,
  BarChart,
  CartesianGrid,
  ReferenceLine,
  ResponsiveContainer,
  Tooltip,
  type TooltipContentProps,
  XAxis,
  YAxis,
} from 'recharts';
import { count, grouped } from '../../../engine/text/words.js';
import { STANDING_LABELS } from '../../standing.js';
import { axisTitled, CHART_TEXT, VALUE_AXIS } from '../parts/chart-axes.js';
import { Panel } from '../parts/panel.js';
import { type Entry, namesOf } from '../roster.js';
import { STANDINGS } from '../selection.js';
import { type Bin, type Spread, spreadOf } from './probe-spread.js';

function Members({ payload }: TooltipContentProps): ReactNode {
  const bin: Bin | undefined = payload[0]?.payload;
  return (
    bin !== undefined &&
    bin.members.length > 0 && (
      <div className="chart-reading">
        <b>{bin.isStopped ? 'Stopped, far past the budget' : `${bin.label} probes`}</b>
        {namesOf(bin.members)}
      </div>
    )
  );
}

/** The picture in words. */
function captionOf({ bins, optimal, absent }: Spread): string {
  const among = (test: (bin: Bin) => boolean): number =>
    bins.filter(test).flatMap(({ members }) => members).length;
  const parts: [number, string][] = [
    [
      among((bin) => !bin.isStopped && bin.from <= optimal),
      `within the optimum of ${grouped(optimal)}`,
    ],
    [among((bin) => !bin.isStopped && bin.from > optimal), 'above it'],
    [among((bin) => bin.isStopped), 'stopped before the count was known'],
    [absent, 'not shown, with wrong answers or no probe at this length'],
  ];
  return `${parts.flatMap(([many, words]) => (many > 0 ? `${grouped(many)} ${words}` : [])).join(' · ')}`;
}

/** Everyone's worst count against the optimum. Of several exercises, the commonest is drawn. */
function Histogram({ entries }: { entries: Entry[] }): ReactNode {
  const spread = spreadOf(entries);
  if (!spread) return null;
  const { bins, exercise, length, item, optimal } = spread;
  const standings = STANDINGS.filter((each) =>
    bins.some(({ members }) => members.some(({ standing }) => standing === each)),
  );
  return (
    <Panel
      title="Probes against the optimum"
      className="chart histogram"
      aside={
        <ul className="legend">
          {standings.map((standing) => (
            <li key={standing} data-tone={standing}>
              {STANDING_LABELS[standing]}
            </li>
          ))}
        </ul>
      }
    >
      <ResponsiveContainer height={180}>
        <BarChart
          data={bins}
          barCategoryGap="12%"
          maxBarSize={48}
          margin={{ top: 20, right: 24, bottom: 0, left: 0 }}
          aria-label="How many submissions made each worst count of probes. The table of submissions has the numbers."
        >
          <CartesianGrid vertical={false} stroke="var(--line)" />
          <XAxis
            dataKey="label"
            interval="preserveStartEnd"
            {...axisTitled(`worst probes on ${count(length, item)}`)}
          />
          <YAxis {...VALUE_AXIS} />
          <Tooltip content={Members} cursor={{ fill: 'var(--well)' }} isAnimationActive={false} />
          {standings.map((standing) => (
            <Bar
              key={standing}
              stackId="class"
              name={STANDING_LABELS[standing]}
              dataKey={({ members }: Bin) =>
                members.filter((each) => each.standing === standing).length
              }
              data-tone={standing}
              fill="var(--hue)"
              isAnimationActive={false}
            />
          ))}
          <ReferenceLine
            x={grouped(optimal)}
            stroke="var(--ink)"
            strokeDasharray="2 4"
            strokeWidth={2}
            label={{ value: 'optimum', position: 'top', ...CHART_TEXT }}
          />
        </BarChart>
      </ResponsiveContainer>
      <p className="empty quiet">
        {exercise}: {captionOf(spread)}
      </p>
    </Panel>
  );
}

/** Memoised, since each key typed in the search renders the class again. */
export const ProbeHistogram = memo(Histogram);
