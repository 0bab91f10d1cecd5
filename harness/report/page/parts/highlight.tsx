import { normalizeTokens, Prism } from 'prism-react-renderer';
import type { ReactNode } from 'react';
import type { LanguageName } from '../../../engine/results/result.js';

/** Prism's patterns can take quadratic time, so longer text stays plain. */
const HIGHLIGHTED_CHARACTERS = 30_000;

/** A node for each line. The stylesheet colours the tokens. */
export function highlightedLines(code: string, language?: LanguageName): ReactNode[] {
  const grammar = Prism.languages[language === 'python' ? language : 'typescript'];
  if (!grammar || code.length > HIGHLIGHTED_CHARACTERS) return code.split('\n');
  return normalizeTokens(Prism.tokenize(code, grammar)).map((tokens) =>
    tokens.map(({ types, content, empty }, nth) =>
      empty ? null : (
        <span key={nth} data-token={types.at(-1)}>
          {content}
        </span>
      ),
    ),
  );
}
