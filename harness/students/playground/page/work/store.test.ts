import { expect, test } from 'vitest';
import { Store } from './store.js';

const ID = 'exercise/binary-search';
const KEY = `probemark/playground/${ID}`;
const WORK = { language: 'js', text: '// mine', passed: true };
const VERSION_1 = '{"version":1,"language":"js","text":"// mine","passed":true}';

const VERSION_2 = VERSION_1.replace('1', '2');

function storeOver(items, overrides, language) {
  return new Store(
    () => ({
      getItem: (key) => items[key] ?? null,
      setItem: (key, value) => Object.assign(items, { [key]: value }),
      ...overrides,
    }),
    language,
  );
}

test("reads version 1, whose pass may be another text's, and keeps that doubt", () => {
  const items = { [KEY]: VERSION_1 };
  const { work } = storeOver(items).read(ID);
  expect(work).toEqual({ ...WORK, isUnchecked: true });
  storeOver(items).write(ID, work);
  expect(storeOver(items).read(ID).work).toEqual(work);
});

test('keeps work in Python apart', () => {
  const items = { [KEY]: VERSION_2 };
  const python = () => storeOver(items, {}, 'python');
  expect(python().read(ID)).toEqual({});
  python().write(ID, { ...WORK, language: 'py' });
  expect(python().read(ID).work.language).toBe('py');
  expect(storeOver(items).read(ID)).toEqual({ work: WORK });
});

test('reads and writes version 2', () => {
  expect(storeOver({ [KEY]: VERSION_2 }).read(ID)).toEqual({ work: WORK });
  const items = {};
  storeOver(items).write(ID, WORK);
  expect(items).toEqual({ [KEY]: VERSION_2 });
});

test('never overwrites what a newer version stored', () => {
  const items = { [KEY]: '{"version":3}' };
  const store = storeOver(items);
  store.write(ID, WORK);
  expect(store.read(ID)).toMatchObject({ work: WORK, trouble: 'newer' });
  expect(items).toEqual({ [KEY]: '{"version":3}' });
});

test.each(['{"version":1,"te', 'null', '{"version":1,"language":"py","text":""}'])(
  'sets aside %s before it stores anything in its place',
  (damaged) => {
    const items = { [KEY]: damaged };
    const store = storeOver(items);
    expect(store.read(ID)).toEqual({ trouble: 'damaged' });
    store.write(ID, WORK);
    expect(items).toEqual({ [KEY]: VERSION_2, [`probemark/playground/damaged/${ID}`]: damaged });
  },
);

test('keeps work that a full storage will not take, and knows that it is unsaved', () => {
  const setItem = () => {
    throw new DOMException('full', 'QuotaExceededError');
  };
  const store = storeOver({}, { setItem });
  expect(store.hasUnsavedWork).toBe(false);
  store.write(ID, WORK);
  expect(store.read(ID)).toMatchObject({ work: WORK, trouble: 'refused' });
  expect(store.hasUnsavedWork).toBe(true);
});

test("takes up another tab's work, and keeps its own when that is removed", () => {
  const items = {};
  const [here, there] = [storeOver(items), storeOver(items)];
  here.read(ID);
  there.write(ID, WORK);
  here.reread(KEY);
  expect(here.read(ID).work).toEqual(WORK);
  delete items[KEY];
  here.reread(KEY);
  expect([here.read(ID).work, here.hasUnsavedWork]).toEqual([WORK, true]);
});
