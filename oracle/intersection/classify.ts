// The quick way to the type of an intersection. A floating-point filter settles most smooth quartics under a proven
// bound. Most other pairs with short coefficients are proved in doubles too, and Dupont's exact method takes the rest.
// `explain` runs both exact methods and compares them.

import { type IntersectionType, typeById } from '../catalogue/index.ts';
import { type QuadricInput, readPair } from '../notation/read.ts';
import { classifyDupont } from './dupont/classify.ts';
import { filteredType } from './dupont/filter.ts';
import { typeIfShort } from './dupont/short/classify.ts';

/**
 * The exact type of the intersection of two quadrics in real projective space.
 * @throws InputError if an argument is no quadric, or is past a size limit.
 */
export function classify(a: QuadricInput, b: QuadricInput): IntersectionType {
  const [first, second] = readPair(a, b);
  return typeById(filteredType(first, second) ?? typeIfShort(first, second) ?? classifyDupont(first, second));
}
