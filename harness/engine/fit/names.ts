import type { Candidate } from '../languages/functions.js';
import type { SourceFile } from '../results/result.js';
import type { Problem } from './problem.js';

/** What a name says that a function is, the surest sign of a binary search last. */
export enum Naming {
  /** Another algorithm, an earlier try, or code that only uses a search. */
  other,
  nothing,
  search,
  binarySearch,
}

const BINARY =
  / (bin(ar\w*)?(search)?|b ?search|bs|bisect\w*|chop|dic(h)?otom\w*|halv\w+|half interval) /;
const SEARCH =
  /search|find|index|contain|includes|exists|locate|look ?up|position|bound| (has|seek|rank|is in) /;
const OTHER_SEARCH =
  / (linear|lineal|sequential|naive|brute|scan|slow|jump|ternary|interpolation|exponential|fibonacci|old|broken|buggy|wrong|draft|reference|oracle) /;
const USE =
  / (tests?|demo|main|print|show|report|log|assert|expect|verify|bench\w*|time|measure|sort|shuffle|merge|partition|add|remove|delete|count|compare) |^ insert /;

/** Words from the names of problems that are solved by halving, and that no exercise asks. */
const FOREIGN =
  / (floor|ceil\w*|closest|nearest|upper|bisect right|count|frequency|median|sqrt|root|square|kth|sum|speed|capacity|days|prefix|bitonic|mountain|infinite|unbounded|single|missing|next|greatest|largest|longest|max\w*|ii) /;
const LEETCODE_NUMBER = /\b(?:leet ?code|lc)(?: problem| question| no)? ?0*([1-9]\d{1,3})\b/g;

function spaced(name: string): string {
  return ` ${name.replace(/(?<=[a-z])(?=[A-Z])|[^a-zA-Z]+/g, ' ').toLowerCase()} `;
}

/** Whether `word` is one of the words of a name such as `chop2` or `recursiveChop`. */
export function hasWord(name: string, word: string): boolean {
  return spaced(name).includes(spaced(word));
}

/** A name may settle which function is graded. It never has a part in the verdict. */
export function namingOf({ name, shortName }: Candidate, wanted: string): Naming {
  const [own, whole] = [spaced(shortName), spaced(name)];
  if (OTHER_SEARCH.test(whole) || USE.test(own)) return Naming.other;
  if (BINARY.test(own) || (BINARY.test(whole) && SEARCH.test(own))) return Naming.binarySearch;
  return SEARCH.test(own) || hasWord(shortName, wanted) ? Naming.search : Naming.nothing;
}

/** `search`, `findIndex`, `binarySearch`: it names a search, and nothing that is sought. */
export function hasBareName({ shortName }: Candidate): boolean {
  const words = spaced(shortName).trim().split(' ');
  return (
    BINARY.test(spaced(shortName)) ||
    words.every((word) => word === 'of' || SEARCH.test(` ${word} `))
  );
}

export function hasForeignName({ shortName }: Candidate): boolean {
  return FOREIGN.test(spaced(shortName));
}

/** Which of several matches it says that it finds. */
export function endNamedBy({ shortName }: Candidate): 'first' | 'last' | undefined {
  const [word] =
    / (first|leftmost|last|rightmost) (index|occ|pos|match|$)/.exec(spaced(shortName)) ?? [];
  return word === undefined ? undefined : /first|left/.test(word) ? 'first' : 'last';
}

/** Whether the name is one of the problem's own, and nothing more. */
export function isNameOf({ knownAs }: Problem, name: string): boolean {
  return !!knownAs?.names?.some((known) => spaced(known).trim() === spaced(name).trim());
}

/** The first of a problem's names is the one that it is set under, with its kind of answer. */
export function hasUsualName({ knownAs }: Problem, name: string): boolean {
  return spaced(knownAs?.names?.[0] ?? '') === spaced(name);
}

export function holdsNameOf({ knownAs }: Problem, name: string): boolean {
  const bare = (text: string): string => spaced(text).replace(/ (in|of|the)(?= )/g, '');
  return !!knownAs?.names?.some((known) => bare(name).includes(bare(known)));
}

/** What a file's name and comments say that it solves. */
export interface Label {
  problems: Problem[];
  /** It gives a number on LeetCode, or the title of a sequel, that no exercise has. */
  isForeign: boolean;
  saysDescending: boolean;
  countsFromOne: boolean;
}

export function labelOf({ file, text }: SourceFile, all: Problem[]): Label {
  const stem = file.replace(/^.*\/|\.\w+$/g, '');
  const words = ` ${`${stem} ${text}`.replace(/[^a-z\d]+/gi, ' ').toLowerCase()} `;
  // A bare number in a file's name may be a student's.
  const numbers = [...words.matchAll(LEETCODE_NUMBER)].map(([, digits]) => Number(digits));
  const isNumbered = ({ knownAs }: Problem): boolean =>
    numbers.some((number) => knownAs?.leetcode?.includes(number));
  const isTitled = ({ knownAs }: Problem, then: string = ''): boolean =>
    !!knownAs?.titles?.some((title) => words.includes(` ${title.toLowerCase()} ${then}`));
  return {
    problems: all.filter((each) => isNumbered(each) || isTitled(each) || holdsNameOf(each, stem)),
    isForeign:
      !all.some(isNumbered) && (numbers.length > 0 || all.some((each) => isTitled(each, 'ii '))),
    saysDescending: /descending|(?<!non )decreasing order/.test(words),
    countsFromOne: / (1|one) (based|indexed)| (count|start|number)\w* (from|at) (1|one) /.test(
      words,
    ),
  };
}
