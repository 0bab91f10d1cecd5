import { type Command, InvalidArgumentError, Option } from 'commander';

const MOST_WORKERS = 256;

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
export function withGradingOptions<T extends Command>(command: T): T {
  return command
    .option('-e, --exercise <slug>', 'the exercise, whose contract is then kept')
    .addOption(exercisesOption())
    .option('--as-written', 'find the search, and call it as its author would')
    .option('--function <name>', 'the function to grade as written')
    .addOption(seedOption())
    .addOption(workersOption());
}
