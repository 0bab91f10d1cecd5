import { type Judged, passes } from '../judge/judge-search.js';
import type { Solution } from '../languages/language.js';
import { FAIL_CODES, type FailCode, type Finding } from '../results/result.js';
import { replay, SearchRun } from '../run-searches.js';
import { Detail } from '../runner.js';
import { EXHAUSTIVE_LENGTH } from '../searches/exhaustive.js';
import { isSearchContract } from '../searches/make-search.js';
import { sizeOf } from '../searches/need.js';
import type { Argument, Search } from '../searches/search.js';
import type { Contract } from '../spec/definition.js';
import { isCostly } from '../trace.js';
import { answerSentence, type Diagnosis, shareOf } from './diagnosis.js';
import { exampleOf } from './example.js';
import { watchedExample } from './replay-in-full.js';
import { shrink } from './shrink.js';

function wastedProbes({ watched }: Judged): number {
  return watched?.offence ? watched.probes.length : 0;
}

/** Among equals the most wasteful, and then the earliest, so that a canonical case wins. */
function smallest(searches: Judged[]): Judged | undefined {
  return searches.toSorted(
    (a, b) => sizeOf(a.search) - sizeOf(b.search) || wastedProbes(b) - wastedProbes(a),
  )[0];
}

function isStuckInside({ search, trace }: Judged): boolean {
  return sizeOf(search) <= EXHAUSTIVE_LENGTH && trace.reads.at(-1)?.missed === false;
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

/** A finding, with what it was made from. */
export interface Explained {
  finding: Finding;
  example: Judged;
}

/** Turns the judge's diagnoses into findings, by calling the solution again on chosen examples. */
export class Investigation {
  constructor(
    private readonly solution: Solution,
    private readonly contract: Contract,
    private readonly seed: number,
    private readonly all: Judged[],
  ) {}

  async findings(diagnoses: Diagnosis[]): Promise<Explained[]> {
    const swapped = this.all.every(passes) ? undefined : await this.swappedArguments();
    const findings: Explained[] = [];
    for (const diagnosis of swapped ? [swapped] : diagnoses) {
      const explained = await this.investigate(diagnosis);
      if (explained.finding.cause === 'leftover-state') return [explained];
      findings.push(explained);
    }
    return findings;
  }

  private async investigate(diagnosis: Diagnosis): Promise<Explained> {
    const { contract } = this;
    const shown = this.all.filter(diagnosis.isShownBy);
    // A search that is stuck outside the array has no window to draw.
    const inside = diagnosis.code === 'never-ends' ? shown.filter(isStuckInside) : [];
    const example = (smallest(inside) ?? smallest(shown)) as Judged;
    if (isCostly(example.trace)) return this.findingOf(diagnosis, example);

    const isFailure = !passes(example);
    const sandbox = isFailure ? this.solution.sandbox.fork() : this.solution.sandbox;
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

  findingOf(diagnosis: Diagnosis, example: Judged): Explained {
    const { code } = diagnosis;
    const { names, file, line, cause, message, detail, hint } = diagnosis.explain(example);
    const isFailure = FAIL_CODES.includes(code as FailCode);
    const seenAt = line === undefined ? undefined : { file, line };
    const finding: Finding = {
      code,
      severity: isFailure ? 'fail' : 'note',
      cause,
      message,
      ...(detail !== undefined && { detail }),
      hint,
      ...((names === 'line' || !isFailure) && seenAt),
      ...(names === 'function' && (seenAt ?? this.solution.definitions[example.search.name])),
      ...(isFailure && seenAt && { seenAt }),
      ...(isFailure && { example: exampleOf(example) }),
    };
    return { finding, example };
  }

  /** The findings as they were observed, each failure with the solution's own variables in its replay. */
  async watched(explained: Explained[]): Promise<Finding[]> {
    const { solution, contract, seed } = this;
    const findings: Finding[] = [];
    for (const { finding, example } of explained) {
      const isWorthIt = finding.example && finding.cause !== 'not-started';
      const shown = isWorthIt && (await watchedExample(solution.program, contract, seed, example));
      findings.push(shown ? { ...finding, example: shown } : finding);
    }
    return findings;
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
      definition.inputs.array === undefined ||
      findable.length === 0 ||
      shareOf(findable.slice(0, 200), isRight) > 0.2 ||
      findable.some(({ trace }) => isCostly(trace))
    )
      return undefined;

    const [name, keys] = Object.entries(functions)[0] as [string, string[]];
    const [a, b] = [
      definition.inputs.array ?? definition.inputs.matrix,
      definition.inputs.target,
    ].map((key) => keys.indexOf(key as string)) as [number, number];
    const trials = findable.slice(0, 8).map(({ search }) => ({
      ...search,
      args: search.args.with(a, search.args[b] as Argument).with(b, search.args[a] as Argument),
    }));
    const judged = await new SearchRun(this.solution.sandbox.fork(), this.contract).judge(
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
        names: 'function',
        hint: 'With the two the other way round, your search finds what it should.',
      }),
    };
  }
}
