import { VisuallyHidden } from '@mantine/core';
import type { ReactNode } from 'react';
import { grouped } from '../../../engine/text/words.js';

/** The count of a search that was stopped is only a lower bound. */
export function ProbeCount({ probes, cutOff }: { probes: number; cutOff?: boolean }): ReactNode {
  return (
    <>
      {cutOff && (
        <>
          <span aria-hidden="true">≥&#8239;</span>
          <VisuallyHidden>at least </VisuallyHidden>
        </>
      )}
      {Number.isInteger(probes) ? grouped(probes) : probes.toFixed(2)}
    </>
  );
}
