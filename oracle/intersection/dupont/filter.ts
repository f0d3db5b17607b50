// A floating-point filter for the four types of smooth quartic, which are the types of almost every pair. It computes
// the characteristic form D(λ, μ) = det(λS + μT) in doubles, with a proven bound on the error. The sign of D's
// discriminant shows whether the roots are simple and whether exactly two are real. Two more signs tell no real root
// from four, and with four, Finsler's test asks whether some member is definite. These are the rows for simple roots in
// Dupont, Lazard, Lazard and Petitjean, "Near-optimal parameterization of the intersection of quadrics: II. A
// classification of pencils" (2008). If any sign is within its bound, the filter gives no answer, and the caller runs
// the exact method.
//
// The filter also checks the exact methods, so it shares no code with them.
//
// Every bound below is absolute, and rests on the lemma in rounded-form.ts. As there, u = 2⁻⁵³.
//
// Each quadric is first divided by its largest entry. That leaves the type alone, and nothing can overflow afterwards.
// An underflow adds at most 2⁻¹⁰⁷⁴ to an operation's error, and computing a bound changes it by a few u of itself. Each
// bound has a margin far above both. NaN passes no comparison, so it too ends in no answer.

import type { TypeId } from '../../catalogue/index.ts';
import type { Quadric } from '../../geometry/quadric.ts';
import { COEFFICIENT_ERROR, roundedForm, U } from './rounded-form.ts';

/**
 * The upper triangle of `matrixOf(quadric)`, divided by its largest entry. Each entry has been rounded twice: on
 * conversion, and in the division. The divisor counts as exact, since any positive divisor gives the same surface.
 */
function normalisedEntries(quadric: Quadric): number[] {
  // Fractions in the literal make the engine store the array as doubles from the start.
  const entries = [0.5, 0.5, 0.5, 0.5, 0.5, 0.5, 0.5, 0.5, 0.5, 0.5];
  let largest = 0;
  for (let k = 0; k < 10; k++) {
    entries[k] = Number(quadric[k]) * (k === 0 || k === 4 || k === 7 || k === 9 ? 2 : 1);
    largest = Math.max(largest, Math.abs(entries[k]));
  }
  // A zero quadric gives 0/0 here, and one past the range of doubles gives ∞/∞. Both are NaN.
  for (let k = 0; k < 10; k++) entries[k] /= largest;
  return entries;
}

/**
 * The error of a leading minor of λS + μT of size k ≤ 3, in units of (|λ| + |μ|)ᵏ.
 *
 * In those units an entry is at most 1, and has passed through 4 roundings: the 2 of `normalisedEntries`, a
 * multiplication and an addition. The minor of size 3 is the worst. It has 6 products, each with 12 roundings in its
 * entries, 2 multiplications and at most 3 additions. That is 17, so the error is below 6·18·u = 108·u.
 */
const MINOR_ERROR = 128 * U;

/**
 * Whether λS + μT is definite, by Sylvester's criterion, or undefined if that is uncertain. Its determinant must be
 * positive, so that it is definite exactly when its leading 3×3 block is.
 */
function isDefinite(
  s: readonly number[],
  t: readonly number[],
  lambda: number,
  mu: number,
): boolean | undefined {
  const entry = (k: number) => lambda * s[k] + mu * t[k];
  const [xx, xy, xz, yy, yz, zz] = [entry(0), entry(1), entry(2), entry(4), entry(5), entry(7)];
  const size = Math.abs(lambda) + Math.abs(mu);
  const second = xx * yy - xy * xy;
  if (second < -MINOR_ERROR * size * size) return false;
  const third = zz * second - yz * (xx * yz - xy * xz) + xz * (xy * yz - yy * xz);
  const certain =
    Math.abs(xx) > MINOR_ERROR * size &&
    second > MINOR_ERROR * size * size &&
    Math.abs(third) > MINOR_ERROR * size * size * size;
  return certain ? xx > 0 === third > 0 : undefined;
}

/** No expression has a degree above 4 in λ, so below this size none passes 2⁴¹⁰, and none can overflow. */
const MAX_SEPARATOR = 2 ** 100;

/**
 * What Horner's rule adds to the error of D(λ, 1), in units of (1 + |λ|)⁴, which is at least the sum of the powers of
 * |λ|. A term passes through at most 4 multiplications and 4 additions, which gives 9u. The rest is margin.
 */
const HORNER_ERROR = 16 * U;

/**
 * Finsler's test for a form with four real roots, or undefined if it is uncertain. Each coefficient of `form` is at
 * most 1 in size, and within `error` of the true one.
 *
 * Three points between the roots are guessed by the closed forms that algebraic/root-isolation.ts explains. Nothing
 * rests on that guess: if D certainly alternates in sign at them and at infinity, there is one on each arc between the
 * roots. A definite member has a positive determinant, so only two of the four arcs need a test.
 */
function hasDefiniteMember(
  s: readonly number[],
  t: readonly number[],
  form: readonly number[],
  error: number,
): boolean | undefined {
  const [a, b, c, d, e] = form;
  // The remainder of D by its derivative is a multiple of square·λ² + 2·half·λ + constant.
  const [square, half, constant] = [3 * b * b - 8 * a * c, b * c - 6 * a * d, b * d - 16 * a * e];
  const scaledRoot = -(half + (half < 0 ? -1 : 1) * Math.sqrt(half * half - square * constant));
  const [x, y, z] = [-b / (4 * a), scaledRoot / square, constant / scaledRoot];
  const [low, high] = [Math.min(x, y, z), Math.max(x, y, z)];
  const middle = Math.max(Math.min(x, y), Math.min(Math.max(x, y), z));
  if (!(Math.abs(a) > error && low > -MAX_SEPARATOR && high < MAX_SEPARATOR)) return undefined;

  const hasSign = (lambda: number, sign: number) => {
    const value = (((a * lambda + b) * lambda + c) * lambda + d) * lambda + e;
    const squaredSize = (1 + Math.abs(lambda)) * (1 + Math.abs(lambda));
    return sign * value > (error + HORNER_ERROR) * squaredSize * squaredSize;
  };
  const outer = Math.sign(a);
  if (!(hasSign(low, -outer) && hasSign(middle, outer) && hasSign(high, -outer))) return undefined;

  const first = outer > 0 ? isDefinite(s, t, 1, 0) : isDefinite(s, t, low, 1);
  const second = isDefinite(s, t, outer > 0 ? middle : high, 1);
  if (first || second) return true;
  return first === false && second === false ? false : undefined;
}

/** The filter gives up past this error of a coefficient. The factor 1.01 in `filteredType` depends on it. */
const MAX_ERROR = 2 ** -10;

/** The type of a pair that is certainly a smooth quartic. For any other pair, and where in doubt, undefined. */
export function filteredType(first: Quadric, second: Quadric): TypeId | undefined {
  const [s, t] = [normalisedEntries(first), normalisedEntries(second)];
  const form = roundedForm(s, t);
  const largest = Math.max(
    Math.abs(form[0]),
    Math.abs(form[1]),
    Math.abs(form[2]),
    Math.abs(form[3]),
    Math.abs(form[4]),
  );
  // The division scales the error too, and rounds a quotient of size at most 1 by u. The second u is margin.
  for (let k = 0; k < 5; k++) form[k] /= largest;
  const error = COEFFICIENT_ERROR / largest + 2 * U;
  if (!(error < MAX_ERROR)) return undefined;

  // Each of i, j, p and q below is a form of a degree k from 2 to 4 in the coefficients. Let W be the sum of the sizes
  // of its integer weights. The errors of the coefficients move a monomial by at most (1 + error)ᵏ − 1, which is below
  // 1.002·k·error. A monomial then passes through at most 4 multiplications and 4 additions, which add 9u < 8·k·u. So
  // the form is off by less than k·W·unitError.
  const unitError = 1.01 * error + 8 * U;
  const [a, b, c, d, e] = form;
  // These are the quartic's two invariants. W is 12 + 3 + 1 for i, and 72 + 9 + 27 + 27 + 2 for j.
  const i = 12 * a * e - 3 * b * d + c * c;
  const j = 72 * a * c * e + 9 * b * c * d - 27 * a * d * d - 27 * e * b * b - 2 * c * c * c;
  const [errorI, errorJ] = [2 * 16 * unitError, 3 * 137 * unitError];
  const [maxI, maxJ] = [Math.abs(i) + errorI, Math.abs(j) + errorJ];

  // This is 27 times the discriminant. By the mean value theorem, the errors of i and j move it by at most the first
  // two terms of the bound. Each of its own terms passes through at most 3 roundings, for which 8u is ample.
  const discriminant = 4 * i * i * i - j * j;
  const bound =
    12 * maxI * maxI * errorI + 2 * maxJ * errorJ + 8 * U * (4 * maxI * maxI * maxI + maxJ * maxJ);
  if (discriminant < -bound) return 'smooth-quartic-one-loop';
  if (!(discriminant > bound)) return undefined;

  // With a positive discriminant, all four roots are real if p and q are both negative, and none is real otherwise. W
  // is 8 + 3 for p, and 64 + 16 + 16 + 16 + 3 for q.
  const p = 8 * a * c - 3 * b * b;
  const q =
    64 * a * a * a * e - 16 * a * a * c * c + 16 * a * b * b * c - 16 * a * a * b * d - 3 * b * b * b * b;
  if (p > 2 * 11 * unitError || q > 4 * 115 * unitError) return 'smooth-quartic-two-open-branches';

  const definite = hasDefiniteMember(s, t, form, error);
  if (definite === undefined) return undefined;
  return definite ? 'smooth-quartic-empty' : 'smooth-quartic-two-loops';
}
