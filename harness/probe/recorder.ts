import { LIMITS } from '../files/limits.js';
import { bare, NativeError, quote, substring } from './intrinsics.js';
import { Detail, Stop, Tag } from './protocol.js';

const CAPACITY = 32_768;
/** More than the events of any one call. */
const ROOM_FOR_A_CALL = 10_000;
/** Past this many reads, only probes are listed; the others are counted. */
const LISTED_READS = 200;
/** A prime past the usual longest array. A clash only makes a re-read count toward the cut-off. */
const SEEN_SLOTS = 100_003;
const LOG_LIMIT = LIMITS.logCharacters;

const CUT_OFF = Object.freeze(bare({ message: 'probemark stopped this search' }));

/** Writes down what calls do, in the form that protocol.ts describes. */
export class Recorder {
  readonly events = new Float64Array(CAPACITY);
  size = 0;
  detail: Detail = Detail.quiet;
  stop: number = Stop.none;
  copied = 0;
  iterated = false;
  /** Grows with each call, so that nothing remembered from an earlier one is trusted. */
  call = 0;

  private texts = '';
  private textCount = 0;
  private lastText: string | undefined = undefined;
  private readonly seen = new Float64Array(SEEN_SLOTS);
  private reads = 0;
  private listed = 0;
  private lastIndex = -1;
  private probesLeft = 0;
  private patience = 0;
  private stallsAt = 0;
  private logged = 0;
  private changed = false;

  hasRoomForACall(): boolean {
    return this.size < CAPACITY - ROOM_FOR_A_CALL;
  }

  begin(probeLimit: number, length: number): void {
    this.call++;
    this.stop = Stop.none;
    this.copied = this.reads = this.listed = this.logged = 0;
    this.lastIndex = -1;
    this.changed = this.iterated = false;
    this.probesLeft = probeLimit;
    // Re-reading is free, even in a loop that runs once for each element.
    this.stallsAt = this.patience = 2000 + (length < SEEN_SLOTS ? 4 * length : 0);
  }

  /** Call it before handing the element over: it throws once the search is cut off. */
  read(index: number): void {
    if (this.stop !== Stop.none) throw CUT_OFF;
    if (++this.reads > this.stallsAt) this.cutOff(Stop.stalled);
    if (index === this.lastIndex) return;
    const slot = index % SEEN_SLOTS;
    const mark = this.call * 4_294_967_296 + index;
    const isProbe = this.seen[slot] !== mark;
    if (isProbe) {
      if (this.probesLeft-- <= 0) this.cutOff(Stop.probes);
      this.stallsAt = this.reads + this.patience;
    } else if (this.listed >= LISTED_READS) return;
    // No call comes between listing and marking, so a stack overflow cannot part them.
    this.events[this.size++] = index;
    this.seen[slot] = mark;
    this.lastIndex = index;
    if (this.listed++ < LISTED_READS && this.detail === Detail.stacks) this.takeStack();
  }

  miss(index: number): void {
    if (this.stop !== Stop.none) throw CUT_OFF;
    if (++this.reads > this.stallsAt) this.cutOff(Stop.stalled);
    if (this.listed >= LISTED_READS) return;
    this.listed++;
    this.lastIndex = -1;
    this.write(Tag.miss, index);
    if (this.detail === Detail.stacks) this.takeStack();
  }

  change(operation: string): void {
    if (this.changed) return;
    this.writeText(Tag.change, operation);
    this.changed = true;
    if (this.detail === Detail.stacks) this.takeStack();
  }

  /** Whether so many elements could be read without being cut off. */
  affords(probes: number): boolean {
    return probes <= this.probesLeft;
  }

  wantsLogs(): boolean {
    return this.detail !== Detail.quiet && this.logged <= LOG_LIMIT;
  }

  log(line: string): void {
    if (!this.wantsLogs()) return;
    const room = LOG_LIMIT - this.logged;
    this.logged += line.length + 1;
    const isCut = this.logged > LOG_LIMIT;
    this.writeText(
      Tag.log,
      isCut ? `${substring(line, 0, room)}… (the rest was cut)\n` : `${line}\n`,
    );
  }

  end(tag: number, operand: number): void {
    if (this.copied > 0) this.write(Tag.copied, this.copied);
    if (this.iterated) this.write(Tag.iterated, 0);
    const { events, size } = this;
    events[size] = Tag.reads;
    events[size + 1] = this.reads;
    events[size + 2] = this.stop === Stop.none ? tag : Tag.stopped;
    events[size + 3] = this.stop === Stop.none ? operand : this.stop;
    this.size = size + 4;
  }

  /** The text's place in the list of texts. */
  intern(text: string): number {
    if (text !== this.lastText) {
      this.texts += `,${quote(text)}`;
      this.textCount++;
      this.lastText = text;
    }
    return this.textCount - 1;
  }

  /** JSON of the number of events, then the texts. Both lists start afresh. */
  flush(): string {
    const json = `[${this.size}${this.texts}]`;
    this.size = this.textCount = 0;
    this.texts = '';
    this.lastText = undefined;
    return json;
  }

  private cutOff(stop: number): never {
    this.stop = stop;
    if (stop === Stop.stalled && this.detail === Detail.stacks) this.takeStack();
    throw CUT_OFF;
  }

  private takeStack(): void {
    this.writeText(Tag.stack, substring(`${new NativeError().stack}`, 0, 8000));
  }

  private writeText(tag: number, text: string): void {
    this.write(tag, this.intern(text));
  }

  private write(tag: number, operand: number): void {
    this.events[this.size] = tag;
    this.events[this.size + 1] = operand;
    this.size += 2;
  }
}
