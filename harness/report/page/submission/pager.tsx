import { Button, Kbd } from '@mantine/core';
import type { ReactNode } from 'react';
import { grouped } from '../../../engine/text/words.js';
import { addressOf, CLASS_ADDRESS } from '../address.js';
import { Icon } from '../parts/icon.js';
import { useKeys } from '../parts/keys.js';
import type { Entry } from '../roster.js';

interface Props {
  entry: Entry;
  /** The table's entries, in its order. */
  among: Entry[];
  total: number;
}

function Neighbour({
  entry,
  label,
  hotkey,
}: {
  entry?: Entry;
  label: string;
  hotkey: string;
}): ReactNode {
  const address = entry && addressOf(entry);
  useKeys({ [hotkey]: address ? () => location.assign(address) : undefined });
  return (
    <Button
      component="a"
      role="link"
      href={address}
      title={entry?.result.name}
      aria-keyshortcuts={hotkey}
      aria-disabled={!entry}
      data-disabled={!entry || undefined}
      variant="default"
      size="xs"
      rightSection={<Kbd aria-hidden="true">{hotkey}</Kbd>}
    >
      {label}
    </Button>
  );
}

export function Pager({ entry, among, total }: Props): ReactNode {
  const place = among.indexOf(entry);
  return (
    <nav className="pager no-print" aria-label="Submissions">
      <a className="back" href={CLASS_ADDRESS}>
        <Icon name="left" /> Class
      </a>
      <span className="quiet">
        {grouped(place + 1)} of {grouped(among.length)}
        {among.length < total && ' shown'}
      </span>
      <Neighbour entry={among[place - 1]} label="Previous" hotkey="p" />
      <Neighbour entry={among[place + 1]} label="Next" hotkey="n" />
    </nav>
  );
}
