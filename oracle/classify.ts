import { type IntersectionType, typeById } from './catalogue/index.ts';
import { classifyDupont } from './dupont/classify.ts';
import { type QuadricInput, readPair } from './notation/read.ts';

/**
 * The exact type of the intersection of two quadrics in real projective space.
 * @throws InputError if an argument is no quadric, or is past a size limit.
 */
export function classify(a: QuadricInput, b: QuadricInput): IntersectionType {
  return typeById(classifyDupont(...readPair(a, b)));
}
