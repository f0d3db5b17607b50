import { abs, bitLength } from './integers.ts';

const WINDOW_BITS = 52;
const HALF_WINDOW = 2 ** 27;
/** A round strips about 25 bits from the reduced fraction, so this reaches some 1,500 bits. */
const CHEAP_ROUNDS = 64;

/**
 * Lehmer's algorithm, or 1 once `rounds` are spent. Doubles only choose a unimodular step from the
 * leading bits, and every such step keeps the gcd, so rounding cannot change the result.
 */
function lehmer(left: bigint, right: bigint, rounds: number): bigint {
  let large = abs(left);
  let small = abs(right);
  let shift = -1;
  for (let round = 0; ; round++) {
    if (large < small) [large, small] = [small, large];
    if (small === 0n) return large;
    if (large <= 0xfffffffffffffn) return BigInt(gcdOfDoubles(Number(large), Number(small)));
    if (round === rounds) return 1n;

    const known = shift < 0 ? 0n : large >> BigInt(shift);
    shift = (known === 0n ? bitLength(large) : shift + bitLength(known)) - WINDOW_BITS;
    let x = Number(large >> BigInt(shift));
    let y = Number(small >> BigInt(shift));
    let [p, q, r, s] = [1, 0, 0, 1];
    while (y >= HALF_WINDOW) {
      const quotient = Math.floor(x / y);
      [x, y, p, q, r, s] = [y, x - quotient * y, r, s, p - quotient * r, q - quotient * s];
    }
    [large, small] =
      q === 0
        ? [small, large % small]
        : [abs(BigInt(p) * large + BigInt(q) * small), abs(BigInt(r) * large + BigInt(s) * small)];
  }
}

function gcdOfDoubles(left: number, right: number): number {
  return right === 0 ? left : gcdOfDoubles(right, left % right);
}

export const gcd = (left: bigint, right: bigint): bigint => lehmer(left, right, Number.POSITIVE_INFINITY);

/** The gcd of all values, or 1 if they are all zero: always safe to divide by. */
export function content(values: readonly bigint[], rounds = Number.POSITIVE_INFINITY): bigint {
  let common = 0n;
  for (const value of values) {
    common = lehmer(value, common, rounds);
    if (common === 1n) break;
  }
  return common || 1n;
}

function divideAll(values: readonly bigint[], divisor: bigint): readonly bigint[] {
  return divisor === 1n ? values : values.map((value) => value / divisor);
}

export const primitivePart = (values: readonly bigint[]) => divideAll(values, content(values));

/**
 * The values divided by some positive common factor. A full gcd takes quadratic time, so this gives
 * up where that would outgrow multiplication: callers must not rely on a primitive result.
 */
export const withoutCheapFactor = (values: readonly bigint[]) =>
  divideAll(values, content(values, CHEAP_ROUNDS));
