// An upper bound on the distance from a whole arc to a surface, so that no stretch between samples escapes.
//
// Along a rational Bézier arc, the surface's equation is a quotient of two polynomials. Its values lie between the
// least and the greatest quotient of their Bernstein coefficients (Farouki, "The Bernstein polynomial basis: a
// centennial retrospective", 2012). A lower bound on the gradient turns that into a distance.
//
// The bound is computed in doubles, and only ever clears an arc. It cannot make a reply wrong.
import type { BezierArc } from '../reply/bezier-arcs.ts';
import { MAX_REPLY_DEGREE } from '../reply/pieces.ts';
import type { FloatQuadric } from '../setting/float-quadric.ts';

/** Pascal's triangle. */
const BINOMIALS: number[][] = [[1]];
for (let n = 1; n <= MAX_REPLY_DEGREE; n++)
  BINOMIALS.push([...BINOMIALS[n - 1], 0].map((k, i) => k + (BINOMIALS[n - 1][i - 1] ?? 0)));

/**
 * The distance that is reported is sampled at t = 0.2, 0.5 and 0.8, given here as t / (1 − t). Fitted curves are at
 * their best at the ends, and often in the middle.
 */
const [EARLY, MIDDLE, LATE] = [0.2, 0.5, 0.8].map((t) => t / (1 - t));

/** A linear coefficient below this is rounding noise, so that the surface is a cylinder along that axis. */
const NEGLIGIBLE_SLOPE = 1e-30;

/**
 * The control points in the surface's coordinates are kept in one flat list, for speed. A row has the three
 * coordinates, the three entries of the half gradient there, and two more numbers.
 */
const ROW = 8;
const GRADIENT = 3;
/** The part of the polar form that does not depend on the second point. */
const POLAR_CONSTANT = 6;
/** The weight times its binomial coefficient. */
const WEIGHT = 7;

export interface ArcBound {
  /** An upper bound on the distance from any point of the arc to the surface. */
  readonly most: number;
  /** About the largest distance at the samples, or 0 beside a vertex. */
  readonly sampled: number;
}

/** The rows of the arc that was last loaded. One list serves all arcs, of which a reply may have 50,000. */
const rows = new Float64Array(ROW * (MAX_REPLY_DEGREE + 1));

/** Fills `rows` for an arc, and gives the number of its control points. */
function loadRows({ net }: BezierArc, surface: FloatQuadric): number {
  const { linear, constant } = surface;
  const count = net.length / 4;
  const binomials = BINOMIALS[count - 1];
  for (let i = 0; i < count; i++) {
    let polar = 0;
    for (let k = 0; k < 3; k++) {
      const along = surface.along(k, net[4 * i], net[4 * i + 1], net[4 * i + 2]);
      rows[ROW * i + k] = along;
      rows[ROW * i + GRADIENT + k] = surface.halfSlope(k, along);
      polar += linear[k] * along;
    }
    rows[ROW * i + POLAR_CONSTANT] = polar + constant;
    rows[ROW * i + WEIGHT] = net[4 * i + 3] * binomials[i];
  }
  return count;
}

/** How far an arc extends from its start, in the directions along which the surface's equation changes. */
export function extentFromStart(arc: BezierArc, surface: FloatQuadric): number {
  const { eigenvalues, linear } = surface;
  const count = loadRows(arc, surface);
  const alongThirdAxis = eigenvalues[2] === 0 && Math.abs(linear[2]) < NEGLIGIBLE_SLOPE ? 0 : 1;
  let squared = 0;
  for (let i = 0; i < ROW * count; i += ROW)
    squared = Math.max(
      squared,
      (rows[i] - rows[0]) ** 2 + (rows[i + 1] - rows[1]) ** 2 + alongThirdAxis * (rows[i + 2] - rows[2]) ** 2,
    );
  return Math.sqrt(squared);
}

/**
 * The length of the sum of the half gradients at the control points, and their least component along that sum. The
 * gradient is linear, so the component is no smaller anywhere on the arc.
 */
function slopesOf(count: number): { sumLength: number; leastSlope: number } {
  let x = 0;
  let y = 0;
  let z = 0;
  for (let i = GRADIENT; i < ROW * count; i += ROW) {
    x += rows[i];
    y += rows[i + 1];
    z += rows[i + 2];
  }
  const sumLength = Math.sqrt(x * x + y * y + z * z);
  let leastSlope = Number.POSITIVE_INFINITY;
  for (let i = GRADIENT; i < ROW * count; i += ROW)
    leastSlope = Math.min(leastSlope, (rows[i] * x + rows[i + 1] * y + rows[i + 2] * z) / sumLength || 0);
  return { sumLength, leastSlope };
}

/**
 * An interval that holds 0 and every value of the surface's equation along the arc, and the largest absolute value at
 * the samples. The k-th Bernstein coefficient is a weighted mean of the polar form at the control points i and k − i.
 */
function rangeOfValues(count: number): { low: number; high: number; atSamples: number } {
  let low = 0;
  let high = 0;
  // The numerator and the denominator at each sample, by Horner's rule.
  let f0 = 0;
  let f1 = 0;
  let f2 = 0;
  let w0 = 0;
  let w1 = 0;
  let w2 = 0;
  for (let k = 0; k < 2 * count - 1; k++) {
    let value = 0;
    let weight = 0;
    for (let i = Math.max(0, k - count + 1); 2 * i <= k; i++) {
      const p = ROW * i;
      const q = ROW * (k - i);
      const share = (p === q ? 1 : 2) * rows[p + WEIGHT] * rows[q + WEIGHT];
      const h = p + GRADIENT;
      value +=
        share *
        (rows[h] * rows[q] +
          rows[h + 1] * rows[q + 1] +
          rows[h + 2] * rows[q + 2] +
          rows[p + POLAR_CONSTANT]);
      weight += share;
    }
    low = Math.min(low, value / weight);
    high = Math.max(high, value / weight);
    f0 = f0 * EARLY + value;
    f1 = f1 * MIDDLE + value;
    f2 = f2 * LATE + value;
    w0 = w0 * EARLY + weight;
    w1 = w1 * MIDDLE + weight;
    w2 = w2 * LATE + weight;
  }
  return { low, high, atSamples: Math.max(Math.abs(f0 / w0), Math.abs(f1 / w1), Math.abs(f2 / w2)) };
}

export function boundDistanceAlong(arc: BezierArc, surface: FloatQuadric): ArcBound {
  const { mostPositive, mostNegative, spectralRadius } = surface;
  const count = loadRows(arc, surface);
  const { sumLength, leastSlope } = slopesOf(count);
  const { low, high, atSamples } = rangeOfValues(count);
  if (surface.isHalfSpace) return { most: -low / (2 * leastSlope), sampled: 0 };
  const size = Math.max(-low, high);
  if (size === 0 || surface.isLineOrPoint) return { most: Math.sqrt(size), sampled: 0 };

  // After a step d along the mean gradient, the value is at most size − 2·leastSlope·d + spectralRadius·d². The
  // surface is met no later than at the first root of that.
  const discriminant = leastSlope * leastSlope - spectralRadius * size;
  const byGradient =
    leastSlope > 0 && discriminant >= 0
      ? size / (leastSlope + Math.sqrt(discriminant))
      : Number.POSITIVE_INFINITY;
  // Beside a vertex the gradient is of no use. One way or the other along an axis whose eigenvalue has the opposite
  // sign to the value, a step d changes the value by at least eigenvalue·d².
  const squaredByCurvature = Math.max(high / mostNegative || 0, -low / mostPositive || 0);
  const sampled = Number.isFinite(byGradient) ? (atSamples * count) / (2 * sumLength) : 0;
  return { most: Math.min(byGradient, Math.sqrt(squaredByCurvature)), sampled };
}
