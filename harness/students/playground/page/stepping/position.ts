import type { Replay } from '../../worker/protocol.js';

/** Where a replay stands. */
export interface Position {
  by: 'probe' | 'line';
  at: number;
  /** Until the student steps, no line is lit: it would be taken for the faulty one. */
  hasMoved?: true;
}

/** By line if there is no probe to step through, and by probe if there are no lines. */
export function startOf({ example, lines }: Replay, by: Position['by']): Position {
  const byLine = lines && (by === 'line' || example.search?.steps.length === 0);
  return { by: byLine ? 'line' : 'probe', at: 0 };
}

/** The same moment of the call, counted in the other unit. */
export function switched({ lines }: Replay, { by, at }: Position): Position {
  const steps = lines?.steps ?? [];
  if (by === 'line')
    return { by: 'probe', at: Math.max(0, (steps[at]?.reads ?? 0) - 1), hasMoved: true };
  // From the first probe it begins at the top, with the lines that lead up to that.
  const reading = at === 0 ? 0 : steps.findIndex(({ reads }) => reads > at);
  return { by: 'line', at: reading < 0 ? steps.length - 1 : reading, hasMoved: true };
}

export function litLine(
  { example, lines }: Replay,
  { by, at, hasMoved }: Position,
): number | undefined {
  return hasMoved && (by === 'line' ? lines : example.search)?.steps[at]?.line;
}

/** By line, only what has been printed so far. */
export function printedBy({ example, lines }: Replay, { by, at }: Position): string {
  if (by === 'line' && lines && at < lines.steps.length - 1)
    return lines.output.slice(0, lines.steps[at]?.printed);
  return [...(example.search?.steps ?? []), example].map(({ output = '' }) => output).join('');
}
