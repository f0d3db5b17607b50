// Greatest common divisors of long integers, by the method of Lehmer, "Euclid's algorithm for large numbers" (1938).
//
// The first quotients of Euclid's algorithm depend only on the leading bits. So many steps are run on those bits in
// doubles, gathered in one 2×2 matrix, and then applied to the long numbers at once. That matrix has the determinant
// ±1, and so keeps the gcd whether or not the quotients were right. Rounding can therefore cost time, but cannot change
// a result.

import { abs, bitLength } from './integers.ts';

/** The leading bits that one double holds. This is one less than its 53, so that a sum of two is still exact. */
const WINDOW_BITS = 52;
const WINDOW = 2 ** WINDOW_BITS;
/**
 * As the remainders shrink, the matrix grows. Near half of the window they are of one size, and later quotients are
 * noise.
 */
const HALF_WINDOW = 2 ** 27;

/** The 104 bits from `shiftToLower` up: the upper 52 as an integer, and the lower 52 as a fraction below 1. */
function leadingWindows(value: bigint, shiftToLower: bigint): [number, number] {
  const both = value >> shiftToLower;
  return [Number(both >> 52n), Number(BigInt.asUintN(WINDOW_BITS, both)) / WINDOW];
}

/**
 * The matrix of Euclid's steps on wholeX + restOfX and wholeY + restOfY, row by row. The first pass uses the whole
 * parts alone. By its end the remainders are short enough for the fractions to be added in, and a second pass goes on
 * from there. The entries are integers below 2⁵², and so exact, and the determinant is ±1.
 */
function euclidSteps(wholeX: number, wholeY: number, restOfX: number, restOfY: number): number[] {
  let [x, y, p, q, r, s] = [wholeX, wholeY, 1, 0, 0, 1];
  for (let floor = HALF_WINDOW; ; floor = 8) {
    while (y >= floor && x >= y) {
      const quotient = Math.floor(x / y);
      const [nextY, nextR, nextS] = [x - quotient * y, p - quotient * r, q - quotient * s];
      // The two terms of each entry have one sign, so a result in range proves that nothing was rounded.
      if (Math.abs(nextR) >= WINDOW || Math.abs(nextS) >= WINDOW) break;
      x = y;
      p = r;
      q = s;
      y = nextY;
      r = nextR;
      s = nextS;
    }
    if (floor < HALF_WINDOW) return [p, q, r, s];
    x += p * restOfX + q * restOfY;
    y += r * restOfX + s * restOfY;
  }
}

/**
 * The gcd of two integers. It gives up and returns 1 once the gcd is known to have less than the part `share` of their
 * bits. With a share of 0 it never gives up.
 */
function lehmer(left: bigint, right: bigint, share: number): bigint {
  let large = abs(left);
  let small = abs(right);
  let shift = 0;
  let leastShift: number | undefined;
  for (;;) {
    if (large < small) {
      const larger = small;
      small = large;
      large = larger;
    }
    if (small === 0n) return large;
    if (large <= 0xfffffffffffffn) return BigInt(gcdOfDoubles(Number(large), Number(small)));

    // The numbers only shrink, so the last round's window tells where the leading bit is now.
    const known = leastShift === undefined ? 0 : Number(large >> BigInt(shift));
    const bits = known === 0 ? bitLength(large) : shift + bitsOfDouble(known);
    shift = bits - WINDOW_BITS;
    leastShift ??= share * shift - WINDOW_BITS;
    if (shift < leastShift) return 1n;
    const shiftToLower = BigInt(shift - WINDOW_BITS);
    const [x, restOfX] = leadingWindows(large, shiftToLower);
    const [y, restOfY] = leadingWindows(small, shiftToLower);
    if (y < HALF_WINDOW) {
      large %= small;
      continue;
    }
    const [p, q, r, s] = euclidSteps(x, y, restOfX, restOfY);
    const next = abs(BigInt(r) * large + BigInt(s) * small);
    large = abs(BigInt(p) * large + BigInt(q) * small);
    small = next;
  }
}

/** The number of binary digits of a whole number below 2⁶⁴. */
const bitsOfDouble = (value: number) =>
  value < 2 ** 32 ? 32 - Math.clz32(value) : 64 - Math.clz32(value / 2 ** 32);

/**
 * Euclid's algorithm, for large ≥ small. The remainder of doubles is exact, but far slower than that of 32-bit
 * integers.
 */
function gcdOfDoubles(large: number, small: number): number {
  if (large < 2 ** 31) return gcdOfWords(large | 0, small | 0);
  return small === 0 ? large : gcdOfDoubles(small, large % small);
}

const gcdOfWords = (left: number, right: number): number =>
  right === 0 ? left : gcdOfWords(right, (left % right) | 0);

/** The greatest common divisor, which is never negative. */
export const gcd = (left: bigint, right: bigint): bigint => lehmer(left, right, 0);

/**
 * The gcd of all values, or 1 if they are all zero, so that it is always safe to divide by. A positive `share` lets it
 * give 1 in place of a gcd that has less than that part of their bits.
 */
export function content(values: readonly bigint[], share = 0): bigint {
  let common = 0n;
  for (const value of values) {
    if (common === 0n) common = abs(value);
    else {
      const rest = value % common;
      if (rest !== 0n) common = lehmer(common, rest, share);
    }
    if (common === 1n) break;
  }
  return common || 1n;
}

/**
 * As `content`, for integers below 2⁵² in doubles. A quotient x/y that is no integer is at least 1/y from one, which is
 * more than 2⁻⁵² of itself. So rounding does not change its floor, and each of Euclid's steps is exact.
 */
export function contentOfDoubles(values: readonly number[]): number {
  let common = 0;
  for (let k = 0; k < values.length && common !== 1; k++) {
    let other = Math.abs(values[k]);
    while (common !== 0) {
      const rest = other - Math.floor(other / common) * common;
      other = common;
      common = rest;
    }
    common = other;
  }
  return common || 1;
}

function divideAll(values: readonly bigint[], divisor: bigint): readonly bigint[] {
  return divisor === 1n ? values : values.map((value) => value / divisor);
}

/** The values divided by their gcd. Their signs stay. */
export const primitivePart = (values: readonly bigint[]) => divideAll(values, content(values));

/** A gcd is found in time that grows with the bits it does not have. This part only sets where the search gives up. */
const LONG_FACTOR_SHARE = 0.6;

/**
 * The values divided by their gcd if that makes up most of their length, and otherwise perhaps unchanged.
 * Only such a factor repays the time it takes to find, so callers must not rely on a primitive result.
 */
export const withoutLongFactor = (values: readonly bigint[]) =>
  divideAll(values, content(values, LONG_FACTOR_SHARE));

/** Below this size, arithmetic on the values is so cheap that the search is skipped. No answer depends on it. */
const LONG = 1n << 384n;
const MINUS_LONG = -LONG;

/** As `withoutLongFactor`, for callers that do too little work afterwards to repay the search on short values. */
export const withoutLongFactorIfLong = (values: readonly bigint[]) =>
  values.some((value) => value > LONG || value < MINUS_LONG) ? withoutLongFactor(values) : values;
