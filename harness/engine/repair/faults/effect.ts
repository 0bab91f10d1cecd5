// Names a fault by what its edit changes in a run: the first value that comes out differently.
import { goesWrong, type Judged } from '../../judge/judge-search.js';
import { binary, copy, type Node, node } from '../../languages/syntax.js';
import { widthOf } from '../../results/window-width.js';
import type { Search } from '../../searches/search.js';
import type { Edit } from '../edits/edit.js';
import { type Datum, List, plainValue } from '../model/values.js';
import { agree } from '../parts/agree.js';
import { isEntry } from '../parts/code.js';
import {
  contains,
  functionAround,
  half,
  holds,
  is,
  isComparison,
  isEnding,
  isHalving,
  isLoop,
  isTest,
  plus,
} from '../parts/nodes.js';
import type { Outline } from '../parts/outline.js';
import { type Setting, use } from '../parts/variables.js';
import type { Side } from '../parts/windows.js';
import type { Trials } from '../search/trials.js';
import type { Mistake } from './mistakes.js';

/** One evaluation of a part, with the read that came last before it. */
interface Moment {
  value: Datum;
  index: number;
  element: Datum;
}

/** The first evaluation at which the faulty code and the mended code differ. */
interface Difference extends Moment {
  wanted: Datum;
}

export interface Named {
  mistake: Mistake;
  name?: string;
}

const PASSES = 300;

function momentsOf(part: Node, edits: Edit[], search: Search, trials: Trials): Moment[] {
  const { interpreter } = trials.model;
  const isDeclared = is(part, 'assign') && !is(part.parent, 'expression');
  const at = isDeclared ? (part.parts[1] as Node) : part;
  const moments: Moment[] = [];
  trials.load(edits);
  const { swap } = at;
  at.swap = node('built-in', [swap ?? copy(at)], { name: 'observe' });
  interpreter.observe = (value) => {
    moments.push({ value: isTest(at) ? !!value : value, ...interpreter.lastRead });
  };
  trials.model.call(search, PASSES, 0);
  at.swap = swap;
  return moments;
}

export function differenceIn(
  fault: Edit[],
  fix: Edit[],
  search: Search,
  trials: Trials,
): Difference | undefined {
  const [{ part }] = fault as [Edit];
  if (is(part.parent, 'block') || is(part, 'block') || is(part, 'function')) return undefined;
  const faulty = momentsOf(
    part,
    fix.filter((each) => !fault.includes(each)),
    search,
    trials,
  );
  const mended = momentsOf(part, fix, search, trials);
  const keyOf = ({ value }: Moment): string =>
    value instanceof List ? `${value.from} ${value.length} ${value.items}` : `${plainValue(value)}`;
  const nth = faulty.findIndex((each, at) => mended[at] && keyOf(each) !== keyOf(mended[at]));
  return faulty[nth] && { ...faulty[nth], wanted: mended[nth]?.value };
}

function ofTest(
  test: Node,
  { value, element }: Difference,
  judged: Judged,
  { variables }: Outline,
): Mistake {
  const { watched, outcome } = judged;
  const [, then, otherwise] = (test.parent as Node).parts as [Node, Node, Node];
  const givesUp = outcome === 'wrong' && watched && widthOf(watched) > 0 && !watched.sawTarget;
  const plain = value ? 'wrongly-true' : 'wrongly-false';
  if (isLoop(test.parent as Node))
    return value ? 'loop-goes-on' : givesUp ? 'loop-test' : 'loop-stops';
  const goesOn = (branch: Node): boolean =>
    contains(
      branch,
      (each) =>
        is(each, 'assign') || is(each, 'slice') || (is(each, 'call') && !is(each.parent, 'throw')),
    );
  if (!variables.looks(test)) {
    const ends = (branch: Node): boolean => contains(branch, isEnding) && !goesOn(branch);
    if (ends(value ? then : otherwise)) return givesUp ? 'ends-early' : plain;
    return ends(value ? otherwise : then) && outcome !== 'wrong' ? 'misses-the-end' : plain;
  }
  const isSimple =
    !contains(test, (each) => is(each, 'binary', 'and', 'or')) && !contains(then, isTest);
  if (!isSimple || !watched || watched.kind.shown?.form === 'rotated') return plain;
  const isOfTarget = contains(test, (each) => variables.sortOf(each) === 'target');
  if (isOfTarget && isComparison(test) && element === watched.query.target) return 'equal-element';
  return goesOn(then) && !contains(otherwise, isEnding) && outcome === 'wrong'
    ? 'wrong-half'
    : plain;
}

/** For a bound's move, or an end of a slice. */
function ofMove(side: Side, { value, wanted, index }: Difference, otherwise: Mistake): Mistake {
  const tooFar = (Number(value) - Number(wanted)) * (side === 'low' ? 1 : -1);
  if (tooFar === 1) return 'steps-over';
  const keeps =
    tooFar === -1 &&
    (value === index || (side === 'high' && wanted === index && otherwise === 'slice-bound'));
  return keeps ? 'keeps-the-middle' : otherwise;
}

function ofMidpoint({ value, wanted }: Difference, fault: Edit[]): Mistake {
  if (Number(wanted) - Number(value) === 2 ** 31) return 'overflow';
  if (Math.abs(Number(value) - Number(wanted)) < 1 && fault.length === 1) return 'unrounded';
  return fault.every(({ mistake }) => mistake === 'rounding') ? 'rounding' : 'midpoint';
}

function ofSetting(
  setting: Setting,
  fault: Edit[],
  difference: Difference | undefined,
  { windows, variables }: Outline,
): Mistake {
  const { variable, value, by } = setting;
  const bounds = windows
    .map((each) => each.bounds)
    .find((each) => each?.starts.includes(setting) || each?.moves.includes(setting));
  if (
    bounds &&
    contains(value, (each) => variables.sortOf(each) === 'element') &&
    !is(value, 'conditional')
  )
    return 'bounds-are-values';
  if (bounds?.starts.includes(setting)) return 'start';
  const isAtMiddle = windows.some(({ middle }) => variables.of(value) === middle);
  // A move that has nothing to do with the midpoint lands beside it only by chance.
  const isFromMiddle = windows.some(({ middle }) => variables.mentions(value, middle));
  if (bounds?.moves.includes(setting))
    return difference && isFromMiddle
      ? ofMove(
          bounds.low === variable ? 'low' : 'high',
          { ...difference, ...(isAtMiddle && { index: Number(difference.value) }) },
          'bound-move',
        )
      : 'bound-move';
  const window = windows.find(({ halvings }) => halvings.includes(setting));
  const isMiddle = window !== undefined;
  const sum = window?.bounds && binary('+', use(window.bounds.low), use(window.bounds.high));
  if (
    sum &&
    [0, 1].some((up) => agree(value, half(plus(sum, up)))) &&
    Math.abs(Number(difference?.value) - Number(difference?.wanted)) <= 1
  )
    return 'rounding';
  if (isMiddle && difference) return ofMidpoint(difference, fault);
  if (difference && !Number.isInteger(difference.value) && contains(value, isHalving))
    return ofMidpoint(difference, fault);
  // With no difference seen, a value that halves may well be the middle, in the wrong form.
  return isMiddle && !contains(value, isHalving)
    ? 'midpoint'
    : is(by, 'call')
      ? 'argument'
      : 'value';
}

/** These say how an edit was made. What the part is for may say more. */
export function isVague({ mistake }: Edit): boolean {
  return mistake === undefined || mistake === 'rounding' || mistake === 'element-for-index';
}

/** `judged` is a call that fails with this fault alone. */
export function mistakeOf(
  fault: Edit[],
  difference: Difference | undefined,
  judged: Judged,
  outline: Outline,
): Named {
  const [{ part, mistake: own, name }] = fault as [Edit];
  const takesSort = (each: Node): boolean =>
    is(each, 'built-in', 'sort') && is(each.parent, 'assign');
  if (own === 'needless-pass' && outline.code.syntax.isStrict && contains(part, takesSort))
    return { mistake: 'sort-gives-none' };
  if (typeof own === 'string' && !fault.every(isVague)) return { mistake: own, name };
  const { parent } = part;
  const isElement = own === 'element-for-index';
  const setting = outline.variables.all
    .flatMap(({ settings }) => settings)
    .find(
      ({ value, by }) =>
        value === part ||
        (by === part &&
          !is(by, 'call') &&
          fault.every(
            ({ changes }) => changes[0]?.at === by || holds(value, changes[0]?.at as Node),
          )),
    );
  const isAnswer = is(parent, 'return') || is(parent?.parent, 'return') || is(parent, 'function');
  if (setting) {
    const mistake = ofSetting(setting, fault, difference, outline);
    return {
      mistake: isElement && mistake !== 'bounds-are-values' ? own : mistake,
      name: setting.variable.name,
    };
  }
  if (is(parent, 'return') && outline.variables.sortOf(part) === 'target')
    return { mistake: 'returns-value' };
  if (isElement) return { mistake: is(parent, 'return') ? 'returns-value' : own };
  if (isTest(part))
    return { mistake: difference ? ofTest(part, difference, judged, outline) : 'expression' };
  if (is(parent, 'slice')) {
    const side = parent?.parts[1] === part ? 'low' : 'high';
    return { mistake: difference ? ofMove(side, difference, 'slice-bound') : 'slice-bound' };
  }
  if (is(parent, 'call')) return { mistake: 'argument' };
  if (isAnswer && contains(part, isHalving) && difference)
    return { mistake: ofMidpoint(difference, fault) };
  const isHelper = !isEntry(functionAround(part), outline.code);
  if (isHelper && isComparison(part) && difference)
    return { mistake: difference.value ? 'wrongly-true' : 'wrongly-false' };
  // The value is right, so the fault is in how it was come by.
  if (!difference && !goesWrong(judged) && outline.variables.scans(part))
    return { mistake: 'needless-pass' };
  if (!isAnswer && !isEnding(part)) return { mistake: 'expression' };
  const isShifted = fault.length === 1 && (fault[0] as Edit).cost < 1.2;
  const isOffByOne =
    difference && Math.abs(Number(difference.value) - Number(difference.wanted)) === 1;
  return {
    mistake:
      isShifted && isOffByOne && typeof difference.value === 'number'
        ? 'answer-off-by-one'
        : 'answer',
  };
}
