import { scratch } from './scratch.js';

export const DOUBLES = 'export const double = (n: number) => 2 * n;';

/** A track whose one exercise, `doubler`, is canonical data and nothing else. */
export function ownTrack(): string {
  const cases = [1, 2].map((n) => ({
    uuid: `00000000-0000-4000-8000-00000000000${n}`,
    description: `doubles ${n}`,
    property: 'double',
    input: { n },
    expected: 2 * n,
  }));
  return scratch({
    'canonical-data/doubler.json': JSON.stringify({ exercise: 'doubler', cases }),
    'exercises/.gitkeep': '',
  });
}
