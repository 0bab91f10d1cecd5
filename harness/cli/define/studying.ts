import type { Command } from 'commander';
import { examples, lazily } from './common.js';

export function defineStudying(program: Command): void {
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
