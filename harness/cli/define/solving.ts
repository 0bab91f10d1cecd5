import { InvalidArgumentError, Option } from 'commander';
import type { Results } from '../../engine/results/result.js';
import type { LazyCommand } from './command.js';
import { languageOption, withGradingOptions } from './options.js';
import { withMarkingOptions } from './scoring.js';

function shardOf(text: string): Results['shard'] {
  const [index = 0, count = 0] = /^\d{1,6}\/\d{1,6}$/.test(text) ? text.split('/').map(Number) : [];
  if (index >= 1 && index <= count) return { index, count };
  throw new InvalidArgumentError('It must be k/n with k from 1 to n, such as 2/4.');
}

export function defineSolving(program: LazyCommand): void {
  program
    .command('start')
    .description('make a workspace with the instructions, a stub and the tests')
    .argument('<slug>', 'the exercise; `probemark list` shows them all')
    .argument('[folder]', 'where to make it (default: a folder named after the exercise)')
    .addOption(languageOption('the language to write in (default: javascript)'))
    .examples('start binary-search', 'start karate-chop week-3 --language python')
    .runs(() => import('../run/start.js'));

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
    .examples(
      'grade search.js',
      'grade search.js --function bisect',
      'grade binary-search.ts --input "[1, 3, 5, 7], 7"',
      'grade mine.js --exercise karate-chop --format json',
      'grade submissions.zip --format csv --output grades.csv',
      'grade class --shard 2/4 --format json --output shard-2.json',
    )
    .runs(() => import('../run/grade.js'));

  withMarkingOptions(withGradingOptions(program.command('report')))
    .description('write a page for reviewing a class, which works offline')
    .argument('<path...>', 'files, folders or zips to grade, or JSON results to merge')
    .requiredOption('-o, --output <file.html>', 'the page to write')
    .option('--since <results.json>', 'compare with earlier results')
    .examples(
      'report submissions.zip --output report.html',
      'report week-2.zip --since week-1.json --output report.html',
      'report shard-1.json shard-2.json --output report.html',
    )
    .runs(() => import('../run/report.js'));

  withMarkingOptions(withGradingOptions(program.command('hand-back')))
    .description("fill in a gradebook, and write each student's feedback")
    .argument('<path...>', 'a download to grade, or its JSON results')
    .requiredOption('-o, --output <folder>', 'where to write the marks and the feedback')
    .option('--review <review.csv>', 'your own marks and comments, as the report saves them')
    .option('--keep-marks', 'leave alone any mark that the gradebook has')
    .examples(
      'hand-back submissions.zip --gradebook grades.csv --output week-3',
      'hand-back submissions.zip --review review.csv --output week-3',
      'hand-back results.json --points 20 --output week-3',
    )
    .runs(() => import('../run/hand-back.js'));

  program
    .command('playground')
    .description('write a page on which students solve and grade, with nothing installed')
    .argument('[slug...]', "the exercises, in the order to show them (default: all of the track's)")
    .requiredOption('-o, --output <file.html>', 'the page to write')
    .addOption(languageOption('the language that students write').default('javascript'))
    .option('--no-fixes', 'name the faulty line, but never offer the fix')
    .examples(
      'playground --output practice.html',
      'playground --language python --output practice.html',
      'playground binary-search last-below --no-fixes --output week-3.html',
    )
    .runs(() => import('../run/playground.js'));

  program
    .command('list')
    .description('show the exercises, in an order for learning')
    .examples('list')
    .runs(() => import('../run/list.js'));

  program
    .command('kata')
    .description('compare five techniques for one search, and keep a journal of errors')
    .argument('[folder]', 'the folder that holds your solutions (default: this one)')
    .option('--no-record', 'add nothing to the journal')
    .examples('kata', 'kata their-kata --no-record')
    .runs(() => import('../run/kata.js'));
}
