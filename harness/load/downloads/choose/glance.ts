// What a file seems to be, from its text. These only choose between files: loading one settles it.
import type { Contract } from '../../../engine/spec/definition.js';

const COMMENTS_AND_STRINGS = /\/\/.*|\/\*[\s\S]*?(?:\*\/|$)|(['"`])(?:\\.|(?!\1)[^\\\n])*\1/g;
/** A function whose body is empty, or only throws. */
const UNWRITTEN = /\{\s*(?:throw new \w*Error\([^(){}]*\);?\s*)?\}/;
/** What is left of a file of such functions has nothing of this. */
const WORK = /\b(?:return|if|for|while|import|require|from)\b|=>\s*[^\s{]/;

function codeOf(text: string): string {
  return text.replace(COMMENTS_AND_STRINGS, ' ');
}

export function seemsToExport(text: string, { functions }: Contract): boolean {
  const words = new Set(text.match(/(?<!(?<!exports)\.)\b\w+/g));
  return (
    (words.has('export') || text.includes('exports')) &&
    Object.keys(functions).every((name) => words.has(name))
  );
}

/** It halves something and indexes an array, or it defines something that is called a search. */
export function seemsToSearch(text: string): boolean {
  const code = codeOf(text);
  const halves = /\/\s*2\b|>>>?=?\s*1\b/.test(code) && /\w\[/.test(code);
  return halves || /\b(?:function|const|let|var|class) +\w{0,40}(?:search|chop)/i.test(code);
}

/** The file that an exercise begins with, or any other in which no function has been written yet. */
export function isStub(text: string): boolean {
  const code = codeOf(text);
  // A parameter's type may be that of a function, as in `(n: number) => boolean`.
  const untyped = code.replace(/=>\s*(?:boolean|number|string)\b/g, '');
  return /\bfunction\b|=>/.test(code) && UNWRITTEN.test(code) && !WORK.test(untyped);
}
