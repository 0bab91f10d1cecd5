import { describe, expect, test } from 'vitest';
import { probemark } from '../../../dev/testing/command.js';
import { scratch } from '../../../dev/testing/scratch.js';
import { gradeSource } from '../../../dev/testing/solutions.js';
import { withEdits } from '../../results/edits.js';
import { slipsIn } from '../../results/score.js';
import { isEcho } from '../../results/verdict.js';

const SOUND = `export function find(array, value) {
  let low = 0;
  let high = array.length - 1;
  while (low <= high) {
    const middle = Math.floor((low + high) / 2);
    if (array[middle] === value) return middle;
    if (array[middle] < value) low = middle + 1;
    else high = middle - 1;
  }
  throw new Error('Value not in array');
}
`;
const PYTHON = `def find(array, value):
    low, high = 0, len(array) - 1
    while low <= high:
        middle = (low + high) // 2
        if array[middle] == value:
            return middle
        if array[middle] < value:
            low = middle + 1
        else:
            high = middle - 1
    raise ValueError("value not in array")
`;

const changed = (source, ...pairs) =>
  pairs.reduce((text, [right, wrong]) => text.replace(right, wrong), source);

/** Each finding as `line cause`, once the fix has been seen to pass. */
async function faultsIn(source, slug = 'binary-search', file = 'solution.js') {
  const { findings, sources } = await gradeSource(source, slug, file);
  const [{ text }] = withEdits(sources, findings[0].fix.edits);
  expect((await gradeSource(text, slug, file)).status).toBe('pass');
  const faults = findings.filter((finding) => !isEcho(finding, findings));
  return faults.map(({ line, cause }) => `${line} ${cause}`);
}

test('each fault has an example that shows it once the others are mended', async () => {
  const source = changed(SOUND, ['low <= high', 'low < high'], ['middle + 1', 'middle']);
  const grading = await gradeSource(source);
  const [move, test] = grading.findings;
  expect(move).toMatchObject({ code: 'never-ends', line: 7, cause: 'keeps-the-middle' });
  expect(move.example.actual).toBe('never ended');
  expect(test).toMatchObject({ code: 'wrong-answer', line: 4, cause: 'gives-up-early' });
  expect(test.example.actual).toMatch(/^threw/);
  expect(slipsIn(grading)).toBe(2);
});

test('an example that needs the other faults mended says so, in the lines of the original', async () => {
  const source = changed(SOUND, ['length - 1', 'length() - 1'], [/throw .*/, 'return -1;']);
  const [crash, signal] = (await gradeSource(source, 'binary-search', 'solution.js')).findings;
  expect([crash.cause, crash.detail]).toEqual(['misspelt', expect.stringMatching(/^find/)]);
  expect(signal.detail).toMatch(/^With the other faults mended, .* returned -1\.$/);
  expect(signal.example.search.steps.map(({ line }) => line)).toEqual([6]);
});

test('two faults that begin at one place count as two', () => {
  const fault = (to) => ({
    severity: 'fail',
    hint: '',
    line: 3,
    columns: { from: 2, to },
    fix: { passes: true, edits: [] },
  });
  const findings = [fault(5), fault(9), fault(9)];
  expect(findings.map((each) => isEcho(each, findings))).toEqual([false, false, true]);
  expect(slipsIn({ findings })).toBe(2);
});

test('faults that hide each other are all found', async () => {
  const source = changed(
    SOUND,
    ['low <= high', 'low < high'],
    ['(low + high) / 2', 'low + high / 2'],
    ['return middle', 'return array[middle]'],
    [/ {2}}\n {2}(throw .*)/, '    $1\n  }'],
  );
  expect(await faultsIn(source)).toEqual([
    '4 gives-up-early',
    '5 wrong-midpoint',
    '6 returns-value',
    '9 ends-inside-the-loop',
  ]);
});

describe("JavaScript's own slips", () => {
  test.each([
    ['=== value', '= value', '6 assigns-in-test'],
    ['const middle', 'middle', '5 undeclared'],
    ['let low', 'const low', '2 assigns-to-constant'],
    ['Math.floor((low + high) / 2);', '(low + high) // 2', '5 comment-for-division'],
    ['array[middle] <', 'array(middle) <', '7 calls-the-array'],
    ['return middle', 'console.log(middle)', '6 prints-the-answer'],
    ['let high = array.length - 1', 'let high', '3 wrong-start'],
    ['array[middle] ===', 'array ===', '6 read-index'],
    ['return middle;', '{ return\n middle; }', '6 no-return'],
    ['let low = 0;', 'let low = 0; /* the first', '2 open-comment'],
  ])('%s as %s', async (right, wrong, fault) => {
    expect(await faultsIn(SOUND.replace(right, wrong))).toEqual([fault]);
  });

  test.each([
    ['Python', PYTHON],
    ['Java or C', 'public static int find(int[] array, int value) {\n  return -1;\n}\n'],
  ])('%s that is pasted in is named', async (language, source) => {
    const [{ cause, message }] = (await gradeSource(source, 'binary-search', 'a.js')).findings;
    expect([cause, message]).toEqual(['pasted-language', expect.stringContaining(language)]);
  });
});

describe("Python's slips", () => {
  test.each([
    ['// 2', '/ 2', '4 fractional-midpoint'],
    ['== value', 'is value', '5 compares-identity'],
    ['    raise', '        raise', '11 ends-inside-the-loop'],
    ['middle + 1', 'middle', '8 keeps-the-middle'],
    ['low <= high:', 'low <= high', '3 missing-colon'],
  ])('%s as %s', async (right, wrong, fault) => {
    const source = PYTHON.replace(right, wrong);
    expect(await faultsIn(source, 'binary-search', 'solution.py')).toEqual([fault]);
  });
});

test('a fault behind a failure to load is found too', async () => {
  const source = changed(SOUND, ['let low', 'const low'], ['low <= high', 'low < high']);
  expect(await faultsIn(source)).toEqual(['2 assigns-to-constant', '4 gives-up-early']);
});

test("a trial call that never ends is put down to the search's own fault", async () => {
  const source = `${SOUND.replace('middle + 1', 'middle')}console.log(find([1, 3], 3));\n`;
  expect(await faultsIn(source)).toEqual(['7 keeps-the-middle']);
});

test('slicing that loses the position is named, in a loop and in a recursion', async () => {
  const loop = `export function chop(value, array) {
  let rest = array;
  while (rest.length > 0) {
    const cut = rest.length >> 1;
    if (rest[cut] === value) return array.indexOf(value);
    rest = rest[cut] > value ? rest.slice(0, cut) : rest.slice(cut + 1);
  }
  return -1;
}`;
  const recursion = `export function chop(value, array) {
  if (array.length === 0) return -1;
  const cut = array.length >> 1;
  if (array[cut] === value) return cut;
  if (array[cut] > value) return chop(value, array.slice(0, cut));
  return chop(value, array.slice(cut + 1));
}`;
  expect(await faultsIn(loop, 'karate-chop')).toEqual(['5 slice-offset']);
  expect(await faultsIn(recursion, 'karate-chop')).toEqual(['6 slice-offset']);
});

test('a missing loop is named, and supplying it earns nothing', async () => {
  const source = changed(SOUND, ['  while (low <= high) {\n', ''], ['  }\n', '']);
  expect(await faultsIn(source)).toEqual(['4 no-loop']);
  expect(slipsIn(await gradeSource(source))).toBeUndefined();
});

test('a check of the order is deleted, not switched off', async () => {
  const check = 'for (let k = 1; k < array.length; k++) if (array[k - 1] > array[k]) throw 0;';
  const source = SOUND.replace('\n', `\n  ${check}\n`);
  const [{ cause, fix }] = (await gradeSource(source)).findings;
  expect([cause, fix.edits.map(({ after }) => after)]).toEqual(['pass-before', ['']]);
});

test('without a proof, no line is named', async () => {
  const plain = changed(SOUND, ['find', 'search'], [/throw .*/, 'return -1;']);
  const { findings } = await gradeSource(plain, 'rotated-array');
  expect(findings.map(({ cause, line }) => [cause, line])).toEqual([
    ['ignores-rotation', undefined],
  ]);
});

test('written code that reads nothing is not taken for a stub', async () => {
  const source = `export function firstBadVersion(count, isBad) {
  let low = 0;
  let high = count;
  while (low < high) {
    const middle = Math.floor((low + high) / 2);
    if (isBad[middle]) return middle;
    else low = middle + 1;
  }
}`;
  expect(await faultsIn(source, 'first-bad-version')).toContain('6 indexes-a-function');
});

test('as written, its own way of saying "absent" is no fault, though it never got that far', async () => {
  const source = changed(
    SOUND,
    ['export ', ''],
    ['middle + 1', 'middle'],
    ['middle - 1', 'middle'],
  );
  const cwd = scratch({ 'search.js': source.replace(/throw .*/, 'return null;') });
  const { stdout } = await probemark(['grade', 'search.js', '--format=json'], { cwd });
  const [{ findings }] = JSON.parse(stdout).submissions;
  expect(findings.map(({ line }) => line)).toEqual([7, 8]);
});

describe('where two fixes do as well', () => {
  // Either the test or the start is wrong: it depends on whether `high` was meant as inclusive.
  const source = changed(SOUND, ['low <= high', 'low < high'], ['middle - 1', 'middle - 2']);

  test('no one line is named, and the fault that both mend still is', async () => {
    const grading = await gradeSource(source, 'binary-search', 'solution.js');
    const faults = grading.findings.filter((each) => !isEcho(each, grading.findings));
    const doubt = faults.find(({ cause }) => cause === 'either-line');
    expect([doubt.line, doubt.columns, doubt.suspects.toSorted()]).toEqual([
      undefined,
      undefined,
      [3, 4],
    ]);
    expect(doubt.message).toMatch(/line [34], .* line [34]/);
    expect(faults.map(({ line }) => line)).toContain(8);
    expect(slipsIn(grading)).toBe(2);
  });

  test('a single slip is named all the same', async () => {
    expect(await faultsIn(changed(SOUND, ['low <= high', 'low < high']))).toEqual([
      '4 gives-up-early',
    ]);
  });
});

describe('the parts of a search are found', () => {
  const linesIn = async (...args) =>
    (await faultsIn(...args)).map((each) => Number.parseInt(each, 10)).sort((a, b) => a - b);

  test('when the midpoint is stored under the wrong name', async () => {
    const source = changed(PYTHON, ['middle = (', 'high = ('], ['middle + 1', 'low + 1']);
    expect(await linesIn(source, 'binary-search', 'solution.py')).toEqual([4, 8]);
  });

  test('when both branches move one bound, and the test for a match is wrong too', async () => {
    const source = changed(
      PYTHON,
      ['== value', '>= value'],
      ['low = middle + 1', 'high = middle + 1'],
    );
    expect(await linesIn(source, 'binary-search', 'solution.py')).toEqual([5, 8]);
  });

  test('when a branch gives up in place of moving its bound', async () => {
    const source = changed(
      SOUND,
      ['high = middle - 1', "throw new Error('Value not in array')"],
      ['low = 0', 'low = 1'],
    );
    expect(await linesIn(source)).toEqual([2, 8]);
  });

  test('in an object that has another name in its own methods', async () => {
    const source = `class Window:
    def __init__(self, low, high):
        self.low = low
        self.high = high

    @property
    def middle(self):
        return (self.low + self.high) // 2

def find(array, value):
    rest = Window(0, len(array))
    while rest.low < rest.high:
        if array[rest.middle] == value:
            return rest.middle
        if array[rest.middle] < value:
            rest.low = rest.middle + 1
        else:
            rest.high = rest.high
    raise ValueError("value not in array")
`;
    expect(await linesIn(source, 'binary-search', 'solution.py')).toEqual([18]);
  });
});

describe('what beginners write', () => {
  const SLICES = `export function find(array, value, offset = 0) {
  if (array.length === 0) throw new Error('Value not in array');
  const half = Math.floor(array.length / 2);
  if (array[half] === value) return offset + half;
  if (array[half] > value) return find(array.slice(0, half), value, offset);
  return find(array.slice(half + 1), value, offset + half + 1);
}
`;
  const BY_COUNT = `export function find(array, value) {
  let from = 0;
  let count = array.length;
  while (count > 0) {
    const jump = Math.floor(count / 2);
    const seen = array[from + jump];
    if (seen === value) return from + jump;
    if (seen < value) {
      from = from + jump + 1;
      count = count - jump - 1;
    } else count = jump;
  }
  throw new Error('Value not in array');
}
`;
  const STEPS = `def find(array, value):
    low, high = 0, len(array) - 1
    def step():
        if low > high:
            raise ValueError("value not in array")
        middle = (low + high) // 2
        if array[middle] == value:
            return middle
        if array[middle] < value:
            low = middle + 1
        else:
            high = middle - 1
        return step()
    return step
`;

  test.each([
    [
      'words of another language, and a sign the wrong way round',
      changed(SOUND, ['<=', '=<'], ['else high', 'elif (array[middle] > value) high']),
      ['4 syntax-error', '8 syntax-error'],
    ],
    [
      'a brace and a bracket left open',
      changed(SOUND, ['<= high)', '<= high'], ['return middle;', '{\n      return middle;']),
      ['4 syntax-error', '7 syntax-error'],
    ],
    [
      'arguments in the wrong order for a helper, whose parameters are not to blame',
      `${changed(SOUND, ['export function find', 'function search'], ['middle + 1', 'middle'])}export const find = (list, wanted) => search(wanted, list);`,
      ['12 arguments-reversed', '7 keeps-the-middle'],
    ],
    [
      'a scan for the position of a match, which gives the right answer',
      changed(SOUND, ['return middle', 'return array.indexOf(value)'], ['middle - 1', 'middle']),
      ['6 needless-pass', '8 keeps-the-middle'],
    ],
    [
      'a strict test and a bound that keeps the middle, though a start of -1 would make up for both',
      changed(SOUND, ['<= high', '< high'], ['middle + 1', 'middle'], ['Math.floor', '']),
      ['4 gives-up-early', '5 fractional-midpoint', '7 keeps-the-middle'],
    ],
    [
      'an element that is read only before the loop',
      changed(
        SOUND,
        [/array\[middle\]/g, 'seen'],
        ['const middle', 'middle'],
        ['  while', '  let middle = high >> 1;\n  let seen = array[middle];\n  while'],
      ),
      ['5 wrong-value'],
    ],
    [
      'a special case that is deleted, and not switched off',
      `export function find(array, value) {
  if (array.length === 1) return 0;
  if (array.length === 0) throw new Error('Value not in array');
  const middle = Math.floor(array.length / 2);
  if (value === array[middle]) return middle;
  if (value > array[middle]) return find(array.slice(middle + 1), value) + middle;
  return find(array.slice(0, middle), value);
}`,
      ['2 wrong-shortcut', '6 off-by-one'],
    ],
    [
      'the target returned in place of its index',
      changed(SOUND, ['return middle', 'return value'], ['middle - 1', 'middle']),
      ['6 returns-value', '8 keeps-the-middle'],
    ],
    [
      'parameters in the wrong order, though a helper is called in the right one',
      `${changed(SOUND, ['export function find', 'function search'], ['middle + 1', 'middle'])}export function find(value, array) {\n  return search(array, value);\n}`,
      ['12 swapped-arguments', '7 keeps-the-middle'],
    ],
    [
      'a variable that is used after its braces',
      changed(
        SOUND,
        ['return middle', 'break'],
        ['  throw', '  if (low <= high) return middle;\n  throw'],
      ),
      ['5 undeclared'],
    ],
    [
      'a line that throws, and so has no value to be wrong',
      changed(SOUND, ['new Error', 'new Exception'], ['middle + 1', 'middle']),
      ['10 unexpected-throw', '7 keeps-the-middle'],
    ],
    [
      'a move that lands on the middle only by chance',
      changed(SOUND, ['low = middle + 1', 'low = 1']),
      ['7 wrong-move'],
    ],
    [
      'two statements under an `if` without braces',
      changed(SOUND, ['return middle;', '\n      console.log(middle);\n      return middle;']),
      ['8 indentation'],
    ],
    [
      'a strict test, though a read past the end would switch it off as cheaply',
      changed(
        SOUND,
        [
          '  while',
          "  if (value >= array[array.length - 1]) throw new Error('Value not in array');\n  while",
        ],
        ['middle - 1;', 'middle;'],
      ),
      ['4 equal-element', '9 keeps-the-middle'],
    ],
    [
      'a slice that keeps the middle, whose offset is right for it',
      `export function find(array, value) {
  if (array.length === 0) throw new Error('Value not in array');
  const half = Math.floor(array.length / 2);
  if (array[half] === value) return half;
  if (value < array[half]) return find(array.slice(0, half), value);
  return half + find(array.slice(half), value);
}`,
      ['6 keeps-the-middle'],
    ],
    [
      'a recursion that calls itself by an old name',
      `export function find(array, value, low = 0, high = array.length - 1) {
  if (low > high) throw new Error('Value not in array');
  const middle = Math.floor((low + high) / 2);
  if (array[middle] === value) return middle;
  if (array[middle] > value) return find(array, value, low, middle);
  return binarySearch(array, value, middle + 1, high);
}`,
      ['5 keeps-the-middle', '6 misspelt'],
    ],
    [
      'a bound that outlives the call',
      `let low = 0;\n${changed(SOUND, ['let low = 0;', ''], ['middle - 1', 'middle'])}`,
      ['1 leftover-state', '9 keeps-the-middle'],
    ],
    [
      'a test for an empty slice that none satisfies, which gets no second test beside it',
      changed(SLICES, ['array.length === 0', '!array'], ['offset + half + 1', 'offset + half']),
      ['2 misses-the-end', '6 wrong-argument'],
    ],
    [
      'a sound count in place of a bound, which is not rewritten',
      changed(BY_COUNT, ['array[from + jump]', 'array[jump]'], ['= jump;', '= jump - 1;']),
      ['6 read-index', 'undefined either-line'],
    ],
    [
      'a limit on the passes, whose count is not to blame',
      changed(
        SOUND,
        ['low = 0', 'low = 0, passes = 0'],
        ['low <= high) {', 'low <= high && passes < 5) {\n    passes++;'],
      ),
      ['4 gives-up-early'],
    ],
    [
      'a print before a wrong answer, which is not to blame',
      changed(SOUND, [
        'return middle;',
        '{\n      console.log(middle);\n      return true;\n    }',
      ]),
      ['8 wrong-index'],
    ],
    [
      'a copy of the midpoint in place of its element',
      changed(
        SOUND,
        [/array\[middle\]/g, 'seen'],
        ['    if (seen ===', '    const seen = middle;\n    if (seen ==='],
        ['low = 0', 'low = 1'],
      ),
      ['2 wrong-start', '6 index-for-element'],
    ],
  ])('%s', async (_, source, faults) => {
    expect((await faultsIn(source)).sort()).toEqual(faults);
  });

  test('an inner function that hides the bounds, and is never called', async () => {
    expect((await faultsIn(STEPS, 'binary-search', 'solution.py')).sort()).toEqual([
      '10 shadowed',
      '14 wrong-expression',
    ]);
  });

  test('as written, a search that says true or false is not asked for an index, though it always crashes', async () => {
    const source = changed(
      PYTHON,
      ['//', '/'],
      ['return middle', 'return True'],
      [/raise .*/, 'return False'],
    );
    const cwd = scratch({ 'search.py': source.replace('find', 'contains') });
    const { stdout } = await probemark(['grade', 'search.py', '--format=json'], { cwd });
    const [{ findings, gradedAs }] = JSON.parse(stdout).submissions;
    expect([gradedAs.answer, findings.map(({ line }) => line)]).toEqual(['True or False', [4]]);
  });

  test('as written, a search that assigns in its test is not taken for another problem', async () => {
    const source = changed(
      SOUND,
      ['export function find', 'function findStudent'],
      ['===', '='],
      [/throw .*/, 'return -1;'],
    );
    const cwd = scratch({ 'main.js': source });
    const { stdout } = await probemark(['grade', 'main.js', '--format=json'], { cwd });
    expect(JSON.parse(stdout).submissions[0].findings[0]).toMatchObject({
      line: 6,
      cause: 'assigns-in-test',
    });
  });

  test('as written, a flag that is misspelt still shows a search that says true or false', async () => {
    const source = changed(
      PYTHON,
      ['def find(array, value):', 'def is_there(array, value):\n    found = false'],
      ['<= high', '<= high and not found'],
      ['return middle\n        if', 'found = True\n        elif'],
      [/raise .*/, 'return found'],
    );
    const cwd = scratch({ 'search.py': source });
    const { stdout } = await probemark(['grade', 'search.py', '--format=json'], { cwd });
    const [{ findings, gradedAs }] = JSON.parse(stdout).submissions;
    expect([gradedAs.answer, findings.map(({ line }) => line)]).toEqual(['True or False', [2]]);
  });

  test('a wrong `true` is a claim, and neither off by one nor a way to say "not found"', async () => {
    const source = 'export const searchMatrix = (matrix) => matrix[0]?.[0] !== null;';
    const [{ cause }] = (await gradeSource(source, 'search-matrix')).findings;
    expect(cause).toBe('claims-absent-value');
  });

  test('a row and a column in one pair of brackets', async () => {
    const source = `export function searchMatrix(matrix, target) {
  const columns = matrix[0].length;
  let [low, high] = [0, matrix.length * columns - 1];
  while (low < high) {
    const middle = Math.floor((low + high) / 2);
    const cell = matrix[Math.floor(middle / columns), middle % columns];
    if (cell === target) return true;
    if (cell < target) low = middle + 1;
    else high = middle - 1;
  }
  return false;
}`;
    expect(await faultsIn(source, 'search-matrix')).toEqual(['4 gives-up-early', '6 read-index']);
  });

  test("Python's `sort` is said to give `None`", async () => {
    const source = changed(
      PYTHON,
      ['    low, ', '    array = array.sort()\n    low, '],
      ['middle + 1', 'middle'],
    );
    const { findings } = await gradeSource(source, 'binary-search', 'solution.py');
    expect(findings.find(({ line }) => line === 2).message).toMatch(/gives `None`/);
  });

  test('an overflow is named beside another fault', async () => {
    const source = changed(
      SOUND,
      ['<= high', '< high'],
      ['Math.floor((low + high) / 2)', '(low + high) >> 1'],
      [/throw .*/, 'return -1;'],
    );
    expect(await faultsIn(source, 'huge-array')).toEqual(['4 gives-up-early', '5 overflow']);
  });

  test('`this` in place of the array is not called an unknown name', async () => {
    const method = changed(
      SOUND,
      ['export function find(array, ', 'search('],
      ['array.length', 'this.length'],
      [/array\[/g, 'this.items['],
    );
    const cwd = scratch({
      'main.js': `class Sorted {\nconstructor(items) { this.items = items; }\n${method}}`,
    });
    const { stdout } = await probemark(['grade', 'main.js', '--format=json'], { cwd });
    expect(JSON.parse(stdout).submissions[0].findings).toMatchObject([
      { line: 5, message: '`this` is not the array that is to be searched' },
    ]);
  });

  test('an example says when the predicate was asked about a fraction', async () => {
    const source = `def first_bad_version(count, is_bad):
    low, high = 1, count
    while low < high:
        middle = (low + high) / 2
        if is_bad(middle):
            high = middle
        else:
            low = middle + 1
    return low`;
    const { findings } = await gradeSource(source, 'first-bad-version', 'solution.py');
    expect(findings[0].detail).toMatch(
      /It asked about 1\.5, and the grader's function answers only for whole/,
    );
  });

  test('an example says which line had to be mended for the file to load', async () => {
    const source = changed(SOUND, ['let low', 'const low'], ['middle - 1', 'middle - 2']);
    expect((await gradeSource(source)).findings[1].detail).toMatch(/That is with line 2 mended\.$/);
  });

  test('a variable that hides another has its own name in an error', async () => {
    const source = `export function find(array) {
  let middle = 0;
  for (const each of [middle]) {
    array.at(middle);
    let middle = each;
  }
}`;
    const { findings } = await gradeSource(source, 'binary-search', 'solution.js');
    expect(findings[0].detail).toContain('middle is not initialized');
  });
});

describe('what is said is true of the example', () => {
  const findingsOf = async (...pairs) =>
    (await gradeSource(changed(SOUND, ...pairs), 'binary-search', 'solution.js')).findings;

  test('a bound is not taken for the other, whichever the midpoint names first', async () => {
    const [{ example }] = await findingsOf(
      ['(low + high)', '(high + low)'],
      ['] < value', '] > value'],
    );
    expect(example.call).toBe('find([2, 5], 5)');
    expect(example.search.end.parting).toBe(
      '`high` is -1, though index 1 could still hold the answer',
    );
  });

  test('a note on a bound gives the value that its row shows', async () => {
    const [{ example }] = await findingsOf(['low = middle + 1', 'low++']);
    const { parting, variables } = example.search.steps.find((step) => step.parting);
    expect(parting).toContain(`\`low\` is ${variables.low},`);
  });

  test("the first example is one that the student's own code shows", async () => {
    const [first] = await findingsOf(
      ['low <= high', 'low < high'],
      ['middle + 1', 'middle'],
      [/throw .*/, 'return -1;'],
    );
    expect(first.detail).toMatch(/^find.*never ended/);
  });

  test('so is one in which it returns nothing', async () => {
    const findings = await findingsOf(['middle - 1', 'middle - 2'], [/throw .*/, '']);
    expect(findings.find(({ cause }) => cause === 'no-return').detail).toMatch(/^find.*undefined/);
  });
});
