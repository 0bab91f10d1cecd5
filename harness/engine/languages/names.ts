// What is known of each language without loading it, so that pages can use it too.
import type { LanguageName } from '../results/result.js';
import type { Contract } from '../spec/definition.js';
import { javascriptSpelling } from './javascript/spelling.js';
import { otherLanguage } from './other-language.js';
import { contractInPython } from './python/contract.js';
import { pythonSpelling } from './python/spelling.js';
import type { Spelling } from './spelling.js';

/** Exercises are written in its terms, and a file with an unknown ending is tried in it. */
export const DEFAULT_LANGUAGE: LanguageName = 'javascript';

const SPELLINGS: Record<LanguageName, Spelling> = {
  javascript: javascriptSpelling,
  python: pythonSpelling,
};

export function spellingOf({ language = DEFAULT_LANGUAGE }: { language?: LanguageName }): Spelling {
  return SPELLINGS[language];
}

/** In the script that a notebook is graded as, this and a number stand above each cell. */
export const CELL_HEADING = '# %% cell ';

export function isNotebook(file: string): boolean {
  return /\.ipynb$/i.test(file);
}

export function isPython(file: string): boolean {
  return /\.py$/i.test(file) || isNotebook(file);
}

/** Undefined for a file in a language that probemark does not grade. */
export function languageNameOf(file: string): LanguageName | undefined {
  if (isPython(file)) return 'python';
  return otherLanguage(file) ? undefined : DEFAULT_LANGUAGE;
}

/** The contract with the names and the errors that are usual in a language. */
export function contractIn<T extends Contract>(language: LanguageName | undefined, contract: T): T {
  return language === 'python' ? contractInPython(contract) : contract;
}
