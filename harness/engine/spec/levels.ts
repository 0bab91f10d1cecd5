/** What places an exercise in the order of learning. */
interface Placed {
  level?: string;
  position?: number;
}

export interface Level<T> {
  /** Absent for the exercises that name no level. */
  level?: string;
  exercises: T[];
}

/** Exercises by level, each level in the place of its first exercise. Those with no level come last. */
export function byLevel<T extends Placed>(exercises: T[]): Level<T>[] {
  const placeOf = ({ position = Number.MAX_SAFE_INTEGER }: Placed): number => position;
  const ordered = exercises.toSorted((a, b) => placeOf(a) - placeOf(b));
  const levels = new Set([...ordered.flatMap(({ level }) => level ?? []), undefined]);
  return [...levels]
    .map((level) => ({ level, exercises: ordered.filter((each) => each.level === level) }))
    .filter((group) => group.exercises.length > 0);
}
