// The characteristic form det(λS + μT) in doubles, with a proven bound on its error. A matrix is the ten entries of its
// upper triangle, row by row. Each is at most 1 in size, and has been rounded at most twice.
//
// The bound is absolute, and rests on one lemma. Let u = 2⁻⁵³. Take a sum of N products whose factors are at
// most 1 in size, and suppose that no product passes through more than n roundings on its way into the sum. Then each
// product is off by at most (1 + u)ⁿ − 1 < (n + 1)·u, and the sum by less than N·(n + 1)·u.

/** The unit roundoff. */
export const U = 2 ** -53;

/**
 * Laplace's expansion of a symmetric 4×4 determinant along its two upper rows. Each row of this table is one term: the
 * positions p, q, r, s of a minor pq − rs, and then those of the minor that multiplies it.
 */
// biome-ignore format: a table
export const LAPLACE = Uint8Array.of(
  0, 4, 1, 1,  7, 9, 8, 8,
  0, 5, 2, 1,  8, 6, 5, 9,
  0, 6, 3, 1,  5, 8, 7, 6,
  1, 5, 2, 4,  2, 9, 8, 3,
  1, 6, 3, 4,  7, 3, 2, 8,
  2, 6, 3, 5,  2, 6, 3, 5,
);

/**
 * The error of each coefficient that `roundedForm` gives.
 *
 * A determinant has 24 terms. For the coefficient of λ²μ², each term takes two of its four entries from S, in 6 ways.
 * That makes 144 products, and the other coefficients have fewer. A product passes through these roundings at most:
 *
 * - 2 in each of its four entries, which is 8;
 * - a multiplication and 3 additions in each of its two minors, which is 8;
 * - 1 in the product of the minors;
 * - 2 additions within a term of Laplace's expansion, and 5 among the six terms.
 *
 * That is 24, so by the lemma the error is below 144·25·u. The constant has 26 for a margin.
 */
export const COEFFICIENT_ERROR = 144 * 26 * U;

/** The coefficients of λ⁴, λ³μ, …, μ⁴ in det(λS + μT). */
export function roundedForm(s: readonly number[], t: readonly number[]): number[] {
  // The engine reads an exported constant anew at each use.
  const terms = LAPLACE;
  let [a, b, c, d, e] = [0, 0, 0, 0, 0];
  for (let k = 0; k < terms.length; k += 8) {
    const [p, q, r, v] = [terms[k], terms[k + 1], terms[k + 2], terms[k + 3]];
    const [w, x, y, z] = [terms[k + 4], terms[k + 5], terms[k + 6], terms[k + 7]];
    // The two minors are quadratic forms f and g in λ and μ.
    const f0 = s[p] * s[q] - s[r] * s[v];
    const f1 = s[p] * t[q] + t[p] * s[q] - s[r] * t[v] - t[r] * s[v];
    const f2 = t[p] * t[q] - t[r] * t[v];
    const g0 = s[w] * s[x] - s[y] * s[z];
    const g1 = s[w] * t[x] + t[w] * s[x] - s[y] * t[z] - t[y] * s[z];
    const g2 = t[w] * t[x] - t[y] * t[z];
    a += f0 * g0;
    b += f0 * g1 + f1 * g0;
    c += f0 * g2 + f1 * g1 + f2 * g0;
    d += f1 * g2 + f2 * g1;
    e += f2 * g2;
  }
  return [a, b, c, d, e];
}
