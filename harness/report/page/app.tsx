import { Alert } from '@mantine/core';
import { type ReactNode, useCallback, useLayoutEffect, useMemo, useRef, useState } from 'react';
import type { Report } from '../progress.js';
import { addressOf, CLASS_ADDRESS, useAddress } from './address.js';
import { ClassView } from './class/class-view.js';
import { Masthead } from './masthead.js';
import { CopiedProvider } from './parts/copy.js';
import { Theme } from './parts/theme.js';
import { Reviews, ReviewsContext } from './review/reviews.js';
import type { Entry } from './roster.js';
import { exercisesOf, rosterOf } from './roster.js';
import { EVERYONE, filtered, PAGE_SIZE, type Selection, sorted } from './selection.js';
import { Pager } from './submission/pager.js';
import { SubmissionView } from './submission/submission-view.js';

/** Opens a submission at its top, and comes back to the class at that submission's row. */
function useReturnTo(open: Entry | undefined): void {
  const lastOpen = useRef<Entry>(undefined);
  useLayoutEffect(() => {
    history.scrollRestoration = 'manual';
    const left = lastOpen.current;
    lastOpen.current = open;
    if (open) {
      scrollTo(0, 0);
      // Focus that is still on "Next" stays there, for the next press.
      if (document.activeElement === document.body) document.querySelector('h1')?.focus();
    } else if (left) {
      document.querySelector<HTMLElement>(`table a[href="${addressOf(left)}"]`)?.focus();
    }
  }, [open]);
}

export function App({ results }: { results: Report }): ReactNode {
  const [selection, setSelection] = useState(EVERYONE);
  const select = useCallback(
    (change: Partial<Selection>) => setSelection((old) => ({ ...old, page: 1, ...change })),
    [],
  );
  const { submissions, marks } = results;
  const reviews = useMemo(() => new Reviews(marks ?? { points: 0, students: [] }), [marks]);
  const roster = useMemo(() => rosterOf(submissions, marks?.students), [submissions, marks]);
  // A review moves nobody until the selection changes, so "Next" goes on from a student who is done.
  const [ordered, shown] = useMemo(() => {
    const all = sorted(roster, selection.column, selection.isDescending, reviews);
    return [all, filtered(all, selection, reviews)];
  }, [roster, selection, reviews]);

  const isMixed = exercisesOf(roster).length > 1 && !selection.exercise;

  const address = useAddress();
  const open = useMemo(() => roster.find((each) => addressOf(each) === address), [roster, address]);
  const place = open ? shown.indexOf(open) : -1;
  // The table keeps up with "Next", so that coming back lands on the student last seen.
  const page = Math.floor(place / PAGE_SIZE) + 1;
  if (place >= 0 && page !== selection.page) select({ page });
  useReturnTo(open);

  return (
    <Theme>
      <CopiedProvider>
        <Masthead results={results} />
        <ReviewsContext value={reviews}>
          <main>
            {!open && address !== CLASS_ADDRESS && (
              <Alert className="notice">No submission in this report has that address.</Alert>
            )}
            {open ? (
              <>
                <Pager entry={open} among={place >= 0 ? shown : ordered} total={roster.length} />
                <SubmissionView key={open.id} entry={open} />
              </>
            ) : (
              <ClassView
                {...{ ...selection, roster, shown, isMixed, select }}
                progress={results.progress}
              />
            )}
          </main>
        </ReviewsContext>
      </CopiedProvider>
    </Theme>
  );
}
