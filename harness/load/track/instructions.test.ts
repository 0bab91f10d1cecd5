import { expect, test } from 'vitest';
import { scratchTrack } from '../../dev/testing/tracks.js';
import { instructionsOf } from './instructions.js';
import { loadExercise } from './load-exercise.js';
import { shippedTrack, slugsOf } from './track.js';

const OWN = { slug: 'own', title: 'Own', blurb: 'Twice.', functions: { double: ['n'] } };

function read(markdown, language) {
  const root = scratchTrack({ 'exercises/own/instructions.md': markdown });
  return instructionsOf({ root }, OWN, language);
}

test('a passage is kept for its own language, and removed for another', () => {
  const markdown = 'Give {{javascript: `null`}}{{python: `None`}}.\r\n{{python:\r\na = {1: {}}}}';
  expect(read(markdown, 'javascript')).toBe('Give `null`.\n');
  expect(read(markdown, 'python')).toBe('Give `None`.\na = {1: {}}\n');
});

test('braces that name no language are left as they are', () => {
  const markdown = '{{name}}, {{ruby: nil}} and {{python: never closed\n';
  expect(read(markdown, 'python')).toBe(markdown);
});

test('without instructions, the functions to write are named', () => {
  expect(read(' \n', 'javascript')).toMatch(/^# Own\n\nTwice\.\n\nWrite `double\(n\)`\./);
});

test.each(slugsOf(shippedTrack))('the instructions of %s fit wherever they are read', (slug) => {
  const exercise = loadExercise(shippedTrack, slug);
  const [name] = Object.keys(exercise.functions);
  const javascript = instructionsOf(shippedTrack, exercise, 'javascript');
  const python = instructionsOf(shippedTrack, exercise, 'python');
  expect(javascript + python).not.toMatch(/\{\{|\}\}|npm|`probemark|test file|the tests|folder/);
  expect(javascript).toContain(`Write \`${name}(`);
  expect(javascript).not.toMatch(/python|lambda|raise|True|None|[a-z]_[a-z]/);
  expect(python).toContain(`Write \`${name.replace(/[A-Z]/g, (c) => `_${c.toLowerCase()}`)}(`);
  expect(python).not.toMatch(/JavaScript|```ts|=>|\/\/|throw|`true`|null|`[a-z]+[A-Z]/);
});
