import ts from 'typescript';
import type { Finding, SourceFile, SubmissionResult } from '../../engine/results/result.js';
import { failuresOf, notesOf } from '../../engine/results/verdict.js';
import { clipped } from '../../engine/text/words.js';
import { compilerHost, hostFilesOf } from './compiler-host.js';

const MOST_ERRORS = 10;
const GLOBALS: SourceFile = {
  file: 'probemark-globals.d.ts',
  text: `declare var console: Record<string, (...values: unknown[]) => void>;
declare var performance: { now(): number };
declare function structuredClone<T>(value: T): T;
declare var module: any, exports: any, require: any, process: any;
declare module '*';`,
};

/** Fixed, so that a stray tsconfig.json changes no verdict. */
const OPTIONS: ts.CompilerOptions = {
  strict: true,
  noEmit: true,
  allowJs: true,
  allowImportingTsExtensions: true,
  resolveJsonModule: true,
  target: ts.ScriptTarget.ES2023,
  module: ts.ModuleKind.Preserve,
  moduleResolution: ts.ModuleResolutionKind.Bundler,
  moduleDetection: ts.ModuleDetectionKind.Force,
  lib: ['lib.esnext.d.ts'],
  types: [],
};

function findingOf({ code, messageText, file, start = 0 }: ts.Diagnostic, name: string): Finding {
  const words = ts.flattenDiagnosticMessageText(messageText, ' ').replace(/\s+/g, ' ');
  return {
    code: 'type-error',
    severity: 'fail',
    cause: `ts${code}`,
    message: `error TS${code}: ${clipped(words, 300)}`,
    hint: 'The compiler checks in strict mode, whatever your tsconfig.json says.',
    file: name,
    line: (file?.getLineAndCharacterOfPosition(start).line ?? 0) + 1,
  };
}

function typeErrorsIn(sources: SourceFile[], root: string | null): Finding[] {
  const files = hostFilesOf([...sources, GLOBALS]);
  const program = ts.createProgram([...files.keys()], OPTIONS, compilerHost(files, root));
  return [...files].flatMap(([path, { file }]) => {
    const parsed = program.getSourceFile(path);
    if (!parsed) return [];
    return [
      ...program.getSyntacticDiagnostics(parsed),
      ...program.getSemanticDiagnostics(parsed),
    ].map((diagnostic) => findingOf(diagnostic, file));
  });
}

/** Adds the `types` check. JavaScript, and a solution that does not load, are left as they are. */
export function withTypeErrors(result: SubmissionResult, root: string | null): SubmissionResult {
  const hasTypeScript = result.sources.some(({ file }) => /\.[cm]?ts$/i.test(file));
  if (result.searches === 0 || !hasTypeScript) return result;
  // One line often holds the same error twice.
  const distinct = new Map(
    typeErrorsIn(result.sources, root).map((error) => [JSON.stringify(error), error]),
  );
  const errors = [...distinct.values()].slice(0, MOST_ERRORS);
  const types = errors.length > 0 ? 'fail' : 'pass';
  return {
    ...result,
    status: types === 'fail' ? 'fail' : result.status,
    checks: { ...result.checks, types },
    findings: [...failuresOf(result), ...errors, ...notesOf(result)],
  };
}
