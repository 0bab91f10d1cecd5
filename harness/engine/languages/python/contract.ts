// An exercise in Python's habits.
import type { Contract, Missing } from '../../spec/definition.js';

/** `first_bad_version`, from `firstBadVersion` or `first-bad-version`. */
export function snakeCase(name: string): string {
  return name.replace(/(?<=[a-z\d])(?=[A-Z])|-/g, '_').toLowerCase();
}

export function camelCase(name: string): string {
  return name.replace(/(?<=.)_(.)/g, (_, next) => next.toUpperCase());
}

function missingInPython(missing: Missing): Missing {
  if (typeof missing !== 'object' || !('throws' in missing)) return missing;
  const throws = missing.throws.replace(/^[A-Z](?![A-Z])/, (first) => first.toLowerCase());
  return { throws, type: 'ValueError' };
}

export function contractInPython<T extends Contract>(contract: T): T {
  if (contract.language === 'python') return contract;
  const { functions, search } = contract;
  return {
    ...contract,
    language: 'python',
    functions: Object.fromEntries(
      Object.entries(functions).map(([name, keys]) => [snakeCase(name), keys]),
    ),
    ...(search && { search: { ...search, missing: missingInPython(search.missing) } }),
  };
}

/** For each function, the names under which a solution may define it. */
export function spellingsOf({ functions, slug }: Contract): Record<string, string[]> {
  const names = Object.keys(functions);
  // Exercism's Python track once named the function after the exercise.
  const older = names.length === 1 ? [snakeCase(slug)] : [];
  return Object.fromEntries(
    names.map((name) => [name, [snakeCase(name), camelCase(name), ...older]]),
  );
}
