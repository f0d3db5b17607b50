// The zeros in [−1, 1] of a polynomial that is given by a formula. Its coefficients are interpolated, and serve only to
// find its turning points. The zeros between those are found from the formula, which keeps far more digits where two
// of them are close.
import { floatRootsBetween } from '../numerics/roots.ts';
import { CUT_NOISE } from './cut.ts';

/** The value at t, or 0 if a change of the formula's inputs by `noise` could make it so. */
export type NoisyPolynomial = (t: number, noise: number) => number;

const MAX_DEGREE = 8;
/** For each degree, Chebyshev's points from −1 to 1. */
const NODES = Array.from({ length: MAX_DEGREE + 1 }, (_, degree) =>
  Float64Array.from({ length: degree + 1 }, (_, i) => -Math.cos((Math.PI * i) / degree)),
);
const coefficients = new Float64Array(MAX_DEGREE + 1);
const turns = new Float64Array(MAX_DEGREE + 1);

/** Replaces values at the nodes by coefficients, through Newton's divided differences. */
function interpolate(degree: number): void {
  const nodes = NODES[degree];
  for (let order = 1; order <= degree; order++)
    for (let i = degree; i >= order; i--)
      coefficients[i] = (coefficients[i] - coefficients[i - 1]) / (nodes[i] - nodes[i - order]);
  for (let order = degree - 1; order >= 0; order--)
    for (let i = order; i < degree; i++) coefficients[i] -= nodes[order] * coefficients[i + 1];
}

const MAX_STEPS = 100;
/** `CUT_NOISE` is generous, and a search that stopped there would leave digits unused. */
const NOISE_AT_ZERO = CUT_NOISE / 32;
const SETTLED = 4 * Number.EPSILON;

/** By false position, with the weights of Anderson and Björck, which keep either end from staying put. */
function zeroBetween(
  polynomial: NoisyPolynomial,
  from: number,
  to: number,
  atFrom: number,
  atTo: number,
): number {
  let older = from;
  let newer = to;
  let atOlder = atFrom;
  let atNewer = atTo;
  for (let steps = 0; steps < MAX_STEPS && Math.abs(newer - older) > SETTLED; steps++) {
    const next = newer - (atNewer * (newer - older)) / (atNewer - atOlder);
    const value = polynomial(next, NOISE_AT_ZERO);
    if (value === 0) return next;
    if (value > 0 === atNewer > 0) atOlder *= Math.max(1 - value / atNewer, 1 / 2);
    else {
      older = newer;
      atOlder = atNewer;
    }
    newer = next;
    atNewer = value;
  }
  return newer;
}

/** The search is spared if the constant term outweighs the others by this share of the largest value. */
const CLEAR_OF_ZERO = 1 / 64;

/**
 * Adds them to `zeros`. A turning point counts too if the value there is lost in noise, or is at most the share `near` of
 * the largest one. A polynomial that is all noise has none.
 */
export function addZeros(polynomial: NoisyPolynomial, degree: number, near: number, zeros: number[]): void {
  let largest = 0;
  for (let i = 0; i <= degree; i++) {
    coefficients[i] = polynomial(NODES[degree][i], 0);
    largest = Math.max(largest, Math.abs(coefficients[i]));
  }
  interpolate(degree);
  let least = Math.abs(coefficients[0]);
  for (let i = 1; i <= degree; i++) {
    least -= Math.abs(coefficients[i]);
    coefficients[i - 1] = i * coefficients[i];
  }
  if (least > CLEAR_OF_ZERO * largest) return;

  const turnCount = floatRootsBetween(coefficients, degree - 1, -1, 1, turns);
  const known = zeros.length;
  let from = -1;
  let atFrom = polynomial(from, CUT_NOISE);
  let isAllNoise = atFrom === 0;
  for (let i = 0; i <= turnCount; i++) {
    const to = i < turnCount ? turns[i] : 1;
    const atTo = polynomial(to, CUT_NOISE);
    if (atFrom * atTo < 0) zeros.push(zeroBetween(polynomial, from, to, atFrom, atTo));
    if (i < turnCount && Math.abs(atTo) <= near * largest) zeros.push(to);
    isAllNoise &&= atTo === 0;
    from = to;
    atFrom = atTo;
  }
  if (isAllNoise) zeros.length = known;
}
