// Ruff on the Python that runs in the sandbox. Its build on npm has no command, so this is one.
import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { type Diagnostic, PositionEncoding, Workspace } from '@astral-sh/ruff-wasm-nodejs';
import { parse } from 'smol-toml';

const GUEST = 'harness/engine/languages/python/guest';

const ruff = new Workspace(parse(readFileSync('ruff.toml', 'utf8')), PositionEncoding.Utf16);

function faultsOf(path: string): string[] {
  const written = readFileSync(path, 'utf8');
  const formatted = ruff.format(written);
  if (formatted !== written) {
    if (!process.argv.includes('--write')) return [`${path}: run \`npm run format\``];
    writeFileSync(path, formatted);
  }
  const diagnostics: Diagnostic[] = ruff.check(formatted);
  return diagnostics.map(
    (each) => `${path}:${each.start_location.row}: ${each.code} ${each.message}`,
  );
}

const faults = readdirSync(GUEST, { recursive: true, encoding: 'utf8' })
  .filter((file) => file.endsWith('.py'))
  .flatMap((file) => faultsOf(join(GUEST, file)));
for (const fault of faults) console.error(fault);
process.exitCode = faults.length > 0 ? 1 : 0;
