import type { SourceFile } from '../../../results/result.js';
import type { ParsedFile, Syntax } from '../../syntax.js';
import { loaderOf } from '../compile/submission-files.js';
import { lower } from './lower.js';
import { parseSource } from './parse.js';
import { slipsIn } from './slips.js';
import { writerFor } from './write.js';

/** Far more than any search has. */
const MAX_CHARACTERS = 40_000;

export async function syntaxOf(sources: SourceFile[]): Promise<Syntax | undefined> {
  const files: ParsedFile[] = [];
  let makesGlobals = true;
  for (const source of sources.filter(({ file }) => loaderOf(file) !== 'json')) {
    const { text } = source;
    const program = text.length <= MAX_CHARACTERS ? await parseSource(source) : undefined;
    if (!program) return undefined;
    makesGlobals &&= !program.body.some(
      (each) =>
        /^(Import|Export)/.test(each.type) ||
        ('directive' in each && each.directive === 'use strict'),
    );
    try {
      const root = lower(program, text);
      files.push({ ...source, root, slips: slipsIn(root, { text, makesGlobals, around: [] }) });
    } catch (error) {
      // Code that is nested deeper than the stack allows.
      if (error instanceof RangeError) return undefined;
      throw error;
    }
  }
  const write = writerFor(sources[0]?.text ?? '');
  return { files, isStrict: false, makesGlobals, errorName: 'Error', write };
}
