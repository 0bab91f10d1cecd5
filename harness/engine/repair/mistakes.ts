import type { Cause } from '../results/cause.js';

// What each kind of repair shows to be wrong. A message says no more than the edit proves, and a
// hint asks a question: neither gives the fix away.

export interface Words {
  /** By default the kind itself. A cause that traces also show keeps the name that it has there. */
  cause?: Cause;
  /** Words in braces give way to the name of the variable, when there is one. */
  message: string;
  hint: string;
  /** Causes from the traces that say the same more exactly. Their words are then kept. */
  yieldsTo?: RegExp;
}

const BY_HAND = 'Follow the example by hand.';
const SIGNALS =
  /^(returned-not-thrown|thrown-not-returned|other-error-text|other-missing-value|wrong-insertion-point|no-empty-range)$/;

export const WORDS = {
  'loop-test': {
    message: "the loop's test does not match the window that is left to search",
    hint: 'When your bounds meet, how many elements are still unread? And when they cross?',
  },
  condition: {
    message: 'this condition holds at the wrong times',
    hint: `${BY_HAND} What do its variables hold each time that it is tested, and what should happen then?`,
  },
  comparison: {
    message: 'this comparison sends the search the wrong way',
    hint: 'An element can come before the target, match it, or come after it. Where does each of the three go?',
    yieldsTo: /^(comparator-magnitude|compares-identity)$/,
  },
  'wrong-half': {
    message: 'after this comparison, it goes on in the half that cannot hold the target',
    hint: 'If the element that you read comes before the target, on which side of it must the target be?',
  },
  'equal-element': {
    message: 'an element that equals the target is sent the wrong way',
    hint: 'Which branch runs when the two are equal? Is the answer still in the window afterwards?',
  },
  falsy: {
    cause: 'zero-is-falsy',
    message: 'this test takes 0 for "nothing"',
    hint: 'Index 0 and the value 0 are as good as any other. What does this test make of them?',
  },
  'assigns-in-test': {
    message: 'this test assigns, where it should compare',
    hint: 'What is the difference between `=` and `===`?',
  },
  'compares-not-assigns': {
    message: 'this statement compares, and so changes nothing',
    hint: 'What is the difference between `=` and `===`?',
  },
  midpoint: {
    cause: 'wrong-midpoint',
    message: 'this is not the midpoint of the window',
    hint: 'Work it out by hand for the windows 4..10 and 4..5. Is it in the middle, and does the window shrink whichever way the search goes?',
    yieldsTo: /^(overflow|fractional-midpoint)$/,
  },
  unrounded: {
    cause: 'fractional-midpoint',
    message: 'this division can give a fraction, and no element has such an index',
    hint: 'In JavaScript, `/` does not round. What is half of 3?',
    yieldsTo: /^fractional-midpoint$/,
  },
  rounding: {
    cause: 'wrong-rounding',
    message: 'the midpoint is rounded the wrong way for this search',
    hint: 'When the bounds are neighbours, which of the two is your midpoint? Which does it have to be?',
  },
  'stale-midpoint': {
    message: '{it} is worked out once, and never again after a bound moves',
    hint: 'Which lines run on every pass of the loop, and which only before it?',
  },
  start: {
    cause: 'wrong-start',
    message: '{it} starts at the wrong value',
    hint: 'Which indices can hold the answer at first? Does the rest of your code take this bound as inside them, or as just outside?',
  },
  'bounds-are-values': {
    message: '{it} starts as the value of an element, not as its index',
    hint: 'Do the bounds say what is in the array, or where to look?',
  },
  'bound-move': {
    cause: 'wrong-move',
    message: '{a bound} is moved to the wrong place',
    hint: 'After this probe, exactly which indices are ruled out? Where does that leave the bound?',
  },
  'keeps-the-middle': {
    message: '{the slice} keeps the middle in the window, though it was just ruled out',
    hint: 'Take a window of one or two elements. Is it smaller after this line?',
  },
  'steps-over': {
    cause: 'steps-over-target',
    message: '{the slice} goes too far, and drops an index that could still be the answer',
    hint: 'Is this end of your window its last candidate, or just outside it? Which indices did the probe rule out?',
  },
  'slice-bound': {
    message: 'this slice does not hold the part that is left to search',
    hint: '`slice(from, to)` includes `from` and leaves out `to`. Which elements does yours keep in the example?',
  },
  'slice-offset': {
    message: 'an index within a slice is not turned back into one of the whole array',
    hint: 'Index 0 of a right half is not index 0 of the array. How many elements were dropped before it?',
  },
  'offset-added-to-missing': {
    message: 'a slice\'s offset is added to "not found", which turns it into an index',
    hint: 'What does this line give when the inner search finds nothing?',
  },
  'read-index': {
    message: 'it reads the wrong element here',
    hint: 'Which index has the search just chosen, and which does this line look at?',
  },
  'index-for-element': {
    message: '{it} is an index, but is used as if it were the element there',
    hint: 'Is the target a position in the array, or a value in it?',
  },
  'element-for-index': {
    message: 'an element is used where its index is needed',
    hint: 'Does this line need to know what is in the array, or where?',
  },
  'returns-value': {
    message: 'it returns the element, not its index',
    hint: 'The caller already knows the value. What does it want to learn?',
  },
  'wrong-variable': {
    message: '{it} is not the variable that should change here',
    hint: 'Which part of the window has just been ruled out, and which bound marks that side?',
  },
  'assignment-reversed': {
    message: 'this assignment goes the wrong way round',
    hint: 'Which side of `=` is changed? Which variable should be?',
  },
  'update-as-value': {
    message: '`++` and `--` change {it} itself, and after it they give its old value',
    hint: 'What value does this expression have? Print it and see.',
  },
  value: {
    cause: 'wrong-value',
    message: '{this} is given the wrong value',
    hint: `${BY_HAND} What does it hold after this line, and what does the rest of your code need it to hold?`,
  },
  argument: {
    cause: 'wrong-argument',
    message: 'this call passes the wrong value for {an argument}',
    hint: 'Which part of the array is left to search here? Write down what each argument must be to describe it.',
  },
  'arguments-reversed': {
    message: 'the arguments of this call are in the wrong order',
    hint: 'In which order does the function take its parameters?',
  },
  'missing-argument': {
    message: 'this call passes nothing for {it}',
    hint: 'What value does that parameter have in the inner call?',
  },
  answer: {
    cause: 'wrong-index',
    message: 'this is not the answer that the search should give',
    hint: `${BY_HAND} When it ends, where does each of your variables stand, and which holds the answer?`,
    yieldsTo: SIGNALS,
  },
  'answer-off-by-one': {
    cause: 'off-by-one',
    message: 'the answer is off by one',
    hint: `${BY_HAND} When it ends, where does each of your variables stand, and where is the answer?`,
    yieldsTo: SIGNALS,
  },
  'unchecked-answer': {
    cause: 'claims-absent-value',
    message: 'it returns an index without a look at whether the target is there',
    hint: 'The search ends where the value would be. Is it really there?',
  },
  'not-found': {
    cause: 'wrong-ending',
    message: 'this is not how the search should say "not found"',
    hint: 'What do the instructions ask for when the target is absent?',
    yieldsTo: SIGNALS,
  },
  'error-not-thrown': {
    message: 'the error is made, but never thrown',
    hint: 'What becomes of an `Error` that is only constructed?',
  },
  'prints-the-answer': {
    message: 'it prints its answer, and the caller never gets it',
    hint: 'What is the difference between showing a value and handing it back?',
  },
  'result-dropped': {
    message: 'the result of this line is dropped',
    hint: 'This line works something out. Where does the value go?',
  },
  'runs-off-the-end': {
    cause: 'no-return',
    message: 'the function reaches its end with nothing returned or thrown',
    hint: 'What is known about the target when the code gets here, and how should the caller hear of it?',
  },
  'ends-inside-the-loop': {
    message: 'this line is inside the loop, so the search ends on its first pass',
    hint: 'When do you know that the target is absent: after one probe, or after the last?',
  },
  'no-base-case': {
    message: 'this function has no case for a window with nothing in it',
    hint: 'What does it do when no candidate is left?',
  },
  'no-way-out': {
    message: 'this loop has no way out when the target is absent',
    hint: 'What do your bounds look like once no candidate is left? What happens then?',
  },
  'falls-through': {
    message: 'this case runs on into the next one',
    hint: 'What tells a `switch` where a case ends?',
  },
  'does-not-stop': {
    message: 'the loop goes on after this line, though the search is over',
    hint: 'What changes between this pass and the next?',
  },
  shortcut: {
    cause: 'wrong-shortcut',
    message: 'this special case ends the search wrongly',
    hint: 'Is what it says true of every input that it catches? What would the rest of your code do with them?',
  },
  statement: {
    cause: 'stray-statement',
    message: 'this statement spoils a search that is otherwise right',
    hint: 'What is it for? Follow the example by hand, and see what it changes.',
  },
  'needless-pass': {
    message: 'this goes over the whole array',
    hint: 'The array is sorted already, and halving finds the index by itself. What does this add?',
  },
  splices: {
    cause: 'changes-input',
    message: '`splice` cuts elements out of the array, and counts them differently from `slice`',
    hint: 'What does the array hold after this line?',
  },
  'runs-once': {
    message: 'this runs once, so the window is halved only once',
    hint: 'How many probes can a search need? What repeats them?',
  },
  'both-branches': {
    message: 'this line runs even after the other bound has moved',
    hint: 'How many bounds should one probe move?',
  },
  'missing-branch': {
    message: 'when this condition is false, no bound moves',
    hint: 'An element can come before the target or after it. What happens in each case?',
  },
  shadowed: {
    message: 'this declares a new {it}, and the outer one never changes',
    hint: 'How long does a variable live that is declared inside these braces?',
  },
  'reset-each-pass': {
    message: '{it} starts afresh on every pass of the loop',
    hint: 'What must the loop remember from one pass to the next?',
  },
  misspelt: {
    message: 'there is no {it} here',
    hint: 'Check the name letter by letter. What is it called where it is defined?',
  },
  'calls-the-array': {
    message: 'the array is called as if it were a function',
    hint: 'Which brackets take an element out of an array?',
  },
  'leftover-state': {
    message: '{it} keeps its value from one call to the next',
    hint: 'When does this line run: on every call, or once?',
  },
  async: {
    message: 'the function is `async`, so it returns a promise in place of its answer',
    hint: 'Does anything here need waiting for?',
  },
  'swapped-arguments': {
    message: 'the parameters are in the wrong order',
    hint: 'In which order do the instructions give them?',
    yieldsTo: /^swapped-arguments$/,
  },
  expression: {
    cause: 'wrong-expression',
    message: 'this expression has the wrong value',
    hint: `${BY_HAND} What does it come to, and what should it?`,
  },
} satisfies Record<string, Words>;

export interface Mistake {
  kind: keyof typeof WORDS;
  /** The variable that it is about, if there is one. */
  name?: string;
}
