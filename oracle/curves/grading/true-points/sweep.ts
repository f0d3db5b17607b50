// Slices both quadrics by parallel rational planes. In each plane they are two conics in the coordinates u and v, which
// meet at the roots of their resultant.
//
// A simple root is a transversal crossing, which is written as decimals and proved by the checker. A multiple root is
// a contact, or two points with the same u. It is rational or quadratic, so its points are found exactly.
import { RootBounds } from '../../../algebraic/root-bounds.ts';
import { type RealRoot, realRoots } from '../../../algebraic/root-isolation.ts';
import type { Fraction } from '../../../exact/fractions.ts';
import { applyMatrix, type Matrix } from '../../../exact/matrices.ts';
import { degree, evaluate, multiplyPolynomials, pseudoDivide, signAt } from '../../../exact/polynomials.ts';
import type { Vector } from '../../../exact/vectors.ts';
import { boxCentre, boxSides } from '../../../float/boxes.ts';
import { addScaled3, dot3, type Floats, scale3, tabulate3 } from '../../../float/vectors.ts';
import { type Quadric, substitute } from '../../../geometry/quadric.ts';
import type { CheckedQuestion, TruePoint } from '../setting/checker.ts';
import { type Slice, sliceAt } from './elimination.ts';
import {
  decimalsOf,
  exactPoint,
  isInBox,
  rationalLineThrough,
  rationalRoots,
  truePointsOnLine,
  WITNESS_DIGITS,
} from './lines.ts';

/** A point that the checker cannot confirm with this many digits is left out. */
const MAX_DIGITS = 500;

/** The same root with ends inside [−1, 1], if it lies there. */
function clamped(root: RealRoot): RealRoot | undefined {
  const lower: Fraction = root.lower[0] < -root.lower[1] ? [-1n, 1n] : root.lower;
  const upper: Fraction = root.upper[0] > root.upper[1] ? [1n, 1n] : root.upper;
  if (lower[0] >= lower[1] || upper[0] <= -upper[1]) return undefined;
  const changesSign = signAt(root.polynomial, lower) * signAt(root.polynomial, upper) < 0;
  return changesSign ? { ...root, lower, upper } : undefined;
}

/**
 * The least number of five bits that is at least `value`, and the worth of its last bit. Short numbers in the map
 * keep the integers of a slice short.
 */
function shortAbove(value: number): { value: number; step: number } {
  let step = 1;
  while (32 * step < value) step *= 2;
  while (16 * step > value) step /= 2;
  return { value: Math.ceil(value / step) * step, step };
}

/** The affine map with these four columns, times their least common denominator, which is a power of two. */
function exactMap(columns: readonly Floats[]): Matrix {
  let unit = 1;
  for (const column of columns) for (const x of column) while (!Number.isInteger(x * unit)) unit *= 2;
  const row = (i: number) => columns.map((column) => BigInt(column[i] * unit));
  return [row(0), row(1), row(2), [0n, 0n, 0n, BigInt(unit)]];
}

/**
 * No point of the box has a larger |u|. The first axis is at least 1.1 times the box's extent along it, so the box is
 * within 0.46 of its centre. Rounding the origin, by at most 1/128 of the axis in each coordinate, adds under 0.02.
 */
export const LARGEST_U = 0.5;

/** Whether the points of a slice are wanted. Finding and proving them is most of the cost of a sweep. */
export type SliceFilter = (sweep: Sweep, slice: Slice) => boolean;

export class Sweep {
  /** In the coordinates u, v and level. The box lies between the levels 0 and 1. */
  readonly quadrics: readonly Quadric[];
  /** Those coordinates stand for exactly the point origin + u·axes[0] + v·axes[1] + level·axes[2]. */
  readonly origin: Floats;
  readonly axes: readonly Floats[];
  readonly #question: CheckedQuestion;
  readonly #map: Matrix;

  /** `frame` is three orthogonal integer vectors, the last across the planes. */
  constructor(question: CheckedQuestion, frame: readonly Floats[], quadrics = [question.a, question.b]) {
    const sides = boxSides(question.box);
    // The sweep covers a tenth more than the box, which leaves room to round its origin.
    const axes: Floats[] = [];
    let finestStep = Number.POSITIVE_INFINITY;
    for (const axis of frame) {
      const extent =
        Math.abs(axis[0]) * sides[0] + Math.abs(axis[1]) * sides[1] + Math.abs(axis[2]) * sides[2];
      const { value, step } = shortAbove((1.1 * extent) / dot3(axis, axis));
      axes.push(scale3(axis, value));
      finestStep = Math.min(finestStep, step);
    }
    const grid = finestStep / 4;
    // Off centre, so that what is special about the centre does not fall on a plain level.
    const offCentre = addScaled3(boxCentre(question.box), -63 / 128, axes[2]);
    const origin = tabulate3((i) => Math.round(offCentre[i] / grid) * grid);
    this.#map = exactMap([axes[0], axes[1], axes[2], origin]);
    this.quadrics = quadrics.map((quadric) => substitute(quadric, this.#map));
    this.#question = question;
    this.origin = origin;
    this.axes = axes;
  }

  levelOf(point: Floats): number {
    const rise = this.axes[2];
    return dot3(addScaled3(point, -1, this.origin), rise) / dot3(rise, rise);
  }

  /** The points in the box at this level. There are none if a curve of the intersection lies in that plane. */
  at(level: Fraction, isWanted?: SliceFilter): TruePoint[] {
    const slice = sliceAt(this.quadrics, level);
    const isEmpty = degree(slice.resultant) < 1;
    return isEmpty || isWanted?.(this, slice) === false ? [] : this.#pointsIn(slice);
  }

  #pointsIn({ level, linear, resultant }: Slice): TruePoint[] {
    const place = (u: bigint, v: bigint, w: bigint) =>
      applyMatrix(this.#map, [u * level[1], v * level[1], level[0] * w, w * level[1]]);
    const [l0, l1] = linear.map((p) => [...p, 0n, 0n, 0n].slice(0, 3));
    const pointAt = (u: Fraction): Vector => {
      const slope = evaluate(l1, u);
      return place(u[0] * slope, -evaluate(l0, u) * u[1], u[1] * slope);
    };
    const onLine = (p: Vector, q: Vector) => {
      const line = rationalLineThrough(p, q);
      return line === undefined ? [] : truePointsOnLine(this.#question, line);
    };

    const roots = realRoots(resultant);
    const isExact = (root: RealRoot) => root.multiplicity > 1 || degree(resultant) === 1;
    const found = roots.flatMap((root) => (isExact(root) ? [] : this.#crossing(root, pointAt)));
    for (const factor of new Set(roots.filter(isExact).map((root) => root.polynomial))) {
      const rational = rationalRoots(factor);
      for (const u of rational ?? []) {
        const point = pointAt(u);
        found.push(
          ...(point[3] === 0n
            ? onLine(place(u[0], 0n, u[1]), place(0n, 1n, 0n))
            : exactPoint(this.#question.box, point)),
        );
      }
      if (rational !== undefined) continue;
      // Two conjugate points. Their line is v = −l0·l̄1/(l1·l̄1), reduced by the factor.
      const conjugate = [l1[0] * factor[2] - l1[1] * factor[1], -l1[1] * factor[2]];
      const [[v0 = 0n, v1 = 0n], [norm = 0n]] = [l0, l1].map(
        (p) => pseudoDivide(multiplyPolynomials(p, conjugate), factor).remainder,
      );
      if (norm !== 0n) found.push(...onLine(place(0n, -v0, norm), place(norm, -v1, 0n)));
    }
    return found;
  }

  /** The point at a simple root, with as many digits as its proof needs. That is more where two branches are close. */
  #crossing(root: RealRoot, pointAt: (u: Fraction) => Vector): TruePoint[] {
    const inside = clamped(root);
    if (inside === undefined) return [];
    const { box } = this.#question;
    const bounds = new RootBounds(inside);
    for (let digits = WITNESS_DIGITS; digits < MAX_DIGITS; digits *= 2) {
      const bits = BigInt(4 * digits);
      const [low, high] = bounds.at(bits).map((u) => pointAt([u, 1n << bits]));
      if (low[3] * high[3] <= 0n) continue;
      const point = { at: decimalsOf(low, box, digits) };
      if (this.#question.checker.isTruePoint(this.#question, point)) return isInBox(box, low) ? [point] : [];
    }
    return [];
  }
}
