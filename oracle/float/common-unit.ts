import { type Floats, maxNorm } from './vectors.ts';

/**
 * The largest double of which all values are whole multiples, if none is more than `most` times it. This is Euclid's
 * algorithm, which is exact, as a remainder of doubles is never rounded.
 */
export function commonUnitOf(values: Floats, most: number): number | undefined {
  const largest = maxNorm(values);
  let unit = largest;
  for (const value of values) {
    for (let rest = Math.abs(value); rest > 0; ) {
      // The unit divides every remainder, so a small one ends the search.
      if (largest / rest > most) return undefined;
      const next = unit % rest;
      unit = rest;
      rest = next;
    }
  }
  return unit > 0 && unit < Infinity ? unit : undefined;
}
