import type { SubmissionResult } from '../../../engine/results/result.js';
import { show } from '../show.js';
import { StudentView } from './student-view.js';

show<SubmissionResult>(
  (result) => <StudentView result={result} />,
  'This page is damaged. Ask your mentor for a new copy.',
);
