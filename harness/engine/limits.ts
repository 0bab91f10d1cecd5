export const KB = 1024;
export const MB = 1024 * KB;

/** What probemark refuses to read or keep. docs/limits.md states each one. */
export const LIMITS = {
  sourceBytes: 1 * MB,
  /** Its outputs may hold pictures. Its code counts as source. */
  notebookBytes: 32 * MB,
  filesInSubmission: 100,
  specBytes: 5 * MB,
  specNesting: 100,
  logCharacters: 2000,
  /** Files and folders below one path, or entries in one zip. */
  downloadEntries: 500_000,
  folderDepth: 32,
  /** All that is unpacked for one path, students' own zips included. */
  unpackedBytes: 256 * MB,
  unpackedFiles: 100_000,
  studentZipBytes: 32 * MB,
  studentZipFiles: 5000,
  metadataBytes: 64 * MB,
  gradebookBytes: 32 * MB,
  resultsBytes: 500 * MB,
} as const;

export function describeBytes(bytes: number): string {
  const [unit, size] = bytes >= MB ? (['MB', MB] as const) : (['KB', KB] as const);
  return `${Math.ceil((bytes / size) * 10) / 10} ${unit}`;
}
