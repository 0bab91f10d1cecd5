import { Detail } from '../../../runner.js';
import { DEFAULT_SEED } from '../../../searches/plan.js';
import type { Search } from '../../../searches/search.js';
import type { Contract } from '../../../spec/definition.js';
import type { Value } from '../../../spec/value.js';
import type { Script } from '../script.js';

/** What the program's `ask` returns for each question, until one of its calls does not return. */
export async function ask(
  program: Script,
  contract: Contract,
  questions: Value[],
): Promise<Value[]> {
  const calls = questions.map(
    (value): Search => ({
      stage: 'extra',
      name: 'ask',
      args: [{ kind: 'value', value }],
      expected: { kind: 'value', value: null },
      probeLimit: 0,
    }),
  );
  const sandbox = program.open({ ...contract, functions: { ask: [] } }, DEFAULT_SEED);
  const answers: Value[] = [];
  try {
    while (answers.length < calls.length) {
      for (const { ending } of await sandbox.run(calls, answers.length, Detail.quiet)) {
        if (ending.kind !== 'returned') return answers;
        answers.push(ending.value);
      }
    }
    return answers;
  } finally {
    sandbox.close();
  }
}
