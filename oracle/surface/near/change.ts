// The relative change from one quadric to another, which docs/reference/rounding.md defines.
import { exceeds, type Fraction } from '../../exact/fractions.ts';
import { abs } from '../../exact/integers.ts';
import { coefficientScales } from '../../geometry/coefficient-scales.ts';
import type { Quadric } from '../../geometry/quadric.ts';

/**
 * The least e such that some multiple of `near` differs from the given quadric, in each coefficient, by at most e times
 * that coefficient's scale.
 *
 * For a fixed e, each coefficient allows an interval of multiples. Intervals on a line have a common point if every two
 * of them do, so e is the most that any two coefficients need.
 */
export function changeBetween(given: Quadric, near: Quadric): Fraction {
  const scales = coefficientScales(given);
  let change: Fraction = [0n, 1n];
  for (let i = 0; i < 10; i++) {
    for (let j = 0; j < i; j++) {
      const needed: Fraction = [
        abs(given[i] * near[j] - given[j] * near[i]),
        scales[i] * abs(near[j]) + scales[j] * abs(near[i]),
      ];
      if (exceeds(needed, change)) change = needed;
    }
  }
  return change;
}

/** A fraction from 0 to 1, rounded up to two significant digits. A positive one never becomes 0. */
export function roundedUp([numerator, denominator]: Fraction): number {
  let places = String(denominator).length - String(numerator).length;
  while (numerator > 0n && numerator * 10n ** BigInt(places) < 10n * denominator) places++;
  const digits = (numerator * 10n ** BigInt(places) + denominator - 1n) / denominator;
  return Number(`${digits}e-${places}`) || (numerator > 0n ? Number.MIN_VALUE : 0);
}
