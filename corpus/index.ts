export { type Corpus, readCorpus, type Selection } from './read.ts';
export { readRegressions } from './regressions.ts';
export type { Case, Vector } from './vector.ts';
