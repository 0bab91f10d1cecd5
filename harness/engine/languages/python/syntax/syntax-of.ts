import type { Host } from '../../../host.js';
import type { SourceFile } from '../../../results/result.js';
import { type Node, node, type Syntax } from '../../syntax.js';
import { callGuest } from '../runtime/pool.js';
import { slipsIn } from './slips.js';
import { writerFor } from './write.js';

/** Far more than any search has. */
const MAX_CHARACTERS = 40_000;

/** JSON cannot hold an infinity, so guest/lower.py sends one as a literal's name. */
function revived(sent: Node): Node {
  if (sent.kind !== 'literal' || !sent.name) return node(sent.kind, sent.parts.map(revived), sent);
  return node('literal', [], { ...sent, name: '', value: (sent.name === 'inf' ? 1 : -1) / 0 });
}

export async function syntaxOf(host: Host, sources: SourceFile[]): Promise<Syntax | undefined> {
  const files: Syntax['files'] = [];
  for (const source of sources) {
    const { text } = source;
    const sent =
      text.length <= MAX_CHARACTERS && (await callGuest<Node | null>(host, 'lower.lower', text));
    if (!sent) return undefined;
    const root = revived(sent);
    files.push({ ...source, root, slips: slipsIn(root, { text, around: [] }) });
  }
  const write = writerFor(sources[0]?.text ?? '');
  return { files, isStrict: true, makesGlobals: true, errorName: 'ValueError', write };
}
