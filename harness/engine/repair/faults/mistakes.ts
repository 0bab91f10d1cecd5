// What each kind of fault is called. A message says no more than its fix proves, and a hint asks a
// question: neither gives the fix away. The words suit every language and every kind of search.
import type { Cause } from '../../results/cause.js';

/** Words in braces give way to the name of the variable, when there is one. */
type Words = [cause: Cause, message: string, hint: string];

const BY_HAND = 'Follow the example by hand.';
const WHEN_BOUNDS_MEET =
  'When your bounds meet, is any candidate still unread? And when they cross?';
const WHICH_SIDE = 'Once the middle has been looked at, on which side of it must the answer be?';
const WHAT_IT_HOLDS = `${BY_HAND} What do its variables hold each time that it is tested, and what should happen then?`;
const WHERE_IT_ENDS = `${BY_HAND} When it ends, where does each of your variables stand, and where is the answer?`;
const TRY_WINDOWS =
  'Work it out by hand for the windows 4..10 and 4..5. Is it in the middle of each?';
const NOTHING_LEFT = 'What does the window look like once no candidate is left? What happens then?';
const DROPPED_BEFORE =
  'Index 0 of a right half is not index 0 of the array. How many elements were dropped before it?';

export const WORDS = {
  'loop-test': [
    'gives-up-early',
    'the loop stops while a candidate is still unread',
    WHEN_BOUNDS_MEET,
  ],
  'loop-stops': [
    'loop-test',
    'this test stops the loop before the search is over',
    WHEN_BOUNDS_MEET,
  ],
  'loop-goes-on': [
    'loop-goes-on',
    "the loop's test stays true when the search should be over",
    WHAT_IT_HOLDS,
  ],
  'loop-astray': [
    'loop-test',
    "the loop's test does not match the window that is left to search",
    WHEN_BOUNDS_MEET,
  ],
  'ends-early': [
    'gives-up-early',
    'this test ends the search while a candidate is still unread',
    WHEN_BOUNDS_MEET,
  ],
  'misses-the-end': [
    'misses-the-end',
    'this test misses a window on which the search should end',
    'What is the smallest window that can get here? Can it be empty?',
  ],
  'wrongly-true': [
    'condition',
    'this test is true at a point where the search needs it to be false',
    WHAT_IT_HOLDS,
  ],
  'wrongly-false': [
    'condition',
    'this test is false at a point where the search needs it to be true',
    WHAT_IT_HOLDS,
  ],
  'wrong-half': ['wrong-half', 'after this test, the search goes on in the wrong half', WHICH_SIDE],
  'equal-element': [
    'equal-element',
    'an element that equals the target is sent the wrong way',
    'Which branch runs when the two are equal? Is the answer still in the window afterwards?',
  ],
  'element-as-test': [
    'condition',
    'this asks whether the element is truthy, and not whether it is the target',
    'Which elements pass this test? Which should?',
  ],
  falsy: [
    'zero-is-falsy',
    'this test takes 0 for "nothing"',
    'Index 0 and the value 0 are as good as any other. What does this test make of them?',
  ],
  'compares-not-assigns': [
    'compares-not-assigns',
    'this statement compares, and so changes nothing',
    'Which operator gives a variable a new value?',
  ],

  midpoint: ['wrong-midpoint', 'this is not the midpoint of the window', TRY_WINDOWS],
  overflow: [
    'overflow',
    'this midpoint overflows 32 bits',
    'Bitwise operators work on 32 bits. How large can the sum of your bounds get?',
  ],
  unrounded: [
    'fractional-midpoint',
    'this can come out as a fraction, where a whole number is needed',
    '`/` does not round. What is half of 3?',
  ],
  rounding: [
    'wrong-rounding',
    'the midpoint falls on the wrong side of the middle for this search',
    'When the bounds are neighbours, which of the two is your midpoint? Which does it have to be?',
  ],
  'stale-midpoint': [
    'stale-midpoint',
    '{the midpoint} is worked out once, before the loop, and never again in it',
    'Which lines run on every pass of the loop, and which only before it?',
  ],
  'stale-on-a-path': [
    'stale-midpoint',
    '{the midpoint} is worked out again on only some passes of the loop',
    'Follow each branch in turn. What is the midpoint on the next pass?',
  ],
  'stale-value': [
    'wrong-value',
    '{this} is worked out once, before the loop, and never again in it',
    'Which lines run on every pass of the loop, and which only before it?',
  ],

  start: [
    'wrong-start',
    '{this bound} starts at the wrong value',
    'Which places can hold the answer at first? Does the rest of your code take this bound as inside them, or as just outside?',
  ],
  'starts-swapped': [
    'wrong-start',
    'each bound starts at the end that the rest of your code gives to the other',
    'Which of the two does your loop take to be the smaller?',
  ],
  'no-start': [
    'wrong-start',
    '{this bound} is given no value to start with',
    'Which places can hold the answer at first?',
  ],
  'moves-twice': [
    'wrong-move',
    'this moves {a bound} on every pass, besides the move that the probe makes',
    'Where does the bound stand after one pass, and where should it?',
  ],
  'bounds-are-values': [
    'bounds-are-values',
    '{this bound} is given the value of an element, where its index is needed',
    'Do the bounds say what is in the array, or where to look?',
  ],
  'bound-move': [
    'wrong-move',
    '{this bound} is moved to the wrong place',
    'After this probe, exactly which places are ruled out? Where does that leave the bound?',
  ],
  'keeps-the-middle': [
    'keeps-the-middle',
    '{the slice} keeps the middle in the window, though it was just ruled out',
    'Take a window of one or two elements. Is it smaller after this line?',
  ],
  'steps-over': [
    'steps-over-target',
    '{the slice} goes too far, and drops a place that could still be the answer',
    'Is this end of your window its last candidate, or just outside it? Which places did the probe rule out?',
  ],
  'wrong-variable': [
    'wrong-variable',
    '{this} is not the variable that should change here',
    'What has this branch just learnt, and which variable has to record it?',
  ],
  'assignment-reversed': [
    'assignment-reversed',
    'this assignment goes the wrong way round',
    'Which side of `=` is changed? Which variable should be?',
  ],
  'missing-branch': [
    'missing-branch',
    'when this test is false, no bound moves',
    'The answer can lie before the middle or after it. What happens in each case?',
  ],
  'both-branches': [
    'both-branches',
    'this runs even when the test above it was true',
    'Can more than one of these branches run on the same pass? Should it?',
  ],

  'slice-bound': [
    'slice-bound',
    'this slice does not hold the part that is left to search',
    'A slice includes its start and leaves out its end. Which elements does yours keep in the example?',
  ],
  'slice-offset': [
    'slice-offset',
    'slicing loses the position: this does not count all the elements that were dropped before the slice',
    DROPPED_BEFORE,
  ],
  'looks-up-position': [
    'slice-offset',
    'slicing has lost the position, so this scans for it',
    DROPPED_BEFORE,
  ],
  'ignores-offset': [
    'slice-offset',
    'this scans the array for a position that the search has already found',
    'Which of your variables say where the match is in the whole array?',
  ],
  'offset-added-to-missing': [
    'offset-added-to-missing',
    'a slice\'s offset is added to "not found", which turns it into an index',
    'What does this line give when the inner search finds nothing?',
  ],

  'read-index': [
    'read-index',
    'it reads the wrong element here',
    'Which element does this line need, and which does it look at?',
  ],
  'comma-in-index': [
    'read-index',
    'a comma in one pair of brackets does not pick a row and then a column',
    'The matrix is an array of rows. How do you take a row out of it, and then a cell out of that?',
  ],
  'unguarded-read': [
    'read-index',
    'this reads an element that is not always there',
    'Where can the index stand when the search ends? Is there an element at it?',
  ],
  'no-empty-case': [
    'read-index',
    'this reads an element even when the array is empty',
    'What should the answer be when there is nothing to search?',
  ],
  'index-for-element': [
    'index-for-element',
    '{this} is a position, but is used as if it were what is found there',
    'Does this line need to know where the search has looked, or what it found?',
  ],
  'element-for-index': [
    'element-for-index',
    'an element is used where its index is needed',
    'Does this line need to know what is in the array, or where?',
  ],
  'compares-places': [
    'index-for-element',
    'this compares two positions, where it needs the elements at them',
    'Does this line need to know where they are, or what is there?',
  ],
  'ignores-order': [
    'condition',
    'this compares the two itself, where only {the comparator} knows their order',
    'What if the array descends, or holds records?',
  ],
  'whole-array': [
    'read-index',
    'this compares the whole array with the target',
    'Which one element should it look at?',
  ],
  'other-list': [
    'wrong-variable',
    '{this} is not the array that is to be searched',
    'Which array is this function asked to search?',
  ],
  'switches-on-value': [
    'condition',
    'each case is true or false, and is matched against this value',
    'What does a `switch` compare with each of its cases?',
  ],
  'calls-the-array': [
    'calls-the-array',
    'the array is called as if it were a function',
    'Which brackets take an element out of an array?',
  ],
  'indexes-a-function': [
    'indexes-a-function',
    '{this} is a function, and is indexed where it should be called',
    'Which brackets call a function?',
  ],
  'never-called': [
    'reads-nothing',
    '{this} is a function, and is not called here',
    'How do you ask it about one number?',
  ],
  'not-called': [
    'wrong-expression',
    '{this} is a function, and is not called here',
    'Does this line need the function itself, or what it gives?',
  ],
  'never-read': [
    'wrong-variable',
    'this sets {a variable}, which nothing ever reads',
    'Which variable does the rest of your code look at? Check its name letter by letter.',
  ],
  'missing-object': [
    'wrong-variable',
    '{this} belongs to the object, and its name alone does not reach it',
    'How does a method reach the other methods and the fields of its own object?',
  ],
  misspelt: [
    'misspelt',
    'there is no {such name} here',
    'Check the name letter by letter. What is it called where it is defined?',
  ],
  'update-as-value': [
    'update-as-value',
    'this changes {the variable} itself, where only a value is wanted',
    'What does `++` or `--` give, and what does it do besides? Print it and see.',
  ],
  value: [
    'wrong-value',
    '{this} is given the wrong value',
    `${BY_HAND} What does it hold after this line, and what does the rest of your code need it to hold?`,
  ],
  expression: [
    'wrong-expression',
    'this expression has the wrong value',
    `${BY_HAND} What does it come to, and what should it?`,
  ],

  argument: [
    'wrong-argument',
    'this call passes the wrong value for {an argument}',
    'What does the function that is called need to be told here?',
  ],
  'arguments-reversed': [
    'arguments-reversed',
    'the arguments of this call are in the wrong order',
    'In which order does the function take its parameters?',
  ],
  'missing-argument': [
    'missing-argument',
    'this call leaves out {an argument}',
    'What value does each parameter have in the inner call?',
  ],
  'swapped-arguments': [
    'swapped-arguments',
    'the parameters are in another order than the arguments',
    'In which order is this function given them?',
  ],

  answer: ['wrong-index', 'this is not the answer that the search should give', WHERE_IT_ENDS],
  'answer-off-by-one': ['off-by-one', 'this answer is off by one', WHERE_IT_ENDS],
  'returns-value': [
    'returns-value',
    'it returns the element, not its index',
    'Does the caller want to know what is there, or where?',
  ],
  'unchecked-answer': [
    'claims-absent-value',
    'it returns an index without a look at whether the target is there',
    'The search ends where the value would be. Is it really there?',
  ],
  'not-found': [
    'wrong-ending',
    'the search should say "not found" here, and does not',
    'What is known about the target when the code gets here, and how should the caller hear of it?',
  ],
  'error-not-thrown': [
    'error-not-thrown',
    'the error is made, and then dropped',
    'What becomes of an error that is only constructed?',
  ],
  'prints-the-answer': [
    'prints-the-answer',
    'it only prints here, and the caller is not told',
    'Printing shows something to a person. How should the function tell the code that called it?',
  ],
  'leaves-unanswered': [
    'result-dropped',
    'this leaves the loop, and the answer never reaches the caller',
    'What does the function give back after this line?',
  ],
  'stops-at-any': [
    'wrong-shortcut',
    'it returns here, though the answer may still lie to one side',
    'What does this probe prove, and what does it leave open?',
  ],
  'result-dropped': [
    'result-dropped',
    'the result of this line is dropped',
    'This line works something out. Where does the value go?',
  ],
  'runs-off-the-end': [
    'no-return',
    'the function can reach its end without giving an answer',
    'What is known when the code gets here, and how should the caller hear of it?',
  ],
  'ends-inside-the-loop': [
    'ends-inside-the-loop',
    'this line is inside the loop, so it ends the search before that is over',
    'When do you know the answer: after one probe, or after the last?',
  ],
  'no-base-case': [
    'no-base-case',
    'this function has no case for a window with nothing left to search',
    NOTHING_LEFT,
  ],
  'late-base-case': [
    'no-base-case',
    'this test comes too late: the search has gone on before it is made',
    NOTHING_LEFT,
  ],
  'no-way-out': [
    'no-way-out',
    'this loop does not stop when nothing is left to search',
    NOTHING_LEFT,
  ],
  'falls-through': [
    'falls-through',
    'this case runs on into the next one',
    'What tells a `switch` where a case ends?',
  ],
  'does-not-stop': [
    'does-not-stop',
    'the loop goes on after this line, though the search is over',
    'What changes between this pass and the next?',
  ],

  'no-loop': [
    'no-loop',
    'it probes only once: nothing repeats this after a bound has moved',
    'How many probes can a search need? What repeats them?',
  ],
  'runs-once': [
    'runs-once',
    'this runs once, so the window is halved only once',
    'How many probes can a search need? What repeats them?',
  ],
  'reset-each-pass': [
    'reset-each-pass',
    '{this} starts afresh on every pass of the loop',
    'What must the loop remember from one pass to the next?',
  ],
  'not-reset': [
    'wrong-start',
    'this loop starts with {a bound} where the loop before it left that',
    'Where do the bounds stand once the first search is over? Which places must this one cover?',
  ],
  'leftover-state': [
    'leftover-state',
    '{this} keeps its value from one call to the next',
    'When does this line run: on every call, or once?',
  ],
  shortcut: [
    'wrong-shortcut',
    'this special case spoils the search, which does not need it',
    'Is what it says true of every input that it catches? What would the rest of your code do with them?',
  ],
  statement: [
    'stray-statement',
    'this statement spoils the search, which does not need it',
    'What is it for? Follow the example by hand, and see what it changes.',
  ],
  'needless-pass': [
    'needless-pass',
    'this goes through the elements one by one, and the search does not need it',
    'You may trust the order of the array, and halving finds the answer by itself. What does this add?',
  ],
  'sort-gives-none': [
    'needless-pass',
    '`sort` reads every element and gives `None`, and the search does not need it',
    'You may trust the order of the list. What does this variable hold after this line?',
  ],
  'checks-order': [
    'pass-before',
    'checking that the array is sorted reads every element',
    'You may trust that it is sorted. What does the check cost, beside the search?',
  ],
} satisfies Record<string, Words>;

export type Mistake = keyof typeof WORDS;
