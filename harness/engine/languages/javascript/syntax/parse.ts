import { type Options, Parser, type Program } from 'acorn';
import type { SourceFile } from '../../../results/result.js';
import { loaderOf } from '../compile/submission-files.js';

let typescript: Promise<typeof Parser> | undefined;

function parserFor(file: string): typeof Parser | Promise<typeof Parser> {
  if (!loaderOf(file).startsWith('ts')) return Parser;
  typescript ??= import('@sveltejs/acorn-typescript').then(({ tsPlugin }) =>
    Parser.extend(tsPlugin()),
  );
  return typescript;
}

/** A file as the student wrote it. Undefined for the rare source that only the compiler takes. */
export async function parseSource({ file, text }: SourceFile): Promise<Program | undefined> {
  const parser = await parserFor(file);
  const options: Options = {
    ecmaVersion: 'latest',
    allowReturnOutsideFunction: true,
    allowAwaitOutsideFunction: true,
    // The TypeScript plugin needs them.
    locations: parser !== Parser,
  };
  for (const sourceType of ['module', 'script'] as const) {
    try {
      return parser.parse(text, { ...options, sourceType });
    } catch (error) {
      if (!(error instanceof SyntaxError || error instanceof RangeError)) throw error;
    }
  }
  return undefined;
}
