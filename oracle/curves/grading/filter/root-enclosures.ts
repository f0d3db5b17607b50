// Encloses the real roots of a quartic in floating point. An interval is cut down to where the tangent at its middle,
// widened by the higher terms of Taylor's formula and by the rounding, can be zero. If that gains little, the interval
// is halved. Nothing is claimed about what is left: an enclosure may hold one root, several or none.
import { UNIT_ROUNDOFF } from '../../../float/conversions.ts';
import type { Floats } from '../../../float/vectors.ts';

/**
 * The error of the Taylor form on an interval, as a share of M = Σ |cᵢ|·rⁱ, where r is the largest |x| there. Here u is
 * the unit roundoff.
 *
 * Written out, the form is a sum of products whose absolute values add up to at most M. Each product has one rounding
 * from its coefficient, at most 8 from the shift to the middle, and at most 7 from the sum of the higher terms. Adding
 * the error itself, and then adding that to the value, takes 2 more. That is 18u, and 20 leaves room for terms in u².
 */
const TAYLOR_ERROR = 20 * UNIT_ROUNDOFF;
/** A product that underflows loses under 2⁻¹⁰⁷⁴, and a coefficient that is cut short under 2⁻⁹⁰⁰. */
const UNDERFLOW = 2 ** -800;
/**
 * A new end is a quotient plus the middle. It matters only if it is within [−1, 1], so the quotient is at most 2, and
 * the two roundings lose at most 3u. Widening takes one more. A half width is likewise off by under 2u.
 */
const WIDENING = 8 * UNIT_ROUNDOFF;
/** At a multiple root in 0 the error shrinks with the interval, so the search needs this limit to end. */
const LEAST_HALF_WIDTH = 2 ** -44;

/** The quartic that is being solved. A typed list keeps the search from being compiled anew for whole numbers. */
const c = new Float64Array(5);

/**
 * The ends of intervals, in increasing order, that together hold every root in [−limit, limit], for a limit of at most
 * 1. The five coefficients are those of the polynomial, from the constant up, each rounded once. None may be above
 * 1e300.
 */
export function encloseRoots(coefficients: Floats, limit: number): number[] {
  for (let i = 0; i < c.length; i++) c[i] = coefficients[i];
  const ends: number[] = [];
  enclose(-limit, limit, ends);
  return ends;
}

/** Σ |cᵢ|·rⁱ. */
function sizeWithin(r: number): number {
  let size = 0;
  for (let i = c.length - 1; i >= 0; i--) size = size * r + Math.abs(c[i]);
  return size;
}

function enclose(low: number, high: number, ends: number[]): void {
  const middle = (low + high) / 2;
  const half = (high - low) / 2 + WIDENING;
  // Horner's rule, repeated, gives the Taylor coefficients at the middle.
  const step = c[4] * middle;
  const a3 = c[3] + step;
  const a2 = c[2] + a3 * middle;
  const a1 = c[1] + a2 * middle;
  const b3 = a3 + step;
  const b2 = a2 + b3 * middle;
  const value = c[0] + a1 * middle;
  const slope = a1 + b2 * middle;
  const second = b2 + (b3 + step) * middle;
  const third = b3 + step + step;
  const higherTerms = (Math.abs(second) + (Math.abs(third) + Math.abs(c[4]) * half) * half) * half * half;
  const error = TAYLOR_ERROR * sizeWithin(Math.abs(middle) + half) + UNDERFLOW;
  const slack = higherTerms + error;

  let from = low;
  let to = high;
  if (slope !== 0) {
    const first = middle - (value + slack) / slope;
    const last = middle - (value - slack) / slope;
    from = Math.max(low, Math.min(first, last) - WIDENING);
    to = Math.min(high, Math.max(first, last) + WIDENING);
  } else if (Math.abs(value) > slack) return;
  if (from > to) return;

  if (higherTerms <= error || half < LEAST_HALF_WIDTH) {
    if (ends.length > 0 && ends[ends.length - 1] >= from) ends[ends.length - 1] = to;
    else ends.push(from, to);
  } else if (to - from < half) enclose(from, to, ends);
  else {
    enclose(from, (from + to) / 2, ends);
    enclose((from + to) / 2, to, ends);
  }
}
