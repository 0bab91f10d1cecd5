import type { Command } from 'commander';
import { examples, lazily } from './common.js';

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
}
