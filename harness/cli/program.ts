import { Command } from 'commander';
import { description, version } from '../../package.json';
import { printableLine } from '../text/printable.js';
import { defineGrade } from './define/grade.js';
import { defineMaintaining } from './define/maintaining.js';
import { defineStudying } from './define/studying.js';

/** Every command and flag. Each action loads its own code from `run/`, and only when it is called. */
export function createProgram(): Command {
  const program = new Command('probemark')
    .description(description)
    .version(version)
    .exitOverride()
    .configureOutput({
      outputError: (text, write) =>
        write(
          `probemark: ${printableLine(
            text
              .replace(/^error: /, '')
              .trim()
              .replace(/\n(?=\(Did)/, ' '),
          )}\n`,
        ),
    })
    .addHelpText('after', '\nExample:\n  probemark grade binary-search.ts');
  defineGrade(program);
  defineStudying(program);
  defineMaintaining(program);
  return program;
}
