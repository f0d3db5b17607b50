// One step of a march: how far a quadratic stays at or below zero.
import { UNIT_ROUNDOFF } from '../../../float/conversions.ts';

/** In place of a step or a reach, where not even its first point is proved. */
export const NO_STEP = -Infinity;

/**
 * The rounded discriminant is the exact one of coefficients that differ by 2u. The root, the sum and the quotient then
 * change s by 4u, as would a change of 8u in the coefficients. So the result is an exact root for coefficients within
 * 10u of those that are used. Raising each by this share first covers that, and up to four roundings that it came with.
 */
const RAISE = 16 * UNIT_ROUNDOFF;
const raised = (coefficient: number): number => coefficient + RAISE * Math.abs(coefficient);

/** While the terms of the discriminant add up to a size between these, neither underflow nor overflow matters. */
const [LEAST_TERMS, MOST_TERMS] = [1e-280, 1e280];

/** An s such that constant + linear·x + square·x² ≤ 0 for all x from 0 to s. It is close to the largest one. */
export function stepWhileNotPositive(constant: number, linear: number, square: number): number {
  const c = raised(constant);
  const b = raised(linear);
  const a = raised(square);
  if (!(c <= 0 && Number.isFinite(a + b + c))) return NO_STEP;
  if (b <= 0 && a <= 0) return Infinity;
  const terms = b * b + 4 * Math.abs(a * c);
  if (!(terms > LEAST_TERMS && terms < MOST_TERMS)) return 0;
  const discriminant = b * b - 4 * a * c;
  if (discriminant < 0) return Infinity;
  const root = Math.sqrt(discriminant);
  return b > 0 ? (-2 * c) / (b + root) : (root - b) / (2 * a);
}
