import type { Command } from 'commander';
import { examples, lazily } from './common.js';

export function defineStudying(program: Command): void {
  program
    .command('list')
    .description('show the exercises, in an order for learning')
    .addHelpText('after', examples('list'))
    .action(lazily(() => import('../run/list.js')));
}
