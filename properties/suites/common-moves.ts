import { affineMap } from '../../generators/maps.ts';
import type { Random } from '../../generators/random.ts';
import { diagonal } from '../../oracle/exact/matrices.ts';
import type { Move } from '../suite.ts';

export const byAffineMap = (random: Random): Move => ({ congruence: affineMap(random, random.int(1, 4)) });

export const swap = (): Move => ({ basis: diagonal([1n, 1n]).reverse() });

/** Multiplies each quadric by a number of the given sign, or of either where that is 0. */
export const scaling =
  (...signs: readonly bigint[]) =>
  (random: Random): Move => ({
    basis: diagonal(signs.map((sign) => (sign || random.sign()) * random.ofLength(random.logUniform(1, 32)))),
  });
