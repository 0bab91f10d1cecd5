import { Alert } from '@mantine/core';
import { type ReactNode, useCallback, useMemo, useState } from 'react';
import type { Report } from '../progress.js';
import { addressOf, CLASS_ADDRESS, useAddress } from './address.js';
import { ClassView } from './class/class-view.js';
import { Masthead } from './masthead.js';
import { CopiedProvider } from './parts/copy.js';
import { Theme } from './parts/theme.js';
import { useReturnTo } from './return-to.js';
import { Reviews, ReviewsContext } from './review/reviews.js';
import { rosterOf } from './roster.js';
import { EVERYONE, filtered, PAGE_SIZE, type Selection, sorted } from './selection.js';
import { Pager } from './submission/pager.js';
import { SubmissionView } from './submission/submission-view.js';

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
                roster={roster}
                progress={results.progress}
                shown={shown}
                selection={selection}
                select={select}
              />
            )}
          </main>
        </ReviewsContext>
      </CopiedProvider>
    </Theme>
  );
}
