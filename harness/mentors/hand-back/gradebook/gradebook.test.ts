import fc from 'fast-check';
import iconv from 'iconv-lite';
import { describe, expect, test } from 'vitest';
import { CANVAS_GRADEBOOK, MOODLE_WORKSHEET } from '../../../dev/testing/gradebooks.js';
import { importIntoCanvas, importIntoMoodle } from '../../../dev/testing/importers.js';
import { storedResults } from '../../../dev/testing/stored-results.js';
import { UserError } from '../../../engine/user-error.js';
import { marksOf } from '../marks.js';
import { fill, pointsIn } from './fill.js';
import { parseGradebook } from './read-gradebook.js';

const [PASS, SCAN, ESSAY] = storedResults().submissions;
const failing = (change) => ({ ...SCAN, findings: [{ ...SCAN.findings[0], ...change }] });
const canvas = (id, result) => ({ ...result, id, path: `all/s_${id}_9_a.ts` });
const moodle = (id, result) => ({ ...result, id, path: `all/S_${id}_assignsubmission_file/a.ts` });

function filled(csv, results, { column, points } = {}) {
  const gradebook = parseGradebook(Buffer.from(csv), 'x.csv')({ column, slugs: ['binary-search'] });
  const scoring = { points: pointsIn(gradebook, points), halvingShare: 50 };
  return fill(gradebook, marksOf(results, scoring)).bytes;
}

describe('Canvas', () => {
  const results = [
    canvas('11', PASS),
    canvas('12', SCAN),
    canvas('13', PASS),
    canvas('15', ESSAY),
    canvas('16', failing({ cause: 'grader-stopped' })),
    canvas('17', PASS),
    { ...canvas('99', PASS), name: 'Eight, Student' },
  ];
  const done = CANVAS_GRADEBOOK.replace('9.50,,', '9.50,20.00,').replace('18.00', '10.00');

  test('imports the marks, and keeps what is not ours to give', () => {
    expect(importIntoCanvas(String(filled(CANVAS_GRADEBOOK, results)), 501)).toEqual({
      maximum: 20,
      marks: { 11: 20, 12: 10, 13: 'EX', 14: 3, 15: null, 16: 5, 17: 'N/A', 18: null },
    });
  });

  const german = (csv) => csv.replace(/,(?! )/g, ';').replace(/(\d)\.(\d)/g, '$1,$2');
  test.each([
    ['as exported', (csv) => Buffer.from(csv)],
    ['with a mark, semicolons and decimal commas', (csv) => Buffer.from(`\ufeff${german(csv)}`)],
    ['with quoted decimal commas', (csv) => Buffer.from(csv.replace(/(\d+)\.(\d\d)/g, '"$1,$2"'))],
    ['with a line that names the separator', (csv) => Buffer.from(`sep=;\n${german(csv)}`)],
    ['with no last line end', (csv) => Buffer.from(csv.replaceAll('\r', '').trimEnd())],
    ['with blank lines', (csv) => Buffer.from(csv.replaceAll('\r\n', '\r\n\r\n'))],
    [
      'with names in two columns',
      (csv) =>
        Buffer.from(
          csv
            .replace(/^Student/, 'LastName,FirstName')
            .replace(/^(,| +Points Possible,)/gm, '$1,')
            .replace(/^"(.*?), Student"/gm, '$1,Student'),
        ),
    ],
    ['in Windows-1252', (csv) => iconv.encode(csv, 'cp1252')],
    ['in Shift-JIS', (csv) => iconv.encode(csv.replace('Öne', '表ソ'), 'cp932')],
    ['in UTF-16 with tabs', (csv) => iconv.encode(csv.replace(/,(?! )/g, '\t'), 'utf-16')],
    ['in big-endian UTF-16', (csv) => iconv.encode(csv, 'utf-16be', { addBOM: true })],
  ])('changes no other byte of a file %s', (_, saved) => {
    expect(filled(saved(CANVAS_GRADEBOOK), results)).toEqual(saved(done));
  });

  test('restores the cells that a spreadsheet dropped from the end of a row', () => {
    const csv = 'Student,ID,Section,A (1),B (2)\nPoints Possible,,,5,1000\nOne,11,A\n';
    expect(String(filled(csv, results, { column: 'b' }))).toContain('\nOne,11,A,,1000\n');
  });

  test('two results that disagree give no mark, and two that agree give it', () => {
    const twice = [canvas('11', PASS), canvas('11', PASS), canvas('12', PASS), canvas('12', SCAN)];
    const { marks } = importIntoCanvas(String(filled(CANVAS_GRADEBOOK, twice)), 501);
    expect(marks).toMatchObject({ 11: 20, 12: 18 });
  });

  test.each(['Sorting', 'sorting (500)', '500'])(
    '--column %s chooses that assignment',
    (column) => {
      const { marks } = importIntoCanvas(
        String(filled(CANVAS_GRADEBOOK, results, { column })),
        500,
      );
      expect(marks).toMatchObject({ 11: 10, 12: 5 });
    },
  );
});

describe('Moodle', () => {
  const results = [moodle('11', PASS), moodle('12', SCAN), moodle('13', PASS)];
  const FIX =
    '[probemark] Fix this first (a place to look: line 8): the window shrinks by one on each probe.';

  test("imports marks and comments, after the mentor's own", () => {
    expect(importIntoMoodle(String(filled(MOODLE_WORKSHEET, results)), 20)).toEqual({
      11: { grade: 20, comment: '[probemark] It passes, and there is nothing to fix.' },
      12: { grade: 10, comment: expect.stringContaining(`<p>See me, "soon".</p>\n${FIX}`) },
      13: { grade: 7, comment: '' },
      14: { comment: '' },
    });
  });

  test("a second run replaces the first one's comment", () => {
    const again = filled(filled(MOODLE_WORKSHEET, results), [moodle('12', PASS)]);
    expect(importIntoMoodle(String(again), 20)[12].comment).toBe(
      '<p>See me, "soon".</p>\n[probemark] It passes, and there is nothing to fix.',
    );
  });

  test("a student's text stays text, and a code page gets only ASCII", () => {
    const message = '<img src=x>","\n=1;=2 é🙂';
    const bytes = filled(iconv.encode(MOODLE_WORKSHEET.slice(1), 'cp1252'), [
      moodle('11', failing({ message })),
    ]);
    expect(importIntoMoodle(bytes.toString('latin1'), 20)[11].comment).toContain(
      `&lt;img src=x&gt;","\\n=1;'=2 &#233;&#128578;`,
    );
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
    const csv = `${header}\n${word}11;A;7;x;;7,50;Ja;-;-;\n${word}12;B;8;x;1,00;7,50;Ja;-;-;\n`;
    const titles = header.split(';');
    const language = { headings: [0, 4, 8, 9].map((nth) => titles[nth]), decimalMark: ',' };
    expect(importIntoMoodle(String(filled(csv, results)), 7.5, language)).toMatchObject({
      11: { grade: 7.5 },
      12: { grade: 3.75, comment: expect.stringContaining(FIX) },
    });
  });

  test('a title above the headings, or a row below them, costs nobody their mark', () => {
    const around = (csv) =>
      `Course,Week,Three (3)\r\n${csv.slice(1).replace('\r\n', '\r\n,,,,-,-\r\n')}`;
    expect(String(filled(around(MOODLE_WORKSHEET), results))).toBe(
      around(String(filled(MOODLE_WORKSHEET, results))),
    );
  });

  test('a shape in doubt asks for --column, which settles it', () => {
    const csv = 'Id,Naam,Groep,Jaar,Cijfer,Max,Gewijzigd (x)\nDeelnemer 11,A,,2,,10,-\n';
    expect(() => filled(csv, results)).toThrow(/which column .* give --column one of "Naam"/);
    expect(String(filled(csv, results, { column: 'cijfer' }))).toContain('A,,2,10,10,-');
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
  expect(() => filled(csv, [canvas('11', PASS)], options)).toThrow(words);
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
      const output = String(filled(damaged, [canvas('18', PASS), moodle('14', PASS)]));
      expect(output.slice(0, 400)).toBe(damaged.slice(0, 400));
    } catch (error) {
      expect(error).toBeInstanceOf(UserError);
    }
  });
  fc.assert(property, { seed: 1, numRuns: 200 });
});
