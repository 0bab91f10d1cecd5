// What a file seems to be, from its text. These only choose between files: loading one settles it.
import { posix } from 'node:path';
import { LoadFault } from '../../../engine/languages/load-fault.js';
import { isNotebook, isPython } from '../../../engine/languages/names.js';
import { spellingsOf } from '../../../engine/languages/python/contract.js';
import { scriptOfNotebook } from '../../../engine/languages/python/notebook.js';
import { mostBytesOf } from '../../../engine/languages/source-tree.js';
import type { Contract } from '../../../engine/spec/definition.js';
import { stemOf } from '../unpack/file-kinds.js';
import { type File, textOf } from '../unpack/tree.js';

/** The signs of each thing in one language. */
interface Signs {
  /** It has the functions that the contract calls. */
  exports(text: string, contract: Contract): boolean;
  /** The stems of the files that it may import. */
  imports(text: string): string[];
  isStub(code: string): boolean;
  commentsAndStrings: RegExp;
  /** It offers something to other files. */
  offer: RegExp;
  test: RegExp;
}

/** A function whose body is empty, or only throws. */
const UNWRITTEN = /\{\s*(?:throw new \w*Error\([^(){}]*\);?\s*)?\}/;
/** What is left of a file of such functions has nothing of this. */
const WORK = /\b(?:return|if|for|while|import|require|from)\b|=>\s*[^\s{]/;

const JAVASCRIPT: Signs = {
  exports(text, { functions }) {
    const words = new Set(text.match(/(?<!(?<!exports)\.)\b\w+/g));
    return (
      (words.has('export') || text.includes('exports')) &&
      Object.keys(functions).every((name) => words.has(name))
    );
  },
  imports: (text) =>
    (text.match(/(?<=['"])\.\.?\/[^'"\n]{1,200}(?=['"])/g) ?? []).map((specifier) =>
      stemOf(posix.basename(specifier)),
    ),
  isStub(code) {
    // A parameter's type may be that of a function, as in `(n: number) => boolean`.
    const untyped = code.replace(/=>\s*(?:boolean|number|string)\b/g, '');
    return /\bfunction\b|=>/.test(code) && UNWRITTEN.test(code) && !WORK.test(untyped);
  },
  commentsAndStrings: /\/\/.*|\/\*[\s\S]*?(?:\*\/|$)|(['"`])(?:\\.|(?!\1)[^\\\n])*\1/g,
  offer: /\bexports?\b/,
  test: /\b(describe|it|test|expect|assert)[.(]/,
};

const PYTHON: Signs = {
  exports(text, contract) {
    const defined = new Set(text.match(/(?<=\bdef )\w+/g));
    return Object.values(spellingsOf(contract)).every((all) => all.some((one) => defined.has(one)));
  },
  imports: (text) => (text.match(/^[ \t]*(?:from|import) .*/gm) ?? []).join().split(/\W+/),
  isStub: (code) =>
    /\bdef\b/.test(code) &&
    /\b(?:pass|raise)\b|\.\.\./.test(code) &&
    !/\b(?:return|yield|lambda|if|for|while)\b/.test(code),
  commentsAndStrings: /#.*|("""|''')[\s\S]*?(?:\1|$)|(['"])(?:\\.|(?!\2)[^\\\n])*\2/g,
  offer: /\bdef\b/,
  test: /\b(?:unittest|pytest)\b|\bdef test/,
};

function read(file: File): [text: string, signs: Signs] {
  const text = textOf(file, mostBytesOf(file.name));
  if (!isNotebook(file.name)) return [text, isPython(file.name) ? PYTHON : JAVASCRIPT];
  try {
    return [scriptOfNotebook(text, file.name), PYTHON];
  } catch (error) {
    if (error instanceof LoadFault) return ['', PYTHON];
    throw error;
  }
}

export function seemsToExport(file: File, contract: Contract): boolean {
  const [text, signs] = read(file);
  return signs.exports(text, contract);
}

/** It halves something and indexes an array, or it defines something that is called a search. */
export function seemsToSearch(file: File): boolean {
  const [text, signs] = read(file);
  const code = text.replace(signs.commentsAndStrings, ' ');
  const halves = /\/\s*2\b|>>>?=?\s*1\b/.test(code) && /\w\[/.test(code);
  return halves || /\b(?:function|const|let|var|class|def) +\w{0,40}(?:search|chop)/i.test(code);
}

/** The file that an exercise begins with, or any other in which no function has been written yet. */
export function isStub(file: File): boolean {
  const [text, signs] = read(file);
  return signs.isStub(text.replace(signs.commentsAndStrings, ' '));
}

/** It offers something to other files, and tests nothing. */
export function seemsNoTest(file: File): boolean {
  const [text, { offer, test }] = read(file);
  return offer.test(text) && !test.test(text);
}

/** Those of `files` that `importer` seems to import. */
export function importedBy(importer: File, files: File[]): File[] {
  const [text, signs] = read(importer);
  const stems = new Set(signs.imports(text));
  const isOwnLanguage = ({ name }: File): boolean => isPython(name) === isPython(importer.name);
  return files.filter(
    (file) => file !== importer && isOwnLanguage(file) && stems.has(stemOf(file.name)),
  );
}
