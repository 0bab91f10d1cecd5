import type { LanguageName } from '../results/result.js';
import type { Plan } from '../searches/plan.js';
import { type Expected, type Search, searchLike } from '../searches/search.js';
import type { Contract } from '../spec/definition.js';
import { contractIn, languageNameOf } from './names.js';

const translations = new WeakMap<Plan, Partial<Record<LanguageName, Plan>>>();

function renamed(name: string, from: Contract, to: Contract): string {
  return Object.keys(to.functions)[Object.keys(from.functions).indexOf(name)] ?? name;
}

/** Searches that were made for one contract, as its translation asks for them. */
export function searchesIn(to: Contract, from: Contract, searches: Search[]): Search[] {
  if (to === from) return searches;
  const missing = to.search?.missing;
  const thrown = typeof missing === 'object' && 'throws' in missing ? missing : undefined;
  return searches.map((search) => {
    const expected: Expected =
      thrown && search.expected.kind === 'throws'
        ? { kind: 'throws', message: thrown.throws, type: thrown.type }
        : search.expected;
    const made = searchLike(search, { name: renamed(search.name, from, to), expected });
    made.language = to.language;
    return made;
  });
}

function translated(plan: Plan, language: LanguageName): Plan {
  const [from, to] = [plan.exercise, contractIn(language, plan.exercise)];
  if (to === from) return plan;
  const cases = to.cases.map((each) => ({ ...each, property: renamed(each.property, from, to) }));
  return {
    ...plan,
    exercise: { ...to, cases },
    canonical: searchesIn(to, from, plan.canonical),
    wider: searchesIn(to, from, plan.wider),
    // Only JavaScript's integers wrap round.
    overflow: [],
  };
}

/** The same searches, with the names and the errors that are usual in the language of `file`. */
export function planInLanguageOf(file: string, plan: Plan): Plan {
  const language = languageNameOf(file);
  if (!language) return plan;
  const known = translations.get(plan) ?? {};
  translations.set(plan, known);
  known[language] ??= translated(plan, language);
  return known[language];
}
