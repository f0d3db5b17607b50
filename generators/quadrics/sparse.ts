import { MONOMIALS, type Quadric } from '../../oracle/geometry/quadric.ts';
import type { Random } from '../random.ts';

/**
 * A quadric with small coefficients, most of them zero. No normal form is involved, yet pairs of these come in every
 * type.
 */
export function drawSparseQuadric(random: Random): Quadric {
  const density = random.int(1, 6);
  const bound = random.pick([1, 1, 2, 3]);
  return MONOMIALS.map(() => (random.int(1, 10) <= density ? random.big(-bound, bound) : 0n));
}
