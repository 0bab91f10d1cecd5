/** What was assumed of a search that was graded as its author wrote it. */
export interface GradedAs {
  /** The slug of the exercise whose question it was asked. Absent in older results. */
  problem?: string;
  /** The function or method, as `--function` takes it: `binarySearch`, `Searcher.indexOf`. */
  function: string;
  /** In its author's names: `search(nums, target)`. */
  call: string;
  /** `an index, or -1` */
  answer: string;
  /** The other functions that could have been taken for the search. */
  passedOver?: string[];
}

/** What to say first about such a grading, a sentence to a line. Only someone at a terminal `canChoose`. */
export function assumptionsOf(
  { problem, call, answer, passedOver = [] }: GradedAs,
  canChoose: boolean = true,
): string[] {
  const others = `Passed over: ${passedOver.join(', ')}.${canChoose ? ' Choose with --function <name>.' : ''}`;
  return [
    `Graded as ${problem ? `${problem}: ` : ''}${call}`,
    `Answers: ${answer}`,
    ...(passedOver.length > 0 ? [others] : []),
  ];
}
