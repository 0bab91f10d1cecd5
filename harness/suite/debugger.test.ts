import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { expect, test } from 'vitest';
import { run } from '../dev/testing/command.js';
import { linkPackages, scratch } from '../dev/testing/scratch.js';
import { known } from '../dev/testing/solutions.js';
import { packageRoot } from '../package-root.js';

const { functions, search } = JSON.parse(
  readFileSync(join(packageRoot, 'exercises/binary-search/exercise.json'), 'utf8'),
);

/** Runs one failing case as a suite would, and prints where each pause maps to. */
const DEBUGGING = `
import inspector from 'node:inspector';
import { SourceMap } from 'node:module';
import { openSuite } from 'probemark/suite';

inspector.open(0, '127.0.0.1');
const session = new inspector.Session();
const maps = {};
session.connect();
session.on('Debugger.scriptParsed', ({ params }) => (maps[params.scriptId] = params.sourceMapURL));
session.on('Debugger.paused', ({ params }) => {
  const { scriptId, lineNumber, columnNumber } = params.callFrames[0].location;
  const map = new SourceMap(JSON.parse(Buffer.from(maps[scriptId].split(',')[1], 'base64')));
  const { originalSource, originalLine } = map.findEntry(lineNumber, columnNumber);
  console.log(originalSource + ':' + (originalLine + 1));
});
session.post('Debugger.enable');

const definition = ${JSON.stringify({ formatVersion: 1, functions, search })};
const suite = openSuite({ url: import.meta.url, slug: 'binary-search', definition });
await suite.call('find', [1, 3], 2).throws('Value not in array')({}).catch(() => console.log('failed'));
`;

test("a debugger stops on the student's line, and only for the case under test", async () => {
  const solution = known('binary-search/wrong-answer/other-text.ts').replace(
    /export function find.*\{/,
    '$& debugger;',
  );
  const line = solution.split('\n').findIndex((text) => text.includes('debugger')) + 1;
  const cwd = scratch({ 'binary-search.ts': solution, 'debugging.mjs': DEBUGGING });
  linkPackages(cwd);
  const { stdout } = await run(process.execPath, ['debugging.mjs'], { cwd });
  expect(stdout).toBe(`${pathToFileURL(join(cwd, 'binary-search.ts'))}:${line}\nfailed\n`);
});
