import { test } from 'vitest';
import { describeInBrowser } from '../../../dev/testing/browser.js';
import {
  expectSameAsGrade,
  openPlayground,
  playgroundUrl,
} from '../../../dev/testing/playground.js';
import { knownSolutions } from '../../../dev/testing/solutions.js';
import { languageNameOf } from '../../../engine/languages/names.js';
import { shippedTrack, slugsOf } from '../../../load/track/track.js';

const urls = {
  javascript: await playgroundUrl([]),
  python: await playgroundUrl([], { language: 'python' }),
};
const sets = Object.keys(urls).flatMap((language) =>
  slugsOf(shippedTrack).flatMap((slug) => {
    const paths = knownSolutions(slug).map(({ path }) => path);
    // The page's editor takes no notebook.
    const own = paths.filter(
      (path) => languageNameOf(path) === language && !path.endsWith('.ipynb'),
    );
    return own.length > 0 ? [[language, slug, own]] : [];
  }),
);

describeInBrowser('the playground', () => {
  test.each(sets)(
    'grades every known solution in %s to %s as grade does',
    async (language, slug, paths) => {
      const page = await openPlayground(urls[language]);
      for (const path of paths) await expectSameAsGrade(page, slug, path);
    },
    600_000,
  );
});
