import { readFileSync } from 'node:fs';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { storedResults, VERSION_1_FILE } from '../dev/testing/stored-results.js';
import { mergeResults } from '../engine/results/merge.js';
import { FAIL_CODES } from '../engine/results/result.js';
import { UserError } from '../engine/user-error.js';
import { renderReport } from '../report/html.js';
import schema from '../schemas/results.schema.json';
import { parseResults } from './read-results.js';

const stored = storedResults();
const parsed = (value) => parseResults(JSON.stringify(value), 'a.json');

test('results stored in version 1 still open, and still make a report', () => {
  expect(stored.submissions.map(({ status }) => status)).toEqual(['pass', 'fail', 'error']);
  expect(renderReport(stored)).toMatch(/^<!doctype html>/i);
});

test('unknown fields are allowed at every level', () => {
  const text = JSON.stringify(stored, (_, value) =>
    value?.constructor === Object ? { ...value, later: 1 } : value,
  );
  expect(parseResults(text, 'a.json')).toMatchObject(stored);
});

test('a newer version is refused by name', () => {
  expect(() => parsed({ schemaVersion: 2 })).toThrow('a.json has schemaVersion 2');
});

test('a wrong field is refused by its place', () => {
  const submissions = [{ ...stored.submissions[0], status: 'fine' }];
  expect(() => parsed({ ...stored, submissions })).toThrow('/submissions/0/status must be');
});

test('the schema knows every failure code', () => {
  expect(schema.definitions.finding.properties.code.enum).toEqual(
    expect.arrayContaining([...FAIL_CODES]),
  );
});

test('damaged results are merged or refused, and never crash', () => {
  const text = readFileSync(VERSION_1_FILE, 'utf8');
  const cut = fc.tuple(fc.nat(text.length), fc.nat(20), fc.string());
  const spliced = cut.map(([at, length, put]) => text.slice(0, at) + put + text.slice(at + length));
  const replaced = fc.tuple(fc.nat(900), fc.jsonValue()).map(([victim, put]) => {
    let nth = 0;
    return JSON.stringify(stored, (_, value) => (nth++ === victim ? put : value));
  });
  const property = fc.property(fc.oneof(spliced, replaced, fc.json()), (damaged) => {
    try {
      const part = { source: 'a.json', results: parseResults(damaged, 'a.json') };
      mergeResults([part, part]);
    } catch (error) {
      expect(error).toBeInstanceOf(UserError);
    }
  });
  fc.assert(property, { seed: 1, numRuns: 200 });
});
