import { type Command, Option } from 'commander';
import { examples, exerciseOption, lazily, seedOption } from './common.js';

export function defineGrade(program: Command): void {
  program
    .command('grade')
    .description('grade solutions by their answers and by how they read their array')
    .argument('<path...>', 'solution files or folders')
    .addOption(exerciseOption())
    .addOption(
      new Option('-f, --format <format>', 'the form of the results')
        .choices(['text', 'json'])
        .default('text'),
    )
    .option('-o, --output <file>', 'write the results to a file')
    .addOption(seedOption())
    .addHelpText(
      'after',
      examples('grade binary-search.ts', 'grade mine.js --exercise karate-chop --format json'),
    )
    .action(lazily(() => import('../run/grade.js')));
}
