import type { Candidate } from '../languages/functions.js';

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
