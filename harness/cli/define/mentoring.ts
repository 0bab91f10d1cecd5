import type { Command } from 'commander';
import { examples, lazily, withGradingOptions } from './common.js';

export function defineMentoring(program: Command): void {
  withGradingOptions(program.command('report'))
    .description('write a page for reviewing a class, which works offline')
    .argument('<path...>', 'files, folders or zips to grade, or JSON results to merge')
    .requiredOption('-o, --output <file.html>', 'the page to write')
    .addHelpText(
      'after',
      examples(
        'report submissions.zip --output report.html',
        'report shard-1.json shard-2.json --output report.html',
      ),
    )
    .action(lazily(() => import('../run/report.js')));
}
