// A quadric in floating point, along its principal axes, with the distance from a point to it.
//
// That distance is the least |X − p| subject to f(X) = 0. With one quadratic constraint, the problem has the same
// value as its Lagrangian dual, which is concave in a single multiplier (Boyd and Vandenberghe, "Convex
// Optimization", 2004, appendix B). The multiplier is also what the witness checker needs to prove a point far away.
//
// This file only searches. Its constants affect how much can be proved, and never make a proof.
import { fromDouble, homogeneousOfDoubles } from '../../../exact/fractions.ts';
import { inertia } from '../../../exact/inertia.ts';
import { applyMatrix, principalSubmatrix, rank } from '../../../exact/matrices.ts';
import { dot as exactDot } from '../../../exact/vectors.ts';
import { type BoxLike, boxCentre, boxDiagonal } from '../../../float/boxes.ts';
import { approximateRatio } from '../../../float/conversions.ts';
import { eigenpairs } from '../../../float/eigenvalues.ts';
import { addScaled3, dot3, type Floats, maxNorm, scale3 } from '../../../float/vectors.ts';
import { coefficientBits, matrixOf, type Quadric, quadricOfPlane } from '../../../geometry/quadric.ts';
import type { FarPoint } from './checker.ts';

/** The distance is taken to first order if curvature would change it by less than this share. */
const NEGLIGIBLE_CURVATURE = 1e-5;
/** The multiplier stays this share short of the pole of the dual, where the exact test would fail. */
const POLE_MARGIN = 1e-7;
/** The dual is flat at its maximum, so a multiplier with 24 right bits gives a distance with about 48. */
const BISECTIONS = 24;
/** For a line or a point, the dual only approaches the distance as the multiplier grows. This comes within 1e-9. */
const LARGE_MULTIPLIER = 1e9;

/** Where each part begins in the packed list, after the origin. */
const AXES = 3;
const EIGENVALUES = 12;
const LINEAR = 15;

interface Dual {
  readonly distance: number;
  readonly multiplier: number;
}

/** The eigenvectors of a symmetric 3×3 matrix. */
const eigenvectorsOf = (matrix: readonly Floats[]): Floats[] =>
  eigenpairs(matrix).map(({ vector }) => vector);

/**
 * The form Σ eigenvalues·y² + 2·Σ linear·y + constant, where y is along the principal axes. The origin is in the box,
 * or at a vertex near it, so that distances stay accurate to a few roundings even beside an apex.
 */
export class FloatQuadric {
  readonly name: string;
  readonly quadric: Quadric;
  /** A line or a point, which has no sides. Its form is the squared distance. */
  readonly isLineOrPoint: boolean;
  /** A half-space: all points on its positive side are on it. */
  readonly isHalfSpace: boolean;
  readonly origin: Floats;
  readonly axes: readonly Floats[];
  readonly eigenvalues: Floats;
  readonly linear: Floats;
  readonly constant: number;
  /** The largest absolute value of an eigenvalue. */
  readonly spectralRadius: number;
  /** The largest eigenvalue, and the absolute value of the least. Each is 0 if there is none of that sign. */
  readonly mostPositive: number;
  readonly mostNegative: number;
  /** The origin, the axes, the eigenvalues and the linear terms again. One typed list is quicker to read than six. */
  readonly #packed = new Float64Array(18);
  /** The quadric is this many times the form. */
  readonly #scale: bigint;
  readonly #lineOrPointMultiplier: number;
  /** The search for a distance stops at this length, since a surface may have no points at all. */
  readonly #farthest: number;

  constructor(name: string, given: Quadric, box: BoxLike, isHalfSpace = false) {
    const givenMatrix = matrixOf(given);
    const [positive, negative] = inertia(givenMatrix);
    const isDoublePlane = positive + negative === 1;
    // A double plane has no sides and no gradient. It is replaced by the simple plane, which has the same points.
    this.quadric = isDoublePlane ? quadricOfPlane(givenMatrix.find((row) => row.some(Boolean)) ?? []) : given;
    this.name = name;
    this.isHalfSpace = isHalfSpace;
    this.#scale = 1n << BigInt(coefficientBits(this.quadric));
    this.#farthest = boxDiagonal(box);

    const matrix = isDoublePlane ? matrixOf(this.quadric) : givenMatrix;
    const block = principalSubmatrix(matrix, [0, 1, 2]);
    // The axes are approximate, but the coefficients along them are computed exactly and rounded once.
    const exact = eigenvectorsOf(
      block.map((entries) => entries.map((x) => approximateRatio(x, this.#scale))),
    ).map((axis) => {
      const [x, y, z, w] = homogeneousOfDoubles(axis);
      const direction = [x, y, z, 0n];
      return {
        axis,
        direction,
        w,
        eigenvalue: approximateRatio(
          exactDot(applyMatrix(matrix, direction), direction),
          2n * w * w * this.#scale,
        ),
      };
    });
    exact.sort((p, q) => Math.abs(q.eigenvalue) - Math.abs(p.eigenvalue));
    const about = (point: Floats) => {
      const at = homogeneousOfDoubles(point);
      const [halfGradient, below] = [applyMatrix(matrix, at), 2n * at[3] * this.#scale];
      return {
        linear: exact.map(({ direction, w }) =>
          approximateRatio(exactDot(halfGradient, direction), below * w),
        ),
        constant: approximateRatio(exactDot(halfGradient, at), below * at[3]),
      };
    };
    const quadraticRank = rank(block);
    const eigenvalues = exact.map(({ eigenvalue }, i) => (i < quadraticRank ? eigenvalue : 0));
    this.isLineOrPoint =
      positive * negative === 0 && quadraticRank > 1 && quadraticRank === positive + negative;
    this.axes = exact.map(({ axis }) => axis);
    // From the box's centre, move along each axis to where the form is stationary, unless that is far away.
    const centre = boxCentre(box);
    const atCentre = about(centre);
    this.origin = atCentre.linear.reduce((point, halfGradient, i) => {
      const isNear =
        i < quadraticRank &&
        (this.isLineOrPoint || Math.abs(halfGradient) < 2 * this.#farthest * Math.abs(eigenvalues[i]));
      return isNear ? addScaled3(point, -halfGradient / eigenvalues[i], this.axes[i]) : point;
    }, centre);
    const atOrigin = () => (this.origin === centre ? atCentre : about(this.origin));
    const form = this.isLineOrPoint ? { linear: [0, 0, 0], constant: 0 } : atOrigin();
    this.eigenvalues = this.isLineOrPoint
      ? eigenvalues.map((eigenvalue) => (eigenvalue === 0 ? 0 : 1))
      : eigenvalues;
    this.linear = form.linear;
    this.constant = form.constant;
    this.#packed.set(this.origin.concat(...this.axes, this.eigenvalues, this.linear));
    this.spectralRadius = maxNorm(this.eigenvalues);
    this.mostPositive = Math.max(0, ...this.eigenvalues);
    this.mostNegative = Math.max(0, -Math.min(...this.eigenvalues));
    this.#lineOrPointMultiplier = LARGE_MULTIPLIER / eigenvalues[quadraticRank - 1];
  }

  /** A vector's coordinate along one of the principal axes. */
  #component(axis: number, x: number, y: number, z: number): number {
    const at = AXES + 3 * axis;
    return x * this.#packed[at] + y * this.#packed[at + 1] + z * this.#packed[at + 2];
  }

  /** A point's coordinate along one of the principal axes. */
  along(axis: number, x: number, y: number, z: number): number {
    return this.#component(axis, x - this.#packed[0], y - this.#packed[1], z - this.#packed[2]);
  }

  /** Half the derivative along one of the principal axes, where the coordinate along it is `along`. */
  halfSlope(axis: number, along: number): number {
    return this.#packed[EIGENVALUES + axis] * along + this.#packed[LINEAR + axis];
  }

  value(point: Floats): number {
    let sum = 0;
    for (let i = 0; i < 3; i++) {
      const y = this.along(i, point[0], point[1], point[2]);
      sum += (this.#packed[EIGENVALUES + i] * y + 2 * this.#packed[LINEAR + i]) * y;
    }
    return sum + this.constant;
  }

  /** Half the gradient, along the principal axes. */
  #halfSlopes(point: Floats): Floats {
    const slope = (axis: number) => this.halfSlope(axis, this.along(axis, point[0], point[1], point[2]));
    return [slope(0), slope(1), slope(2)];
  }

  /** Half the gradient, in world coordinates. */
  halfGradient(point: Floats): Floats {
    const slopes = this.#halfSlopes(point);
    const packed = this.#packed;
    const entry = (at: number) =>
      packed[at] * slopes[0] + slopes[1] * packed[at + 3] + slopes[2] * packed[at + 6];
    return [entry(AXES), entry(AXES + 1), entry(AXES + 2)];
  }

  /** The quadratic part, as a bilinear form. */
  quadraticPart(u: Floats, v: Floats): number {
    let sum = 0;
    for (let i = 0; i < 3; i++) {
      const alongU = this.#component(i, u[0], u[1], u[2]);
      sum += this.#packed[EIGENVALUES + i] * alongU * this.#component(i, v[0], v[1], v[2]);
    }
    return sum;
  }

  /** The t at which point + t·direction is on the surface, the nearest first. */
  roots(point: Floats, direction: Floats): number[] {
    const a = this.quadraticPart(direction, direction);
    const b = dot3(this.halfGradient(point), direction);
    const c = this.value(point);
    const sum = -b - (b < 0 ? -1 : 1) * Math.sqrt(b * b - a * c);
    const roots = Number.isFinite(c / sum) ? [c / sum] : [];
    if (Number.isFinite(sum / a)) roots.push(sum / a);
    return roots;
  }

  /** The signed distance and its multiplier. */
  #dual(point: Floats): Dual {
    const value = this.value(point);
    if (value === 0 || (this.isHalfSpace && value > 0)) return { distance: 0, multiplier: 0 };
    if (this.isLineOrPoint) return { distance: Math.sqrt(value), multiplier: this.#lineOrPointMultiplier };
    const halfGradient = this.#halfSlopes(point);
    const squaredSlope = dot3(halfGradient, halfGradient);
    return Math.abs(value) * this.spectralRadius < NEGLIGIBLE_CURVATURE * squaredSlope
      ? { distance: value / (2 * Math.sqrt(squaredSlope)), multiplier: value / (2 * squaredSlope) }
      : this.#curvedDual(value, halfGradient);
  }

  /**
   * The squared distance is the maximum over t of t·f − Σ (t·h)² / (1 + t·eigenvalue), where f is the value at the
   * point and h the half gradient. The maximum is bracketed, and then found by bisection on the derivative.
   */
  #curvedDual(value: number, halfGradient: Floats): Dual {
    const [sign, size] = [Math.sign(value), Math.abs(value)];
    const squaredSlope = dot3(halfGradient, halfGradient);
    const eigenvalues = scale3(this.eigenvalues, sign);
    const rises = (t: number) => {
      let sum = 0;
      for (let i = 0; i < 3; i++) {
        const bent = t * eigenvalues[i];
        sum += halfGradient[i] * halfGradient[i] * ((t * (2 + bent)) / ((1 + bent) * (1 + bent)));
      }
      return size > sum;
    };
    const squared = (t: number) =>
      t * size - halfGradient.reduce((sum, h, i) => sum + h * h * ((t * t) / (1 + t * eigenvalues[i])), 0);
    const pole = (1 - POLE_MARGIN) / (sign > 0 ? this.mostNegative : this.mostPositive);
    let low = 0;
    let high = Math.min(pole, size / (2 * squaredSlope), this.#farthest ** 2 / size);
    while (high < pole && rises(high) && squared(high) < this.#farthest ** 2)
      [low, high] = [high, Math.min(pole, 4 * high)];
    for (let step = 0; step < BISECTIONS; step++) {
      if (rises((low + high) / 2)) low = (low + high) / 2;
      else high = (low + high) / 2;
    }
    return { distance: sign * Math.sqrt(Math.max(0, squared(low))), multiplier: sign * low };
  }

  /** The distance to the surface, with the sign of the form at the point. */
  distance(point: Floats): number {
    return this.#dual(point).distance;
  }

  /** A point with its multiplier, scaled for the exact quadric. */
  farPoint(at: Floats): FarPoint {
    const { multiplier } = this.#dual(at);
    const [above, below] = fromDouble(Number.isFinite(multiplier) ? multiplier : 0);
    return { at, multiplier: [above, below * this.#scale] };
  }
}
