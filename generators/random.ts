import alea from 'seedrandom/lib/alea.js';

/** Most bigints that are drawn are small, and looking one up costs less than making it. */
const MAX_LISTED = 1024;
const LISTED = Array.from({ length: 2 * MAX_LISTED + 1 }, (_, i) => BigInt(i - MAX_LISTED));

/**
 * The only source of chance in a generator. The corpus and the fuzzer feed it from a labelled stream,
 * and fast-check from its own, so a corpus does not change when fast-check does.
 */
export class Random {
  readonly #uint32: () => number;

  constructor(uint32: () => number) {
    this.#uint32 = uint32;
  }

  /** An integer from `min` to `max`, both included. */
  int(min: number, max: number): number {
    return min + Math.floor((this.#uint32() * (max - min + 1)) / 2 ** 32);
  }

  big(min: number, max: number): bigint {
    const value = this.int(min, max);
    return Math.abs(value) <= MAX_LISTED ? LISTED[value + MAX_LISTED] : BigInt(value);
  }

  oneIn(count: number): boolean {
    return this.int(1, count) === 1;
  }

  sign(): bigint {
    return this.oneIn(2) ? 1n : -1n;
  }

  pick<T>(options: readonly T[]): T {
    if (options.length === 0) throw new RangeError('nothing to pick from');
    return options[this.int(0, options.length - 1)];
  }

  shuffle<T>(items: readonly T[]): T[] {
    const shuffled = items.slice();
    for (let i = shuffled.length - 1; i > 0; i--) {
      const j = this.int(0, i);
      [shuffled[i], shuffled[j]] = [shuffled[j], shuffled[i]];
    }
    return shuffled;
  }

  /** Each doubling of the range is equally likely, so middle sizes are common. `min` is at least 1. */
  logUniform(min: number, max: number): number {
    const low = min << this.int(0, 31 - Math.clz32(Math.max(1, Math.floor((max - 1) / min))));
    return this.int(low, Math.min(2 * low, max));
  }

  /** A positive integer of exactly this many bits. */
  ofLength(bits: number): bigint {
    let value = 1n;
    for (let left = bits - 1; left > 0; left -= 32) {
      const taken = Math.min(left, 32);
      value = (value << BigInt(taken)) | BigInt(this.#uint32() >>> (32 - taken));
    }
    return value;
  }

  /** An integer of either sign and at most this many bits. */
  signed(bits: number): bigint {
    if (bits <= 24) return this.big(1 - (1 << bits), (1 << bits) - 1);
    return this.sign() * BigInt.asUintN(bits, this.ofLength(bits + 1));
  }
}

/** The same labels give the same stream, on every machine. */
export function streamFor(...labels: readonly (string | number)[]): Random {
  const source = alea(labels.join('/'));
  return new Random(() => source.int32() >>> 0);
}

/**
 * A stream that costs nearly nothing to start, for a few draws. It counts in steps of an odd number, and scrambles each
 * count by the finaliser of MurmurHash3.
 */
export function shortStreamFor(seed: number): Random {
  let count = seed;
  return new Random(() => {
    count = (count + 0x9e3779b9) | 0;
    const once = Math.imul(count ^ (count >>> 16), 0x85ebca6b);
    const twice = Math.imul(once ^ (once >>> 13), 0xc2b2ae35);
    return (twice ^ (twice >>> 16)) >>> 0;
  });
}

/** Draws until `draw` gives a value. It must do so with a fair chance, or this throws. */
export function until<T>(draw: () => T | undefined): T {
  for (let attempt = 0; attempt < 10_000; attempt++) {
    const value = draw();
    if (value !== undefined) return value;
  }
  throw new Error('a generator found no value in 10,000 attempts');
}
