import { devDependencies, engines } from '../../package.json';
import type { Exercise } from '../spec/exercise.js';
import { CARRIED_DEPENDENCY, jsonFile, TARBALL } from './carried.js';
import { INSTRUCTIONS } from './exercise-files.js';
import type { FileSet } from './tarball.js';

/** A command to type, and what it is for. */
export type Step = [command: string, purpose: string];

export const RUN_TESTS = 'Run the cases as vitest tests';

/** Scripts, because `npx` before an install would look for a package of this name on a registry. */
export const SCRIPT_STEPS: Step[] = [
  ['npm install', 'Set it up, once'],
  ['npm run grade', 'Grade your solution'],
  ['npm run watch', 'Grade it again on each save'],
  ['npm test', RUN_TESTS],
];

function readme({ title }: Exercise, solution: string): string {
  return [
    `# ${title}`,
    '',
    `Read [the instructions](${INSTRUCTIONS}), and write your solution in \`${solution}\`.`,
    '',
    '| Command | What it is for |',
    '|---|---|',
    ...SCRIPT_STEPS.map(([command, purpose]) => `| \`${command}\` | ${purpose} |`),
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
  exclude: ['node_modules', '**/*.test.ts'],
};

/** What makes a folder an npm project of its own. */
export function projectFiles(exercise: Exercise, solution: string): FileSet {
  const manifest = {
    name: exercise.slug,
    private: true,
    type: 'module',
    engines,
    scripts: { grade: 'probemark grade', watch: 'probemark grade --watch', test: 'vitest run' },
    devDependencies: { ...CARRIED_DEPENDENCY, vitest: devDependencies.vitest },
    // esbuild works without its install script, and npm warns about one that nobody has ruled on.
    allowScripts: { esbuild: false },
  };
  const ignored = `node_modules/\n# The grader must travel with your work.\n!${TARBALL}\n`;
  const npmrc =
    '# npx may run what is installed here, but never fetch a package by its name.\nyes=false\n';
  return new Map([
    ['README.md', Buffer.from(readme(exercise, solution))],
    ['package.json', jsonFile(manifest)],
    ['tsconfig.json', jsonFile(TSCONFIG)],
    ['.gitignore', Buffer.from(ignored)],
    ['.npmrc', Buffer.from(npmrc)],
  ]);
}
