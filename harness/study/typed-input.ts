import { UserError } from '../files/user-error.js';
import { searchOfInput } from '../searches/canonical.js';
import { isSearchContract } from '../searches/make-search.js';
import type { Search } from '../searches/search.js';
import type { Contract } from '../spec/definition.js';
import { inputFaults } from '../spec/input-faults.js';
import { scanJson } from '../spec/json-document.js';
import { isRecord, type Value } from '../spec/value.js';

/** The search that `text` asks for: the call's arguments, a whole call, or a case's `input`. */
export function searchOfText(contract: Contract, text: string): Search {
  if (!isSearchContract(contract))
    throw new UserError(`--input draws a search, and ${contract.slug} is graded on answers alone`);
  const [property, keys] = Object.entries(contract.functions)[0] as [string, string[]];
  const usage = `--input takes the arguments of ${property}(${keys.join(', ')}) as JSON, separated by commas`;

  const { document } = scanJson(`[${text.replace(/^\s*\w+\((.*)\)\s*$/s, '$1')}]`, '--input');
  const args = document?.value as Value[] | undefined;
  const byKey = args?.length === 1 && isRecord(args[0]) ? args[0] : undefined;
  if (!args || (!byKey && args.length !== keys.length)) throw new UserError(usage);
  const input = byKey ?? Object.fromEntries(keys.map((key, nth) => [key, args[nth] as Value]));

  const [fault] = inputFaults(contract, { property, input });
  if (fault) throw new UserError(`--input: ${fault.message}`);
  return searchOfInput(contract, input);
}
