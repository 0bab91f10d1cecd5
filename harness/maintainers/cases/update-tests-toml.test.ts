import fc from 'fast-check';
import { expect, test } from 'vitest';
import { decodeText } from '../../load/files/decode-text.js';
import { parseTestsToml } from '../../load/track/tests-toml.js';
import { updateTestsToml } from './update-tests-toml.js';

const excluding = (text) =>
  String(
    updateTestsToml('f', Buffer.from(text), { listed: [], excluded: new Map([['a', undefined]]) }),
  );

test.each([
  [
    '[a]\ndescription = "x" # why\n\n[b]\n',
    '[a]\ndescription = "x" # why\ninclude = false\n\n[b]\n',
  ],
  ['["a"]\r\ninclude = true # why\r\n', '["a"]\r\ninclude = false # why\r\n'],
  ['[a]', '[a]\ninclude = false\n'],
  ['[a]\ndescription = """\nx\n"""\n', '[a]\ninclude = false\ndescription = """\nx\n"""\n'],
  ['[a]\ninclude = false', '[a]\ninclude = false'],
])('excluding a case turns %j into %j', (before, after) => {
  expect(excluding(before)).toBe(after);
});

test('a table that cannot be edited by line is refused, not spoilt', () => {
  expect(() => excluding('a = { description = "x" }\n')).toThrow(/cannot edit f/);
});

test('any description stays text, in any encoding', () => {
  const files = fc.constantFrom(
    undefined,
    Buffer.from('# é', 'latin1'),
    Buffer.from('\ufeff# é\r\n', 'utf16le'),
  );
  fc.assert(
    fc.property(files, fc.string({ unit: 'binary' }), (bytes, end) => {
      const description = `"\n[b]\\ \x7f${end}`;
      const listed = [{ uuid: 'a', groups: [], description }];
      const after = updateTestsToml('f', bytes, { listed, excluded: new Map() });
      expect(parseTestsToml(decodeText(after), 'f').map(({ table }) => table)).toEqual([
        { description },
      ]);
    }),
    { seed: 1 },
  );
});
