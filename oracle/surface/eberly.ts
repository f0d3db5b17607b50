import { principalSums, quadraticPart } from '../exact/affine-parts.ts';
import { type Sign, sign } from '../exact/integers.ts';
import { adjugate, applyMatrix, determinant, dot, type Matrix, type Vector } from '../exact/matrices.ts';
import { degree, MINUS_INFINITY, PLUS_INFINITY, signAt } from '../exact/polynomials.ts';
import type { Quadric } from '../exact/quadric.ts';
import { sturmSequence, variationsLost } from '../exact/sturm.ts';
import type { SurfaceType } from './types.ts';

/** Section 3.1: how many eigenvalues are positive and negative, by a Sturm sequence. */
function signsOfEigenvalues(matrix: Matrix): { positive: number; negative: number } {
  const [c2, c1, c0] = principalSums(matrix);
  const whole = [-c0, c1, -c2, 1n];
  const p = whole.slice(whole.findIndex((c) => c !== 0n));
  const sequence = sturmSequence(p);
  const positive = variationsLost(sequence, [0n, 1n], PLUS_INFINITY);
  const negative = variationsLost(sequence, MINUS_INFINITY, [0n, 1n]);
  // Sturm counts distinct roots. A repeated one may be negative too, which the paper overlooks.
  if (negative === 0) return { positive: degree(p), negative };
  if (positive === 0) return { positive, negative: degree(p) };
  if (positive + negative === degree(p)) return { positive, negative };
  return signAt(p, [c2, 3n]) > 0 ? { positive: 2, negative: 1 } : { positive: 1, negative: 2 };
}

const cross = ([a, b, c]: Vector, [d, e, f]: Vector): Vector => [b * f - c * e, c * d - a * f, a * e - b * d];

const isZero = (vector: Vector) => vector.every((entry) => entry === 0n);

/** Sections 3.2 to 3.4: rational vectors that span the non-zero eigenspaces, and whether b lies in them. */
function rangeOf(matrix: Matrix, rank: number, b: Vector): { frame: Matrix; containsB: boolean } {
  if (rank === 3) return { frame: matrix, containsB: true };
  const row = matrix.find((candidate) => !isZero(candidate));
  if (row === undefined) return { frame: [], containsB: isZero(b) };
  if (rank === 1) return { frame: [row], containsB: isZero(cross(row, b)) };
  const normal = matrix.map((other) => cross(row, other)).find((candidate) => !isZero(candidate)) as Vector;
  return { frame: [row, cross(normal, row)], containsB: dot(normal, b) === 0n };
}

/** The sign of r = gᵀF⁻¹g/4 − c in the frame. The matrix is doubled, which leaves a half of the quarter. */
function signOfR(matrix: Matrix, frame: Matrix, b: Vector, c: bigint): Sign {
  const f = frame.map((u) => frame.map((v) => dot(u, applyMatrix(matrix, v))));
  const g = frame.map((u) => dot(u, b));
  const scale = determinant(f);
  return sign((dot(g, applyMatrix(adjugate(f), g)) - 2n * c * scale) * scale);
}

/**
 * Section 2, by the numbers of positive and negative eigenvalues with the larger first: the type when
 * r < 0, when r = 0, when r > 0, and when a linear term is left.
 */
const CASES: Readonly<Record<string, readonly SurfaceType[]>> = {
  '3,0': ['empty', 'point', 'ellipsoid'],
  '2,1': ['hyperboloid-two-sheets', 'elliptic-cone', 'hyperboloid-one-sheet'],
  '2,0': ['empty', 'line', 'elliptic-cylinder', 'elliptic-paraboloid'],
  '1,1': ['hyperbolic-cylinder', 'intersecting-planes', 'hyperbolic-cylinder', 'hyperbolic-paraboloid'],
  '1,0': ['empty', 'double-plane', 'parallel-planes', 'parabolic-cylinder'],
  '0,0': ['empty', 'all-space', 'empty', 'plane'],
};

/** The rational procedure of Eberly (2008). */
export function surfaceByEberly(quadric: Quadric): SurfaceType {
  const matrix = quadraticPart(quadric);
  const b = [quadric[3], quadric[6], quadric[8]];
  const { positive, negative } = signsOfEigenvalues(matrix);
  const cases = CASES[`${Math.max(positive, negative)},${Math.min(positive, negative)}`];
  const { frame, containsB } = rangeOf(matrix, positive + negative, b);
  if (!containsB) return cases[3];
  const r = signOfR(matrix, frame, b, quadric[9]);
  return cases[1 + (positive >= negative ? r : -r)];
}
