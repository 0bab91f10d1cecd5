import type { Example, Step } from '../../engine/results/result.js';
import { printableLine } from '../../engine/text/printable.js';
import { clipped, count } from '../../engine/text/words.js';
import type { Frame, Search } from '../frames.js';
import { framesOf, isFault, isProbe, sliceWords } from '../frames.js';
import { placeOf, placeWidth, spanOf, wordsOf } from '../search-words.js';
import { COLUMNS, type Colours, paragraph, wrapped } from './terminal.js';

/** Up to this length, each index has a column. Beyond it, each row zooms in on its window. */
const CELL_BY_CELL = 16;
const LABEL = 11;
const BAR = 21;
const BRIEF_ROWS = 10;
const OPENING_ROWS = 3;
const BRIEF_LOG_LINES = 3;

const REMARKS: Partial<Record<Step['kind'], string>> = {
  peek: 'a peek',
  'off-centre': 'off-centre',
  forbidden: 'out of range',
};

function middleOf({ lo, hi }: Step): number {
  return Math.floor((lo + hi) / 2);
}

function mark(step: Step, colours: Colours): string {
  return (isFault(step) ? colours.red : step.kind === 'centred' ? colours.green : colours.yellow)(
    '●',
  );
}

function remarkOf({ step, words, place }: Frame): string {
  if (step.index === null) return `not a valid ${words.place}`;
  if (step.kind === 'no-element')
    return step.slice ? words.nothing : `${words.nothing} at ${place}`;
  return REMARKS[step.kind] ?? words.remark(step);
}

/** The index of each column, when they are few and have at most two digits. */
function columnsOf(search: Search): number[] | undefined {
  const { lo, hi } = spanOf(search);
  const fits = search.length <= CELL_BY_CELL && hi < 100;
  return fits ? Array.from({ length: search.length }, (_, nth) => lo + nth) : undefined;
}

function cellRow(frame: Frame, columns: number[], colours: Colours): string {
  const [{ step }, remark] = [frame, remarkOf(frame)];
  const cells = columns.map((index) => {
    if (index === step.index && step.kind !== 'no-element') return mark(step, colours);
    if (index < step.lo || index > step.hi) return ' ';
    return index === middleOf(step) ? '○' : colours.dim('·');
  });
  return cells.join('  ') + (remark && `    ${colours.dim(remark)}`);
}

function digitsOf(search: Search): number {
  return Math.max(4, placeWidth(search));
}

function barRow(frame: Frame, search: Search, colours: Colours): string {
  const { step, place } = frame;
  const { index, lo, hi } = step;
  const digits = digitsOf(search);
  const at = `at ${place}`;
  const read = index === null || step.kind === 'no-element' ? '' : at;
  const inFull = [read, remarkOf(frame)].filter(Boolean).join(', ');
  const fits = LABEL + 2 * digits + BAR + 4 + inFull.length <= COLUMNS;
  const tail = fits ? inFull : at;
  if (lo > hi)
    return `${'(no candidates left)'.padStart(digits + 1 + BAR).padEnd(2 * digits + 2 + BAR)}  ${colours.dim(tail)}`;

  const column = (place: number): number =>
    hi === lo ? (BAR - 1) / 2 : Math.round(((place - lo) / (hi - lo)) * (BAR - 1));
  const cells = Array.from({ length: BAR }, () => colours.dim('─'));
  const isInside = read !== '' && index !== null && index >= lo && index <= hi;
  cells[column(middleOf(step))] = '○';
  if (isInside) cells[column(index)] = mark(step, colours);
  const [left, right] =
    read === '' || isInside ? [' ', ' '] : (index as number) < lo ? ['◂', ' '] : [' ', '▸'];
  return `${placeOf(search, lo).padStart(digits)}${left}${cells.join('')}${right}${placeOf(search, hi).padEnd(digits)}  ${colours.dim(tail)}`;
}

/** The student's own printing. The bar keeps it from passing for probemark's, or for a command. */
export function outputLines(
  output: string | undefined,
  colours: Colours,
  most: number = Number.POSITIVE_INFINITY,
): string[] {
  const lines = output ? output.replace(/\n$/, '').split('\n') : [];
  const shown = lines.slice(0, most).map((line) => clipped(printableLine(line), COLUMNS - 8));
  if (lines.length > most) shown.push(`… ${count(lines.length - most, 'more line')}`);
  return shown.map((line) => colours.dim(`  log │ ${line}`));
}

function header(search: Search): string[] {
  const indices = columnsOf(search);
  if (!indices)
    return [
      `${'  window'.padEnd(LABEL)}${'from'.padStart(digitsOf(search))}${' '.repeat(BAR + 2)}to`,
    ];
  const line = (label: string, over: (index: number) => number | string): string =>
    `${`  ${label}`.padEnd(LABEL - 1)}${indices.map((index) => `${over(index)}`.padStart(2)).join(' ')}`.trimEnd();
  const { columns } = search;
  if (columns === undefined) return [line(wordsOf(search).place, (index) => index)];
  return [
    line('row', (index) => (index % columns === 0 ? index / columns : '')),
    line('column', (index) => index % columns),
  ];
}

/** The steps that a brief picture shows after its opening: those that lead up to the fault. */
function briefStretch(steps: Step[], { cutOff }: Search): [from: number, until: number] {
  const fault = steps.findIndex(isFault);
  const until = fault >= 0 ? fault + 1 : cutOff ? 0 : steps.length;
  return until <= BRIEF_ROWS
    ? [0, Math.min(BRIEF_ROWS, steps.length)]
    : [until - (BRIEF_ROWS - OPENING_ROWS - 1), until];
}

/** A row holds only narrow characters, and colours. */
function widthOf(row: string): number {
  return row.replace(/\p{Cc}\[\d+m/gu, '').length;
}

function variablesText(variables: Step['variables'] = {}): string[] {
  return Object.entries(variables).map(([name, value]) => printableLine(`${name}=${value}`));
}

/** A row with the solution's own numbers: beside it if all rows have the room, and else below. */
function withNumbers(rows: { row: string; step: Step }[], colours: Colours): string[][] {
  const numbers = rows.map(({ step }) =>
    [...variablesText(step.variables), sliceWords(step)].filter(Boolean).join('  '),
  );
  const width = Math.max(...rows.map(({ row }) => widthOf(row))) + 2;
  const fits = numbers.every((text) => width + text.length <= COLUMNS);
  return rows.map(({ row, step }, nth) => {
    const text = numbers[nth] ?? '';
    const lines = fits
      ? [row + ' '.repeat(width - widthOf(row)) + colours.cyan(text)]
      : [row, ...wrapped(text, LABEL).map(colours.cyan)];
    return [...(text === '' ? [row] : lines), ...partingLines(step.parting, colours)];
  });
}

function partingLines(parting: string | undefined, colours: Colours): string[] {
  return parting ? paragraph(parting, LABEL + 2, `${' '.repeat(LABEL)}↑ `).map(colours.red) : [];
}

function endLines({ end, steps }: Search, colours: Colours): string[] {
  if (!end) return [];
  const numbers = wrapped(
    variablesText(end.variables).join('  '),
    LABEL,
    (steps.length > 0 ? '  then' : '  no read').padEnd(LABEL),
  );
  return [...numbers, ...partingLines(end.parting, colours)];
}

/** The probes of one search, row by row. `inFull` shows every step, with the logs between them. */
export function pictureOf(example: Example, colours: Colours, inFull: boolean = false): string[] {
  const { search } = example;
  const everyStep = search?.steps ?? [];
  const allOutput = [...everyStep, example].map(({ output = '' }) => output).join('');
  if (!search || everyStep.length === 0)
    return [
      ...(search ? endLines(search, colours) : []),
      ...outputLines(allOutput, colours, inFull ? undefined : BRIEF_LOG_LINES),
    ];

  const isStuck = example.actual === 'never ended';
  const isRepeat = ({ kind, index }: Step, nth: number): boolean =>
    kind === 'again' || (kind === 'no-element' && index === everyStep[nth - 1]?.index);
  const frames = framesOf(search).filter(
    ({ step }, nth) => inFull || isStuck || step.parting || !isRepeat(step, nth),
  );
  const telling = frames.map(({ step }) => step);
  // A search that is stuck has shown all there is once it has gone round.
  const round = isStuck ? telling.findIndex(({ parting }) => parting) + 1 : 0;
  const [from, until] = inFull
    ? [0, telling.length]
    : briefStretch(telling.slice(0, round || undefined), search);
  const columns = columnsOf(search);
  const drawn = frames.slice(0, until).flatMap((frame, nth) => {
    const { step, label } = frame;
    if (nth >= OPENING_ROWS && nth < from && !step.parting) return [];
    const picture = columns ? cellRow(frame, columns, colours) : barRow(frame, search, colours);
    return [{ nth, step, row: (`  ${label.toLowerCase()}`.padEnd(LABEL) + picture).trimEnd() }];
  });
  const rows = withNumbers(drawn, colours).flatMap((lines, at) => {
    const { nth, step } = drawn[at] as (typeof drawn)[number];
    const follows = nth === (drawn[at - 1]?.nth ?? -1) + 1;
    return [
      ...(follows ? [] : [colours.dim('  ⋮')]),
      ...(inFull ? outputLines(step.output, colours) : []),
      ...lines,
    ];
  });

  const more = search.probes - telling.slice(0, until).filter(isProbe).length;
  const ending = [more > 0 && count(more, 'more probe'), (search.cutOff || isStuck) && 'and so on']
    .filter(Boolean)
    .join(', ');
  return [
    ...(search.length > 0 ? header(search).map(colours.dim) : []),
    ...rows,
    ...endLines(search, colours),
    ...(ending ? [colours.dim(`  … ${ending}`)] : []),
    ...(inFull ? outputLines(example.output, colours) : []),
    ...(search.length > 0
      ? [colours.dim(`${' '.repeat(LABEL)}● what you read   ○ the middle of the window`)]
      : []),
    ...(inFull ? [] : outputLines(allOutput, colours, BRIEF_LOG_LINES)),
  ];
}
