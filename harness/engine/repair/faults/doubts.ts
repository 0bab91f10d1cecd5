// Faults that hide each other can often be mended in two ways. Only what both change is proved wrong.
import type { Finding } from '../../results/result.js';
import { namedLines } from '../../text/words.js';

const MOST_RIVALS_GRADED = 2;

/** Another fix, about as small as the one that the findings come from. */
export interface Rival {
  /** The lines that it blames, in the file of the first finding. */
  lines: number[];
  /** Grades it in earnest. */
  passes(): Promise<boolean>;
}

function inDoubt({ line = 0, columns, ...finding }: Finding, others: number[]): Finding {
  return {
    ...finding,
    cause: 'either-line',
    message: `one fix that passes changes line ${line}, and another changes ${namedLines(others)} instead: the searches cannot tell which you meant`,
    hint: 'Decide what each variable stands for, such as whether a bound is the last candidate or just past it. Which of these lines goes against that?',
    suspects: [line, ...others],
  };
}

/** The findings, of which those that a rival fix leaves alone name no one line. */
export async function withDoubts(findings: Finding[], rivals: Rival[]): Promise<Finding[]> {
  const own = findings.map(({ line }) => line);
  let [doubted, graded] = [findings, 0];
  for (const { lines, passes } of rivals) {
    const others = lines.filter((line) => !own.includes(line));
    const isSpared = ({ line }: Finding): boolean => line !== undefined && !lines.includes(line);
    if (others.length === 0 || !doubted.some(isSpared) || graded++ >= MOST_RIVALS_GRADED) continue;
    if (await passes())
      doubted = doubted.map((each) => (isSpared(each) ? inDoubt(each, others) : each));
  }
  return doubted;
}
