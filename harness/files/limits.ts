export const KB = 1024;
export const MB = 1024 * KB;

/** What probemark refuses to read or keep. docs/limits.md states each one. */
export const LIMITS = {
  sourceBytes: 1 * MB,
  filesInSubmission: 100,
  specBytes: 5 * MB,
  specNesting: 100,
  logCharacters: 2000,
} as const;

export function describeBytes(bytes: number): string {
  const [unit, size] = bytes >= MB ? (['MB', MB] as const) : (['KB', KB] as const);
  return `${Math.ceil((bytes / size) * 10) / 10} ${unit}`;
}
