export const Exit = {
  passed: 0,
  /** A submission or a check did not pass. */
  failed: 1,
  /** A wrong call, or a fault of the harness. */
  trouble: 2,
} as const;

export type Exit = (typeof Exit)[keyof typeof Exit];
