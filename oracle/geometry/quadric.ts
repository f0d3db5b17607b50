// A quadric as ten integers, in homogeneous coordinates. Ordinary 3D space is where w = 1.

import { bitLength } from '../exact/integers.ts';
import { applyMatrix, type Matrix, transpose } from '../exact/matrices.ts';
import { dot, largestMagnitude, type Vector } from '../exact/vectors.ts';

/** The coefficients of x², xy, xz, xw, y², yz, yw, z², zw, w², with no hidden factor 2. */
export type Quadric = readonly bigint[];

/** The two variables of each coefficient, with x, y, z, w numbered 0 to 3. */
export const MONOMIALS: readonly (readonly [number, number])[] = [0, 1, 2, 3].flatMap((i) =>
  [0, 1, 2, 3].slice(i).map((j) => [i, j] as const),
);

/** For two variables, the position of their coefficient. */
export const COEFFICIENT_POSITIONS: readonly (readonly number[])[] = [
  [0, 1, 2, 3],
  [1, 4, 5, 6],
  [2, 5, 7, 8],
  [3, 6, 8, 9],
];

/** Twice the quadric's symmetric matrix, so that its entries are integers. */
export function matrixOf(q: Quadric): Matrix {
  return [
    [q[0] + q[0], q[1], q[2], q[3]],
    [q[1], q[4] + q[4], q[5], q[6]],
    [q[2], q[5], q[7] + q[7], q[8]],
    [q[3], q[6], q[8], q[9] + q[9]],
  ];
}

/** The plane a·x + b·y + c·z + d = 0 as a quadric: the product of its equation and w. */
export const quadricOfPlane = ([a, b, c, d]: Vector): Quadric => [0n, 0n, 0n, a, 0n, 0n, b, 0n, c, d];

/** The form XᵀMX of a symmetric 4×4 matrix. */
export const quadricOf = (matrix: Matrix): Quadric =>
  MONOMIALS.map(([i, j]) => (i === j ? matrix[i][j] : 2n * matrix[i][j]));

export function valueAt(quadric: Quadric, point: Vector): bigint {
  let sum = 0n;
  for (let k = 0; k < MONOMIALS.length; k++) {
    const left = point[MONOMIALS[k][0]];
    const right = point[MONOMIALS[k][1]];
    if (quadric[k] !== 0n && left !== 0n && right !== 0n) sum += quadric[k] * left * right;
  }
  return sum;
}

/** s·a + t·b. */
export const combineQuadrics = (s: bigint, a: Quadric, t: bigint, b: Quadric): Quadric =>
  a.map((coefficient, k) => (coefficient === 0n && b[k] === 0n ? 0n : s * coefficient + t * b[k]));

/** Σ weights[i]·quadrics[i], for one quadric or two. */
export const mixQuadrics = ([s, t = 0n]: Vector, [a, b = a]: readonly Quadric[]): Quadric =>
  combineQuadrics(s, a, t, b);

export const scaleQuadric = (quadric: Quadric, factor: bigint): Quadric => quadric.map((c) => c * factor);

/** The form X ↦ q(PX), whose matrix is the congruent PᵀQP. */
export function substitute(quadric: Quadric, map: Matrix): Quadric {
  const doubled = matrixOf(quadric);
  const columns = transpose(map);
  const images = columns.map((column) => applyMatrix(doubled, column));
  const moved: bigint[] = [];
  for (let i = 0; i < 4; i++) {
    moved.push(dot(columns[i], images[i]) >> 1n);
    for (let j = i + 1; j < 4; j++) moved.push(dot(columns[i], images[j]));
  }
  return moved;
}

/** The largest absolute value of a coefficient of any of the quadrics. */
export function largestCoefficient(...quadrics: readonly Quadric[]): bigint {
  let largest = 0n;
  for (const quadric of quadrics) {
    const own = largestMagnitude(quadric);
    if (own > largest) largest = own;
  }
  return largest;
}

/** The number of binary digits of that coefficient. */
export const coefficientBits = (...quadrics: readonly Quadric[]): number =>
  bitLength(largestCoefficient(...quadrics));
