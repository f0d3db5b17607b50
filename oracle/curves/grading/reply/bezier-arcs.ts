// Every piece of a reply is graded as rational Bézier arcs. With positive weights, an arc lies in the convex hull of
// its control points, and de Casteljau's algorithm splits it into two arcs of the same kind (Farin, "Curves and
// Surfaces for CAGD", 2002). Each arc carries a bound on the rounding that it has been through.
import type { BoxLike } from '../../../float/boxes.ts';
import { UNIT_ROUNDOFF } from '../../../float/conversions.ts';
import type { Floats } from '../../../float/vectors.ts';

export interface BezierArc {
  /** The control net: x, y, z and the weight of each control point, in one flat list for speed. */
  readonly net: readonly number[];
  /** How far it may be from the exact curve that it stands for. */
  readonly error: number;
  /** Whether it is a chord of a polyline, which may stray further. */
  readonly isChord: boolean;
  /** The axes along which the exact curve is constant. No rounding touches those coordinates. */
  readonly constantAxes: readonly number[];
}

/**
 * How far one round of `interpolateInNet` over a net can move the curve, relative to the largest coordinate M. Here u
 * is the unit roundoff, and the factors s and t may each have 3 roundings, as ratios of differences of knots.
 *
 * The two products s·w₀ and t·w₁ then have 4 roundings each, and the new weight has 5. The share λ = t·w₁ / weight is
 * off by at most 8u·λ(1 − λ) + 2u·λ ≤ 4u. A difference of coordinates is at most 2M. So a new coordinate is off by
 * 8uM from the share, 2uM each from the difference and the product, and uM from the sum. That is 13uM, or under 23uM
 * in length.
 *
 * Weights that are off by 5u move a point of the curve by at most 5u times the diameter of the hull, which is at most
 * 2√3·M. That is under 18uM, so the sum is 41uM, and 48 leaves room for terms in u².
 */
export const ERROR_PER_ROUND = 48 * UNIT_ROUNDOFF;

/** The largest absolute value of a coordinate. */
export function largestInNet(net: readonly number[]): number {
  let most = 0;
  for (let i = 0; i < net.length; i += 4)
    most = Math.max(most, Math.abs(net[i]), Math.abs(net[i + 1]), Math.abs(net[i + 2]));
  return most;
}

/**
 * One step of de Casteljau's algorithm or of knot insertion. It combines s of the control point at the index `first`
 * with t of the next, and writes the result at `target`. A coordinate that both points share stays exact.
 */
export function interpolateInNet(net: number[], target: number, first: number, s: number, t: number): void {
  const weight = s * net[first + 3] + t * net[first + 7];
  const share = (t * net[first + 7]) / weight;
  for (let k = 0; k < 3; k++)
    net[target + k] = net[first + k] + share * (net[first + 4 + k] - net[first + k]);
  net[target + 3] = weight;
}

/** The two halves of an arc, by de Casteljau's algorithm, which takes as many rounds as the degree. */
export function subdivide({ net, error, isChord, constantAxes }: BezierArc): [BezierArc, BezierArc] {
  const left = net.slice();
  const right = net.slice();
  for (let done = 4; done < net.length; done += 4) {
    for (let i = 0; i < net.length - done; i += 4) interpolateInNet(right, i, i, 0.5, 0.5);
    for (let k = 0; k < 4; k++) left[done + k] = right[k];
  }
  const wider = error + (net.length / 4 - 1) * ERROR_PER_ROUND * largestInNet(net);
  return [
    { net: left, error: wider, isChord, constantAxes },
    { net: right, error: wider, isChord, constantAxes },
  ];
}

export const controlPoint = ({ net }: BezierArc, i: number): Floats => [
  net[4 * i],
  net[4 * i + 1],
  net[4 * i + 2],
];
export const degreeOfArc = ({ net }: BezierArc): number => net.length / 4 - 1;
export const startOf = (arc: BezierArc): Floats => controlPoint(arc, 0);
export const endOf = (arc: BezierArc): Floats => controlPoint(arc, degreeOfArc(arc));

/** The bounding box of the control points. */
export function boundsOfArc({ net }: BezierArc): BoxLike {
  const box = [net[0], net[1], net[2], net[0], net[1], net[2]];
  for (let i = 4; i < net.length; i += 4) {
    for (let k = 0; k < 3; k++) {
      if (net[i + k] < box[k]) box[k] = net[i + k];
      else if (net[i + k] > box[k + 3]) box[k + 3] = net[i + k];
    }
  }
  return box;
}

export const areBoxesApart = (p: BoxLike, q: BoxLike): boolean =>
  p[0] > q[3] || p[1] > q[4] || p[2] > q[5] || q[0] > p[3] || q[1] > p[4] || q[2] > p[5];

export const isBoxWithin = (p: BoxLike, q: BoxLike): boolean =>
  p[0] >= q[0] && p[1] >= q[1] && p[2] >= q[2] && p[3] <= q[3] && p[4] <= q[4] && p[5] <= q[5];

/** The distance from a point to the segment between an arc's ends. */
function fromChord(net: readonly number[], x: number, y: number, z: number): number {
  const last = net.length - 4;
  const ux = net[last] - net[0];
  const uy = net[last + 1] - net[1];
  const uz = net[last + 2] - net[2];
  const px = x - net[0];
  const py = y - net[1];
  const pz = z - net[2];
  const t = Math.min(1, Math.max(0, (px * ux + py * uy + pz * uz) / (ux * ux + uy * uy + uz * uz) || 0));
  return Math.sqrt((px - t * ux) ** 2 + (py - t * uy) ** 2 + (pz - t * uz) ** 2);
}

export const chordDistance = ({ net }: BezierArc, p: Floats): number => fromChord(net, p[0], p[1], p[2]);

/** The largest distance of a control point from the chord. The arc and its chord are each within this of the other. */
export function deviationFromChord({ net }: BezierArc): number {
  let most = 0;
  for (let i = 4; i < net.length - 4; i += 4)
    most = Math.max(most, fromChord(net, net[i], net[i + 1], net[i + 2]));
  return most;
}
