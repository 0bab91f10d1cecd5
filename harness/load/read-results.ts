import { isResults } from '#validators';
import { LIMITS } from '../engine/limits.js';
import type { Results } from '../engine/results/result.js';
import { clipped } from '../engine/text/words.js';
import { UserError } from '../engine/user-error.js';
import { readText } from './files/read-file.js';

const SCHEMA_VERSION: Results['schemaVersion'] = 1;

/** Reads what `--format json` wrote. Fields that this version does not know do no harm. */
export function readResults(path: string): Results {
  return parseResults(readText(path, LIMITS.resultsBytes), path);
}

export function parseResults(text: string, path: string): Results {
  const refuse = (reason: string): UserError =>
    new UserError(`${path} is not the output of \`probemark grade --format json\`: ${reason}`);
  let value: { schemaVersion?: unknown; shard?: Results['shard'] } | null;
  try {
    value = JSON.parse(text);
  } catch {
    throw refuse(text.trim() === '' ? 'it is empty' : 'it is not JSON, or was cut short');
  }
  const version = value?.schemaVersion;
  if (typeof version === 'number' && version > SCHEMA_VERSION) {
    throw new UserError(
      `${path} has schemaVersion ${version}, and this probemark reads only version ${SCHEMA_VERSION}; upgrade probemark`,
    );
  }
  if (!isResults(value)) {
    const { instancePath, message } = isResults.errors?.[0] ?? {};
    throw refuse(clipped(`${instancePath || 'it'} ${message}`, 200));
  }
  const results = value as Results;
  if (results.shard && results.shard.index > results.shard.count)
    throw refuse('/shard/index is greater than /shard/count');
  return results;
}
