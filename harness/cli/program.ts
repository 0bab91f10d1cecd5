import { description, version } from '../../package.json';
import { printableLine } from '../engine/text/printable.js';
import { LazyCommand } from './define/command.js';
import { defineCourses } from './define/courses.js';
import { defineHelp } from './define/help.js';
import { defineMaintaining } from './define/maintaining.js';
import { defineSolving } from './define/solving.js';

/** One of commander's errors as one line, like every other complaint. */
function complaintOf(text: string): string {
  const line = text
    .replace(/^error: /, '')
    .trim()
    .replace(/\n(?=\(Did)/, ' ');
  const isLost = /^unknown command .*'$/s.test(line);
  return `probemark: ${printableLine(line)}${isLost ? '; --help lists the commands' : ''}\n`;
}

/** Every command and flag. Each action loads its own code from `run/`, and only when it is called. */
export function createProgram(): LazyCommand {
  const program = new LazyCommand('probemark')
    .description(description)
    .version(version)
    .exitOverride()
    .configureOutput({ outputError: (text, write) => write(complaintOf(text)) })
    // With their arguments, the longest names would leave no room for a description.
    .configureHelp({ subcommandTerm: (command) => command.name() })
    .examples('start binary-search', 'grade binary-search.ts', 'help grade');

  program.commandsGroup('Solving and grading:');
  defineSolving(program);
  defineHelp(program);
  program.commandsGroup('Maintaining a track:');
  defineMaintaining(program);
  program.commandsGroup('Running a course:');
  defineCourses(program);
  return program;
}
