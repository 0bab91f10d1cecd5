import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { probemark } from '../../dev/testing/command.js';
import { scratch } from '../../dev/testing/scratch.js';
import { gradeFile, known } from '../../dev/testing/solutions.js';
import { withTypeErrors } from './type-errors.js';

const HONEST = known('binary-search/accepted/closed-range.ts');

describe('grade --typecheck', () => {
  async function checked(files) {
    const folder = scratch(files);
    const entry = join(folder, Object.keys(files)[0]);
    return withTypeErrors(await gradeFile(entry), join(entry, '..'));
  }

  test('fails a right search that has a type error, and names its line', async () => {
    const cwd = scratch({ 'binary-search.ts': HONEST.replace('let low', 'let low: string') });
    const { status, stdout } = await probemark(['grade', '.', '--typecheck'], { cwd });
    expect(stdout).toMatch(/✓ halving.*\n✗ types +error TS2322/);
    expect(stdout).toContain('binary-search.ts:3');
    expect(status).toBe(1);
  });

  test('follows imports of types, knows the globals, and ignores a broken tsconfig.json', async () => {
    const imports = "import type { A } from './a.js';\nimport type { B } from './b';\n";
    const result = await checked({
      'main.TS': `${imports}console.log(1 as A, 2 as B, typeof process, [1].values().map);\n${HONEST}`,
      'a.ts': 'export type A = number;',
      'b.d.ts': 'export type B = number;',
      'tsconfig.json': '{ broken',
    });
    expect(result).toMatchObject({ status: 'pass', checks: { types: 'pass' }, findings: [] });
  });

  test('shows nothing of a file outside the submission', async () => {
    const { findings } = await checked({
      'mine/main.ts': `import type { S } from '../other';\nconst s: S = 1;\n${HONEST}`,
      'other.ts': "export type S = 'secret';",
    });
    expect(findings).toMatchObject([{ code: 'type-error' }]);
    expect(findings[0].message).not.toContain('secret');
  });

  test('reports an error once for each line', async () => {
    const { findings } = await checked({ 'main.ts': `const f = () => nope + nope;\n${HONEST}` });
    expect(findings).toMatchObject([{ cause: 'ts2304', line: 1 }]);
  });

  test('leaves JavaScript alone', async () => {
    const result = await checked({ 'main.cjs': known('binary-search/accepted/common-js.cjs') });
    expect(result.checks).not.toHaveProperty('types');
  });
});
