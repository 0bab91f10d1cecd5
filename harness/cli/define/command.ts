import { Command } from 'commander';
import type { Exit } from '../exit-status.js';

export class LazyCommand extends Command {
  override createCommand(name?: string): LazyCommand {
    return new LazyCommand(name);
  }

  /** The closing lines of its `--help`. */
  examples(...commands: string[]): this {
    const lines = commands.map((command) => `\n  probemark ${command}`);
    return this.addHelpText('after', `\nExample${lines.length > 1 ? 's' : ''}:${lines.join('')}`);
  }

  /** It loads its module only when it is called, and exits with what that module's `run` returns. */
  runs<Args extends unknown[]>(
    load: () => Promise<{ run(...args: Args): Exit | Promise<Exit> }>,
  ): this {
    return this.action(async (...args) => {
      process.exitCode = await (await load()).run(...(args as Args));
    });
  }
}
