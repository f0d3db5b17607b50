// Whether an ellipsoid is small against a quadric, by Table 2 of Brozos-Vázquez et al., "Contact detection between a
// small ellipsoid and another quadric" (2022), as docs/methods/errata.md corrects it.
//
// The ellipsoid is small if it curves at least as much as the quadric everywhere, and fits between the quadric's
// sheets. For each type of quadric, those conditions are inequalities between products of eigenvalues. vertices.ts
// decides the same independently.

import type { Fraction } from '../../exact/fractions.ts';
import { abs } from '../../exact/integers.ts';
import { combineMatrices, type Matrix, matrixProduct } from '../../exact/matrices.ts';
import { principalSums, quadraticPart } from '../../geometry/affine-parts.ts';
import { matrixOf, type Quadric } from '../../geometry/quadric.ts';
import { characteristicCoefficients } from '../../geometry/signatures/eigenvalue-curve.ts';
import { type SurfaceType, surfaceByInertia } from '../../surface/index.ts';
import { positiveEigenvalues, productIsAtMost } from './eigenvalue-products.ts';

const negated = (matrix: Matrix) => combineMatrices(-1n, matrix, 0n, matrix);

const last = <T>(list: readonly T[]): T => list[list.length - 1];

/**
 * The invariants of section 2.4. After a rigid motion the quadric is XᵀNX = size, with its sign chosen
 * to make that positive, or else XᵀNX = L·z with L² = 4·size.
 */
function reducedForm(quadric: Quadric): { n: Matrix; size: Fraction } {
  const n = quadraticPart(quadric);
  const sums = [1n, ...principalSums(n), 0n];
  const rank = sums.findLastIndex((sum) => sum !== 0n);
  // Sums of the principal minors that include w: J′, K and det Q. The last non-zero one is the invariant.
  const whole = characteristicCoefficients(matrixOf(quadric)).toReversed();
  const withW = whole.map((c, k) => (k % 2 === 0 ? c : -c) - sums[k]);
  const top = withW[rank + 2] || withW[rank + 1];
  return { n: top > 0n === sums[rank] > 0n ? negated(n) : n, size: [abs(top), abs(sums[rank])] };
}

/**
 * The conditions of the table, each to be evaluated on demand. Write the ellipsoid as XᵀMX = δ, where M has eigenvalues
 * from e₁ up to e₃. Its longest semi-axis α then has α² = δ/e₁, and the square of its least curvature is e₁²/(δ·e₃).
 * Each condition on curvature says that this is no less than the square of the other quadric's greatest curvature.
 */
function conditionsOn(ellipsoid: Quadric, other: Quadric) {
  const {
    n: m,
    size: [deltaAbove, deltaBelow],
  } = reducedForm(ellipsoid);
  const {
    n,
    size: [above, below],
  } = reducedForm(other);
  const [left, right] = [deltaAbove * below, above * deltaBelow];
  const axes = positiveEigenvalues(m);
  const [e1, e3] = [axes[0], last(axes)];
  const greatestSquare = () => last(positiveEigenvalues(matrixProduct(n, n)));
  const leastPositive = () => positiveEigenvalues(n)[0];
  return {
    /** α is at most half the distance between the two sheets. */
    fitsBetween: () => productIsAtMost([left, leastPositive()], [right, e1]),
    /** The greatest curvature is at an end of the waist's longest axis, along the waist or across it. */
    curvatureOfWaist: () => productIsAtMost([left, greatestSquare(), e3], [right, leastPositive(), e1, e1]),
    /** The greatest curvature is at the vertex of a sheet, towards one of the other two axes. */
    curvatureOfSheets() {
      const across = last(positiveEigenvalues(negated(n)));
      return productIsAtMost([left, across, across, e3], [right, leastPositive(), e1, e1]);
    },
    /** The greatest curvature is at the vertex. It is 2|n|/L, for the eigenvalue n that is largest in size. */
    curvatureOfParabola: () => productIsAtMost([left, greatestSquare(), e3], [right, e1, e1]),
  };
}

type Condition = keyof ReturnType<typeof conditionsOn>;

/** Table 2, corrected. The bounds on α that are left out follow from those on curvature. */
const CONDITIONS: Partial<Record<SurfaceType, readonly Condition[]>> = {
  ellipsoid: ['curvatureOfWaist'],
  'hyperboloid-one-sheet': ['curvatureOfWaist'],
  'elliptic-cylinder': ['curvatureOfWaist'],
  'hyperboloid-two-sheets': ['fitsBetween', 'curvatureOfSheets'],
  'hyperbolic-cylinder': ['fitsBetween', 'curvatureOfSheets'],
  'parallel-planes': ['fitsBetween'],
  'elliptic-paraboloid': ['curvatureOfParabola'],
  'hyperbolic-paraboloid': ['curvatureOfParabola'],
  'parabolic-cylinder': ['curvatureOfParabola'],
};

/** Whether the ellipsoid curves at least as much as the other quadric everywhere, and fits between its sheets. */
export function rollsFreely(ellipsoid: Quadric, other: Quadric): boolean {
  const type = surfaceByInertia(other);
  if (type === 'elliptic-cone' || type === 'intersecting-planes') return false;
  const needed = CONDITIONS[type];
  // What is left is a plane or less, or all of space, and never cuts out two curves.
  if (needed === undefined) return true;
  const conditions = conditionsOn(ellipsoid, other);
  return needed.every((name) => conditions[name]());
}

/**
 * Definition 1: no rigid placement makes the intersection two curves. Between two ellipsoids this is
 * symmetric, so it also holds when the other is the small one. docs/methods/contact.md has the proof.
 */
export function isSmallByTable(ellipsoid: Quadric, other: Quadric): boolean {
  return (
    rollsFreely(ellipsoid, other) ||
    (surfaceByInertia(other) === 'ellipsoid' && rollsFreely(other, ellipsoid))
  );
}
