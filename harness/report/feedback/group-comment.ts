import type { Finding } from '../../engine/results/result.js';
import type { CauseGroup } from '../causes.js';
import { inlineCode, markdownOf, type Paragraph, prose, sentence } from './markdown.js';

const MOST_HINTS = 3;
/** `after a proper search` only leads up to what is wrong. */
const LEAD_IN = /^(after|before|when|once|if|on|in|at|for|with) [^,:]*$/;
/** Earlier releases' hints end so, which is true of one student's file alone. */
const OWN_LINES = / Lines? \d.* a change too\.$/;

function distinct<T>(findings: Finding[], part: (finding: Finding) => T): T[] {
  return [...new Set(findings.map(part))];
}

/** The longest opening that all share and that ends a clause: `it throws unexpectedly`. */
function sharedOpening(findings: Finding[]): string | undefined {
  const [first = '', ...others] = distinct(findings, (each) => each.message);
  const ends = [...first.matchAll(/[:,] |$/g)].map(({ index }) => index);
  const isSharedBy = (message: string, end: number): boolean =>
    message.slice(0, end) === first.slice(0, end) && /^([:,] |$)/.test(message.slice(end));
  const end = ends.findLast((each) => others.every((message) => isSharedBy(message, each)));
  if (end === undefined) return undefined;
  const opening = first.slice(0, end);
  return others.length > 0 && LEAD_IN.test(opening) ? undefined : opening;
}

function exampleParagraph({ findings, typical }: CauseGroup<unknown>): Paragraph {
  const call = typical.example?.call;
  if (!call || distinct(findings, (each) => each.example?.call).length > 1) return undefined;
  return typical.detail && distinct(findings, (each) => each.detail).length === 1
    ? `**Example:** ${prose(typical.detail, call)}`
    : `**Example:** follow ${inlineCode(call)} by hand.`;
}

/** Markdown for a whole group. What holds for only some of its members is marked as such. */
export function commentOf(group: CauseGroup<unknown>): string {
  const { findings, typical } = group;
  const label = typical.severity === 'fail' ? 'To fix' : 'To polish';
  const shared = sharedOpening(findings);
  const hints = distinct([typical, ...findings], (each) => each.hint.replace(OWN_LINES, '')).slice(
    0,
    MOST_HINTS,
  );
  return markdownOf([
    shared
      ? `**${label}:** ${sentence(shared)}`
      : `**${label}** (a typical case; your details may differ): ${sentence(typical.message)}`,
    exampleParagraph(group),
    ...hints.map((hint, nth) => `**${nth === 0 ? 'Hint' : 'Or'}:** ${prose(hint)}`),
  ]);
}
