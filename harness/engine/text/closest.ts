import { distance } from 'fastest-levenshtein';

/** The candidate that `typed` is plausibly a misspelling of. */
export function closest(typed: string, candidates: readonly string[]): string | undefined {
  const ranked = candidates
    .map((candidate) => ({
      candidate,
      edits: distance(typed.toLowerCase(), candidate.toLowerCase()),
    }))
    .sort((a, b) => a.edits - b.edits);
  const near = ranked.find(({ candidate, edits }) => edits <= Math.max(2, candidate.length / 3));
  const containing = ranked.find(({ candidate }) => typed.length > 2 && candidate.includes(typed));
  return (near ?? containing)?.candidate;
}
