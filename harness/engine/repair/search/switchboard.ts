// Compiling and loading cost a hundred times what a search does. So all changes go into one program,
// each behind a switch, and a try only sets the switches.
import type { Node } from '@babel/types';
import MagicString from 'magic-string';
import { OBSERVER } from '../../languages/javascript/instrument/hooks.js';
import type { SourceFile } from '../../results/result.js';
import type { Switches } from '../../runner.js';
import type { Change, PlacedPatch } from '../changes/change.js';
import { patched } from '../source/draft.js';
import { isFunction, isLoop, type Span, type Syntax, spanOf } from '../source/syntax.js';

/** Each alternative repeats its whole expression. */
const LONGEST_ROOT = 600;
const BURN = `${OBSERVER}.burn()`;

interface Switch extends Span {
  id: number;
  form: 'expression' | 'statement' | 'insertion';
  alternatives: string[];
}

/** The whole expression around a node. Swapping that keeps precedence just as the edit would. */
function rootOf(node: Node, syntax: Syntax): Node {
  if (node.type.endsWith('Statement')) return node;
  const parent = syntax.parentOf(node);
  const isInner =
    parent &&
    !isFunction(parent) &&
    /Expression$|^(ObjectProperty|SpreadElement|TemplateLiteral)$/.test(parent.type);
  return isInner ? rootOf(parent, syntax) : node;
}

/** Picks among the alternatives by halving, so that a try costs the same whichever it is. */
function choice(
  { id, form, alternatives }: Switch,
  from: number = 0,
  until: number = alternatives.length,
): string {
  const isExpression = form === 'expression';
  if (until - from === 1)
    return isExpression ? `(${alternatives[from]})` : `{${alternatives[from]}\n}`;
  const middle = (from + until) >> 1;
  const [test, self] = [
    `${OBSERVER}.switches[${id}]<=${middle}`,
    { id, form, alternatives } as Switch,
  ];
  const [lower, upper] = [choice(self, from, middle), choice(self, middle, until)];
  return isExpression ? `${test}?${lower}:${upper}` : `{if(${test})${lower}else${upper}}`;
}

function textWith(syntax: Syntax, switches: Switch[]): string {
  const wrappings: (Span & { before: string; after: string })[] = [];
  for (const each of switches) {
    const isOn = `${OBSERVER}.switches[${each.id}]`;
    // An expression must not open with a bracket, which would call the line before it.
    if (each.form === 'expression')
      wrappings.push({ ...each, before: `${isOn}?${choice(each)}:(`, after: ')' });
    else if (each.form === 'statement')
      wrappings.push({ ...each, before: `{if(${isOn})${choice(each)}else{`, after: '}}' });
  }
  const text = new MagicString(syntax.text);
  for (const node of syntax.nodes) {
    if (isLoop(node)) wrappings.push({ ...spanOf(node.body), before: `{${BURN};`, after: '}' });
    else if (isFunction(node) && node.body.type !== 'BlockStatement')
      wrappings.push({ ...spanOf(node.body), before: `(${BURN},`, after: ')' });
    else if (isFunction(node)) text.appendLeft(spanOf(node.body).start + 1, `${BURN};`);
  }
  // The innermost first, so that each goes around those already made.
  for (const { start, end, before, after } of wrappings.sort(
    (a, b) => a.end - a.start - (b.end - b.start),
  ))
    text.prependRight(start, before).appendLeft(end, after);
  for (const each of switches.filter(({ form }) => form === 'insertion'))
    text.appendLeft(each.start, `;if(${OBSERVER}.switches[${each.id}])${choice(each)}`);
  return text.toString();
}

/** The files with every change wired in, and the switches that turn each one on. */
export function switchboardOf(changes: Change[]): {
  sources: SourceFile[];
  settings: Map<Change, Switches>;
} {
  const files = new Map<Syntax, Map<Node | number, Switch>>();
  const settings = new Map<Change, Switches>();
  let count = 0;
  for (const change of changes) {
    const { syntax, patches } = change;
    const switches = files.get(syntax) ?? new Map<Node | number, Switch>();
    files.set(syntax, switches);
    if (change.isAlone) continue;
    const byRoot = new Map<Node | number, PlacedPatch[]>();
    for (const patch of patches) {
      const root = patch.within ? rootOf(patch.within, syntax) : patch.start;
      byRoot.set(root, [...(byRoot.get(root) ?? []), patch]);
    }
    const wired = [...byRoot].map(([root, own]) => {
      const span = typeof root === 'number' ? { start: root, end: root } : spanOf(root);
      const inside = own.map((patch) => ({
        ...patch,
        start: Math.max(patch.start, span.start),
        end: Math.min(patch.end, span.end),
      }));
      return {
        root,
        span,
        text: patched(syntax.text.slice(span.start, span.end), inside, span.start),
      };
    });
    if (wired.some(({ text }) => text.length > LONGEST_ROOT)) continue;
    const setting: Switches = {};
    for (const { root, span, text } of wired) {
      const form =
        typeof root === 'number'
          ? 'insertion'
          : root.type.endsWith('Statement')
            ? 'statement'
            : 'expression';
      const found: Switch = switches.get(root) ?? { ...span, id: count++, form, alternatives: [] };
      switches.set(root, found);
      setting[found.id] = found.alternatives.push(text);
    }
    settings.set(change, setting);
  }
  const sources = [...files].map(([syntax, switches]) => ({
    file: syntax.file,
    text: textWith(syntax, [...switches.values()]),
  }));
  return { sources, settings };
}
