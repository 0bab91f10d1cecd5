import { useWindowEvent } from '@mantine/hooks';

const HAS_ITS_OWN_KEYS = 'input, select, textarea, [contenteditable], [role="slider"]';

/** Shortcuts for the whole view, by `KeyboardEvent.key`. They leave the browser's own alone. */
export function useKeys(actions: Record<string, (() => void) | undefined>): void {
  useWindowEvent('keydown', (event) => {
    const action = actions[event.key];
    if (!action || event.altKey || event.ctrlKey || event.metaKey || event.shiftKey) return;
    if (event.target instanceof Element && event.target.closest(HAS_ITS_OWN_KEYS)) return;
    event.preventDefault();
    action();
  });
}
