import type { Command } from 'commander';

interface Flag {
  short?: string;
  takesValue: boolean;
  isMandatory: boolean;
  default?: unknown;
  choices?: string[];
  env?: string;
}

interface Usage {
  /** How many arguments it takes. `most` is absent where there is no limit. */
  least: number;
  most?: number;
  flags: Record<string, Flag>;
}

/** How each command may be called, by its name. A release's `flags.json` was made by this. */
export function flagsOf(parent: Command, prefix: string = ''): Record<string, Usage> {
  const usages: Record<string, Usage> = {};
  for (const command of parent.commands) {
    const name = prefix + command.name();
    const { registeredArguments: args, options } = command;
    const flags = options.map((option): [string, Flag] => [
      option.long as string,
      {
        short: option.short,
        takesValue: option.required,
        isMandatory: option.mandatory,
        default: option.defaultValue,
        choices: option.argChoices,
        env: option.envVar,
      },
    ]);
    usages[name] = {
      least: args.filter(({ required }) => required).length,
      most: args.some(({ variadic }) => variadic) ? undefined : args.length,
      flags: Object.fromEntries(flags),
    };
    Object.assign(usages, flagsOf(command, `${name} `));
  }
  return usages;
}
