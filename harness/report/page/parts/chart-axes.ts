/** How a chart's ticks and labels are set. */
export const CHART_TEXT = { fill: 'var(--quiet)', fontSize: 12 };

export const VALUE_AXIS = {
  allowDecimals: false,
  width: 48,
  axisLine: false,
  tickLine: false,
  tick: CHART_TEXT,
};

export function axisTitled(value: string): object {
  return {
    height: 44,
    stroke: 'var(--line-strong)',
    tick: CHART_TEXT,
    label: { value, position: 'insideBottom', ...CHART_TEXT },
  };
}
