export { gradeSubmission } from '../grading/grade.js';
