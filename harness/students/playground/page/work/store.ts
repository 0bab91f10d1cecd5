import type { LanguageName } from '../../../../engine/results/result.js';
import type { Language } from '../../contents.js';

const VERSION = 2;
const PREFIX = 'probemark/playground/';

/** What a student has done on one task. It is stored as JSON, with a `version` beside these. */
export interface Work {
  language: Language;
  text: string;
  /** Whether this very text passed. */
  passed: boolean;
  /** `passed` is not to be trusted until the text has been graded again. */
  isUnchecked?: true;
}

/** Why a task's work is not as safe as it should be. */
export type Trouble = 'refused' | 'newer' | 'damaged';

interface Slot {
  work?: Work;
  trouble?: Trouble;
  isUnsaved?: boolean;
}

function slotOf(stored: string | null, languages: string[]): Slot {
  if (stored === null) return {};
  try {
    const { version, language, text, passed, isUnchecked } = JSON.parse(stored);
    if (version > VERSION) return { trouble: 'newer' };
    // In version 1, a pass outlived the text that earned it.
    const isInDoubt = (version === 1 ? passed : isUnchecked) === true;
    if ([1, VERSION].includes(version) && languages.includes(language) && typeof text === 'string')
      return {
        work: { language, text, passed: passed === true, ...(isInDoubt && { isUnchecked: true }) },
      };
  } catch {
    // It is as damaged as JSON of the wrong shape.
  }
  return { trouble: 'damaged' };
}

/** Each task has a key of its own, so that two tabs on two tasks never undo each other's work. */
export class Store {
  private readonly slots = new Map<string, Slot>();
  private readonly listeners = new Set<() => void>();
  private readonly prefix: string;
  private readonly languages: Language[];
  private changes = 0;

  /** Even to ask for `localStorage` throws where it is refused. */
  constructor(
    private readonly storage: () => Storage,
    language: LanguageName = 'javascript',
  ) {
    const isPython = language === 'python';
    this.prefix = isPython ? `${PREFIX}python/` : PREFIX;
    this.languages = isPython ? ['py'] : ['ts', 'js'];
  }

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
    const id = key?.startsWith(this.prefix) ? key.slice(this.prefix.length) : undefined;
    if (id === undefined || this.slots.get(id)?.isUnsaved) return;
    const stored = this.load(id);
    const work = this.slots.get(id)?.work;
    this.slots.set(id, stored.work || !work ? stored : { ...stored, work, isUnsaved: true });
    this.announce();
  }

  private load(id: string): Slot {
    try {
      return slotOf(this.storage().getItem(this.prefix + id), this.languages);
    } catch {
      return { trouble: 'refused' };
    }
  }

  private save(id: string, work: Work): Trouble | undefined {
    try {
      const storage = this.storage();
      const stored = storage.getItem(this.prefix + id);
      const { trouble } = slotOf(stored, this.languages);
      if (trouble === 'newer') return trouble;
      if (trouble === 'damaged') storage.setItem(`${this.prefix}damaged/${id}`, stored as string);
      storage.setItem(this.prefix + id, JSON.stringify({ version: VERSION, ...work }));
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
