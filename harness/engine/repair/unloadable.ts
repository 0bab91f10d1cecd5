// A file that does not load may be a slip or two from one that does, whose faults can then be found.
import type { Host } from '../host.js';
import { compile } from '../languages/index.js';
import { type SourceTree, treeWith } from '../languages/source-tree.js';
import { withEdits } from '../results/edits.js';
import type { Edit, Finding, Grading, SourceFile } from '../results/result.js';
import { failuresOf, isEcho } from '../results/verdict.js';
import type { Contract } from '../spec/definition.js';
import { contains, is } from './parts/nodes.js';
import { editsBetween } from './print/line-edits.js';

const MOST_ROUNDS = 4;

type Grade = (tree: SourceTree, repairs: boolean) => Promise<Grading>;

/** The same sources, with blanks where the top level calls a function of the file's. */
async function withoutDemo(
  host: Host,
  tree: SourceTree,
  contract: Contract,
): Promise<SourceFile[] | undefined> {
  const compiled = await compile(host, tree, contract, 'whole');
  const syntax =
    'program' in compiled ? await compiled.program.syntax?.(compiled.sources) : undefined;
  return syntax?.files.map(({ file, text, root }) => {
    const isDemo = (statement: (typeof root.parts)[0]): boolean =>
      !contains(statement, (each) => is(each, 'function')) &&
      contains(statement, (each) => is(each, 'call') || is(each, 'built-in', 'print'));
    const blanked = root.parts
      .filter(isDemo)
      .reduce(
        (rest, { start, end }) =>
          rest.slice(0, start) + rest.slice(start, end).replace(/[^\r\n]/g, ' ') + rest.slice(end),
        text,
      );
    return { file, text: blanked };
  });
}

/** Underlines what an edit changes. */
function columnsOf({ before, after }: Edit): Finding['columns'] {
  let [from, to] = [0, before.length];
  while (from < before.trimEnd().length - 1 && before[from] === after[from]) from++;
  while (to > from + 1 && before[to - 1] === after[after.length - before.length + to - 1]) to--;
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
  // A trial call at the top level meets the search's own fault as the file loads.
  const quiet =
    grading.findings[0]?.cause.endsWith('-on-load') &&
    (await withoutDemo(host, treeWith(tree, mended), contract));
  if (quiet) grading = await grade(treeWith(tree, quiet), true);
  const failures = failuresOf(grading);
  const faults = failures.filter((each) => !isEcho(each, failures));
  if (found.length + faults.length === 0 || !faults.every(({ fix }) => fix?.passes))
    return undefined;

  const whole = withEdits(mended, faults[0]?.fix?.edits ?? []);
  if (grading.status !== 'pass' && faults.length === 0) return undefined;
  if ((quiet || faults.length > 0) && (await grade(treeWith(tree, whole), false)).status !== 'pass')
    return undefined;
  const edits = editsBetween(sources, whole);
  return [...found, ...faults].map((finding, nth) => ({
    ...finding,
    ...(nth === 0 && { code: first.code }),
    fix: { kind: finding.cause, ...finding.fix, passes: true, edits },
  }));
}
