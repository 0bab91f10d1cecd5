import type { Command } from 'commander';
import { examples, languageOption, lazily } from './common.js';

export function defineStudying(program: Command): void {
  program
    .command('playground')
    .description('write a page on which students solve and grade, with nothing installed')
    .argument('[slug...]', "the exercises, in the order to show them (default: all of the track's)")
    .requiredOption('-o, --output <file.html>', 'the page to write')
    .addOption(languageOption('the language that students write').default('javascript'))
    .option('--no-fixes', 'name the faulty line, but never offer the fix')
    .addHelpText(
      'after',
      examples(
        'playground --output practice.html',
        'playground --language python --output practice.html',
        'playground binary-search last-below --no-fixes --output week-3.html',
      ),
    )
    .action(lazily(() => import('../run/playground.js')));

  program
    .command('list')
    .description('show the exercises, in an order for learning')
    .addHelpText('after', examples('list'))
    .action(lazily(() => import('../run/list.js')));

  program
    .command('kata')
    .description('compare five techniques for one search, and keep a journal of errors')
    .argument('[folder]', 'the folder that holds your solutions (default: this one)')
    .option('--no-record', 'add nothing to the journal')
    .addHelpText('after', examples('kata', 'kata their-kata --no-record'))
    .action(lazily(() => import('../run/kata.js')));
}
