import { type Extension, type Range, StateEffect, StateField, type Text } from '@codemirror/state';
import { Decoration, type DecorationSet, EditorView, WidgetType } from '@codemirror/view';
import type { Finding } from '../../../../engine/results/result.js';
import { sentenceCase } from '../../../../engine/text/words.js';
import { spansOf } from '../../../../report/feedback/code-spans.js';
import { toneOf } from '../../../../report/page/parts/verdict.js';

export const markFinding = StateEffect.define<Finding | undefined>();
export const markReading = StateEffect.define<number | undefined>();

/** A failure's message, under its line. */
class Remark extends WidgetType {
  constructor(private readonly finding: Finding) {
    super();
  }

  toDOM(): HTMLElement {
    const remark = document.createElement('div');
    remark.className = 'remark';
    remark.dataset.tone = toneOf(this.finding);
    // A screen reader is told by the status line, and would take this for code.
    remark.setAttribute('aria-hidden', 'true');
    for (const { text, isCode } of spansOf(sentenceCase(this.finding.message)))
      remark.appendChild(document.createElement(isCode ? 'code' : 'span')).textContent = text;
    return remark;
  }
}

function marksOf(finding: Finding, doc: Text): Range<Decoration>[] {
  const { line: number, columns, severity } = finding;
  if (number === undefined || number < 1 || number > doc.lines) return [];
  const line = doc.line(number);
  const attributes = { 'data-tone': toneOf(finding), 'data-line': `${number}` };
  const ranges = [Decoration.line({ attributes }).range(line.from)];
  const [from, to] = [
    line.from + (columns?.from ?? 0),
    Math.min(line.to, line.from + (columns?.to ?? 0)),
  ];
  if (from < to) ranges.push(Decoration.mark({ class: 'blamed' }).range(from, to));
  if (severity === 'fail')
    ranges.push(
      Decoration.widget({ widget: new Remark(finding), block: true, side: 1 }).range(line.to),
    );
  return ranges;
}

const findingMarks = StateField.define<DecorationSet>({
  create: () => Decoration.none,
  update(old, { effects, changes, startState, newDoc }) {
    const effect = effects.find((each) => each.is(markFinding));
    if (effect) return Decoration.set(effect.value ? marksOf(effect.value, newDoc) : [], true);
    // What was said of a line no longer holds once the line is edited.
    const isUnedited = (at: number): boolean => {
      const { from, to } = startState.doc.lineAt(at);
      return !changes.touchesRange(from, to);
    };
    return old.update({ filter: isUnedited }).map(changes);
  },
  provide: (field) => EditorView.decorations.from(field),
});

const readingMark = StateField.define<DecorationSet>({
  create: () => Decoration.none,
  update(old, { effects, changes, newDoc }) {
    const effect = effects.find((each) => each.is(markReading));
    if (!effect) return old.map(changes);
    if (!effect.value || effect.value > newDoc.lines) return Decoration.none;
    return Decoration.set(
      Decoration.line({ class: 'reading' }).range(newDoc.line(effect.value).from),
    );
  },
  provide: (field) => EditorView.decorations.from(field),
});

export const marks: Extension = [findingMarks, readingMark];
