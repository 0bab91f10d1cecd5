import type { File, Folder } from '../unpack/tree.js';

/** Whoever gets a row, and what they handed in. */
export interface Student {
  name: string;
  /** What tells namesakes apart on the course's platform. */
  id?: string;
  /** Absent where the download does not tell. */
  late?: boolean;
  work: Folder;
  /** The page that holds what they typed into the platform's text box. */
  textBox?: File;
  /** The names of the folders around the work, the nearest first. */
  around: string[];
  /** The exercise, when the layout settles it. */
  slug?: string;
}

/** Files that belong together, and may import nothing else from where they lie. */
export function loose(files: File[], folders: Folder[] = []): Folder {
  const { name = '', shown = '' } = files[0] ?? folders[0] ?? {};
  return { name, shown, files, folders };
}

/** By name, but work that is sorted into folders stays so. The same in every locale. */
export function inOrder<T extends Student>(students: T[]): T[] {
  const keyOf = ({ around, name, id = '' }: Student): string =>
    [...around.toReversed(), name, id]
      .join('\0')
      .normalize('NFKD')
      .replace(/\p{M}/gu, '')
      .toLowerCase()
      .replace(/\d+/g, (digits) => digits.padStart(20, '0'));
  return students
    .map((student) => ({ student, key: keyOf(student) }))
    .sort((a, b) => Number(a.key > b.key) - Number(a.key < b.key))
    .map(({ student }) => student);
}
