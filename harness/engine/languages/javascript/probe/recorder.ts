// Writes down what calls do, in the form that protocol.ts describes. The state is in module
// variables, not fields: this runs on every read, and QuickJS reaches them far faster.
import { LIMITS } from '../../../limits.js';
import { Detail, MAX_MARKS, stallReads } from '../../../runner.js';
import { bare, NativeError, quote, substring } from './intrinsics.js';
import { Stop, Tag } from './protocol.js';

const CAPACITY = 40_000;
/** More than the events of any one call. */
const ROOM_FOR_A_CALL = 10_000;
/** Past this many reads, only probes are listed; the others are counted. */
const LISTED_READS = 200;
/** A prime past the usual longest array. A clash only makes a re-read count toward the cut-off. */
const SEEN_SLOTS = 100_003;
/** Once so many calls have stalled, the verdict is settled, and later ones are stopped sooner. */
const FULL_STALLS = 2;
const HURRIED_READS = 240;
/** Past so many reads of nothing new, a replay takes no more stacks, which may be very deep by then. */
const PLACED_REPEATS = 24;
const LOG_LIMIT = LIMITS.logCharacters;
const CUT_OFF = Object.freeze(bare({ message: 'probemark stopped this search' }));

export const events = new Float64Array(CAPACITY);

/** The host looks at this while a call runs, and sets `pause` to get control back after it. */
export const progress = { running: -1, pause: false, isCutOff: false };

const seen = new Float64Array(SEEN_SLOTS);
/** Added to an index in `seen`. It grows with each call, so that old entries never match. */
let callMark = 0;
let size = 0;
let texts = '';
let textCount = 0;
let lastText: string | undefined;
let detail = Detail.quiet;
/** Whether stacks and slices are recorded. */
export let isReplay = false;

let stop = Stop.none;
let reads = 0;
let listed = 0;
let lastIndex = -1;
/** How many reads had been listed before the latest probe. */
let lastProbe = 0;
let probesLeft = 0;
let stallLimit = 0;
let stalls = 0;
/** Reading past this count stalls the call. It is −1 once the call is cut off. */
let stallsAt = 0;
let copied = 0;
let logged = 0;
let marks = 0;
/** How many reads had been listed when a slice was last recorded. */
let sliced = 0;
let iterated = false;
let changed = false;

export function setDetail(wanted: Detail): void {
  detail = wanted;
  isReplay = wanted === Detail.stacks;
}

export function beginCall(call: number, probeLimit: number, length: number): void {
  progress.running = call;
  callMark += 4_294_967_296;
  reads = listed = lastProbe = copied = logged = marks = sliced = 0;
  changed = iterated = false;
  lastIndex = -1;
  probesLeft = probeLimit;
  stallsAt = stallLimit = stalls < FULL_STALLS ? stallReads(length) : HURRIED_READS;
}

/** Call it before handing the element over: it throws once the search is cut off. */
export function recordRead(index: number): void {
  if (++reads > stallsAt) cutOff(Stop.stalled);
  const slot = index % SEEN_SLOTS;
  const mark = callMark + index;
  if (seen[slot] !== mark) {
    if (--probesLeft < 0) cutOff(Stop.probes);
    stallsAt = reads + stallLimit;
    lastProbe = listed;
  } else if (index === lastIndex || listed >= LISTED_READS) return;
  // No call comes between listing and marking, so a stack overflow cannot part them.
  events[size++] = lastIndex = index;
  seen[slot] = mark;
  if (++listed <= LISTED_READS && isReplay && listed - lastProbe <= PLACED_REPEATS) takeStack();
}

/** A read of the element that was read last. */
export function recordRepeat(): void {
  if (++reads > stallsAt) cutOff(Stop.stalled);
}

export function recordMiss(index: number): void {
  recordRepeat();
  if (listed >= LISTED_READS) return;
  listed++;
  lastIndex = -1;
  write(Tag.miss, index);
  if (listed - lastProbe <= PLACED_REPEATS) takeStack();
}

export function recordChange(operation: string): void {
  if (changed) return;
  write(Tag.change, intern(operation));
  changed = true;
  takeStack();
}

export function recordCopy(elements: number): void {
  if (isReplay && copied === 0 && elements > 0) write(Tag.slicedAt, internStack());
  copied += elements;
}

/** The read just recorded went through a slice. */
export function recordSlice(from: number, length: number): void {
  if (!isReplay || sliced === listed || listed > LISTED_READS) return;
  sliced = listed;
  write(Tag.sliceFrom, from);
  write(Tag.sliceLength, length);
}

export function wantsMarks(): boolean {
  return marks < MAX_MARKS && progress.running >= 0;
}

export function recordMark(json: string): void {
  marks++;
  write(Tag.mark, intern(json));
}

/** Endless recursion counts as a stall. */
export function recordOverflow(): void {
  stalls++;
}

export function recordIteration(): void {
  iterated = true;
}

/** Whether so many elements could be read without being cut off. */
export function affords(probes: number): boolean {
  return probes <= probesLeft;
}

export function wantsLogs(): boolean {
  return detail !== Detail.quiet && logged <= LOG_LIMIT;
}

export function recordLog(line: string): void {
  if (!wantsLogs()) return;
  const room = LOG_LIMIT - logged;
  logged += line.length + 1;
  write(
    Tag.log,
    intern(logged > LOG_LIMIT ? `${substring(line, 0, room)}… (the rest was cut)\n` : `${line}\n`),
  );
}

/** Returns whether another call may follow before the events are flushed. */
export function endCall(tag: Tag, operand: number): boolean {
  progress.running = -1;
  if (copied > 0) write(Tag.copied, copied);
  if (iterated) write(Tag.iterated, 0);
  const stopped = stop;
  events[size] = Tag.reads;
  events[size + 1] = reads;
  events[size + 2] = stopped === Stop.none ? tag : Tag.stopped;
  events[size + 3] = stopped === Stop.none ? operand : stopped;
  size += 4;
  if (stopped !== Stop.none) {
    stop = Stop.none;
    progress.isCutOff = false;
  }
  return stopped !== Stop.stalled && size < CAPACITY - ROOM_FOR_A_CALL;
}

/** The text's place in the list of texts. */
export function intern(text: string): number {
  if (text !== lastText) {
    texts += `,${quote(text)}`;
    textCount++;
    lastText = text;
  }
  return textCount - 1;
}

/** JSON of the number of events, then the texts. Both lists start afresh. */
export function flush(): string {
  const json = `[${size}${texts}]`;
  size = textCount = 0;
  texts = '';
  lastText = undefined;
  return json;
}

function cutOff(reason: Stop): never {
  if (stop !== Stop.none) throw CUT_OFF;
  stop = reason;
  stallsAt = -1;
  progress.isCutOff = true;
  if (reason === Stop.stalled) {
    stalls++;
    takeStack();
  }
  throw CUT_OFF;
}

function takeStack(): void {
  if (isReplay) write(Tag.stack, internStack());
}

function internStack(): number {
  return intern(substring(`${new NativeError().stack}`, 0, 8000));
}

function write(tag: Tag, operand: number): void {
  events[size] = tag;
  events[size + 1] = operand;
  size += 2;
}
