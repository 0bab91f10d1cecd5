import type { ExerciseDefinition, Role, WrittenSearch } from '../spec/definition.js';
import type { CaseFault } from './case-fault.js';
import { kindOf, unusedSettings } from './kinds.js';

/** The faults of an `exercise.json` that its schema cannot express. */
export function definitionFaults(definition: ExerciseDefinition): CaseFault[] {
  const { formatVersion, search, functions = {} } = definition;
  const [newest, since] = newestFeature(definition);
  if (formatVersion < since) {
    const message = `${newest} needs "formatVersion": ${since}, which tells an older probemark to upgrade; change it`;
    return [{ path: ['formatVersion'], message }];
  }
  if (!search) return [];
  const [parameters, ...others] = Object.values(functions);
  if (!parameters || others.length > 0)
    return [{ path: ['functions'], message: 'a search needs exactly one entry in "functions"' }];
  return [
    ...[...roleAdvice(search), ...keyAdvice(search, parameters)].map((message) => ({
      path: ['search', 'inputs'],
      message,
    })),
    ...settingFaults(search),
  ];
}

/** The part of a definition that needs the highest `formatVersion`, and that version. */
function newestFeature({ level, knownAs, search }: ExerciseDefinition): [string, number] {
  if (level !== undefined) return ['"level"', 3];
  if (knownAs !== undefined) return ['"knownAs"', 3];
  return search ? [`"seeks": "${search.seeks}"`, kindOf(search).since] : ['', 1];
}

/** Missing and extra roles, compared with the kind's closest set of roles. */
function roleAdvice(search: WrittenSearch): string[] {
  const { roles } = kindOf(search);
  const given = Object.keys(search.inputs) as Role[];
  const without = (some: Role[], others: Role[]): Role[] =>
    some.filter((role) => !others.includes(role));
  const nearest = roles.reduce((a, b) =>
    without(given, b).length < without(given, a).length ? b : a,
  );
  const quoted = (some: Role[]): string => some.map((role) => `"${role}"`).join(' and ');
  return [
    ...without(nearest, given).map((role) => `the role "${role}" has no input key; add it`),
    ...without(given, nearest).map((role) => {
      const setWithRole = roles.find((set) => set.includes(role));
      if (!setWithRole) return `"seeks": "${search.seeks}" has no role "${role}"; remove it`;
      const conflicting = nearest.filter(
        (other) => !roles.some((set) => set.includes(role) && set.includes(other)),
      );
      return `"${role}" cannot be combined with ${quoted(conflicting)}`;
    }),
  ];
}

function keyAdvice({ inputs, elements }: WrittenSearch, parameters: string[]): string[] {
  const keys = Object.values(inputs);
  return [
    ...keys
      .filter((key) => !parameters.includes(key))
      .map((key) => `"${key}" is not a parameter; add it to "functions" or correct it here`),
    ...parameters
      .filter((key) => keys.filter((other) => other === key).length !== 1)
      .map((key) => `the parameter "${key}" needs exactly one role here`),
    ...(elements?.includes('tuples') && !inputs.order
      ? ['tuples need a comparator; add the role "order"']
      : []),
  ];
}

function settingFaults(search: WrittenSearch): CaseFault[] {
  const { seeks, missing, reads } = search;
  const { since, watches, isSorted, cannotCentre } = kindOf(search);
  const faults: CaseFault[] = [];
  const refuse = (what: string, advice: string, ...path: string[]): void => {
    const message = `"${what}" does not go with "seeks": "${seeks}"; ${advice}`;
    faults.push({ path: ['search', ...path], message });
  };
  const unused = unusedSettings(search).filter((key) => key in search);
  for (const key of unused) refuse(key, 'remove it', key);
  // Version 1 allowed the settings of a sorted array with any kind.
  const isUnsorted = since > 1 && !isSorted;
  const isMissingAllowed =
    missing === 'never' ? watches === 'predicate' : missing !== 'insertion-point' || !isUnsorted;
  if (!isMissingAllowed && !unused.includes('missing'))
    refuse(`${missing}`, 'use { "returns": … } or { "throws": … }', 'missing');
  if (cannotCentre && reads?.rule === 'halving')
    refuse('halving', 'honest searches would fail, so use "budget"', 'reads', 'rule');
  if (isUnsorted && reads?.meanOnEvenValues !== undefined)
    refuse('meanOnEvenValues', 'remove it', 'reads', 'meanOnEvenValues');
  return faults;
}
