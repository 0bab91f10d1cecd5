import { fileURLToPath } from 'node:url';

/** This file and every bundle in `dist/` sit one folder below the package's root. */
export const packageRoot: string = fileURLToPath(new URL('..', import.meta.url));
