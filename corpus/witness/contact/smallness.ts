// Checks a claim of smallness where the witness shows the semi-axes of both quadrics. It compares their curvatures at
// the vertices directly, in integers. docs/reference/surface-contact-cones.md states the criterion.

import { type Numbers, range, type Square, total } from '../arithmetic.ts';
import { isReduced, readReduced } from '../surface/index.ts';

const isAlongAxes = ([, xy, xz, , , yz]: Numbers): boolean => [xy, xz, yz].every((c) => c === 0n);

/** Whether an affine map keeps ratios of lengths. */
export function isSimilarity(map: Square): boolean {
  const product = (i: number, j: number) => total(range(3).map((k) => map[k][i] * map[k][j]));
  return range(3).every((i) => range(3).every((j) => product(i, j) === (i === j ? product(0, 0) : 0n)));
}

/** Σ squares[i]·xᵢ² = size about its centre, for an ellipsoid with no mixed terms. */
function centred([xx, , , x, yy, , y, zz, z, one]: Numbers): Numbers {
  const common = 4n * xx * yy * zz;
  const size = x * x * yy * zz + y * y * xx * zz + z * z * xx * yy - one * common;
  return [xx * common, 0n, 0n, 0n, yy * common, 0n, 0n, zz * common, 0n, -size];
}

/** Whether the ellipsoid is at least as curved at each vertex as the other is at any, and fits between its sheets. */
function isSmallBeside(ellipsoid: Numbers, other: Numbers): boolean {
  const { squares: e, size: delta } = readReduced(ellipsoid);
  const { squares: n, size, parabolic } = readReduced(other);
  // At the vertex on axis i, the curvature towards axis j is |n[j]| / √(size·n[i]).
  const vertexCurvatures = (list: Numbers) =>
    list.flatMap((at, i) => (at > 0n ? list.toSpliced(i, 1).map((to) => [to * to, at]) : []));
  const curvatures = parabolic ? n.map((to) => [4n * to * to, size]) : vertexCurvatures(n);
  const sheets = parabolic ? [] : n.filter((c) => c > 0n);
  return (
    vertexCurvatures(e).every(([own, ownAt]) =>
      curvatures.every(([its, itsAt]) => its * delta * ownAt <= own * size * itsAt),
    ) &&
    (sheets.length !== 1 || e.every((axis) => delta * sheets[0] <= size * axis))
  );
}

/**
 * Whether the ellipsoid is small. It is undefined unless the map is a similarity and the normal pair shows its
 * semi-axes.
 */
export function smallBySemiAxes([ellipsoid, other]: readonly Numbers[], map: Square): boolean | undefined {
  if (!isSimilarity(map) || !isAlongAxes(ellipsoid) || !isReduced(other)) return undefined;
  const { type, size, squares } = readReduced(other);
  // Curvature decides only for the nine kinds of the table.
  if (size === 0n || squares.length === 0 || type === 'empty') return undefined;
  return (
    isSmallBeside(centred(ellipsoid), other) ||
    (type === 'ellipsoid' && isSmallBeside(other, centred(ellipsoid)))
  );
}

/**
 * Whether an ellipsoid is small against a multiple of itself. The multiple zero is all of space, which cuts out no
 * curve. Any other is the ellipsoid again, and only a sphere has its greatest curvature no greater than its least.
 */
export const isSmallBesideItself = ([ellipsoid, multiple]: readonly Numbers[]): boolean =>
  multiple.every((c) => c === 0n) ||
  (isAlongAxes(ellipsoid) && ellipsoid[0] === ellipsoid[4] && ellipsoid[0] === ellipsoid[7]);
