import type { Command } from 'commander';
import { examples, lazily } from './common.js';

export function defineMaintaining(program: Command): void {
  program
    .command('generate')
    .description("write each exercise's vitest suite from its canonical data")
    .option('--check', 'change nothing, and exit 1 if a suite is stale')
    .addHelpText('after', examples('generate', 'generate --check'))
    .action(lazily(() => import('../run/generate.js')));
}
