import type { SubmissionResult as Result } from '../../engine/results/result.js';

function csv(lines: string[]): string {
  return lines.map((line) => `${line}\r\n`).join('');
}

export const CANVAS_GRADEBOOK = csv([
  'Student,ID,SIS User ID,SIS Login ID,Section,Sorting (500),Binary search (501),Current Score',
  ',,,,,,Manual Posting,',
  '    Points Possible,,,,,10.00,20.00,(read only)',
  '"Öne, Student",11,0011,one,"Week 3, A",9.50,,95.00',
  '"Two, Student",12,0012,two,A,7.00,18.00,83.33',
  '"Three, Student",13,0013,three,A,EX,EX,',
  '"Four, Student",14,0014,four,A,4.00,3.00,23.33',
  '"Five, Student",15,0015,five,"B",,,',
  '"Six, Student",16,0016,six,B,,5.00,25.00',
  '"Seven, Student",17,0017,seven,B,,N/A,',
  '"Eight, Student",18,0018,eight,B,,,',
]);

export const MOODLE_WORKSHEET = `\ufeff${csv([
  'Identifier,"Full name","Email address",Status,Grade,"Maximum Grade","Grade can be changed","Last modified (submission)","Last modified (grade)","Feedback comments"',
  '"Participant 11","Student Öne",one@example.org,"Submitted for grading",,20.00,Yes,"Monday, 2 March 2020, 9:00 AM",-,',
  '"Participant 12","Student Two",two@example.org,"Submitted for grading - 2 hours late",18.00,20.00,Yes,"Monday, 2 March 2020, 11:00 AM","Tuesday, 3 March 2020, 9:00 AM","<p>See me, ""soon"".</p>"',
  '"Participant 13","Student Three",three@example.org,"Submitted for grading",7.00,20.00,No,"Monday, 2 March 2020, 9:00 AM",-,',
  '"Participant 14","Student Four",four@example.org,"No submission",,20.00,Yes,-,-,',
])}`;

/** The assignment that the worksheet was downloaded from. */
export const MOODLE_PARTICIPANTS = {
  11: {},
  12: { grade: 18, comment: '<p>See me, "soon".</p>', gradedAt: Date.UTC(2020, 2, 3, 9) },
  13: { grade: 7, isLocked: true },
  14: {},
};

/** Team Red's own id is 3, and Team Blue's 4. */
export const MOODLE_GROUP_WORKSHEET = csv([
  'Identifier,"Full name",Status,Group,Grade,"Maximum Grade","Grade can be changed","Last modified (grade)","Feedback comments"',
  '"Participant 3","Student Three",Submitted,"Team Blue",,20.00,Yes,-,',
  '"Participant 5","Student Five",Submitted,"Team Red",,20.00,Yes,-,',
  '"Participant 6","Student Six",Submitted,"Team Red",,20.00,Yes,-,',
]);

const NAMES = ['One', 'Two', 'Three', 'Four', 'Five', 'Six', 'Seven', 'Eight'];

/** A result as if from the download of the student who has this id in the gradebooks above. */
export function fromCanvas(id: number, result: Result, name?: string): Result {
  const own = name ?? `${NAMES[id - 11] ?? 'new'}student`.toLowerCase();
  return { ...result, name: own, id: `${id}`, path: `all/${own}_${id}_9${id}_a.ts` };
}

export function fromMoodle(id: number, result: Result, name?: string): Result {
  const own = name ?? `Student ${NAMES[id - 11]}`;
  return { ...result, name: own, id: `${id}`, path: `all/${own}_${id}_assignsubmission_file/a.ts` };
}
