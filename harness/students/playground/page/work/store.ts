import type { Language } from '../../contents.js';

const VERSION = 1;
const PREFIX = 'probemark/playground/';

/** What a student has done on one task. It is stored as JSON, with a `version` beside these. */
export interface Work {
  language: Language;
  text: string;
  /** Whether its last grading passed. */
  passed: boolean;
}

/** Why a task's work is not as safe as it should be. */
export type Trouble = 'refused' | 'newer' | 'damaged';

interface Slot {
  work?: Work;
  trouble?: Trouble;
  isUnsaved?: boolean;
}

function slotOf(stored: string | null): Slot {
  if (stored === null) return {};
  try {
    const { version, language, text, passed } = JSON.parse(stored);
    if (version > VERSION) return { trouble: 'newer' };
    if (version === VERSION && ['ts', 'js'].includes(language) && typeof text === 'string')
      return { work: { language, text, passed: passed === true } };
  } catch {
    // It is as damaged as JSON of the wrong shape.
  }
  return { trouble: 'damaged' };
}

/** Each task has a key of its own, so that two tabs on two tasks never undo each other's work. */
export class Store {
  private readonly slots = new Map<string, Slot>();
  private readonly listeners = new Set<() => void>();
  private changes = 0;

  /** Even to ask for `localStorage` throws where it is refused. */
  constructor(private readonly storage: () => Storage) {}

  readonly subscribe = (listener: () => void): (() => void) => {
    this.listeners.add(listener);
    return () => this.listeners.delete(listener);
  };

  readonly revision = (): number => this.changes;

  get hasUnsavedWork(): boolean {
    return [...this.slots.values()].some(({ isUnsaved }) => isUnsaved);
  }

  read(id: string): Slot {
    const slot = this.slots.get(id) ?? this.load(id);
    this.slots.set(id, slot);
    return slot;
  }

  /** Work that cannot be stored is still kept until the page closes. */
  write(id: string, work: Work): void {
    const trouble = this.save(id, work);
    this.slots.set(id, { work, trouble, isUnsaved: trouble !== undefined });
    this.announce();
  }

  /** Takes up what another tab wrote under `key`. */
  reread(key: string | null): void {
    const id = key?.startsWith(PREFIX) ? key.slice(PREFIX.length) : undefined;
    if (id === undefined || this.slots.get(id)?.isUnsaved) return;
    const stored = this.load(id);
    const work = this.slots.get(id)?.work;
    this.slots.set(id, stored.work || !work ? stored : { ...stored, work, isUnsaved: true });
    this.announce();
  }

  private load(id: string): Slot {
    try {
      return slotOf(this.storage().getItem(PREFIX + id));
    } catch {
      return { trouble: 'refused' };
    }
  }

  private save(id: string, work: Work): Trouble | undefined {
    try {
      const storage = this.storage();
      const stored = storage.getItem(PREFIX + id);
      const { trouble } = slotOf(stored);
      if (trouble === 'newer') return trouble;
      if (trouble === 'damaged') storage.setItem(`${PREFIX}damaged/${id}`, stored as string);
      storage.setItem(PREFIX + id, JSON.stringify({ version: VERSION, ...work }));
      return undefined;
    } catch {
      return 'refused';
    }
  }

  private announce(): void {
    this.changes++;
    for (const listener of this.listeners) listener();
  }
}
