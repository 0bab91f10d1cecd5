import type { Host } from '../host.js';
import type { LanguageName } from '../results/result.js';
import type { Contract } from '../spec/definition.js';
import type { Compiled, Extent, Language, Opened } from './language.js';
import { DEFAULT_LANGUAGE, languageNameOf } from './names.js';
import type { SourceTree } from './source-tree.js';

const LANGUAGES: Record<LanguageName, () => Promise<Language>> = {
  javascript: async () => (await import('./javascript/index.js')).javascript,
  python: async () => (await import('./python/index.js')).python,
};

function languageOf({ entry }: SourceTree): Promise<Language> {
  return LANGUAGES[languageNameOf(entry) ?? DEFAULT_LANGUAGE]();
}

export async function compile(
  host: Host,
  tree: SourceTree,
  contract: Contract,
  extent?: Extent,
): Promise<Compiled> {
  return (await languageOf(tree)).compile(host, tree, contract, extent);
}

export async function openSolution(
  host: Host,
  tree: SourceTree,
  contract: Contract,
  seed: number,
): Promise<Opened> {
  return (await languageOf(tree)).open(host, tree, contract, seed);
}
