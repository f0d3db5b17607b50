// The principal minors of a pencil of short matrices, as forms in λ and μ whose coefficients have exact signs.
//
// The form is computed in doubles, with S and T each divided by its largest entry. Every coefficient is then within
// E = COEFFICIENT_ERROR of the truth, so one that is larger than E has the right sign. Any other is truly below 2E.
// Before the division it was an integer, which for λⁿ⁻ᵏμᵏ is therefore below 2E·|S|ⁿ⁻ᵏ·|T|ᵏ, where |S| and |T| are the
// largest entries. If primes whose product passes that bound all divide it, it is zero. If one does not, the
// coefficient is too small for its sign to be known, and there is no answer.

import type { Inertia } from '../../../exact/inertia.ts';
import { MONOMIALS } from '../../../geometry/quadric.ts';
import { COEFFICIENT_ERROR, LAPLACE, roundedForm } from '../rounded-form.ts';
import { IDENTITY, type ShortMatrix, tenDoubles } from './matrices.ts';

/**
 * A choice of variables. A minor in fewer than four is computed as a whole determinant, in which the other rows and
 * columns are those of the identity in S, and zero in T. That only multiplies the form by a power of λ.
 */
export interface Minor {
  readonly size: number;
  /** For each entry, 1 if it is in the minor and 0 if not. */
  readonly kept: Float64Array;
  /** For each entry, 1 if it is on the diagonal but not in the minor, and otherwise 0. */
  readonly padding: Float64Array;
}

function minorIn(variables: readonly number[]): Minor {
  const has = (variable: number) => variables.includes(variable);
  return {
    size: variables.length,
    kept: Float64Array.from(MONOMIALS, ([i, j]) => Number(has(i) && has(j))),
    padding: Float64Array.from(MONOMIALS, ([i, j]) => Number(i === j && !has(i))),
  };
}

/** The principal minors of sizes 4, 3 and 2, in that order. */
export const MINORS: readonly Minor[] = '0123 012 013 023 123 01 02 03 12 13 23'
  .split(' ')
  .map((digits) => minorIn([...digits].map(Number)));

export const DETERMINANT = MINORS[0];

/** They are just below 2²⁵. Their product passes 2¹⁷⁴, and no bound passes 2E·2²⁰⁸ < 2¹⁶⁸. */
export const PRIMES = [33554393, 33554383, 33554371, 33554347, 33554341, 33554317, 33554291];

/**
 * An integer below 1.2·2⁵², less a multiple of the prime. The quotient is off by less than 0.51, so the product is an
 * integer below 2⁵³, nothing is rounded after it, and the result is below 0.51·2²⁵ in size.
 */
const residue = (value: number, prime: number, inverse: number) =>
  value - prime * Math.floor(value * inverse + 0.5);

/** Working space for the two matrices, which spares each call its own. */
const left = tenDoubles();
const right = tenDoubles();

/**
 * The coefficients that the prime does not divide, as a set of bits. It is the expansion of `roundedForm` on residues.
 * No sum has more than 18 products of two residues, so it is below 18·0.51²·2⁵⁰ < 1.2·2⁵², and exact.
 */
function notDivisible(first: ShortMatrix, second: ShortMatrix, minor: Minor, prime: number): number {
  const inverse = 1 / prime;
  const s = left;
  const t = right;
  for (let k = 0; k < 10; k++) {
    s[k] = residue(first.entries[k], prime, inverse) * minor.kept[k] + minor.padding[k];
    t[k] = residue(second.entries[k], prime, inverse) * minor.kept[k];
  }
  const terms = LAPLACE;
  let [a, b, c, d, e] = [0, 0, 0, 0, 0];
  for (let k = 0; k < terms.length; k += 8) {
    const [p, q, r, v] = [terms[k], terms[k + 1], terms[k + 2], terms[k + 3]];
    const [w, x, y, z] = [terms[k + 4], terms[k + 5], terms[k + 6], terms[k + 7]];
    const f0 = residue(s[p] * s[q] - s[r] * s[v], prime, inverse);
    const f1 = residue(s[p] * t[q] + t[p] * s[q] - s[r] * t[v] - t[r] * s[v], prime, inverse);
    const f2 = residue(t[p] * t[q] - t[r] * t[v], prime, inverse);
    const g0 = residue(s[w] * s[x] - s[y] * s[z], prime, inverse);
    const g1 = residue(s[w] * t[x] + t[w] * s[x] - s[y] * t[z] - t[y] * s[z], prime, inverse);
    const g2 = residue(t[w] * t[x] - t[y] * t[z], prime, inverse);
    a += f0 * g0;
    b += f0 * g1 + f1 * g0;
    c += f0 * g2 + f1 * g1 + f2 * g0;
    d += f1 * g2 + f2 * g1;
    e += f2 * g2;
  }
  const sums = [a, b, c, d, e];
  let bits = 0;
  for (let k = 0; k < 5; k++) if (residue(sums[k], prime, inverse) !== 0) bits |= 1 << k;
  return bits;
}

/** Twice the error, and a margin for the few roundings in a bound and in a product of primes. */
const SMALL = 2.01 * COEFFICIENT_ERROR;

/**
 * The coefficients of λⁿ, λⁿ⁻¹μ, …, μⁿ in a minor of λS/|S| + μT/|T|, or undefined if a sign is uncertain. Each is
 * within COEFFICIENT_ERROR of the true one and has its sign, so it is zero exactly when that is. Neither matrix may be
 * zero. The list always has five entries, and those past the degree are zero.
 */
export function minorForm(s: ShortMatrix, t: ShortMatrix, minor: Minor): number[] | undefined {
  // Each entry is rounded twice: in the reciprocal and in the product.
  const scaleOfS = 1 / s.largest;
  const scaleOfT = 1 / t.largest;
  for (let k = 0; k < 10; k++) {
    left[k] = s.entries[k] * scaleOfS * minor.kept[k] + minor.padding[k];
    right[k] = t.entries[k] * scaleOfT * minor.kept[k];
  }
  const form = roundedForm(left, right);

  let doubtful = 0;
  let bound = 0;
  for (let k = 0; k <= minor.size; k++) {
    if (Math.abs(form[k]) > COEFFICIENT_ERROR) continue;
    form[k] = 0;
    doubtful |= 1 << k;
    let size = SMALL;
    for (let factor = 0; factor < minor.size; factor++) size *= factor < k ? t.largest : s.largest;
    bound = Math.max(bound, size);
  }
  for (let i = 0, product = 1; product <= bound; product *= PRIMES[i++]) {
    if ((notDivisible(s, t, minor, PRIMES[i]) & doubtful) !== 0) return undefined;
  }
  return form;
}

/**
 * The inertia of a principal submatrix, or undefined if it is uncertain. All roots of det(λM + I) are real, so
 * Descartes' rule counts them exactly: each change of sign is a negative eigenvalue.
 */
export function shortInertia(matrix: ShortMatrix, minor = DETERMINANT): Inertia | undefined {
  if (matrix.largest === 0) return [0, 0];
  const form = minorForm(matrix, IDENTITY, minor);
  if (form === undefined) return undefined;
  let rank = 0;
  let negative = 0;
  for (let k = minor.size - 1, previous = 1; k >= 0; k--) {
    if (form[k] === 0) continue;
    if (form[k] * previous < 0) negative++;
    previous = form[k];
    rank = minor.size - k;
  }
  return [rank - negative, negative];
}
