import type { Command } from 'commander';
import { examples, lazily, withGradingOptions } from './common.js';
import { withMarkingOptions } from './scoring.js';

export function defineMentoring(program: Command): void {
  withMarkingOptions(withGradingOptions(program.command('report')))
    .description('write a page for reviewing a class, which works offline')
    .argument('<path...>', 'files, folders or zips to grade, or JSON results to merge')
    .requiredOption('-o, --output <file.html>', 'the page to write')
    .option('--since <results.json>', 'compare with earlier results')
    .addHelpText(
      'after',
      examples(
        'report submissions.zip --output report.html',
        'report week-2.zip --since week-1.json --output report.html',
        'report shard-1.json shard-2.json --output report.html',
      ),
    )
    .action(lazily(() => import('../run/report.js')));

  withMarkingOptions(withGradingOptions(program.command('hand-back')))
    .description("fill in a gradebook, and write each student's feedback")
    .argument('<path...>', 'a download to grade, or its JSON results')
    .requiredOption('-o, --output <folder>', 'where to write the marks and the feedback')
    .option('--review <review.csv>', 'your own marks and comments, as the report saves them')
    .option('--keep-marks', 'leave alone any mark that the gradebook has')
    .addHelpText(
      'after',
      examples(
        'hand-back submissions.zip --gradebook grades.csv --output week-3',
        'hand-back submissions.zip --review review.csv --output week-3',
        'hand-back results.json --points 20 --output week-3',
      ),
    )
    .action(lazily(() => import('../run/hand-back.js')));
}
