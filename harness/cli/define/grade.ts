import { type Command, InvalidArgumentError, Option } from 'commander';
import type { Results } from '../../engine/results/result.js';
import { examples, lazily, withGradingOptions } from './common.js';

function shardOf(text: string): Results['shard'] {
  const [index = 0, count = 0] = /^\d{1,6}\/\d{1,6}$/.test(text) ? text.split('/').map(Number) : [];
  if (index >= 1 && index <= count) return { index, count };
  throw new InvalidArgumentError('It must be k/n with k from 1 to n, such as 2/4.');
}

export function defineGrade(program: Command): void {
  withGradingOptions(program.command('grade'))
    .description('grade solutions by their answers and by how they read their array')
    .argument('[path...]', 'files, folders or zips (default: the workspace here)')
    .addOption(
      new Option('-f, --format <format>', 'the form of the results')
        .choices(['text', 'json', 'csv', 'junit', 'github'])
        .default('text'),
    )
    .option('-o, --output <file>', 'write the results to a file')
    .option('--shard <k/n>', 'grade only the kth of n parts of a class', shardOf)
    .option('--show-fix', 'also print the edit that mends it, as a diff')
    .option('--watch', 'grade again on each save')
    .option('--typecheck', "also report the TypeScript compiler's errors")
    .addOption(
      new Option('--input <arguments>', 'draw the one search with these arguments').conflicts([
        'output',
        'shard',
        'showFix',
        'typecheck',
      ]),
    )
    .addHelpText(
      'after',
      examples(
        'grade search.js',
        'grade search.js --function bisect',
        'grade binary-search.ts --input "[1, 3, 5, 7], 7"',
        'grade mine.js --exercise karate-chop --format json',
        'grade submissions.zip --format csv --output grades.csv',
        'grade class --shard 2/4 --format json --output shard-2.json',
      ),
    )
    .action(lazily(() => import('../run/grade.js')));
}
