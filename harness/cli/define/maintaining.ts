import type { Command } from 'commander';
import { examples, lazily } from './common.js';

const ADD_EXAMPLE = `case add binary-search --description "finds the second of two" \\
    --input '{"array": [1, 2], "value": 2}'`;

export function defineMaintaining(program: Command): void {
  program
    .command('validate')
    .description("check the track's canonical data, or the files named")
    .argument('[file...]', 'canonical-data files, or folders of them')
    .option('--base <git ref>', 'also refuse cases that were changed or removed since that commit')
    .addHelpText('after', examples('validate', 'validate --base origin/main', 'validate leap.json'))
    .action(lazily(() => import('../run/validate.js')));

  program
    .command('generate')
    .description("write each exercise's vitest suite from its canonical data")
    .option('--check', 'change nothing, and exit 1 if a suite is stale')
    .addHelpText('after', examples('generate', 'generate --check'))
    .action(lazily(() => import('../run/generate.js')));

  const cases = program
    .command('case')
    .description('add canonical cases to an exercise')
    .addHelpText('after', examples(ADD_EXAMPLE, 'case import leap.json'));

  cases
    .command('add')
    .description('add one case, and say which known solutions it catches')
    .argument('<slug>', 'the exercise')
    .requiredOption('--description <text>', 'what the case checks')
    .requiredOption('--input <json>', 'the arguments by name, or a .json file of them')
    .option('--reimplements <uuid>', 'the case that this one replaces')
    .option('--expected <json>', 'the answer, where probemark cannot work it out')
    .option('--property <name>', 'the function to call, where there are several')
    .addHelpText(
      'after',
      examples(
        ADD_EXAMPLE,
        'case add leap --description "year 4" --input year.json --expected true',
      ),
    )
    .action(lazily(() => import('../run/case-add.js')));

  cases
    .command('import')
    .description('list the cases of an upstream file that the track lacks')
    .argument('<file>', "a canonical-data file in Exercism's format")
    .option('--write', 'add them to the track')
    .addHelpText('after', examples('case import leap.json', 'case import leap.json --write'))
    .action(lazily(() => import('../run/case-import.js')));

  program
    .command('audit')
    .description('find wrong solutions that pass the canonical cases, and cases that catch them')
    .argument('<slug>', 'the exercise')
    .argument(
      '[path...]',
      "solutions to try beside the known ones: files, folders or a class's zip",
    )
    .option('--write', 'add the proposed cases')
    .addHelpText('after', examples('audit binary-search', 'audit binary-search class.zip --write'))
    .action(lazily(() => import('../run/audit.js')));
}
