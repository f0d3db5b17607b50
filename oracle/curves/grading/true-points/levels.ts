// Chooses the levels at which a sweep meets every arc of the curve, however short.
//
// The number of points in a slice changes only at the critical levels, where its two conics touch. Those are the
// roots of a polynomial of degree 8, which are isolated by bisection with Descartes's rule of signs in the Bernstein
// basis (Basu, Pollack and Roy, "Algorithms in Real Algebraic Geometry", 2006). At least one level is taken between
// each two.
import type { Fraction } from '../../../exact/fractions.ts';
import { bitLength, compare } from '../../../exact/integers.ts';
import {
  addPolynomials,
  multiplyPolynomials,
  type Polynomial,
  scalePolynomial,
  trim,
} from '../../../exact/polynomials.ts';
import { combineQuadrics, type Quadric } from '../../../geometry/quadric.ts';

/** A long gap between critical levels gets several levels, about this many for the whole box. */
const LEVELS_ACROSS = 9n;
const DEGREE = 8;

/** The determinant of a quadric's slice, as a polynomial in the level, up to a constant factor. */
function sliceDeterminant(q: Quadric): Polynomial {
  // With u = q₃ + q₂t and v = q₆ + q₅t, it is minor·(q₉ + q₈t + q₇t²) + u·(q₁v − q₄u) − q₀v².
  const minor = 4n * q[0] * q[4] - q[1] * q[1];
  const mixed0 = q[1] * q[6] - q[4] * q[3];
  const mixed1 = q[1] * q[5] - q[4] * q[2];
  const scaled = q[0] * q[6];
  return trim([
    minor * q[9] + q[3] * mixed0 - scaled * q[6],
    minor * q[8] + q[3] * mixed1 + q[2] * mixed0 - 2n * scaled * q[5],
    minor * q[7] + q[2] * mixed1 - q[0] * q[5] * q[5],
  ]);
}

/**
 * Zero at each level where the two conics touch: where the curve turns back or has a singular point. Conics touch
 * exactly if the cubic det(λf + g) has a multiple root. Its coefficients a, b, c, d are interpolated from four
 * members.
 */
function criticalPolynomial(f: Quadric, g: Quadric): Polynomial {
  const [first, last, sum, difference] = [
    f,
    g,
    combineQuadrics(1n, f, 1n, g),
    combineQuadrics(1n, f, -1n, g),
  ].map(sliceDeterminant);
  const [a, d] = [scalePolynomial(first, 2n), scalePolynomial(last, 2n)];
  const b = [sum, scalePolynomial(difference, -1n), scalePolynomial(d, -1n)].reduce(addPolynomials);
  const c = [sum, difference, scalePolynomial(a, -1n)].reduce(addPolynomials);
  const form = (p: Polynomial, q: Polynomial, k: bigint, r: Polynomial, s: Polynomial) =>
    addPolynomials(multiplyPolynomials(p, q), scalePolynomial(multiplyPolynomials(r, s), -k));
  const middle = form(b, c, 9n, a, d);
  // The discriminant of the cubic det(λf + g), from its Hessian.
  return form(middle, middle, 4n, form(b, b, 3n, a, c), form(c, c, 3n, b, d));
}

/** The Bernstein coefficients on [0, 1], times 280. The factors are 280 over the binomial coefficients of 8. */
function bernstein(polynomial: Polynomial): bigint[] {
  const row = [280n, 35n, 10n, 5n, 4n, 5n, 10n, 35n, 280n].map((k, i) => k * (polynomial[i] ?? 0n));
  for (let i = 1; i <= DEGREE; i++) for (let j = DEGREE; j >= i; j--) row[j] += row[j - 1];
  return row;
}

/** An interval that may hold roots, in units of the finest step. */
interface RootInterval {
  readonly low: bigint;
  readonly width: bigint;
  readonly coefficients: readonly bigint[];
  /** By Descartes's rule, there are at most this many roots strictly inside. */
  readonly signChanges: number;
}

function countSignChanges(coefficients: readonly bigint[]): number {
  let count = -1;
  let wasNegative: boolean | undefined;
  for (const value of coefficients) {
    const isNegative = value < 0n;
    if (isNegative === wasNegative || value === 0n) continue;
    wasNegative = isNegative;
    count++;
  }
  return Math.max(0, count);
}

/** De Casteljau's algorithm takes sums in place of means, so its rows are brought to one scale by these shifts. */
const SHIFTS = Array.from({ length: DEGREE + 1 }, (_, i) => BigInt(i));

/** The halves that may still hold a root, in order, with the middle between them if it is a root. */
function bisect({ low, width, coefficients, signChanges }: RootInterval): RootInterval[] {
  const left = coefficients.slice();
  const right = coefficients.slice();
  for (let i = 1; i <= DEGREE; i++) {
    for (let j = 0; j <= DEGREE - i; j++) right[j] += right[j + 1];
    left[i] = right[0];
  }
  const half = width >> 1n;
  const parts: RootInterval[] = [];
  const inLeft = countSignChanges(left);
  if (inLeft > 0) {
    for (let i = 0; i < DEGREE; i++) left[i] <<= SHIFTS[DEGREE - i];
    parts.push({ low, width: half, coefficients: left, signChanges: inLeft });
  }
  if (right[0] === 0n) parts.push({ low: low + half, width: 0n, coefficients: [], signChanges: 0 });
  // The halves together never have more changes of sign than the whole.
  const inRight = inLeft === signChanges ? 0 : countSignChanges(right);
  if (inRight > 0) {
    for (let i = 1; i <= DEGREE; i++) right[i] <<= SHIFTS[i];
    parts.push({ low: low + half, width: half, coefficients: right, signChanges: inRight });
  }
  return parts;
}

/**
 * Intervals about the roots, each narrower than the gaps beside it and than 1/32 of the whole. Roots that are closer
 * than the finest step share one.
 */
function isolatingIntervals(polynomial: Polynomial, whole: bigint): RootInterval[] {
  const coefficients = bernstein(polynomial);
  const signChanges = countSignChanges(coefficients);
  const found: RootInterval[] = signChanges > 0 ? [{ low: 0n, width: whole, coefficients, signChanges }] : [];
  const isNarrow = (i: number) => {
    const { low, width } = found[i];
    if (32n * width > whole) return false;
    const before = i === 0 ? whole : low - found[i - 1].low - found[i - 1].width;
    const after = i + 1 === found.length ? whole : found[i + 1].low - low - width;
    return width <= before && width <= after;
  };
  for (let i = 0; i < found.length; ) {
    if (found[i].width <= 1n || (found[i].signChanges < 2 && isNarrow(i))) i++;
    else {
      const parts = bisect(found[i]);
      if (parts.length === 1) found[i] = parts[0];
      else found.splice(i, 1, ...parts);
    }
  }
  return found;
}

/** Between each two levels at which the conics touch there is one at least. `depth` bits tell such levels apart. */
export function levelsFor([f, g]: readonly Quadric[], depth: number): Fraction[] {
  const whole = 1n << BigInt(depth);
  const plain = criticalPolynomial(f, g);
  // Surfaces that touch along a curve touch at every level, and the polynomial is zero. If one is pushed a little, by
  // 2⁻⁴⁰ of its largest coefficient, one way or the other, they cross beside that curve and have its critical levels.
  const push = 1n << BigInt(Math.max(0, Math.max(...g.map(bitLength)) - 1));
  const pushed = (side: bigint) =>
    criticalPolynomial(
      f,
      g.map((value, k) => (value << 40n) + (k === 9 ? side * push : 0n)),
    );
  const cuts =
    plain.length > 0
      ? isolatingIntervals(plain, whole)
      : [-1n, 1n]
          .flatMap((side) => isolatingIntervals(pushed(side), whole))
          .sort((p, q) => compare(p.low, q.low));
  const shortest = plain.length > 0 ? 1n : whole >> 16n;
  const starts = [0n, ...cuts.map(({ low, width }) => low + width)];
  const levels: Fraction[] = [];
  for (const [i, start] of starts.entries()) {
    const gap = (cuts[i]?.low ?? whole) - start;
    if (gap < shortest) continue;
    const count = (gap * LEVELS_ACROSS) / whole + 1n;
    // Only the leading bits of a level are kept, which makes its slice cheaper.
    const spare = BigInt(Math.max(0, bitLength(gap) - 4));
    const below = (16n * whole) >> spare;
    for (let odd = 1n; odd < 2n * count; odd += 2n)
      levels.push([(16n * start + (8n * gap * odd) / count) >> spare, below]);
  }
  return levels;
}
