import type { Edit, Finding, SourceFile } from '../../results/result.js';
import type { Span } from './syntax.js';

export interface Patch extends Span {
  text: string;
}

export function patched(text: string, patches: Patch[], offset: number = 0): string {
  return patches
    .toSorted((a, b) => b.start - a.start)
    .reduce(
      (result, patch) =>
        result.slice(0, patch.start - offset) + patch.text + result.slice(patch.end - offset),
      text,
    );
}

/** One file under repair. Each of its original lines is kept apart, as whatever it has become. */
export class Draft {
  private constructor(
    readonly file: string,
    private readonly original: string[],
    private readonly lines: string[],
  ) {}

  static of({ file, text }: SourceFile): Draft {
    const lines = text.split(/(?<=\n)/);
    return new Draft(file, lines, lines);
  }

  get text(): string {
    return this.lines.join('');
  }

  get edits(): Edit[] {
    const bare = (line: string = ''): string => line.replace(/\n$/, '');
    return this.lines.flatMap((line, nth) =>
      line === this.original[nth]
        ? []
        : [{ file: this.file, line: nth + 1, before: bare(this.original[nth]), after: bare(line) }],
    );
  }

  with(patches: Patch[]): Draft {
    const text = patched(this.text, patches);
    let [oldEnd, from] = [0, 0];
    const lines = this.lines.map((line, nth) => {
      oldEnd += line.length;
      // A line whose break was replaced takes in the rest of the next, and so stays whole.
      const end = patches.reduce(
        (at, { start, end, text: put }) =>
          start < oldEnd ? at + put.length - (Math.min(end, oldEnd) - start) : at,
        oldEnd,
      );
      const isWhole = end <= from || text[end - 1] === '\n';
      const nextBreak = isWhole ? Math.max(from, end) : text.indexOf('\n', end) + 1 || text.length;
      const until = nth === this.lines.length - 1 ? text.length : nextBreak;
      const own = text.slice(from, until);
      from = until;
      return own;
    });
    return new Draft(this.file, this.original, lines);
  }

  /** The original lines, counted from 1, that differ between this draft and an earlier one. */
  linesChangedSince(earlier: Draft): number[] {
    return this.lines.flatMap((line, nth) => (line === earlier.lines[nth] ? [] : [nth + 1]));
  }

  withOriginal(lines: number[]): Draft {
    const kept = this.lines.map((line, nth) =>
      lines.includes(nth + 1) ? (this.original[nth] ?? '') : line,
    );
    return new Draft(this.file, this.original, kept);
  }

  /** Where a stretch of this draft stands in the student's own text: on its first line. */
  placeOf({ start, end }: Span): Required<Pick<Finding, 'file' | 'line' | 'columns'>> {
    let [nth, lineStart] = [0, 0];
    for (
      ;
      nth < this.lines.length - 1 && lineStart + (this.lines[nth]?.length ?? 0) <= start;
      nth++
    )
      lineStart += this.lines[nth]?.length ?? 0;
    const own = (this.original[nth] ?? '').trimEnd();
    const blamed = (this.text.slice(start, end).split('\n')[0] ?? '').trimEnd();
    const from = this.lines[nth] === this.original[nth] ? start - lineStart : own.indexOf(blamed);
    const columns =
      from < 0
        ? { from: Math.max(0, own.search(/\S/)), to: own.length }
        : { from, to: from + blamed.length };
    return { file: this.file, line: nth + 1, columns };
  }
}
