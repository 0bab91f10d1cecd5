import type { Candidate, Functions, Global, Outline } from '../languages/functions.js';
import type { Value } from '../spec/value.js';

/** What the text and the data of a file say of one function, with the helpers that it calls. */
export class Reach {
  private readonly outlines: Outline[];
  /** The globals that it uses. */
  readonly globals: Global[];
  /** The lists that the file itself gives it to search. */
  readonly lists: Value[][];

  constructor(
    readonly candidate: Candidate,
    private readonly file: Functions,
  ) {
    const reached = new Set([candidate]);
    for (const { outline } of reached)
      for (const other of file.candidates)
        if (outline.mentions.has(other.shortName)) reached.add(other);
    this.outlines = [...reached].map(({ outline }) => outline);
    const isUsed = (name: string): boolean =>
      this.outlines.some(
        ({ mentions, parameters }) =>
          mentions.has(name) && !parameters.some((each) => each.name === name),
      );
    this.globals = file.globals.filter(
      ({ name }) => isUsed(name) && !this.parameters.includes(name),
    );

    const listsIn = (values: (Value | undefined)[]): Value[][] =>
      values.filter((value) => Array.isArray(value)).filter((list) => list.length > 1);
    const given = listsIn(candidate.ownCalls.flatMap(({ args }) => args));
    this.lists = given.length > 0 ? given : listsIn(this.globals.map(({ value }) => value));
  }

  has(trait: 'halves' | 'comparesElements' | 'indexesTwice'): boolean {
    return this.outlines.some((outline) => outline[trait]);
  }

  get indexes(): boolean {
    return this.outlines.some(({ parameters }) => parameters.some(({ isIndexed }) => isIndexed));
  }

  get parameters(): string[] {
    const { maker, outline } = this.candidate;
    return [...(maker?.parameters ?? []), ...outline.parameters.map(({ name }) => name)];
  }

  get fields(): string[] {
    return [...new Set(this.outlines.flatMap(({ fields }) => fields))];
  }

  /** The globals that could be the question that it asks. */
  get predicates(): string[] {
    const searches = (name: string): boolean =>
      this.file.candidates.some(
        ({ shortName, outline }) =>
          shortName === name && (outline.halves || outline.required !== 1),
      );
    return this.globals
      .filter(
        ({ name, holds }) =>
          holds !== 'data' && name !== this.candidate.shortName && !searches(name),
      )
      .map(({ name }) => name);
  }
}
