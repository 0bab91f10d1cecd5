import { type Judged, passes } from '../judge/judge-search.js';
import type { Solution } from '../open-solution.js';
import { Detail } from '../probe/protocol.js';
import { FAIL_CODES, type FailCode, type Finding } from '../results/result.js';
import { replay, SearchRun } from '../run-searches.js';
import { EXHAUSTIVE_LENGTH } from '../searches/exhaustive.js';
import { isSearchContract } from '../searches/make-search.js';
import type { Argument, Search } from '../searches/search.js';
import type { Contract } from '../spec/definition.js';
import { placeOfBlamed } from './blamed-statement.js';
import { answerSentence, type Diagnosis, shareOf } from './diagnosis.js';
import { exampleOf } from './example.js';
import { shrink } from './shrink.js';

function sizeOf({ query, args }: Search): number {
  if (query) return query.array.length;
  const numbers = args.map((argument) =>
    argument.kind === 'value' && typeof argument.value === 'number' ? Math.abs(argument.value) : 0,
  );
  return Math.max(0, ...numbers);
}

function wastedProbes({ watched }: Judged): number {
  return watched?.offence ? watched.probes.length : 0;
}

/** Among equals the most wasteful, and then the earliest, so that a canonical case wins. */
function smallest(searches: Judged[]): Judged | undefined {
  return searches.toSorted(
    (a, b) => sizeOf(a.search) - sizeOf(b.search) || wastedProbes(b) - wastedProbes(a),
  )[0];
}

/** Running it again would take as long, and tell no more. */
function isCostly({ trace: { ending } }: Judged): boolean {
  return ending.kind === 'halted' && ending.reason !== 'stalled' && ending.reason !== 'recursion';
}

function leftoverState(code: Diagnosis['code'], example: Judged): Diagnosis {
  return {
    code: code === 'never-ends' || code === 'crashes' ? code : 'wrong-answer',
    isShownBy: () => true,
    explain: () => ({
      cause: 'leftover-state',
      message: 'state is left over from an earlier call',
      detail: `${example.outcome === 'right' ? 'A search goes astray after other calls.' : `After other calls, ${answerSentence(example)}`} On its own, the same call is right.`,
      hint: 'Look for a variable that is declared outside the function, and so keeps its value between calls.',
    }),
  };
}

/** Turns the judge's diagnoses into findings, by calling the solution again on chosen examples. */
export class Investigation {
  constructor(
    private readonly solution: Solution,
    private readonly contract: Contract,
    private readonly seed: number,
    private readonly all: Judged[],
  ) {}

  async findings(diagnoses: Diagnosis[]): Promise<Finding[]> {
    const swapped = await this.swappedArguments();
    const findings: Finding[] = [];
    for (const diagnosis of swapped ? [swapped] : diagnoses) {
      const finding = await this.investigate(diagnosis);
      if (finding.cause === 'leftover-state') return [finding];
      findings.push(finding);
    }
    return findings;
  }

  private async investigate(diagnosis: Diagnosis): Promise<Finding> {
    const { contract } = this;
    const shown = this.all.filter(diagnosis.isShownBy);
    const example = smallest(shown) as Judged;
    if (isCostly(example)) return this.findingOf(diagnosis, example);

    const isFailure = !passes(example);
    const sandbox = isFailure ? this.solution.sandbox.afresh() : this.solution.sandbox;
    let replayed = await replay(sandbox, contract, example.search);
    if (isFailure && passes(replayed))
      return this.findingOf(leftoverState(diagnosis.code, example), example);

    const random = smallest(shown.filter(({ search }) => search.stage === 'random'));
    if (
      isFailure &&
      random &&
      sizeOf(example.search) > EXHAUSTIVE_LENGTH &&
      isSearchContract(contract)
    ) {
      const run = new SearchRun(sandbox, contract);
      const stillFails = async (search: Search): Promise<boolean> =>
        (await run.judge([search], Detail.quiet)).some(diagnosis.isShownBy);
      const shrunk = await shrink(contract, random.search, stillFails);
      if (sizeOf(shrunk) <= sizeOf(example.search))
        replayed = await replay(sandbox, contract, shrunk);
    }
    return this.findingOf(diagnosis, diagnosis.isShownBy(replayed) ? replayed : example);
  }

  async findingOf(diagnosis: Diagnosis, example: Judged): Promise<Finding> {
    const { code } = diagnosis;
    const { solution, contract, seed } = this;
    const { blames, ifFound, ...explained } = diagnosis.explain(example);
    const place =
      blames && (await placeOfBlamed(solution.program, contract, seed, example, blames));
    const { cause, message, detail, hint, file, line } = {
      ...explained,
      ...(place && { ...ifFound, ...place }),
    };
    return {
      code,
      severity: FAIL_CODES.includes(code as FailCode) ? 'fail' : 'note',
      cause,
      message,
      ...(detail !== undefined && { detail }),
      hint,
      ...(line === undefined ? solution.definitions[example.search.name] : { file, line }),
      ...(FAIL_CODES.includes(code as FailCode) && { example: exampleOf(example) }),
    };
  }

  /** A solution that finds next to nothing, but does well when its array and target change places. */
  private async swappedArguments(): Promise<Diagnosis | undefined> {
    const { search: definition, functions } = this.contract;
    const isFindable = ({ search: { expected, query } }: Judged): boolean =>
      query !== undefined &&
      query.array.length > 2 &&
      expected.kind === 'value' &&
      Number([expected.value].flat()[0]) > 0;
    const findable = this.all.filter(isFindable);
    const isRight = ({ outcome }: Judged): boolean => outcome === 'right';
    if (
      definition?.inputs.target === undefined ||
      findable.length === 0 ||
      shareOf(findable.slice(0, 200), isRight) > 0.2 ||
      findable.some(isCostly)
    )
      return undefined;

    const [name, keys] = Object.entries(functions)[0] as [string, string[]];
    const [a, b] = [definition.inputs.array, definition.inputs.target].map((key) =>
      keys.indexOf(key as string),
    ) as [number, number];
    const trials = findable.slice(0, 8).map(({ search }) => ({
      ...search,
      args: search.args.with(a, search.args[b] as Argument).with(b, search.args[a] as Argument),
    }));
    const judged = await new SearchRun(this.solution.sandbox.afresh(), this.contract).judge(
      trials,
      Detail.quiet,
    );
    if (judged.filter(isRight).length < 0.6 * trials.length) return undefined;
    return {
      code: 'wrong-answer',
      isShownBy: (candidate) => isFindable(candidate) && !isRight(candidate),
      explain: (example) => ({
        cause: 'swapped-arguments',
        message: `the arguments are swapped: the exercise calls \`${name}(${keys.join(', ')})\``,
        detail: answerSentence(example),
        hint: 'With the two the other way round, your search finds what it should.',
      }),
    };
  }
}
