import { readdirSync, readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import fc from 'fast-check';
import iconv from 'iconv-lite';
import { afterEach, expect, test, vi } from 'vitest';
import { CODE, rowsAt, rowsOf, zipOf } from '../../../dev/testing/downloads.js';
import { scratch, writeFiles } from '../../../dev/testing/scratch.js';
import { LIMITS, MB } from '../../../engine/limits.js';
import { UserError } from '../../../engine/user-error.js';
import { shippedTrack } from '../../track/track.js';
import { withRoster } from '../roster.js';

const exercise = 'binary-search';
const rowsIn = (zip) => rowsAt(scratch({ 'a.zip': zip }), 'a.zip', { exercise });
const link = [Buffer.from('../elsewhere'), { os: 3, attrs: 0o120777 << 16 }];

/** Changes a field of the first entry in the zip's directory. */
function patched(zip, offset, value) {
  zip.writeUInt32LE(value, zip.indexOf('PK\x01\x02') + offset);
  return zip;
}
const declaring = (size, zip) => patched(zip, 24, size);
const renamed = (zip, from, to) =>
  Buffer.from(zip.toString('latin1').replaceAll(from, to), 'latin1');

test.each(['../a.ts', 'a/../../b.ts', '/a.ts', 'C:\\a.ts', '..\\a.ts', 'node_modules/../../a'])(
  'a zip with the entry %s is refused',
  async (path) => {
    await expect(rowsIn(zipOf({ 'b.ts': CODE, [path]: CODE }))).rejects.toThrow(
      'leads out of the zip',
    );
  },
);

test('a link is refused, unless it is passed over anyway', async () => {
  await expect(rowsIn(zipOf({}, { 'a.ts': link }))).rejects.toThrow('"a.ts" is a link');
  expect(await rowsIn(zipOf({ 'a.ts': CODE }, { 'node_modules/.bin/b': link }))).toEqual([
    'a: a.ts',
  ]);
});

test('a zip that declares too much is refused', async () => {
  await expect(rowsIn(declaring(1000 * MB, zipOf({ 'a.ts': CODE })))).rejects.toThrow(
    'it unpacks to 1000 MB, and the limit is 256 MB',
  );
});

test('a zip that holds more than it declares is refused', async () => {
  await expect(rowsIn(declaring(10, zipOf({ 'a.ts': Buffer.alloc(MB) })))).rejects.toThrow(
    'more than its declared size',
  );
});

test('an entry that has changed since it was packed is refused, not graded', async () => {
  const zip = zipOf({}, { 'b/a.ts': [Buffer.from(CODE), { level: 0 }] });
  await expect(rowsIn(renamed(zip, 'export', 'expo}t'))).rejects.toThrow('"b/a.ts" is damaged');
});

test('a zip that needs a password is refused', async () => {
  await expect(rowsIn(patched(zipOf({ 'a.ts': CODE }), 8, 0x80001))).rejects.toThrow('password');
});

test("a student's bad zip costs that student alone", async () => {
  const files = {
    'large.zip': declaring(LIMITS.studentZipBytes + 1, zipOf({ 'a.ts': CODE })),
    'leaving.zip': zipOf({ '../a.ts': CODE }),
    'honest.zip': zipOf({ 'a.ts': CODE }),
  };
  expect(await rowsOf(files, { exercise })).toEqual([
    'honest: honest.zip/a.ts',
    'large: unreadable',
    'leaving: unreadable',
  ]);
});

test("students' zips share the download's limit", async () => {
  const zip = zipOf({ 'a.ts': CODE });
  declaring(LIMITS.studentZipBytes, zip);
  const files = Object.fromEntries([...'abcdefghi'].map((name) => [`${name}.zip`, zip]));
  await expect(rowsOf(files, { exercise })).rejects.toThrow('the limit is 256 MB');
});

test('only what grading could read is unpacked', async () => {
  const files = {
    'film.mp4': '',
    'binary-search.ts': CODE,
    'node_modules/a/b.js': '',
    '.git/c.js': '',
  };
  const folder = scratch({ 'a.zip': declaring(1000 * MB, zipOf(files)) });
  await withRoster([join(folder, 'a.zip')], { track: shippedTrack }, async ([{ entry }]) => {
    expect(readdirSync(dirname(entry))).toEqual(['binary-search.ts']);
  });
});

test('names are read as UTF-8 where they can be, and otherwise in a code page', async () => {
  const zip = renamed(zipOf({ 'cafX.ts': CODE, 'nYYYl.ts': CODE }), 'cafX', 'caf\x82');
  expect(await rowsIn(renamed(zip, 'YYY', 'o\xcc\x88'))).toEqual(['café: café.ts', 'nöl: nöl.ts']);
});

afterEach(() => vi.unstubAllEnvs());

test.each([
  ['cp850', 'Søren', 'João'],
  ['cp852', 'Łukasz', 'Dvořák'],
  ['cp857', 'Yılmaz', 'Çağla'],
  ['cp866', 'Иван', 'поиск'],
  ['cp1251', 'Мария', 'задание'],
  ['cp737', 'Μαρία', 'εργασία'],
  ['cp932', '山田', 'ソース表'],
  ['cp936', '张三', '二分查找'],
  ['cp949', '김철수', '이진탐색'],
  ['cp950', '許功蓋', '作業'],
])(
  'unmarked names in %s all get a row, and are spelt right once it is named',
  async (encoding, ...names) => {
    const raw = names.map((name) => iconv.encode(name, encoding).toString('latin1'));
    const stand = raw.map((bytes, nth) => 'XY'[nth].repeat(bytes.length));
    const zip = raw.reduce(
      (bytes, name, nth) => renamed(bytes, stand[nth], name),
      zipOf(Object.fromEntries(stand.map((name) => [`${name}.ts`, CODE]))),
    );
    expect(await rowsIn(zip)).toEqual(names.map(() => expect.stringMatching(/^(.+): \1\.ts$/)));
    vi.stubEnv('PROBEMARK_CODE_PAGE', encoding.slice(2));
    expect((await rowsIn(zip)).sort()).toEqual(names.map((name) => `${name}: ${name}.ts`).sort());
  },
);

test('a code page that does not exist is refused', async () => {
  vi.stubEnv('PROBEMARK_CODE_PAGE', 'elvish');
  const zip = renamed(zipOf({ 'cafX.ts': CODE }), 'cafX', 'caf\x82');
  await expect(rowsIn(zip)).rejects.toThrow('give a code page');
});

test('entries whose names clash, or that no disk accepts, each keep their own text', async () => {
  const names = ['same.ts', 'SAME.ts', 'samX.ts', 'a:b\0?.ts', 'nul.ts', `${'é'.repeat(300)}.ts`];
  const zip = renamed(
    zipOf(
      Object.fromEntries(names.map((name) => [name, `//${name.length}${names.indexOf(name)}`])),
    ),
    'samX',
    'same',
  );
  const path = join(scratch({ 'a.zip': zip }), 'a.zip');
  await withRoster([path], { track: shippedTrack, exercise }, async (roster) => {
    expect(new Set(roster.map(({ name }) => name)).size).toBe(names.length);
    expect(new Set(roster.map(({ entry }) => readFileSync(entry, 'utf8'))).size).toBe(names.length);
  });
});

test('a damaged zip is read or refused, and never names a temporary file', async () => {
  const whole = zipOf({
    'a/binary-search.ts': CODE,
    'b.zip': zipOf({ 'c.ts': CODE }),
    'd.js': CODE,
  });
  const folder = scratch();
  const edits = fc.array(fc.tuple(fc.nat(whole.length - 1), fc.nat(255)), { minLength: 1 });
  const property = fc.asyncProperty(edits, async (changes) => {
    const zip = Buffer.from(whole);
    for (const [at, byte] of changes) zip[at] = byte;
    writeFiles(folder, { 'a.zip': zip });
    await rowsAt(folder, 'a.zip', { exercise }).catch((error) => {
      expect(error).toBeInstanceOf(UserError);
      expect(error.message.replaceAll(folder, '')).not.toContain('probemark-');
    });
  });
  await fc.assert(property, { seed: 1, numRuns: 150 });
});
