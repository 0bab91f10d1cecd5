import { expect, test } from 'vitest';
import { probemark } from '../dev/testing/command.js';
import { createProgram } from './program.js';

function commandsBelow(command, words = [command.name()]) {
  const below = command.commands.flatMap((each) => commandsBelow(each, [...words, each.name()]));
  return [[words.join(' '), command], ...below];
}

function helpOf(command) {
  let help = '';
  command.configureOutput({ writeOut: (text) => (help += text), getOutHelpWidth: () => 80 });
  command.outputHelp();
  return help;
}

test.each(commandsBelow(createProgram()))('%s --help has an example of itself', (name, command) => {
  const [, examples] = helpOf(command).split(/^Examples?:$/m);
  expect(examples).toContain(`  ${name}`);
});

test.each([
  [['strat'], 'Did you mean start?'],
  [['help', 'gradscope'], 'Did you mean gradescope?'],
  [['gradescope', 'karate-chip'], 'did you mean karate-chop?'],
  [['solution.ts'], '--help lists the commands'],
])('%j gets one line that says %s', async (args, advice) => {
  const { status, stderr } = await probemark(args);
  expect([status, stderr]).toEqual([2, expect.stringMatching(/^probemark: .*\n$/)]);
  expect(stderr).toContain(advice);
});

test('help with a command shows what --help does', async () => {
  const shown = await probemark(['help', 'start']);
  expect(shown).toEqual(await probemark(['start', '--help']));
  expect(shown.stdout).toMatch(/^Usage: probemark start/);
});
