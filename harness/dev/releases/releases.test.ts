import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { createProgram } from '../../cli/program.js';
import { readResults } from '../../load/read-results.js';
import { Store } from '../../students/playground/page/work/store.js';
import { flagsOf } from './flags-of.js';
import { releases } from './releases.js';

const STORAGE = 'playground-storage.json';

describe.each(releases)('release $commit', ({ folder, pins, read }) => {
  test.each(Object.keys(pins.results))('its %s opens whole', (file) => {
    expect(readResults(join(folder, file))).toMatchObject(JSON.parse(read(file)));
  });

  test.each(Object.entries(JSON.parse(read('flags.json'))))(
    '%s still takes its arguments and flags, and demands no more',
    (name, then) => {
      const now = flagsOf(createProgram())[name];
      expect(now.least).toBeLessThanOrEqual(then.least);
      expect(now.most ?? Infinity).toBeGreaterThanOrEqual(then.most ?? Infinity);
      for (const [flag, { choices = [], isMandatory: _, ...kept }] of Object.entries(then.flags)) {
        expect(now.flags[flag], flag).toMatchObject(kept);
        expect(now.flags[flag].choices ?? choices, flag).toEqual(expect.arrayContaining(choices));
      }
      const demanded = Object.keys(now.flags).filter((flag) => now.flags[flag].isMandatory);
      expect(demanded.filter((flag) => !then.flags[flag]?.isMandatory)).toEqual([]);
    },
  );

  if (existsSync(join(folder, STORAGE))) {
    test("the work that its playground stored opens whole, and survives today's saving", () => {
      const then = JSON.parse(read(STORAGE));
      const items = { ...then };
      const openStore = () =>
        new Store(() => ({
          getItem: (key) => items[key] ?? null,
          setItem: (key, value) => Object.assign(items, { [key]: value }),
        }));
      expect(Object.keys(then)).not.toEqual([]);
      for (const [key, stored] of Object.entries(then)) {
        const id = key.replace('probemark/playground/', '');
        const { version: _, ...work } = JSON.parse(stored);
        const slot = openStore().read(id);
        expect(slot.trouble).toBeUndefined();
        expect(slot.work).toMatchObject(work);
        openStore().write(id, slot.work);
        expect(openStore().read(id).work).toMatchObject(work);
      }
    });
  }
});
