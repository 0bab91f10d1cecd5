/** JSON, except that an integer past 2⁵³ is a bigint, so that it is never rounded. */
export type Value = null | boolean | number | bigint | string | Value[] | { [key: string]: Value };

export function isRecord(value: Value | undefined): value is { [key: string]: Value } {
  return typeof value === 'object' && value !== null && !Array.isArray(value);
}
