import { useLayoutEffect, useRef } from 'react';
import { addressOf } from './address.js';
import type { Entry } from './roster.js';

/** Opens a submission at its top, and comes back to the class at that submission's row. */
export function useReturnTo(open: Entry | undefined): void {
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
