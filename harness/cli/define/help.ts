import type { Command } from 'commander';
import type { LazyCommand } from './command.js';

function subcommandOf(parent: Command, name: string): Command {
  const found = parent.commands.find((command) => command.name() === name);
  if (found || parent.commands.length === 0) return found ?? parent;
  // Calling it gives the usual complaint about an unknown command, with its suggestion.
  return parent.parse(['--', name], { from: 'user' });
}

/** In place of commander's own, which suggests nothing and cannot reach `case add`. */
export function defineHelp(program: LazyCommand): void {
  program
    .helpCommand(false)
    .command('help')
    .description("show a command's options, with examples")
    .argument('[command...]', 'the command')
    .examples('help grade')
    .action((names: string[]) => names.reduce(subcommandOf, program).outputHelp());
}
