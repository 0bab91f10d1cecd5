import type { Task } from '../../contents.js';

export const LESSON_ADDRESS = '#/lesson';
export const OVERVIEW_ADDRESS = '#/exercises';

export function addressOf({ id }: Task): string {
  return `#/${encodeURI(id)}`;
}
