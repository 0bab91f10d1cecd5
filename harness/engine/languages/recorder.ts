import { LIMITS } from '../limits.js';
import { Detail, MAX_MARKS, stallReads } from '../runner.js';
import type { Search } from '../searches/search.js';
import { Adversary } from '../searches/sources/adversary.js';
import { type ArraySource, answerOutside, elementAt } from '../searches/sources/array-source.js';
import type { Element } from '../spec/order.js';
import {
  blankTrace,
  type Ending,
  type Frame,
  type Halt,
  hasRead,
  type Mark,
  type Read,
  type Trace,
} from '../trace.js';

/** Past this many reads, only probes are listed; the others are counted. */
const LISTED_READS = 200;
/** Once so many calls have stalled, the verdict is settled, and later ones are stopped sooner. */
export const FULL_STALLS = 2;
/** The stall limit of a solution whose verdict earlier stalls have settled. */
const SHORT_STALL_READS = 240;
/** Past so many reads of nothing new, a replay takes no more stacks, which may be very deep by then. */
const PLACED_REPEATS = 24;

const CUT_OFF: Ending = { kind: 'cut-off' };

/** Asks the interpreter where the solution is now, and through which slice it is reading. */
export type Locate = () => { frames: Frame[]; slice?: Read['slice'] };

/**
 * Records one call from outside its interpreter. The elements are kept here, so the solution can
 * learn none without a read being recorded.
 */
export class Recorder {
  /** Set once the call has been stopped. It replaces whatever ending the solution then comes to. */
  stop: Ending | undefined;
  readonly source: ArraySource | undefined;
  private readonly adversary: Adversary | undefined;
  private readonly trace: Trace = blankTrace(CUT_OFF);
  private probes = 0;
  private readonly probeLimit: number;
  private readonly stallLimit: number;
  private stallsAt: number;
  /** Of the read that was listed last. */
  private lastIndex = -1;
  private lastElement: Element | undefined;
  /** How many reads had been listed before the latest probe. */
  private lastProbe = 0;
  private logged = 0;

  /** There is no `search` while the solution loads. */
  constructor(
    search: Search | undefined,
    readonly detail: Detail,
    private readonly locate: Locate,
    stallsSooner: boolean = false,
  ) {
    const source = search?.query?.array;
    if ((source?.kind === 'split' || source?.kind === 'answers') && source.adversary) {
      // The adversary moves the split, and the plan serves other solutions too.
      this.source = Object.assign({}, source);
      this.adversary = new Adversary(source);
    } else this.source = source;
    this.probeLimit = search?.probeLimit ?? 0;
    this.stallsAt = this.stallLimit = stallsSooner
      ? SHORT_STALL_READS
      : stallReads(source?.length ?? 0);
  }

  /** The element, or a predicate's answer. Undefined if there is none, or if the call is stopped. */
  read(index: number): Element | undefined {
    const { source, adversary } = this;
    if (!source || Math.floor(index) !== index) return void this.miss(index);
    if (index < (source.kind === 'answers' ? source.low : 0) || index >= source.length) {
      this.miss(index);
      return source.kind === 'answers' ? answerOutside(source, index) : undefined;
    }
    if (!this.count()) return undefined;
    // Most solutions read each element twice running.
    if (index === this.lastIndex) return this.lastElement;
    const { reads, readCount } = this.trace;
    if (!hasRead(reads, index)) {
      if (this.probes >= this.probeLimit) {
        this.stop = CUT_OFF;
        return undefined;
      }
      this.probes++;
      this.stallsAt = readCount + this.stallLimit;
      this.lastProbe = reads.length;
      this.list(index, false);
    } else if (reads.length < LISTED_READS) this.list(index, false);
    if (adversary && 'split' in source) {
      adversary.avoid(index);
      source.split = adversary.lo;
    }
    const element = elementAt(source, index);
    if (index === this.lastIndex) this.lastElement = element;
    return element;
  }

  miss(index: number): void {
    if (this.count() && this.trace.reads.length < LISTED_READS) this.list(index, true);
  }

  copy(elements: number): void {
    if (!(elements > 0)) return;
    if (this.trace.copied === 0 && this.detail === Detail.stacks)
      this.trace.slicedAt = this.locate().frames;
    this.trace.copied += elements;
  }

  change(operation: string): void {
    this.trace.change ??= { operation, ...this.framesInReplay() };
  }

  /** The solution took the array's iterator, which leaves no frame on the stack. */
  iterate(): void {
    this.trace.iterated = true;
  }

  /** Whether so many more elements could be read without being cut off. */
  affords(probes: number): boolean {
    return this.probes + probes <= this.probeLimit;
  }

  /** The solution called a search of its language's library. */
  delegate(name: string): void {
    this.trace.delegated ??= { name, ...this.framesInReplay() };
  }

  mark({ kind, site, values }: Omit<Mark, 'reads'>): void {
    if (!this.wantsMarks) return;
    const { trace, logged } = this;
    trace.marks ??= [];
    trace.marks.push({ kind, site, values, reads: trace.reads.length, printed: logged });
  }

  get wantsMarks(): boolean {
    return (this.trace.marks?.length ?? 0) < MAX_MARKS;
  }

  get wantsLogs(): boolean {
    return this.detail !== Detail.quiet && this.logged <= LIMITS.logCharacters;
  }

  log(text: string): void {
    if (!this.wantsLogs) return;
    const room = LIMITS.logCharacters - this.logged;
    this.logged += text.length;
    const kept = text.length > room ? `${text.slice(0, room)}… (the rest was cut)\n` : text;
    this.trace.output = (this.trace.output ?? '') + kept;
  }

  halt(reason: Halt): void {
    if (this.stop) return;
    // A call that used up its steps is too costly to replay, so its stack is taken now.
    const isPlaced = reason === 'steps' || this.detail === Detail.stacks;
    this.stop = { kind: 'halted', reason, frames: isPlaced ? this.locate().frames : [] };
  }

  end(ending: Ending): Trace {
    this.trace.ending = this.stop ?? ending;
    return this.trace;
  }

  /** Counts a read, and returns whether the call may go on. */
  private count(): boolean {
    if (!this.stop && ++this.trace.readCount > this.stallsAt) this.halt('stalled');
    return !this.stop;
  }

  private list(index: number, missed: boolean): void {
    const { trace, detail } = this;
    const listed = trace.reads.length + 1;
    this.lastIndex = missed ? -1 : index;
    if (detail === Detail.quiet) return void trace.reads.push({ index, missed });
    const read: Read = { index, missed, output: trace.output, frames: undefined, slice: undefined };
    trace.reads.push(read);
    trace.output = undefined;
    const isPlaced = listed <= LISTED_READS && listed - this.lastProbe <= PLACED_REPEATS;
    if (detail === Detail.stacks && isPlaced) Object.assign(read, this.locate());
  }

  private framesInReplay(): { frames?: Frame[] } {
    return this.detail === Detail.stacks ? { frames: this.locate().frames } : {};
  }
}
