import { type Command, InvalidArgumentError, Option } from 'commander';
import { DEFAULT_SCORING } from '../../engine/results/score.js';

function numberUpTo(most: number): (text: string) => number {
  return (text) => {
    if (/^\d+(\.\d\d?)?$/.test(text) && Number(text) <= most) return Number(text);
    throw new InvalidArgumentError(
      `It must be a number from 0 to ${most}, with two decimals at most.`,
    );
  };
}

export function pointsOption(description: string): Option {
  return new Option('--points <n>', description).argParser(numberUpTo(10_000));
}

export function slipPenaltyOption(): Option {
  return new Option(
    '--slip-penalty <percent>',
    'give the full score less this much a slip, if that is more',
  ).argParser(numberUpTo(100));
}

export function halvingShareOption(): Option {
  return new Option('--halving-share <percent>', 'the part of it for how the array is read')
    .argParser(numberUpTo(100))
    .default(DEFAULT_SCORING.halvingShare);
}

/** The options that decide a class's marks, which the report shows and `hand-back` gives. */
export function withMarkingOptions<T extends Command>(command: T): T {
  return command
    .option('--gradebook <exported.csv>', "Canvas's gradebook or Moodle's grading worksheet")
    .option('--column <title>', 'its column for the marks, when that is not clear')
    .addOption(pointsOption("the full score (default: the gradebook's, or 100)"))
    .addOption(halvingShareOption())
    .addOption(slipPenaltyOption())
    .addOption(
      new Option('--pass-fail', 'give the full score for a pass, and otherwise 0').conflicts(
        'slipPenalty',
      ),
    );
}
