import { Option } from 'commander';
import { DEFAULT_SCORING } from '../../engine/results/score.js';
import type { LazyCommand } from './command.js';
import { seedOption } from './options.js';
import { halvingShareOption, pointsOption, slipPenaltyOption } from './scoring.js';

function withScoring(command: LazyCommand): LazyCommand {
  return command
    .addOption(pointsOption('the full score').default(DEFAULT_SCORING.points))
    .addOption(halvingShareOption())
    .addOption(slipPenaltyOption())
    .addOption(
      new Option(
        '--visibility <when>',
        'when students see their results (default: at once)',
      ).choices(['visible', 'after_due_date', 'after_published', 'hidden']),
    )
    .addOption(seedOption());
}

export function defineCourses(program: LazyCommand): void {
  program
    .command('exercism')
    .description('grade one solution as an Exercism test runner')
    .argument('<slug>', 'the exercise')
    .argument('<solution-folder>', "the student's files")
    .argument('<output-folder>', 'where to write results.json')
    .option('--append', "add the checks to the results.json of the track's own runner")
    .examples(
      'exercism binary-search solution/ output/ --append',
      'exercism binary-search solution/ output/',
    )
    .runs(() => import('../run/exercism.js'));

  withScoring(
    program
      .command('gradescope')
      .description('build a Gradescope autograder for an exercise')
      .argument('<slug>', 'the exercise')
      .option('-o, --output <file>', 'the zip to write', 'autograder.zip'),
  )
    .examples(
      'gradescope binary-search --output autograder.zip',
      'gradescope karate-chop --points 20 --halving-share 60',
    )
    .runs(() => import('../run/gradescope.js'));

  // Only `run_autograder` calls this, and always in the copy of probemark that came with it.
  withScoring(
    program
      .command('run-autograder', { hidden: true })
      .description("grade one submission, and write Gradescope's results")
      .argument('<slug>', 'the exercise')
      .argument('<submission-folder>', "the student's files")
      .argument('<results-file>', 'the JSON file to write'),
  )
    .examples('run-autograder binary-search submission/ results.json')
    .runs(() => import('../run/run-autograder.js'));
}
