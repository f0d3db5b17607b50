// Symmetric 4×4 matrices of integers below 2⁵², held in doubles. Nothing here is rounded: every sum and product is an
// integer below 2⁵³.

import { contentOfDoubles } from '../../../exact/gcd.ts';
import type { Quadric } from '../../../geometry/quadric.ts';

export interface ShortMatrix {
  /** The upper triangle, row by row. */
  readonly entries: readonly number[];
  /** The largest size of an entry. */
  readonly largest: number;
}

/** A point (λ, μ) with integer coordinates, which stands for the member λS + μT. */
export type Weights = readonly [lambda: number, mu: number];

const LIMIT = 2 ** 52;

/** An array to fill. Fractions in the literal make the engine store it as doubles from the start. */
export const tenDoubles = (): number[] => [0.5, 0.5, 0.5, 0.5, 0.5, 0.5, 0.5, 0.5, 0.5, 0.5];

export const IDENTITY: ShortMatrix = {
  entries: tenDoubles().map((_, k) => (isOnDiagonal(k) ? 1 : 0)),
  largest: 1,
};

function isOnDiagonal(position: number): boolean {
  return position === 0 || position === 4 || position === 7 || position === 9;
}

/** `matrixOf(quadric)`, or undefined if an entry is too long. */
export function shortMatrixOf(quadric: Quadric): ShortMatrix | undefined {
  const entries = tenDoubles();
  let largest = 0;
  for (let k = 0; k < 10; k++) {
    entries[k] = Number(quadric[k]) * (isOnDiagonal(k) ? 2 : 1);
    largest = Math.max(largest, Math.abs(entries[k]));
    if (largest >= LIMIT) return undefined;
  }
  return { entries, largest };
}

/** λS + μT divided by the common factor of its entries, or undefined if they could be too long. */
export function shortMember(s: ShortMatrix, t: ShortMatrix, weights: Weights): ShortMatrix | undefined {
  const lambda = weights[0];
  const mu = weights[1];
  if (!(Math.abs(lambda) * s.largest + Math.abs(mu) * t.largest < LIMIT)) return undefined;
  const entries = tenDoubles();
  for (let k = 0; k < 10; k++) entries[k] = lambda * s.entries[k] + mu * t.entries[k];
  const content = contentOfDoubles(entries);
  let largest = 0;
  for (let k = 0; k < 10; k++) {
    entries[k] /= content;
    largest = Math.max(largest, Math.abs(entries[k]));
  }
  return { entries, largest };
}

/** If S and T are multiples of one matrix, that matrix. It is zero only if both are. */
export function commonMatrix(s: ShortMatrix, t: ShortMatrix): ShortMatrix | undefined {
  if (s.largest === 0 || t.largest === 0) return s.largest === 0 ? t : s;
  // Equal products round alike, so this quick test turns no such pair away.
  for (let k = 0; k < 10; k++) {
    if (Math.abs(s.entries[k] * t.largest) !== Math.abs(t.entries[k] * s.largest)) return undefined;
  }
  const first = shortMember(s, t, [1, 0]) as ShortMatrix;
  const second = shortMember(s, t, [0, 1]) as ShortMatrix;
  const isTimes = (sign: number) => first.entries.every((entry, k) => entry === sign * second.entries[k]);
  return isTimes(1) || isTimes(-1) ? first : undefined;
}
