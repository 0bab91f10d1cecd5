import { useSyncExternalStore } from 'react';
import type { Entry } from './roster.js';

export const CLASS_ADDRESS = '#/';

export function addressOf({ id }: Entry): string {
  return `#/submission/${encodeURIComponent(id)}`;
}

function subscribe(onChange: () => void): () => void {
  addEventListener('hashchange', onChange);
  return () => removeEventListener('hashchange', onChange);
}

export function useAddress(): string {
  return useSyncExternalStore(subscribe, () => (location.hash ? location.hash : CLASS_ADDRESS));
}
