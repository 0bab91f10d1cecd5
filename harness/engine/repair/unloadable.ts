// A file that does not load may be a slip or two from one that does, whose faults can then be found.
import type { Host } from '../host.js';
import { compile } from '../languages/index.js';
import { type SourceTree, treeWith } from '../languages/source-tree.js';
import { withEdits } from '../results/edits.js';
import type { Edit, Finding, Grading } from '../results/result.js';
import { failuresOf, isEcho } from '../results/verdict.js';
import type { Contract } from '../spec/definition.js';
import { namedLines } from '../text/words.js';
import { editsBetween } from './print/line-edits.js';
import { withoutDemo } from './print/without-demo.js';

const MOST_ROUNDS = 4;

type Grade = (tree: SourceTree, repairs: boolean) => Promise<Grading>;

/** Underlines what an edit changes. */
function columnsOf({ before, after }: Edit): Finding['columns'] {
  let [from, to] = [0, before.length];
  while (from < before.trimEnd().length - 1 && before[from] === after[from]) from++;
  while (to > from + 1 && before[to - 1] === after[after.length - before.length + to - 1]) to--;
  const isInWord = (at: number): boolean => /^\w\w$/.test(before.slice(at - 1, at + 1));
  while (isInWord(from)) from--;
  while (isInWord(to)) to++;
  return { from, to };
}

/** The findings of a whole fix, with the failure to load first. Undefined if none is proved. */
export async function repairedToLoad(
  host: Host,
  tree: SourceTree,
  contract: Contract,
  failed: Grading,
  grade: Grade,
): Promise<Finding[] | undefined> {
  const { sources } = failed;
  const [first] = failed.findings;
  if (!first || sources.length === 0) return undefined;
  const found: Finding[] = [];
  let [mended, grading] = [sources, failed];
  while (grading.searches === 0 && found.length < MOST_ROUNDS) {
    const compiled = await compile(host, treeWith(tree, mended), contract);
    const edits = 'fault' in compiled ? compiled.fault.edits : [];
    const [finding] = grading.findings;
    if (!edits[0] || !finding) break;
    found.push({
      ...finding,
      file: edits[0].file,
      line: edits[0].line,
      columns: columnsOf(edits[0]),
    });
    mended = withEdits(mended, edits);
    grading = await grade(treeWith(tree, mended), true);
  }
  const isDemoAtFault = grading.findings[0]?.cause.endsWith('-on-load');
  const whole = isDemoAtFault && (await compile(host, treeWith(tree, mended), contract, 'whole'));
  const quiet = whole && 'program' in whole && (await withoutDemo(whole.program, mended));
  if (quiet) grading = await grade(treeWith(tree, quiet), true);
  const failures = failuresOf(grading);
  const faults = failures.filter((each) => !isEcho(each, failures));
  if (found.length + faults.length === 0 || !faults.every(({ fix }) => fix?.passes))
    return undefined;

  const fixed = withEdits(mended, faults[0]?.fix?.edits ?? []);
  if (grading.status !== 'pass' && faults.length === 0) return undefined;
  if ((quiet || faults.length > 0) && (await grade(treeWith(tree, fixed), false)).status !== 'pass')
    return undefined;
  const edits = editsBetween(sources, fixed);
  const lines = [...new Set(found.map(({ line = 0 }) => line))];
  const state = quiet ? 'the file made to load' : `${namedLines(lines)} mended`;
  return [...found, ...faults].map((finding, nth) => ({
    ...finding,
    ...(nth === 0 && { code: first.code }),
    ...(finding.example && { detail: `${finding.detail} That is with ${state}.` }),
    fix: { kind: finding.cause, ...finding.fix, passes: true, edits },
  }));
}
