import type { LanguageName } from '../results/result.js';
import type { Plan } from '../searches/plan.js';
import type { Search } from '../searches/search.js';
import { contractIn, languageNameOf } from './names.js';

const translations = new WeakMap<Plan, Partial<Record<LanguageName, Plan>>>();

function translated(plan: Plan, language: LanguageName): Plan {
  const contract = contractIn(language, plan.exercise);
  if (contract === plan.exercise) return plan;
  const names = Object.keys(plan.exercise.functions);
  const renamed = (name: string): string =>
    Object.keys(contract.functions)[names.indexOf(name)] ?? name;
  const missing = contract.search?.missing;
  const thrown = typeof missing === 'object' && 'throws' in missing ? missing : undefined;
  const searchOf = ({ name, expected, ...search }: Search): Search => ({
    ...search,
    name: renamed(name),
    language,
    expected:
      thrown && expected.kind === 'throws'
        ? { kind: 'throws', message: thrown.throws, type: thrown.type }
        : expected,
  });
  const cases = contract.cases.map((each) => ({ ...each, property: renamed(each.property) }));
  return {
    ...plan,
    exercise: { ...contract, cases },
    canonical: plan.canonical.map(searchOf),
    wider: plan.wider.map(searchOf),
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
