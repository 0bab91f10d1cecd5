import type { StudentResult } from '../../marks.js';
import { show } from '../show.js';
import { StudentView } from './student-view.js';

show<StudentResult>(
  (result) => <StudentView result={result} />,
  'This page is damaged. Ask your mentor for a new copy.',
);
