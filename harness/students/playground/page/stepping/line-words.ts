import type { LineStep } from '../../../../engine/explain/watch/lines.js';

function sentenceOf(event: LineStep['events'][number]): string {
  switch (event.kind) {
    case 'call':
      return 'The function is called.';
    case 'set':
      return `\`${event.name}\` is now ${event.value}.`;
    case 'test':
      if (!event.loops) return `The condition is ${event.holds}.`;
      return `The condition is ${event.holds}, so the loop ${event.holds ? 'goes on' : 'ends'}.`;
    case 'return':
      return event.value === undefined ? 'It returns.' : `It returns ${event.value}.`;
    case 'throw':
      return 'It stops here with an error.';
    case 'end':
      return 'The function ends without reaching a `return`.';
  }
}

/** What a line did, in words. */
export function lineWords({ events }: LineStep): string {
  return events.map(sentenceOf).join(' ') || 'This line runs.';
}
