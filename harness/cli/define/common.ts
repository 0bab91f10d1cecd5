import { type Command, InvalidArgumentError, Option } from 'commander';
import type { Exit } from '../exit-status.js';

const MOST_WORKERS = 256;

/** The closing lines of a command's `--help`. */
export function examples(...commands: string[]): string {
  const lines = commands.map((command) => `  probemark ${command}`);
  return `\nExample${commands.length > 1 ? 's' : ''}:\n${lines.join('\n')}`;
}

/** An action that loads its module on demand, and exits with what its `run` returns. */
export function lazily<Args extends unknown[]>(
  load: () => Promise<{ run: (...args: Args) => Exit | Promise<Exit> }>,
): (...args: Args) => Promise<void> {
  return async (...args) => {
    process.exitCode = await (await load()).run(...args);
  };
}

function exerciseOption(): Option {
  return new Option('-e, --exercise <slug>', 'the exercise, whose contract is then kept');
}

function exercisesOption(): Option {
  return new Option('--exercises <a,b,c>', 'several exercises, whose mean is the mark')
    .conflicts(['exercise', 'function', 'input'])
    .argParser((text) => {
      const slugs = text.split(/[\s,]+/).filter(Boolean);
      if (slugs.length > 0 && new Set(slugs).size === slugs.length) return slugs;
      throw new InvalidArgumentError('It must name each exercise once, with commas between them.');
    });
}

export function languageOption(description: string): Option {
  return new Option('--language <name>', description).choices(['javascript', 'python']);
}

export function seedOption(): Option {
  return new Option('--seed <n>', 'the seed of the random searches (default: 1)').argParser(
    (text) => {
      const seed = Number(text);
      if (/^\d+$/.test(text) && seed < 2 ** 32) return seed;
      throw new InvalidArgumentError('It must be a whole number from 0 to 4294967295.');
    },
  );
}

function workersOption(): Option {
  return new Option('--workers <n>', 'how many to grade at once (default: one a core, up to 3)')
    .env('PROBEMARK_WORKERS')
    .argParser((text) => {
      if (/^[1-9]\d*$/.test(text) && Number(text) <= MOST_WORKERS) return Number(text);
      throw new InvalidArgumentError(`It must be a whole number from 1 to ${MOST_WORKERS}.`);
    });
}

/** The options of every command that grades a class. */
export function withGradingOptions(command: Command): Command {
  return command
    .addOption(exerciseOption())
    .addOption(exercisesOption())
    .option('--as-written', 'find the search, and call it as its author would')
    .option('--function <name>', 'the function to grade as written')
    .addOption(seedOption())
    .addOption(workersOption());
}
