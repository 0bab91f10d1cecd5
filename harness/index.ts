export type { Finding, Results, SubmissionResult } from './results/result.js';
