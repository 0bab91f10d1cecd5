import type { Site } from '../../languages/site.js';
import type { Mark } from '../../trace.js';

export interface Variable {
  /** As source. */
  value: string;
  /** The moment at which it was last set. */
  setAt: number;
  isParameter: boolean;
}

type Variables = ReadonlyMap<string, Variable>;

/** One thing that the solution did, and the values that it held afterwards. */
export interface Moment extends Omit<Mark, 'site'> {
  site: Site;
  variables: Variables;
}

interface Frame {
  site: Site;
  variables: Map<string, Variable>;
  declaredAt: Map<string, Site>;
}

function contains(outer: Site, inner: Site): boolean {
  return outer.start <= inner.start && inner.end <= outer.end;
}

/** An object stands for its numbers: `range.low`, `range.high`. */
function entriesOf({ values }: Mark, { names }: Site): [name: string, value: string][] {
  return names.flatMap((name, nth): [string, string][] => {
    const value = values[nth];
    if (typeof value === 'string') return [[name, value]];
    return Object.entries(value ?? {}).map(([key, field]) => [`${name}.${key}`, field]);
  });
}

const NOT_A_NUMBER = /^(["']|(true|false|null|none)$)/i;

/** The moments that explanations need: only numbers are followed, and bare statements are left out. */
export function momentsOf(marks: Mark[], sites: Site[]): Moment[] {
  const own = marks.filter(({ kind }) => kind !== 'statement');
  const isNumber = (value: Mark['values'][0]): boolean =>
    typeof value !== 'string' || !NOT_A_NUMBER.test(value);
  for (const mark of own)
    mark.values = mark.values.map((value) => (isNumber(value) ? value : null));
  return allMomentsOf(own, sites);
}

/** Follows the solution's variables through the marks of one call. */
export function allMomentsOf(marks: Mark[], sites: Site[]): Moment[] {
  const shared = new Map<string, Variable>();
  const stack: Frame[] = [];

  const visible = (): Variables => {
    // Of a function that recurses, only the innermost call counts.
    const innermost = new Map(stack.map((frame) => [frame.site, frame.variables]));
    return new Map([shared, ...innermost.values()].flatMap((each) => [...each]));
  };
  const follow = (mark: Mark, site: Site, setAt: number): void => {
    const around = stack.filter((frame) => contains(frame.site, site));
    if (mark.kind === 'enter') {
      const given = entriesOf(mark, site).map(([name, value]): [string, Variable] => [
        name,
        { value, setAt, isParameter: true },
      ]);
      stack.push({ site, variables: new Map(given), declaredAt: new Map() });
    } else if (mark.kind === 'exit') {
      const nth = stack.findLastIndex((frame) => frame.site === site);
      if (nth >= 0) stack.splice(nth, 1);
    } else if (mark.kind === 'turn') {
      const frame = around.at(-1);
      for (const [name, declaration] of frame?.declaredAt ?? [])
        if (contains(site, declaration)) frame?.variables.delete(name);
    } else if (mark.kind === 'set') {
      for (const [name, value] of entriesOf(mark, site)) {
        const owner = around.findLast(({ variables }) => site.declares || variables.has(name));
        (owner?.variables ?? shared).set(name, { value, setAt, isParameter: false });
        if (site.declares === 'in-block') owner?.declaredAt.set(name, site);
      }
    }
  };

  let variables: Variables = new Map();
  const own = marks.filter(({ site }) => sites[site]?.place.line !== undefined);
  return own.map((mark, nth) => {
    const site = sites[mark.site] as Site;
    follow(mark, site, nth);
    if (mark.kind !== 'test' && mark.kind !== 'hand') variables = visible();
    const { kind, values, reads, printed } = mark;
    return { kind, site, values, reads, printed, variables };
  });
}

/** The variables as they stood when the nth listed read was made. */
export function variablesAt(moments: Moment[], isWhole: boolean, nth: number): Variables {
  const last = moments.findLastIndex(({ reads }) => reads <= nth);
  const isKnown = isWhole || last < moments.length - 1;
  return (isKnown && moments[last]?.variables) || new Map();
}
