import type { Language } from '../language.js';
import { compile } from './compile/compile.js';
import { open } from './open-solution.js';

/** JavaScript and TypeScript, bundled by esbuild and run in QuickJS. */
export const javascript: Language = { compile, open };
