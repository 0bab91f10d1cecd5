import { Compartment, Transaction } from '@codemirror/state';
import { EditorView } from '@codemirror/view';
import { type ReactNode, useEffect, useEffectEvent, useLayoutEffect, useRef } from 'react';
import type { Finding } from '../../../../engine/results/result.js';
import type { Session } from '../grading/use-session.js';
import { editing, grammarOf } from './editing.js';
import { markFinding, markReading, marks } from './marks.js';

const grammar = new Compartment();

export function goToLine(number: number): void {
  const view = EditorView.findFromDOM(document.body);
  if (!view) return;
  const { from, text } = view.state.doc.line(Math.min(number, view.state.doc.lines));
  const anchor = from + text.length - text.trimStart().length;
  view.focus();
  view.dispatch({
    selection: { anchor },
    effects: EditorView.scrollIntoView(anchor, { y: 'center' }),
  });
}

/** Scrolls the editor alone: the page holds still under someone who is reading it. */
function reveal(view: EditorView, number: number | undefined): void {
  if (number === undefined || number > view.state.doc.lines) return;
  const { top, bottom } = view.lineBlockAt(view.state.doc.line(number).from);
  const { scrollTop, clientHeight } = view.scrollDOM;
  if (top < scrollTop || bottom > scrollTop + clientHeight - view.defaultLineHeight)
    view.scrollDOM.scrollTop = top - clientHeight / 3;
}

export function Editor({ work, edit, finding, isStale, readingLine }: Session): ReactNode {
  const { text, language } = work;
  const parent = useRef<HTMLDivElement>(null);
  const view = useRef<EditorView>(undefined);
  const edited = useEffectEvent((typed: string) => typed !== text && edit({ text: typed }));

  useLayoutEffect(() => {
    const listener = EditorView.updateListener.of(
      ({ docChanged, state }) => docChanged && edited(state.doc.toString()),
    );
    view.current = new EditorView({
      parent: parent.current as HTMLElement,
      extensions: [editing, marks, grammar.of([]), listener],
    });
    return () => view.current?.destroy();
  }, []);

  useLayoutEffect(() => {
    view.current?.dispatch({ effects: grammar.reconfigure(grammarOf(language)) });
  }, [language]);

  const isFilled = useRef(false);
  useLayoutEffect(() => {
    const { doc } = (view.current as EditorView).state;
    // Undo takes back a reset or an opened file, but does not empty the editor.
    const annotations = Transaction.addToHistory.of(isFilled.current);
    isFilled.current = true;
    if (doc.toString() !== text)
      view.current?.dispatch({ changes: { from: 0, to: doc.length, insert: text }, annotations });
  }, [text]);

  useEffect(() => {
    if (!view.current) return;
    view.current.dispatch({ effects: markReading.of(readingLine) });
    reveal(view.current, readingLine);
  }, [readingLine]);

  // Once the text has changed, a finding's mark follows its line, until that is edited.
  const marked = useRef<Finding>(undefined);
  useEffect(() => {
    if (!view.current || (isStale && marked.current === finding)) return;
    marked.current = finding;
    view.current.dispatch({ effects: markFinding.of(isStale ? undefined : finding) });
    if (!isStale) reveal(view.current, finding?.line);
  }, [finding, isStale]);

  return <div className="editor" ref={parent} />;
}
