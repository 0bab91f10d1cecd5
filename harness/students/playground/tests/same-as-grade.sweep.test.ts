import { test } from 'vitest';
import { describeInBrowser } from '../../../dev/testing/browser.js';
import {
  expectSameAsGrade,
  openPlayground,
  playgroundUrl,
} from '../../../dev/testing/playground.js';
import { knownSolutions } from '../../../dev/testing/solutions.js';
import { shippedTrack, slugsOf } from '../../../load/track/track.js';

const url = await playgroundUrl([]);

describeInBrowser('the playground', () => {
  test.each(slugsOf(shippedTrack))(
    'grades every known solution to %s as grade does',
    async (slug) => {
      const page = await openPlayground(url);
      for (const { path } of knownSolutions(slug)) await expectSameAsGrade(page, slug, path);
    },
    600_000,
  );
});
