export { type IntersectionType, type TypeId, types } from './catalogue/index.ts';
export { classify } from './classify.ts';
export { type Explanation, explain } from './explain.ts';
export { InputError } from './input-error.ts';
export type { QuadricInput } from './notation/read.ts';
