// Plants by patterns of text, and shares nothing with the edits that a repair tries.
import { constantFrom, sample } from 'fast-check';
import { languageNameOf } from '../../engine/languages/names.js';
import type { SourceFile } from '../../engine/results/result.js';

const NAME = '[a-zA-Z_.]+';

/** What is typed, and what a slip makes of it. */
type Slip = [sort: string, pattern: RegExp, replacements: string[]];

const IN_JAVASCRIPT: Slip[] = [
  ['comparison', / <= /g, [' < ', ' >= ']],
  ['comparison', / < /g, [' <= ', ' > ']],
  ['comparison', / >= /g, [' > ', ' <= ']],
  ['comparison', / > /g, [' >= ', ' < ']],
  ['comparison', / === /g, [' !== ', ' >= ']],
  ['comparison', / !== /g, [' === ']],
  ['logic', / && /g, [' || ']],
  ['logic', / \|\| /g, [' && ']],
  ['off by one', / \+ 1\b/g, ['', ' - 1', ' + 2']],
  ['off by one', / - 1\b/g, ['', ' + 1', ' - 2']],
  ['off by one', /(?<= = )0\b/g, ['1']],
  ['off by one', /\.length(?=[;,)])/g, ['.length - 1']],
  ['off by one', new RegExp(`(?<= = |return )${NAME}(?=;)`, 'g'), ['$& + 1', '$& - 1']],
  ['operator', / \+ (?!1\b)/g, [' - ']],
  ['operator', / - (?!1\b)/g, [' + ']],
  ['operator', / \+= /g, [' = ']],
  ['rounding', /Math\.(floor|ceil|trunc)/g, ['', 'Math.round']],
  ['brackets', new RegExp(`\\((${NAME} [+-] ${NAME})\\)(?= / 2)`, 'g'), ['$1']],
  ['variable', /\blow\b(?! =|:)/g, ['high']],
  ['variable', /\bhigh\b(?! =|:)/g, ['low']],
  ['variable', /(?<!const |let )\bmiddle\b(?!:)/g, ['low', 'high']],
  ['variable', /(?<!const |let )\blow = /g, ['high = ']],
  ['index or element', new RegExp(`\\barray\\[(${NAME})\\]`, 'g'), ['$1']],
  ['index or element', /return (middle|low)\b/g, ['return array[$1]']],
  ['ending', /\breturn (?=[a-zA-Z.]+\()/g, ['']],
  ['ending', /\bthrow /g, ['return ', '']],
  ['ending', /return -1/g, ['return null', 'return 0']],
  ['spelling', /\.length\b/g, ['.lenght', '.size']],
];

const IN_PYTHON: Slip[] = [
  // Those that are typed alike in both languages.
  ...IN_JAVASCRIPT.filter(([sort]) =>
    /^(comparison|off by one|operator|variable|index)/.test(sort),
  ),
  ['comparison', / == /g, [' != ', ' >= ', ' is ', ' = ']],
  ['comparison', / != /g, [' == ']],
  ['logic', / and /g, [' or ']],
  ['logic', / or /g, [' and ']],
  ['off by one', /\blen\(\w+\)(?=[,)]|$)/g, ['$& - 1']],
  ['off by one', new RegExp(`(?<= = |return )${NAME}$`, 'g'), ['$& + 1', '$& - 1']],
  ['rounding', / \/\/ /g, [' / ', ' % ']],
  ['rounding', /(?<= = )(\(.*\)) \/\/ 2$/g, ['round($1 / 2)']],
  ['brackets', new RegExp(`\\((${NAME} [+-] ${NAME})\\)(?= // 2)`, 'g'), ['$1']],
  ['index or element', /(?<=(?:if|and|or|[<>=]) )\w+\[(\w+)\]/g, ['$1']],
  ['ending', /\breturn (?=[\w.]+\()/g, ['']],
  ['ending', /\braise /g, ['return ', '']],
  ['ending', /return -1/g, ['return None', 'return 0']],
  ['indentation', /^ +(?=return |raise )/g, ['$&    ']],
  ['spelling', /\blen\((\w+)\)/g, ['$1.length']],
  ['spelling', /\bTrue\b/g, ['true']],
  ['spelling', /:$/g, ['']],
];

export interface Planted {
  sort: string;
  line: number;
  text: string;
}

/** Up to `count` copies of a solution, each with one slip. Some will still be right. */
export function plantedIn({ file, text }: SourceFile, count: number, seed: number): Planted[] {
  const slips = languageNameOf(file) === 'python' ? IN_PYTHON : IN_JAVASCRIPT;
  const lines = text.split('\n');
  const all = lines.flatMap((line, nth) =>
    /^\s*(\/\/|\/?\*|#|"{3})/.test(line)
      ? []
      : slips.flatMap(([sort, pattern, replacements]) =>
          [...line.matchAll(pattern)].flatMap(({ index }) =>
            replacements.map((replacement): Planted => {
              const here = new RegExp(pattern.source, 'y');
              here.lastIndex = index;
              return {
                sort,
                line: nth + 1,
                text: lines.with(nth, line.replace(here, replacement)).join('\n'),
              };
            }),
          ),
        ),
  );
  if (all.length === 0) return [];
  const drawn = sample(constantFrom(...all), { seed, numRuns: 3 * count, unbiased: true });
  return [...new Set(drawn)].slice(0, count);
}
