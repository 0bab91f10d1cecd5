import { parse } from 'csv-parse/sync';
import { stringify } from 'csv-stringify/sync';
import fc from 'fast-check';
import iconv from 'iconv-lite';
import { describe, expect, onTestFinished, test, vi } from 'vitest';
import {
  CANVAS_GRADEBOOK,
  fromCanvas as canvas,
  MOODLE_GROUP_WORKSHEET,
  MOODLE_PARTICIPANTS,
  MOODLE_WORKSHEET,
  fromMoodle as moodle,
} from '../../../dev/testing/gradebooks.js';
import { dryRun } from '../../../dev/testing/hand-back.js';
import {
  afterFeedbackFiles,
  importIntoCanvas,
  importIntoMoodle,
  reuploadToCanvas,
  uploadToMoodle,
} from '../../../dev/testing/importers.js';
import { storedResults } from '../../../dev/testing/stored-results.js';
import { UserError } from '../../../engine/user-error.js';

const [PASS, SCAN, ESSAY] = storedResults().submissions;
const failing = (change) => ({ ...SCAN, findings: [{ ...SCAN.findings[0], ...change }] });
const filled = (csv, results, options) => dryRun(results, { csv, ...options }).upload;

describe('Canvas', () => {
  const results = [
    canvas(11, PASS),
    canvas(12, SCAN),
    canvas(13, PASS),
    canvas(15, ESSAY),
    canvas(16, failing({ cause: 'grader-stopped' })),
    canvas(17, PASS),
    canvas(99, PASS, 'eightstudent'),
  ];
  const course = importIntoCanvas(CANVAS_GRADEBOOK);
  const marksAfter = (...args) => importIntoCanvas(filled(...args), course)[501].marks;
  const titled = (first, second) =>
    CANVAS_GRADEBOOK.replace('Sorting', first).replace('Binary search (', `${second} (`);

  const german = (csv) => csv.replace(/,(?! )/g, ';').replace(/(\d)\.(\d)/g, '$1,$2');
  test.each([
    ['as exported', (csv) => csv],
    ['with a mark, semicolons and decimal commas', (csv) => `\ufeff${german(csv)}`],
    ['with quoted decimal commas', (csv) => csv.replace(/(\d+)\.(\d\d)/g, '"$1,$2"')],
    ['with a line that names the separator', (csv) => `sep=;\n${german(csv)}`],
    ['with no last line end', (csv) => csv.replaceAll('\r', '').trimEnd()],
    ['with blank lines', (csv) => csv.replaceAll('\r\n', '\r\n\r\n')],
    ['with spaces around its headings', (csv) => csv.replace(',ID,', ' , ID ,')],
    [
      'with its columns in another order',
      (csv) => stringify(parse(csv).map((row) => row.reverse())),
    ],
    ['with a stray byte', (csv) => Buffer.concat([Buffer.from(`${csv}é`), Buffer.of(0xff)])],
    [
      'with its headings retyped',
      (csv) =>
        csv
          .replace('Student,ID', 'student,id')
          .replace(' (501)', '（501）')
          .replace('Points Possible', 'points\u00a0possible'),
    ],
    ['with ids as decimals', (csv) => csv.replace(',11,', ',11.0,')],
    [
      'with names in two columns',
      (csv) =>
        csv
          .replace(/^Student/, 'LastName,FirstName')
          .replace(/^(,| +Points Possible,)/gm, '$1,')
          .replace(/^"(.*?), Student"/gm, '$1,Student'),
    ],
    ['in Windows-1252', (csv) => iconv.encode(csv, 'cp1252')],
    ["as Excel's Unicode text", (csv) => iconv.encode(csv.replace(/,(?! )/g, '\t'), 'utf-16')],
    ['in big-endian UTF-16', (csv) => iconv.encode(csv, 'utf-16be', { addBOM: true })],
  ])('imports the marks from a file %s, and keeps what is not ours to give', (_, saved) => {
    expect(importIntoCanvas(filled(saved(CANVAS_GRADEBOOK), results), course)).toEqual({
      500: course[500],
      501: {
        maximum: 20,
        marks: { 11: 20, 12: 10, 13: 'EX', 14: 3, 15: null, 16: 5, 17: 'N/A', 18: null },
      },
    });
  });

  test.each([
    ['cp932', '表ソ'],
    ['cp936', '张三'],
    ['cp852', 'Michał'],
    ['cp1250', 'Dvořák'],
    ['cp1251', 'Иван'],
  ])("a file in %s is read as the download's names spell it", (encoding, name) => {
    const csv = iconv.encode(CANVAS_GRADEBOOK.replace('Öne', name), encoding);
    const upload = filled(csv, [canvas(11, PASS, `${name.toLowerCase()}student`)]);
    expect(String(upload)).toContain(`"${name}, Student",11,0011,one,"Week 3, A",20.00`);
  });

  describe('a file whose code page no name settles', () => {
    const text = CANVAS_GRADEBOOK.replace('Öne', 'One').replace('Week 3, A', 'Неделя, А');
    const csv = iconv.encode(text, 'cp1251');

    test('is written back in the same one', () => {
      const upload = filled(csv, [canvas(11, PASS)]);
      expect(iconv.decode(upload, 'cp1251')).toContain('one,"Неделя, А",20.00');
    });

    test('is read in PROBEMARK_CODE_PAGE', () => {
      vi.stubEnv('PROBEMARK_CODE_PAGE', '1251');
      onTestFinished(() => void vi.unstubAllEnvs());
      expect(String(filled(csv, [canvas(11, PASS)]))).toContain('one,"Неделя, А",20.00');
    });
  });

  test('marks that were entered since the export stay', () => {
    const now = structuredClone(course);
    Object.assign(now[500].marks, { 11: 1, 18: 2 });
    Object.assign(now[501].marks, { 14: 19, 15: 12 });
    const after = importIntoCanvas(filled(CANVAS_GRADEBOOK, results), now);
    expect(after[500]).toEqual(now[500]);
    expect(after[501].marks).toEqual({ ...now[501].marks, 11: 20, 12: 10 });
  });

  test('restores the cells that a spreadsheet dropped from the end of a row', () => {
    const csv = 'Student,ID,Section,A (1),B (2)\nPoints Possible,,,5,1000\nOne Student,11\n';
    expect(String(filled(csv, results, { column: 'b' }))).toContain('\nOne Student,11,,1000\r\n');
  });

  test('two results that disagree give no mark, and two that agree give it', () => {
    const twice = [canvas(11, PASS), canvas(11, PASS), canvas(12, PASS), canvas(12, SCAN)];
    expect(marksAfter(CANVAS_GRADEBOOK, twice)).toMatchObject({ 11: 20, 12: 18 });
  });

  test.each(['Sorting', 'sorting (500)', '500'])(
    '--column %s chooses that assignment',
    (column) => {
      const { marks } = importIntoCanvas(filled(CANVAS_GRADEBOOK, results, { column }))[500];
      expect(marks).toEqual({ 11: 10, 12: 5, 17: 10 });
    },
  );

  test.each(['Lab 7: Binary search trees', 'Binary search quiz', 'Binary search 2: trees'])(
    '"%s" is not the exercise',
    (title) => {
      expect(() => filled(titled('Lab 3: Searching', title), results)).toThrow('give --column');
    },
  );

  test.each([
    ['a title with a label', titled('Binary search trees', 'Übung 3: Binary Search')],
    ['the only assignment', titled('Sorting', 'Lab 3').replace(' (500)', '')],
  ])('%s is a guess, which replaces no mark without --column', (_, csv) => {
    expect(marksAfter(csv, results)).toMatchObject({ 11: 20, 12: 18 });
    expect(dryRun(results, { csv }).summary).toMatch(/18.00, and would get 10 .* add --column "/);
    expect(marksAfter(csv, results, { column: '501' })).toMatchObject({ 11: 20, 12: 10 });
  });

  test('--keep-marks fills only the empty cells', () => {
    const marks = marksAfter(CANVAS_GRADEBOOK, results, { keepMarks: true });
    expect(marks).toMatchObject({ 11: 20, 12: 18 });
  });

  test.each(['20.00', '0.00'])('--pass-fail leaves a scan incomplete, out of %s', (maximum) => {
    const csv = CANVAS_GRADEBOOK.replace('20.00', maximum);
    const before = { 501: { isCompleteIncomplete: true, marks: {} } };
    const { marks } = importIntoCanvas(filled(csv, results, { passFail: true }), before)[501];
    expect(marks).toEqual({ 11: 'complete', 12: 'incomplete' });
  });

  test('an id under another name gets no mark, and needs a look', () => {
    const { upload, summary } = dryRun([canvas(11, PASS, 'twostudent')], { csv: CANVAS_GRADEBOOK });
    expect(importIntoCanvas(upload, course)).toEqual(course);
    expect(summary).toContain('look (1): twostudent (11), no mark: id 11 is Öne, Student');
  });

  const saved = (name, id, file) => ({ ...PASS, name, id, path: `all/${file}` });
  test("a group's name does not pass for an id, in the gradebook or in the zip", () => {
    const team = saved('team_12', '18', 'team_12_18_903_search.js');
    const { upload, zip, summary } = dryRun([team], { csv: CANVAS_GRADEBOOK });
    expect(importIntoCanvas(upload)[501].marks).toEqual({ 18: 20 });
    expect(Object.keys(reuploadToCanvas(zip))).toEqual(['18/903']);
    expect(summary).toContain('teammates cannot be known');
  });

  test("results that took a group's number for an id give that user nothing", () => {
    const team = saved('team', '12', 'team_12_18_903_search.js');
    expect(marksAfter(CANVAS_GRADEBOOK, [team])).toEqual(course[501].marks);
  });

  test("the gradebook's name settles a file's name that starts with a number", () => {
    const misread = saved('onestudent_11', '18', 'onestudent_11_18_2024_search.js');
    const { upload, summary } = dryRun([misread], { csv: CANVAS_GRADEBOOK });
    expect(importIntoCanvas(upload)[501].marks).toEqual({ 11: 20 });
    expect(summary).not.toContain('teammates');
  });
});

describe('Moodle', () => {
  const results = [moodle(11, PASS), moodle(12, SCAN), moodle(13, PASS)];
  const FIX = '[probemark] Fix this first (line 8): the window shrinks by one on each probe.';
  const PASSES = '[probemark] It passes, and there is nothing to fix.';
  const imported = (file, before = MOODLE_PARTICIPANTS, form = {}) =>
    importIntoMoodle(file, before, { maximum: 20, ...form });
  const grades = (participants) => Object.values(participants).map(({ grade }) => grade);
  const tabbed = (csv) => csv.replace(/,(?! )/g, '\t').replace(/(\d)\.00/g, '$1,00');

  test.each([
    ['as exported', (csv) => csv],
    ['in Windows-1252', (csv) => iconv.encode(csv.slice(1), 'cp1252')],
    ["as Excel's Unicode text", (csv) => iconv.encode(tabbed(csv.slice(1)), 'utf-16')],
    [
      'with a title above the headings, and a row below them',
      (csv) => `Course,Week,Three (3)\r\n${csv.slice(1).replace('\r\n', '\r\n,,,,-,-\r\n')}`,
    ],
  ])("imports marks and comments, after the mentor's own, from a file %s", (_, saved) => {
    expect(imported(filled(saved(MOODLE_WORKSHEET), results, { points: 15 }))).toMatchObject({
      11: { grade: 15, comment: PASSES },
      12: { grade: 7.5, comment: expect.stringContaining(`<p>See me, "soon".</p>\n${FIX}`) },
      13: { grade: 7 },
    });
  });

  test('a worksheet in Chinese is recognised before its code page is known', () => {
    const csv = '标识符,全名,成绩,最高成绩,最后修改 (成绩)\r\n参与者11,张三,,20,-\r\n';
    expect(String(filled(iconv.encode(csv, 'cp936'), [moodle(11, PASS, '张三')]))).toContain(
      '参与者11,张三,20,',
    );
  });

  test("a second run replaces the first one's comment", () => {
    const again = filled(filled(MOODLE_WORKSHEET, results), [moodle(12, PASS)]);
    expect(imported(again)[12].comment).toBe(`<p>See me, "soon".</p>\n${PASSES}`);
  });

  test("a student's text stays text", () => {
    const message = '<img src=x>","\n=1;=2 é🙂';
    const bytes = filled(MOODLE_WORKSHEET, [moodle(11, failing({ message }))]);
    expect(imported(bytes)[11].comment).toContain(`&lt;img src=x&gt;","\\n=1;'=2 é🙂`);
  });

  test("the summary's order and its box get every mark in, and undo nobody else's", () => {
    const csv = MOODLE_WORKSHEET;
    const { upload, zip, summary } = dryRun(results, { csv });
    expect(summary).toMatch(/gradebook.csv first, and feedback.zip after.*tick "Allow updating/);
    expect(grades(imported(upload, afterFeedbackFiles(zip, MOODLE_PARTICIPANTS)))[1]).toBe(18);

    const now = { ...imported(upload), 14: { grade: 3, comment: 'By hand' } };
    const second = filled(csv, [moodle(12, PASS)]);
    expect(grades(imported(second, now))).toEqual([20, 10, 7, 3]);
    expect(imported(second, now, { allowsNewer: true })).toMatchObject({
      12: { grade: 20 },
      14: now[14],
    });
  });

  test('an id under another name gets neither the mark nor the files', () => {
    const { upload, zip, summary } = dryRun([moodle(11, PASS, 'Student Four')], {
      csv: MOODLE_WORKSHEET,
    });
    expect([imported(upload), uploadToMoodle(zip)]).toEqual([MOODLE_PARTICIPANTS, {}]);
    expect(summary).toContain('Student Four (11), no mark: id 11 is Student Öne');
  });

  test('anonymous marking has no names to compare', () => {
    const csv = MOODLE_WORKSHEET.replace(
      /"(Full name|Student \S+)",\S*?("Email address"|org),/g,
      '',
    );
    expect(imported(filled(csv, [moodle(11, PASS, 'Participant')]))[11].grade).toBe(20);
  });

  describe('group work', () => {
    const teams = [moodle(3, PASS, 'Team Red'), moodle(4, SCAN, 'Team Blue')];
    const members = { 3: {}, 5: {}, 6: {} };

    test('marks every member, and not the participant who has the id', () => {
      expect(grades(imported(filled(MOODLE_GROUP_WORKSHEET, teams), members))).toEqual([
        10, 20, 20,
      ]);
    });

    test('finds the groups under a heading in any language', () => {
      const csv = MOODLE_GROUP_WORKSHEET.replace('Identifier', 'Tunniste').replace(
        'Group',
        'Ryhmä',
      );
      const headings = ['Tunniste', 'Grade', 'Last modified (grade)', ''];
      expect(grades(imported(filled(csv, teams), members, { headings }))).toEqual([10, 20, 20]);
    });

    test.each([
      ['no group of that name', MOODLE_GROUP_WORKSHEET.replaceAll('Team Red', 'Reds'), 10],
      ['no groups', MOODLE_GROUP_WORKSHEET.replace(/(Group|"Team \w+"),/g, ''), undefined],
    ])('gives no mark from a worksheet with %s', (_, csv, blue) => {
      const { upload, summary } = dryRun(teams, { csv });
      expect(grades(imported(upload, members))).toEqual([blue, undefined, undefined]);
      expect(summary).toMatch(/Needs a human look.*Team Red \(3\)/);
    });
  });

  test.each([
    ['Ναι', 'Όχι', 'Gave 2 marks'],
    ['Yes', 'Hapana', 'Gave 2 marks'],
    ['Ndiyo', 'Hapana', 'Gave 0 marks'],
  ])('with %s and %s, a locked row is not reported as given', (yes, no, given) => {
    const csv = MOODLE_WORKSHEET.replaceAll(',Yes,', `,${yes},`).replace(',No,', `,${no},`);
    const { upload, summary } = dryRun(results, { csv });
    expect(grades(imported(upload))).toEqual([20, 10, 7, undefined]);
    expect(summary).toContain(given);
    expect(summary).toMatch(/\(13\): (the grade is locked|20; "Grade can be changed" is "Hapana")/);
  });

  const TRANSLATED = [
    [
      'ID;Vollständiger Name;Matrikel;Status;Bewertung;Bestwertung;Änderbar;Zuletzt geändert (Abgabe);Zuletzt geändert (Bewertung);Feedback als Kommentar',
      'Teilnehmer/in',
    ],
    [
      'Identifiant;Nom complet;Numéro;Statut;Note;Note maximale;Modifiable;Modification (remise);Modification (note);Commentaires',
      'Participant ',
    ],
    [
      'ID;氏名;番号;状態;評点;最大評点;変更可能;最終更新（提出）;最終更新（評定）;コメント',
      '参加者',
    ],
  ];
  test.each(TRANSLATED)('is recognised by its shape under %s', (header, word) => {
    const csv = `${header}\n${word}11;Student One;7;x;;7,50;Ja;-;-;\n${word}12;Student Two;8;x;1,00;7,50;Ja;-;-;\n`;
    const titles = header.split(';');
    const form = {
      maximum: 7.5,
      headings: [0, 4, 8, 9].map((nth) => titles[nth]),
      decimalMark: ',',
    };
    expect(imported(filled(csv, results), { 11: {}, 12: {} }, form)).toMatchObject({
      11: { grade: 7.5 },
      12: { grade: 3.75, comment: expect.stringContaining(FIX) },
    });
  });

  test('a shape in doubt asks for --column, which settles it', () => {
    const csv = 'Id,Naam,Groep,Jaar,Cijfer,Max,Gewijzigd (x)\nDeelnemer 11,Student One,,2,,10,-\n';
    expect(() => filled(csv, results)).toThrow(/which column .* give --column one of "Naam"/);
    expect(String(filled(csv, results, { column: 'cijfer' }))).toContain('One,,2,10,10,-');
  });
});

test.each([
  [
    'name,grade\nann,3\n',
    {},
    'neither a Canvas gradebook nor a Moodle grading worksheet, or has no students. In Canvas',
  ],
  ['id,name,grade,max\ns1,ann,3,5\n', {}, 'neither'],
  ['', {}, 'neither'],
  ['PK\x03\x04', {}, 'is a workbook'],
  [`${CANVAS_GRADEBOOK}"Nine,19\n`, {}, 'a quotation mark is out of place on line 12'],
  [
    CANVAS_GRADEBOOK.replace('Binary search', 'Week 3'),
    {},
    'one of "Sorting (500)", "Week 3 (501)"',
  ],
  [CANVAS_GRADEBOOK, { column: 'Current Score' }, 'has no assignment "Current Score"'],
  [CANVAS_GRADEBOOK.replace('20.00', '0.00'), {}, 'give one with --points'],
  [CANVAS_GRADEBOOK, { points: 21 }, "more than the gradebook's maximum"],
  [MOODLE_WORKSHEET.split('\n')[0], {}, 'or has no students'],
  [MOODLE_WORKSHEET, {}, "the gradebook is Moodle's and the download is Canvas's"],
  [MOODLE_WORKSHEET, { column: 'Maximum Grade' }, 'is not a column of marks'],
  [MOODLE_WORKSHEET.replace('"Maximum Grade"', 'Scale'), {}, 'graded on a scale'],
])('bad input %# is refused with its cause', (csv, options, words) => {
  expect(() => filled(csv, [canvas(11, PASS)], options)).toThrow(words);
});

test("an anonymous id never matches a user's", () => {
  const anonymous = { ...PASS, id: '11111', path: 'anon_11111_9_a.ts' };
  const csv = CANVAS_GRADEBOOK.replace(',11,', ',11111,');
  expect(() => filled(csv, [anonymous])).toThrow('the download is anonymous');
});

test('a damaged file is filled in or refused, and never crashes', () => {
  const damage = fc.string({ unit: fc.constantFrom(...'",;\r\n\0 é'), maxLength: 4 });
  const file = fc.constantFrom(CANVAS_GRADEBOOK, MOODLE_WORKSHEET);
  const property = fc.property(file, fc.nat(600), damage, (csv, at, text) => {
    const damaged = csv.slice(0, at) + text + csv.slice(at);
    try {
      const output = String(filled(damaged, [canvas(18, PASS), moodle(14, PASS)]));
      expect(output).not.toMatch(/One|Öne|Two|Three/);
    } catch (error) {
      expect(error).toBeInstanceOf(UserError);
    }
  });
  fc.assert(property, { seed: 1, numRuns: 200 });
});
