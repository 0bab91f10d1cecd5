// One module to load, and only when a search has to be looked into.
export { annotated } from './annotate.js';
export { watchSearch } from './watch-search.js';
