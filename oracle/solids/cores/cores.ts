// The two terms of A − B in doubles, for the searches. As in collision libraries, a sphere or a capsule is a core (a
// point or a segment) with a margin around it. A margin only lessens every gap by its width, so it is left out here.
import { bitLength } from '../../exact/integers.ts';
import { largestMagnitude, type Vector } from '../../exact/vectors.ts';
import {
  approximateRatio,
  nearestDouble,
  timesPowerOfTwo,
  unitVectorAlong,
} from '../../float/conversions.ts';
import {
  applyMat3,
  applyTransposeMat3,
  type Mat3,
  norm3,
  toVec3,
  type Vec3,
  ZERO3,
} from '../../float/vectors.ts';
import type { ConvexSet } from '../../shapes/common/convex-set.ts';
import { bitLengthOfDifference, type MinkowskiDifference } from '../scene/minkowski.ts';

export interface CoreCopy {
  readonly centre: Vec3;
  /** From 0 to 1: its size as a share of the largest copy's. */
  readonly scale: number;
}

/** A `ConvexSet` in doubles: the convex hull of copies of an ellipsoid, plus segments. */
export interface Core {
  readonly copies: readonly CoreCopy[];
  readonly segments: readonly Vec3[];
  /** Orthonormal. */
  readonly axes: Mat3;
  /** The semi-axes of the largest copy. */
  readonly radii: Vec3;
  /** The symmetric matrix that maps the unit ball to the largest copy. */
  readonly stretch: Mat3;
}

export type CorePair = readonly [Core, Core];

/** The sum of these two cores and their margins is A − B. Lengths are divided by 2^exponent, so that none overflows. */
export interface Cores {
  readonly pair: CorePair;
  readonly margins: readonly [number, number];
  readonly exponent: number;
  /** The pair's size: the radius of a ball about the origin that holds A − B. Every tolerance is a share of it. */
  readonly size: number;
}

function stretchOf(axes: Mat3, radii: Vec3): Mat3 {
  const row = (i: number) =>
    applyTransposeMat3(axes, [radii[0] * axes[0][i], radii[1] * axes[1][i], radii[2] * axes[2][i]]);
  return [row(0), row(1), row(2)];
}

function coreOf(set: ConvexSet, toLength: (value: bigint) => number): { core: Core; margin: number } {
  const toPoint = (vector: Vector) => toVec3(vector.map(toLength));
  const axes: Mat3 = [
    unitVectorAlong(set.axes[0]),
    unitVectorAlong(set.axes[1]),
    unitVectorAlong(set.axes[2]),
  ];
  const largest = largestMagnitude(set.copies.map(({ scale }) => scale));
  const copies = set.copies.map(({ centre, scale }) => ({
    centre: toPoint(centre),
    scale: scale === largest ? 1 : nearestDouble(scale, largest),
  }));
  const semiAxes = toPoint(set.ellipsoid.semiAxes.map((semiAxis) => semiAxis * largest));
  const hasEqualBalls =
    semiAxes.every((semiAxis) => semiAxis === semiAxes[0]) && copies.every(({ scale }) => scale === 1);
  const radii = hasEqualBalls ? ZERO3 : semiAxes;
  return {
    core: { copies, segments: set.segments.map(toPoint), axes, radii, stretch: stretchOf(axes, radii) },
    margin: hasEqualBalls ? semiAxes[0] : 0,
  };
}

/** The radius of a ball about the origin that holds the core. */
function boundingRadiusOf({ copies, segments, radii }: Core): number {
  const largestRadius = Math.max(...radii);
  const ofCopies = Math.max(...copies.map(({ centre, scale }) => norm3(centre) + scale * largestRadius));
  return ofCopies + segments.reduce((sum, segment) => sum + norm3(segment), 0);
}

/** Exact rounding would be a third of the work for a large hull, so beyond this many points it is off by up to 4u. */
const FEW_COPIES = 8;
/** Within this range a length cannot overflow before it is scaled, and what underflows is negligible beside the size. */
const MODERATE_EXPONENT = 500;

export function coresOf(difference: MinkowskiDifference, unit: bigint): Cores {
  const exponent = bitLengthOfDifference(difference) - bitLength(unit);
  const nearest = (value: bigint) => nearestDouble(value, unit, -exponent);
  const quickly = (value: bigint) => timesPowerOfTwo(approximateRatio(value, unit), -exponent);
  const [first, second] = difference.map((set) =>
    coreOf(set, set.copies.length > FEW_COPIES && Math.abs(exponent) < MODERATE_EXPONENT ? quickly : nearest),
  );
  return {
    pair: [first.core, second.core],
    margins: [first.margin, second.margin],
    exponent,
    size: boundingRadiusOf(first.core) + boundingRadiusOf(second.core) + first.margin + second.margin,
  };
}

/** The core in the coordinates of an orthonormal frame, whose axes are the rows of the matrix. */
export function coreInFrame({ copies, segments, axes, radii }: Core, frame: Mat3): Core {
  const inFrame = (vector: Vec3) => applyMat3(frame, vector);
  const turned: Mat3 = [inFrame(axes[0]), inFrame(axes[1]), inFrame(axes[2])];
  return {
    copies: copies.map(({ centre, scale }) => ({ centre: inFrame(centre), scale })),
    segments: segments.map(inFrame),
    axes: turned,
    radii,
    stretch: stretchOf(turned, radii),
  };
}
