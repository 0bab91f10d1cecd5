/** What a replayed search goes through, when that is not a sorted array. */
export type SearchForm = 'predicate' | 'rotated' | 'peak' | 'guess' | 'minimum' | 'matrix';
