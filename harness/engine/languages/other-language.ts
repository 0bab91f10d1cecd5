import { LoadFault } from './load-fault.js';

const LANGUAGES: Record<string, string> = {
  java: 'Java',
  c: 'C',
  h: 'C',
  cc: 'C++',
  cpp: 'C++',
  cxx: 'C++',
  hpp: 'C++',
  cs: 'C#',
  go: 'Go',
  rs: 'Rust',
  rb: 'Ruby',
  kt: 'Kotlin',
  swift: 'Swift',
  php: 'PHP',
  scala: 'Scala',
  hs: 'Haskell',
  dart: 'Dart',
  lua: 'Lua',
  r: 'R',
  jl: 'Julia',
  pl: 'Perl',
  ex: 'Elixir',
  exs: 'Elixir',
  erl: 'Erlang',
  clj: 'Clojure',
  ml: 'OCaml',
  fs: 'F#',
  rkt: 'Racket',
  scm: 'Scheme',
  pas: 'Pascal',
  vb: 'Visual Basic',
  zig: 'Zig',
  coffee: 'CoffeeScript',
};

/** The fault of a file whose name says that it is in some other language. */
export function otherLanguage(file: string): LoadFault | undefined {
  const extension = /\.(\w+)$/.exec(file)?.[1]?.toLowerCase() ?? '';
  if (!Object.hasOwn(LANGUAGES, extension)) return undefined;
  return new LoadFault(
    'other-language',
    `${file} is ${LANGUAGES[extension]}, and probemark grades JavaScript, TypeScript and Python`,
    'Write the search in one of those, in a file whose name ends in `.js`, `.ts` or `.py`.',
  );
}
