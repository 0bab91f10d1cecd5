/** JSON, except that an integer past 2⁵³ is a bigint, so that it is never rounded. */
export type Value = null | boolean | number | bigint | string | Value[] | { [key: string]: Value };

export function isRecord(value: Value | undefined): value is { [key: string]: Value } {
  return typeof value === 'object' && value !== null && !Array.isArray(value);
}

/** Equal for equal values, whatever the order of their keys. */
export function fingerprint(value: Value): string {
  if (Array.isArray(value)) return `[${value.map(fingerprint)}]`;
  if (!isRecord(value)) return typeof value === 'string' ? JSON.stringify(value) : String(value);
  const entries = Object.entries(value).map(
    ([key, item]) => `${JSON.stringify(key)}:${fingerprint(item)}`,
  );
  return `{${entries.sort()}}`;
}
