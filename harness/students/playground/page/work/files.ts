import { LoadFault } from '../../../../engine/languages/load-fault.js';
import { otherLanguage } from '../../../../engine/languages/other-language.js';
import { describeBytes, LIMITS } from '../../../../engine/limits.js';
import type { SourceFile } from '../../../../engine/results/result.js';
import { sourceText } from '../../../../load/solution/source-text.js';
import type { Work } from './store.js';

export const OPENABLE = '.ts,.js,.mts,.mjs,.cts,.cjs,.txt';

type Opening = Pick<Work, 'language' | 'text'> | { complaint: string };

export async function openFile(file: File): Promise<Opening> {
  const { name, size } = file;
  const refusal = (reason: string): Opening => ({
    complaint: `${reason}. Your code is unchanged.`,
  });
  if (size > LIMITS.sourceBytes)
    return refusal(`${name} is too large: the limit is ${describeBytes(LIMITS.sourceBytes)}`);
  try {
    const text = sourceText(new Uint8Array(await file.arrayBuffer()), name);
    const foreign = otherLanguage(name);
    if (foreign) throw foreign;
    if (!OPENABLE.split(',').some((extension) => name.toLowerCase().endsWith(extension)))
      return refusal(`${name} is not named as JavaScript or TypeScript`);
    if (text.trim() === '') return refusal(`${name} is empty`);
    return { language: /js$/i.test(name) ? 'js' : 'ts', text };
  } catch (error) {
    return refusal(error instanceof LoadFault ? error.message : `${name} could not be read`);
  }
}

export function saveFile({ file, text }: SourceFile): void {
  // With a type of text, some browsers would add `.txt` to the name.
  const href = URL.createObjectURL(new Blob([text], { type: 'application/octet-stream' }));
  Object.assign(document.createElement('a'), { href, download: file }).click();
  setTimeout(() => URL.revokeObjectURL(href), 60_000);
}
