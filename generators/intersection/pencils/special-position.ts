// The family `special-position`: frames that a random congruence never gives, and in which an elimination meets zero
// pivots or a singular point lies at infinity.

import { primitivePart } from '../../../oracle/exact/gcd.ts';
import { applyMatrix, kernel, type Matrix, rank, transpose } from '../../../oracle/exact/matrices.ts';
import { dot, type Vector } from '../../../oracle/exact/vectors.ts';
import {
  combineQuadrics,
  MONOMIALS,
  matrixOf,
  type Quadric,
  valueAt,
} from '../../../oracle/geometry/quadric.ts';
import type { QuadricPair } from '../../../oracle/geometry/quadric-pair.ts';
import { alongAxes, invertibleMatrix } from '../../maps.ts';
import type { Random } from '../../random.ts';

/** The 40 directions with coordinates −1, 0 and 1. */
export const SHORT_VECTORS: readonly Vector[] = Array.from({ length: 40 }, (_, n) =>
  [1, 3, 9, 27].map((place) => BigInt((Math.floor(n / place) % 3) - 1)),
);

/** For each short vector, the values of the ten monomials there. */
const MONOMIALS_AT = new Map(
  SHORT_VECTORS.map((vector) => [vector, MONOMIALS.map(([i, j]) => Number(vector[i] * vector[j]))]),
);

/** Whether a short vector is off the quadric. Its monomials are −1, 0 or 1, so this takes no multiplication. */
function isOff(quadric: Quadric, vector: Vector): boolean {
  const monomials = MONOMIALS_AT.get(vector) as number[];
  let [positive, negative] = [0n, 0n];
  for (let k = 0; k < monomials.length; k++) {
    if (monomials[k] === 0 || quadric[k] === 0n) continue;
    if (monomials[k] > 0) positive = positive === 0n ? quadric[k] : positive + quadric[k];
    else negative = negative === 0n ? quadric[k] : negative + quadric[k];
  }
  return positive !== negative;
}

/** The first four independent vectors. */
function frameFrom(vectors: readonly Vector[]): Vector[] {
  const frame: Vector[] = [];
  for (const vector of vectors) {
    if (frame.length < 4 && rank([...frame, vector]) > frame.length) frame.push(vector);
  }
  return frame;
}

/**
 * A frame whose vectors lie on one quadric, or on both, where short ones can be found. Each puts a zero on the
 * diagonal.
 */
function withZeroDiagonal(random: Random, pair: QuadricPair): Matrix {
  const [first, second] = random.shuffle(pair);
  const byMisses: Vector[][] = [[], [], [], []];
  for (const vector of random.shuffle(SHORT_VECTORS))
    byMisses[2 * Number(isOff(first, vector)) + Number(isOff(second, vector))].push(vector);
  const onQuadric = byMisses[0].concat(byMisses[1]);
  const vectors = onQuadric.concat(byMisses[2], byMisses[3]);
  if (onQuadric.length === 0) return transpose(frameFrom(vectors));
  // Each line through one point of the quadric meets it in a second rational point.
  const normal = applyMatrix(matrixOf(first), vectors[0]);
  const secondPoint = (u: Vector) =>
    primitivePart(combineQuadrics(valueAt(first, u), vectors[0], -dot(normal, u), u));
  const frame = frameFrom(onQuadric);
  if (frame.length === 4) return transpose(frame);
  return transpose(frameFrom([...frame, ...vectors.slice(-8).map(secondPoint), ...vectors]));
}

/** A frame that has singular points of the members among its first three vectors, which span the plane w = 0. */
function singularAtInfinity(
  random: Random,
  [a, b]: QuadricPair,
  members: readonly Vector[],
  bits: number,
): Matrix {
  const points = members.flatMap(([s, t]) => kernel(matrixOf(combineQuadrics(s, a, t, b))));
  if (points.length === 0) return alongAxes(random, bits);
  const chosen = random.shuffle(points).slice(0, random.int(1, 3)).map(primitivePart);
  const frame = frameFrom([...chosen, ...invertibleMatrix(random, 4, bits)]);
  return transpose([...random.shuffle(frame.slice(0, 3)), frame[3]]);
}

/**
 * A congruence that keeps the pair along the axes, gives it zero diagonals, or sends singular points of
 * members to infinity. `pair` is the normal form, `basis` the two members that will be used, and
 * `singular` lists members that are known to be singular.
 */
export function specialCongruence(
  random: Random,
  pair: QuadricPair,
  basis: Matrix,
  singular: readonly Vector[],
  bits: number,
): Matrix {
  const way = random.int(0, 2);
  if (way === 0) return alongAxes(random, bits);
  if (way === 1) return singularAtInfinity(random, pair, [...singular, ...basis], bits);
  const [a, b] = basis.map(([s, t]) => combineQuadrics(s, pair[0], t, pair[1]));
  return withZeroDiagonal(random, [a, b]);
}
