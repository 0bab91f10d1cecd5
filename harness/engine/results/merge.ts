import { count } from '../text/words.js';
import type { Results, SubmissionResult } from './result.js';

const SHARDS_LISTED = 10;

export interface Part {
  /** Where these results came from, for warnings. */
  source: string;
  results: Results;
}

/** Joins results in the order of an unsharded run. What does not add up is kept, with a warning. */
export function mergeResults(parts: Part[]): { results: Results; warnings: string[] } {
  const shardIndex = ({ results }: Part): number => results.shard?.index ?? Number.MAX_SAFE_INTEGER;
  const ordered = parts.toSorted((a, b) => shardIndex(a) - shardIndex(b));
  const all = ordered.flatMap(({ results }) => results.submissions);
  const submissions = parts.length > 1 ? withoutRepeats(all) : all;
  const seeds = [...new Set(ordered.map(({ results }) => results.seed))];
  const gaps = [...missingShards(ordered), ...unfinished(ordered)];

  const warnings = [...gaps, ...shardMix(ordered)];
  if (submissions.length < all.length) {
    const repeats = count(
      all.length - submissions.length,
      'repeated submission is',
      'repeated submissions are',
    );
    warnings.push(`${repeats} left out`);
  }
  if (seeds.length > 1)
    warnings.push(`the results were graded with different seeds: ${seeds.join(', ')}`);
  const partial = gaps.length > 0 && { partial: true as const };
  const slugs = [...new Set(ordered.flatMap(({ results }) => results.exercises ?? []))];
  const about = { seed: seeds[0] ?? 0, ...partial, ...(slugs.length > 0 && { exercises: slugs }) };
  return { results: { schemaVersion: 1, ...about, submissions }, warnings };
}

/** Two classes may each have a student of one name at one path, so the source counts too. */
function withoutRepeats(submissions: SubmissionResult[]): SubmissionResult[] {
  const seen = new Set<string>();
  return submissions.filter(({ name, path, exercise, sources }) => {
    const key = JSON.stringify([name, path, exercise, sources.map(({ text }) => text)]);
    return !seen.has(key) && seen.add(key);
  });
}

function shardName({ results: { shard } }: Part): string | undefined {
  return shard && `${shard.index}/${shard.count}`;
}

function shardCounts(parts: Part[]): number[] {
  return [...new Set(parts.flatMap(({ results }) => results.shard?.count ?? []))];
}

function missingShards(parts: Part[]): string[] {
  const given = new Set(parts.map(shardName));
  return shardCounts(parts).flatMap((shards) => {
    const expected = Array.from({ length: shards }, (_, nth) => `${nth + 1}/${shards}`);
    const missing = expected.filter((name) => !given.has(name));
    if (missing.length === 0) return [];
    const list = missing.slice(0, SHARDS_LISTED).join(', ');
    const rest =
      missing.length > SHARDS_LISTED ? ` and ${missing.length - SHARDS_LISTED} more` : '';
    const subject = missing.length === 1 ? `shard ${list} is` : `shards ${list}${rest} are`;
    return [`${subject} missing, so the report is partial`];
  });
}

/** An interrupted shard is made good by a whole run of the same one. */
function unfinished(parts: Part[]): string[] {
  const whole = parts
    .filter(({ results }) => !results.partial)
    .flatMap((part) => shardName(part) ?? []);
  return parts
    .filter((part) => part.results.partial && !whole.includes(shardName(part) ?? ''))
    .map(({ source }) => `${source} was interrupted, so the report is partial`);
}

function shardMix(parts: Part[]): string[] {
  const counts = shardCounts(parts);
  const repeats = parts.flatMap((part, nth) => {
    const name = shardName(part);
    const first = name && parts.slice(0, nth).find((other) => shardName(other) === name);
    return first
      ? [`shard ${name} is repeated: it is in ${first.source} and in ${part.source}`]
      : [];
  });
  const splits = `the shards come from different splits, into ${counts.join(' and ')} parts`;
  return counts.length > 1 ? [...repeats, splits] : repeats;
}
