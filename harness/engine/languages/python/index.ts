import type { Language } from '../language.js';
import { compile } from './compile.js';
import { open } from './open-solution.js';

/** Python 3, run in CPython compiled to WebAssembly. */
export const python: Language = { compile, open };
