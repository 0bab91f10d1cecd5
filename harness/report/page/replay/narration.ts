import type { StepKind } from '../../../engine/results/result.js';
import { widthOf } from '../../../engine/results/window-width.js';
import { count, grouped } from '../../../engine/text/words.js';
import type { Frame } from '../../frames.js';

export const KIND_LABELS: Record<StepKind, string> = {
  centred: 'centred',
  peek: 'a peek',
  'off-centre': 'off-centre',
  start: 'the start',
  counted: 'counted',
  forbidden: 'out of range',
  again: 'read before',
  'no-element': 'no element',
};

function judgement({ step: { kind, index, lo, hi }, middle, isTolerated, words }: Frame): string {
  if (isTolerated)
    return 'It is at the end of the window, which passes only because so little is left.';
  if (index === null || kind === 'no-element') return 'It is not a probe, and rules nothing out.';
  if (kind === 'again') return 'It was read before, so it is free, and tells nothing new.';
  if (kind === 'forbidden') return 'It lies outside the range that the caller gave.';
  if (kind === 'start') return 'This is where the exercise says to begin.';
  if (middle === undefined)
    return lo > hi
      ? 'No candidate was left.'
      : 'Once the target has been seen, probes are only counted.';
  if (index < lo || index > hi) return `It had already been ${words.dropped.toLowerCase()}.`;
  if (kind === 'counted') return '';
  if (kind === 'peek') return 'A peek at an end of the window is allowed, but does not halve it.';
  if (kind === 'centred')
    return index === middle ? 'It is the middle.' : 'By the rule, it is near enough to the middle.';
  // Only a first probe that should have been elsewhere can be off-centre at the very middle.
  return Math.abs(index - middle) <= (hi - lo) % 2
    ? 'It is not where the exercise says to begin.'
    : `It misses the middle by ${count(Math.abs(index - middle), 'place')}.`;
}

function effect({ step, left }: Frame): string {
  const [before, after] = [widthOf(step), widthOf(left)];
  if (after === before) return '';
  if (after === 0) return 'No candidate is left.';
  return `${grouped(after)} of ${grouped(before)} candidates ${after === 1 ? 'is' : 'are'} left.`;
}

/** One read in words, for those who cannot see the picture as well as those who can. */
export function narrationOf(frame: Frame): string {
  const { step, place, words } = frame;
  const read =
    step.index === null
      ? `What it asks for is not a valid ${words.place}.`
      : words.sentence(place, step.value, step.side);
  return [read, judgement(frame), effect(frame)].filter(Boolean).join(' ');
}
