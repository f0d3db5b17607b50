import { abs, bitLength } from './integers.ts';

const WINDOW_BITS = 52;
const HALF_WINDOW = 2 ** 27;

/**
 * Lehmer's algorithm, or 1 once the gcd is known to have under `share` of the bits. Doubles only choose a unimodular step from the
 * leading bits, and every such step keeps the gcd, so rounding cannot change the result.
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
    const known = large >> BigInt(shift);
    shift = (known === 0n ? bitLength(large) : shift + bitLength(known)) - WINDOW_BITS;
    leastShift ??= share * shift - WINDOW_BITS;
    if (shift < leastShift) return 1n;
    let x = Number(large >> BigInt(shift));
    let y = Number(small >> BigInt(shift));
    if (y < HALF_WINDOW) {
      large %= small;
      continue;
    }
    let p = 1;
    let q = 0;
    let r = 0;
    let s = 1;
    while (y >= HALF_WINDOW) {
      const quotient = Math.floor(x / y);
      const [nextY, nextR, nextS] = [x - quotient * y, p - quotient * r, q - quotient * s];
      x = y;
      p = r;
      q = s;
      y = nextY;
      r = nextR;
      s = nextS;
    }
    const next = abs(BigInt(r) * large + BigInt(s) * small);
    large = abs(BigInt(p) * large + BigInt(q) * small);
    small = next;
  }
}

function gcdOfDoubles(left: number, right: number): number {
  return right === 0 ? left : gcdOfDoubles(right, left % right);
}

export const gcd = (left: bigint, right: bigint): bigint => lehmer(left, right, 0);

/** The gcd of all values, or 1 if they are all zero: always safe to divide by. */
export function content(values: readonly bigint[], share = 0): bigint {
  let common = 0n;
  for (const value of values) {
    common = lehmer(value, common, share);
    if (common === 1n) break;
  }
  return common || 1n;
}

function divideAll(values: readonly bigint[], divisor: bigint): readonly bigint[] {
  return divisor === 1n ? values : values.map((value) => value / divisor);
}

export const primitivePart = (values: readonly bigint[]) => divideAll(values, content(values));

/**
 * The values divided by their gcd if that makes up most of their length, and otherwise perhaps unchanged.
 * Only such a factor repays the time it takes to find, so callers must not rely on a primitive result.
 */
export const withoutLongFactor = (values: readonly bigint[]) => divideAll(values, content(values, 0.6));
