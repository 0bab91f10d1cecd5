import type { Judged } from '../../judge/judge-search.js';
import { answerSentence, type Diagnosis } from '../diagnosis.js';
import type { Words } from '../reads/read-causes.js';

interface Slip extends Words {
  cause: string;
  gives(low: number, high: number): number;
}

const SLIPS: Slip[] = [
  {
    cause: 'fractional-midpoint',
    gives: (low, high) => (low + high) / 2,
    message: 'the midpoint is not rounded, so it can fall between two indices',
    hint: 'In JavaScript, `/` does not round.',
  },
  {
    cause: 'rounds-up',
    gives: (low, high) => Math.ceil((low + high) / 2),
    message: 'the midpoint is rounded up, not down',
    hint: 'Which way does your rounding send a number that ends in .5?',
  },
  {
    cause: 'rounds-twice',
    gives: (low, high) => Math.floor(low / 2) + Math.floor(high / 2),
    message: 'the midpoint is one too low when both bounds are odd',
    hint: 'Each rounding can lose a half. How many times do you round?',
  },
  {
    cause: 'half-the-distance',
    gives: (low, high) => Math.floor((high - low) / 2),
    message: 'it returns half the distance between the bounds, not the index halfway',
    hint: 'That is how far to go. From where?',
  },
];

function isWrong({ outcome }: Judged): boolean {
  return outcome === 'wrong';
}

/** The slip of arithmetic that accounts for every wrong midpoint, if one does. */
export function diagnoseMidpoint(all: Judged[]): Diagnosis[] | undefined {
  const wrong = all.filter(isWrong);
  const slip = SLIPS.find(({ gives }) =>
    wrong.every(({ search, trace: { ending } }) => {
      const bounds = search.args.map((each) => Number('value' in each && each.value));
      const answer = gives(Math.min(...bounds), Math.max(...bounds));
      return ending.kind === 'returned' && ending.value === answer;
    }),
  );
  if (!slip) return undefined;
  const { cause, message, hint } = slip;
  return [
    {
      code: 'wrong-answer',
      isShownBy: isWrong,
      explain: (replay) => ({ cause, message, hint, detail: answerSentence(replay) }),
    },
  ];
}
