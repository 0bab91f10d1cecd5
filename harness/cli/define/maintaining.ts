import type { LazyCommand } from './command.js';

const ADD_EXAMPLE = `case add binary-search --description "finds the second of two" \\
    --input '{"array": [1, 2], "value": 2}'`;

export function defineMaintaining(program: LazyCommand): void {
  program
    .command('validate')
    .description("check the track's canonical data, or the files named")
    .argument('[file...]', 'canonical-data files, or folders of them')
    .option('--base <git ref>', 'also refuse cases that were changed or removed since that commit')
    .examples('validate', 'validate --base origin/main', 'validate leap.json')
    .runs(() => import('../run/validate.js'));

  program
    .command('generate')
    .description("write each exercise's vitest suite from its canonical data")
    .option('--check', 'change nothing, and exit 1 if a suite is stale')
    .examples('generate', 'generate --check')
    .runs(() => import('../run/generate.js'));

  const cases = program
    .command('case')
    .description('add canonical cases to an exercise')
    .examples(ADD_EXAMPLE, 'case import leap.json');

  cases
    .command('add')
    .description('add one case, and say which known solutions it catches')
    .argument('<slug>', 'the exercise')
    .requiredOption('--description <text>', 'what the case checks')
    .requiredOption('--input <json>', 'the arguments by name, or a .json file of them')
    .option('--reimplements <uuid>', 'the case that this one replaces')
    .option('--expected <json>', 'the answer, where probemark cannot work it out')
    .option('--property <name>', 'the function to call, where there are several')
    .examples(ADD_EXAMPLE, 'case add leap --description "year 4" --input year.json --expected true')
    .runs(() => import('../run/case-add.js'));

  cases
    .command('import')
    .description('list the cases of an upstream file that the track lacks')
    .argument('<file>', "a canonical-data file in Exercism's format")
    .option('--write', 'add them to the track')
    .examples('case import leap.json', 'case import leap.json --write')
    .runs(() => import('../run/case-import.js'));

  program
    .command('audit')
    .description('find wrong solutions that pass the canonical cases, and cases that catch them')
    .argument('<slug>', 'the exercise')
    .argument(
      '[path...]',
      "solutions to try beside the known ones: files, folders or a class's zip",
    )
    .option('--write', 'add the proposed cases')
    .examples('audit binary-search', 'audit binary-search class.zip --write')
    .runs(() => import('../run/audit.js'));
}
