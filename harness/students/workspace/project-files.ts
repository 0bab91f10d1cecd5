import { devDependencies, engines } from '../../../package.json';
import { isPython } from '../../engine/languages/names.js';
import type { Exercise } from '../../engine/spec/exercise.js';
import { TARBALL } from '../../load/downloads/unpack/file-kinds.js';
import { CARRIED_DEPENDENCY, jsonFile } from './carried.js';
import { INSTRUCTIONS, suiteName } from './exercise-files.js';
import type { FileSet } from './tarball.js';

/** A command to type, and what it is for. */
export type Step = [command: string, purpose: string];

export const RUN_TESTS = 'Run the cases as vitest tests';

export const RUN_KATA = 'Compare your techniques, and keep the journal';

/** Scripts, because `npx` before an install would look for a package of this name on a registry. */
export function scriptSteps({ kata }: Exercise, solution: string): Step[] {
  const compare: Step = ['npm run kata', RUN_KATA];
  const steps: Step[] = [
    ['npm install', 'Set it up, once'],
    ['npm run grade', 'Grade your solution'],
    ['npm run watch', 'Grade it again on each save'],
  ];
  return isPython(solution)
    ? steps
    : [...steps, ['npm test', RUN_TESTS], ...(kata ? [compare] : [])];
}

function readme(exercise: Exercise, solution: string): string {
  const { title, slug } = exercise;
  const javaScript = `To write JavaScript, replace that file with \`${slug}.js\`.`;
  return [
    `# ${title}`,
    '',
    `Read [the instructions](${INSTRUCTIONS}), and write your solution in \`${solution}\`.`,
    ...(solution.endsWith('.ts') ? [javaScript] : []),
    ...(isPython(solution) ? ['The grader needs Node.js, and brings its own Python.'] : []),
    '',
    '| Command | What it is for |',
    '|---|---|',
    ...scriptSteps(exercise, solution).map(
      ([command, purpose]) => `| \`${command}\` | ${purpose} |`,
    ),
    '',
    `\`${TARBALL}\` is the grader. Commit it with your work, so that a clone can be graded too.`,
    '',
  ].join('\n');
}

/** Without the suite: a package carried from a checkout may have been built with no types. */
const TSCONFIG = {
  compilerOptions: {
    target: 'ES2023',
    lib: ['ES2024', 'DOM'],
    module: 'Preserve',
    moduleResolution: 'Bundler',
    types: [],
    strict: true,
    allowJs: true,
    allowImportingTsExtensions: true,
    skipLibCheck: true,
    noEmit: true,
  },
  exclude: ['node_modules', '**/*.test.ts', 'vitest.config.mjs'],
};

/** It also keeps vitest from taking the settings of a project further up. */
function vitestConfig({ slug }: Exercise): string {
  return `// The suite loads your code itself, so watch mode cannot see which files it imports.
export default {
  test: {
    watchTriggerPatterns: [
      { pattern: /(?<!\\.(test|spec))\\.[cm]?[jt]s$/i, testsToRun: () => ${JSON.stringify(suiteName(slug))} },
    ],
  },
};
`;
}

/** What makes a folder an npm project of its own. */
export function projectFiles(exercise: Exercise, solution: string): FileSet {
  const hasSuite = !isPython(solution);
  const manifest = {
    name: exercise.slug,
    private: true,
    type: 'module',
    engines,
    scripts: {
      grade: 'probemark grade',
      watch: 'probemark grade --watch',
      ...(hasSuite && { test: 'vitest run' }),
      ...(hasSuite && exercise.kata && { kata: 'probemark kata' }),
    },
    devDependencies: { ...CARRIED_DEPENDENCY, ...(hasSuite && { vitest: devDependencies.vitest }) },
    // esbuild works without its install script, and npm warns about one that nobody has ruled on.
    allowScripts: { esbuild: false },
  };
  const ignored = `node_modules/\n${hasSuite ? '' : '__pycache__/\n'}# The grader must travel with your work.\n!${TARBALL}\n`;
  const npmrc =
    '# npx may run what is installed here, but never fetch a package by its name.\nyes=false\n';
  const forSuite: FileSet = new Map([
    ['tsconfig.json', jsonFile(TSCONFIG)],
    ['vitest.config.mjs', Buffer.from(vitestConfig(exercise))],
  ]);
  return new Map([
    ['README.md', Buffer.from(readme(exercise, solution))],
    ['package.json', jsonFile(manifest)],
    ...(hasSuite ? forSuite : []),
    ['.gitignore', Buffer.from(ignored)],
    ['.npmrc', Buffer.from(npmrc)],
  ]);
}
