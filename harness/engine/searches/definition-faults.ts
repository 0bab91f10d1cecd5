import type { ExerciseDefinition, Role, WrittenSearch } from '../spec/definition.js';
import type { JsonPath } from '../spec/json-document.js';
import { kindOf, unusedSettings } from './kinds.js';

interface Fault {
  path: JsonPath;
  message: string;
}

/** What makes no sense in an `exercise.json` that follows its schema. */
export function definitionFaults(definition: ExerciseDefinition): Fault[] {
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

/** Measured against the kind's set of roles that is nearest to those given. */
function roleAdvice(search: WrittenSearch): string[] {
  const { roles } = kindOf(search);
  const given = Object.keys(search.inputs) as Role[];
  const outside = (some: Role[], others: Role[]): Role[] =>
    some.filter((role) => !others.includes(role));
  const nearest = roles.reduce((a, b) =>
    outside(given, b).length < outside(given, a).length ? b : a,
  );
  const quoted = (some: Role[]): string => some.map((role) => `"${role}"`).join(' and ');
  return [
    ...outside(nearest, given).map((role) => `the role "${role}" has no input key; add it`),
    ...outside(given, nearest).map((role) => {
      const home = roles.find((set) => set.includes(role));
      if (!home) return `"seeks": "${search.seeks}" has no role "${role}"; remove it`;
      const rivals = nearest.filter(
        (other) => !roles.some((set) => set.includes(role) && set.includes(other)),
      );
      return `"${role}" cannot be combined with ${quoted(rivals)}`;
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

function settingFaults(search: WrittenSearch): Fault[] {
  const { seeks, missing, reads } = search;
  const { since, watches, isSorted, cannotCentre } = kindOf(search);
  const refuse = (
    isWrong: boolean | undefined,
    what: string,
    advice: string,
    ...path: string[]
  ): Fault[] =>
    isWrong
      ? [
          {
            path: ['search', ...path],
            message: `${what} does not go with "seeks": "${seeks}"; ${advice}`,
          },
        ]
      : [];
  const unused = unusedSettings(search).filter((key) => key in search);
  // The first format let any kind have these.
  const lacksOrder = since > 1 && !isSorted;
  const fitsMissing =
    missing === 'never' ? watches === 'predicate' : missing !== 'insertion-point' || !lacksOrder;
  return [
    ...unused.flatMap((key) => refuse(true, `"${key}"`, 'remove it', key)),
    ...refuse(
      !fitsMissing && !unused.includes('missing'),
      `"${missing}"`,
      'use { "returns": … } or { "throws": … }',
      'missing',
    ),
    ...refuse(
      cannotCentre && reads?.rule === 'halving',
      '"halving"',
      'honest searches would fail, so use "budget"',
      'reads',
      'rule',
    ),
    ...refuse(
      lacksOrder && reads?.meanOnEvenValues !== undefined,
      '"meanOnEvenValues"',
      'remove it',
      'reads',
      'meanOnEvenValues',
    ),
  ];
}
