// Guesses at the roots of a form from `minorForm`. No answer rests on them: a bad guess fails the proof that follows it,
// and costs only time.

import { U } from '../rounded-form.ts';
import { hessianOfCubic } from './discriminants.ts';
import type { ShortMatrix, Weights } from './matrices.ts';

/** A little more than the error that a coefficient usually has, which is far below its bound. */
const NOISE = 256 * U;

/** The double root of a square, as the ratio λ/μ. The larger of its outer coefficients gives it more exactly. */
export const rootOfSquare = (a: number, b: number, c: number): number =>
  Math.abs(a) >= Math.abs(c) ? -b / (2 * a) : (-2 * c) / b;

const largestOf = (a: number, b: number, c: number) => Math.max(Math.abs(a), Math.abs(b), Math.abs(c));

function multipleRootOfCubic(a: number, b: number, c: number, d: number): number {
  const hessian = hessianOfCubic(a, b, c, d);
  const noise = NOISE * (largestOf(a, b, c) + Math.abs(d));
  if (largestOf(hessian[0], hessian[1], hessian[2]) > noise)
    return rootOfSquare(hessian[0], hessian[1], hessian[2]);
  return Math.abs(a) >= Math.abs(d) ? -b / (3 * a) : (-3 * d) / c;
}

/** As `rootPattern` does, this reads the roots from Bézout's matrix of the two derivatives. */
function multipleRootOfQuartic(a: number, b: number, c: number, d: number, e: number): number {
  const [p, q, r] = [3 * b * b - 8 * a * c, 2 * b * c - 12 * a * d, b * d - 16 * a * e];
  const [s, t, v] = [4 * c * c - 8 * b * d - 16 * a * e, 2 * c * d - 12 * b * e, 3 * d * d - 8 * c * e];
  const noise = 4 * NOISE * largestOf(largestOf(a, b, c), d, e);
  const size = largestOf(p, s, v) + Math.abs(r);
  if (size < noise) return Math.abs(a) >= Math.abs(e) ? -b / (4 * a) : (-4 * e) / d;

  // At rank 2, each column of the adjugate is a multiple of (λ², λμ, μ²).
  const [lambdaSquared, muSquared] = [s * v - t * t, p * s - q * q];
  if (Math.abs(lambdaSquared) + Math.abs(muSquared) > 4 * noise * size) {
    return Math.abs(muSquared) >= Math.abs(lambdaSquared)
      ? (q * r - p * t) / muSquared
      : lambdaSquared / (r * t - q * v);
  }
  // At rank 1, each row is a quadratic that has the multiple roots.
  if (Math.abs(s) === largestOf(p, s, v)) return rootOfQuadratic(q, s, t, noise);
  return Math.abs(p) >= Math.abs(v) ? rootOfQuadratic(p, q, r, noise) : rootOfQuadratic(r, t, v, noise);
}

/** One of the roots, or NaN if they are not real. */
function rootOfQuadratic(a: number, b: number, c: number, noise: number): number {
  const discriminant = b * b - 4 * a * c;
  if (Math.abs(discriminant) < 4 * noise * largestOf(a, b, c)) return rootOfSquare(a, b, c);
  return (-2 * c) / (b + (b < 0 ? -1 : 1) * Math.sqrt(discriminant));
}

/** A real multiple root of a form of degree 2 to 4, as the ratio λ/μ. It is NaN or any number if there is none. */
export function multipleRoot(form: readonly number[], degree: number): number {
  if (degree === 2) return rootOfSquare(form[0], form[1], form[2]);
  if (degree === 3) return multipleRootOfCubic(form[0], form[1], form[2], form[3]);
  return multipleRootOfQuartic(form[0], form[1], form[2], form[3], form[4]);
}

/** Past this, a double has too few digits to tell a fraction from its neighbours. */
const MAX_WEIGHT = 2 ** 24;
/** A continued fraction seldom has so small a remainder by chance, so the search ends there. */
const CONVINCING = 2 ** -14;

/**
 * Small integer weights of S and T for a ratio λ/μ in their form. They are the convergent of the ratio's continued
 * fraction that leaves the least remainder. They are never both zero.
 */
export function rationalWeights(s: ShortMatrix, t: ShortMatrix, ratio: number): Weights {
  let value = (ratio * t.largest) / s.largest;
  let [lambda, mu, earlierLambda, earlierMu] = [1, 0, 0, 1];
  let [bestLambda, bestMu, least] = [1, 0, Math.abs(1 / value)];
  while (least > CONVINCING) {
    const quotient = Math.floor(value + 0.5);
    const [nextLambda, nextMu] = [quotient * lambda + earlierLambda, quotient * mu + earlierMu];
    if (!(Math.abs(nextLambda) + Math.abs(nextMu) < MAX_WEIGHT)) break;
    earlierLambda = lambda;
    earlierMu = mu;
    lambda = nextLambda;
    mu = nextMu;
    const remainder = value - quotient;
    if (Math.abs(remainder) < least) {
      least = Math.abs(remainder);
      bestLambda = lambda;
      bestMu = mu;
    }
    value = 1 / remainder;
  }
  return [bestLambda, bestMu];
}

const GRID = 2 ** 12;

/** Integer weights near a ratio, with a fixed positive μ. A larger ratio never gets a smaller λ. */
export const nearbyWeights = (s: ShortMatrix, t: ShortMatrix, ratio: number): Weights => [
  Math.round(((ratio * t.largest) / s.largest) * GRID),
  GRID,
];
