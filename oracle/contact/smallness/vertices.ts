// Whether an ellipsoid is small against a quadric, with no table of surface types. docs/methods/contact.md derives the method.
//
// The extreme curvatures of a quadric are at its vertices. Their squares are the roots of one polynomial with rational
// coefficients, and the inverse squares of the semi-axes are the roots of another. So smallness is a comparison of the
// roots of such polynomials. table.ts decides the same independently.

import { inertia } from '../../exact/inertia.ts';
import { abs } from '../../exact/integers.ts';
import { applyMatrix, kernel, type Matrix, matrixProduct } from '../../exact/matrices.ts';
import { type Polynomial, trim } from '../../exact/polynomials.ts';
import { dot, type Vector } from '../../exact/vectors.ts';
import { principalSums, quadraticPart } from '../../geometry/affine-parts.ts';
import { eigenvaluePolynomial } from '../../geometry/eigenvalue-polynomial.ts';
import { matrixOf, type Quadric, scaleQuadric } from '../../geometry/quadric.ts';
import { rootsPrecede, type ScaledRoots } from './root-order.ts';

/** What is measured at a quadric's vertices. An imaginary vertex gives negative roots, which bound nothing. */
interface Vertices {
  /** The squares of the principal curvatures. */
  readonly curvatures: ScaledRoots;
  /** The inverse squares of the distances from the centre. */
  readonly inverseSquaredAxes: ScaledRoots;
  /** Whether all six vertices are real, as on an ellipsoid. */
  readonly closed: boolean;
}

const NO_ROOTS: ScaledRoots = { polynomial: [1n], above: 1n, below: 1n };

/** The product of λᵢt − λⱼ² over all i ≠ j, for the eigenvalues λ. Below rank 2 it is zero: nothing curves. */
export function curvaturePolynomial(symmetric: Matrix): Polynomial {
  const [a, b, c] = principalSums(symmetric);
  const [aa, bb, cc, ab, ac] = [a * a, b * b, c * c, a * b, a * c];
  return trim([
    cc * cc,
    cc * (2n * aa * c - a * bb + b * c),
    cc * (aa * (aa + 2n * b) - ac + 5n * bb) + bb * b * (bb - 5n * ac),
    ab * (3n * aa * ac - aa * bb - 10n * ab * c + 3n * bb * b + 13n * cc) - c * (aa * ac + bb * b + 2n * cc),
    ac * (aa * (aa - 5n * b) + 5n * ac + 2n * bb) + b * (bb * b - cc),
    c * (ac + 2n * bb - aa * b),
    cc,
  ]);
}

const finiteSolution = (equations: Matrix): Vector | undefined =>
  kernel(equations).find(([, , , w]) => w !== 0n);

/** With no centre, the gradient g is shortest along the axis, and the curvatures at the vertex are λ/|g|. */
function withoutCentre(n: Matrix, gradient: Matrix): Vertices {
  // The normal equations of least squares always have a solution.
  const onAxis = finiteSolution(matrixProduct(n, gradient)) as Vector;
  const shortest = applyMatrix(gradient, onAxis);
  const polynomial = eigenvaluePolynomial(matrixProduct(n, n));
  return {
    curvatures: { polynomial, above: dot(shortest, shortest), below: onAxis[3] ** 2n },
    inverseSquaredAxes: NO_ROOTS,
    closed: false,
  };
}

/**
 * About a centre the quadric is Σλᵢxᵢ² = s. Its vertex on axis i is √(s/λᵢ) away, and there the curvature
 * towards axis j has the square λⱼ²/(sλᵢ). Gives nothing if sheets meet at a centre, with no room between.
 */
function verticesOf(quadric: Quadric): Vertices | undefined {
  const matrix = matrixOf(quadric);
  const gradient = matrix.slice(0, 3);
  const centre = finiteSolution(gradient);
  if (centre === undefined) return withoutCentre(quadraticPart(quadric), gradient);

  // The value at the centre is value/w, which is −s. The quadric's sign is turned to make s positive.
  const [value, w] = [dot(matrix[3], centre), centre[3]];
  const n = quadraticPart(value > 0n === w > 0n ? scaleQuadric(quadric, -1n) : quadric);
  const [positive, negative] = inertia(n);
  if (value === 0n)
    return positive > 0 && negative > 0
      ? undefined
      : { curvatures: NO_ROOTS, inverseSquaredAxes: NO_ROOTS, closed: false };
  const size = { above: abs(value), below: abs(w) };
  return {
    curvatures: { polynomial: curvaturePolynomial(n), ...size },
    inverseSquaredAxes: { polynomial: eigenvaluePolynomial(n), ...size },
    closed: positive === 3,
  };
}

const fitsIn = (inner: Vertices, outer: Vertices) =>
  rootsPrecede(outer.inverseSquaredAxes, inner.inverseSquaredAxes) &&
  rootsPrecede(outer.curvatures, inner.curvatures);

/**
 * Whether each vertex of the ellipsoid is at least as curved, and as near to its centre, as each real vertex of the
 * other quadric. Two ellipsoids may swap roles.
 */
export function isSmallByVertices(ellipsoid: Quadric, other: Quadric): boolean {
  const [own, its] = [verticesOf(ellipsoid), verticesOf(other)];
  if (!own?.closed) throw new RangeError('the first quadric is no ellipsoid');
  return its !== undefined && (fitsIn(own, its) || (its.closed && fitsIn(its, own)));
}
