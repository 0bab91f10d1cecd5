import { isExportedAs } from '../../engine/languages/functions.js';
import { compile } from '../../engine/languages/index.js';
import type { Contract } from '../../engine/spec/definition.js';
import { nodeHost } from '../host/node-host.js';
import type { Submission } from './submission.js';
import { treeOnDisk } from './tree-on-disk.js';

/** Whether the file loads as a search of its author's own, without the export that the contract calls. */
export async function lacksItsExport(submission: Submission, contract: Contract): Promise<boolean> {
  if (!contract.search) return false;
  const tree = treeOnDisk(submission);
  const compiled = await compile(nodeHost, tree, contract, 'whole');
  const found = 'program' in compiled && (await compiled.program.functions(contract));
  const [wanted = ''] = Object.keys(contract.functions);
  return !!found && !found.candidates.some((candidate) => isExportedAs(candidate, wanted));
}
