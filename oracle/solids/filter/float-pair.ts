// Two solids in doubles, and the gap between them along a direction. rounding.ts bounds the error.
import {
  add3,
  applyMat3,
  applyTransposeMat3,
  dot3,
  type Floats,
  norm3,
  normalise3,
  scale3,
  subtract3,
  type Vec3,
  ZERO3,
} from '../../float/vectors.ts';
import { type CoredSolid, coreSupportPoint } from './cored-solid.ts';
import { roundingFor } from './rounding.ts';

/** The first solid, and all that the second passes through along a path. */
export interface FloatPair {
  readonly first: CoredSolid;
  readonly second: CoredSolid;
  /** From the first centre to the second, where that starts. */
  readonly offset: Vec3;
  readonly path: Floats;
  /** How far a computed gap or distance can be from the truth. */
  readonly rounding: number;
}

/** The second solid is first moved by `shift`. That and the path may each be off by one rounding, as a product is. */
export function floatPairOf(
  first: CoredSolid,
  second: CoredSolid,
  shift: Floats = ZERO3,
  path: Floats = ZERO3,
): FloatPair {
  const between = subtract3(second.centre, first.centre);
  const size = first.radius + second.radius + norm3(between) + norm3(shift) + norm3(path);
  return { first, second, offset: add3(between, shift), path, rounding: roundingFor(size) };
}

/** The unit vector along one of any length. Nothing if that is zero or not finite. */
export function directionOf(u: Floats): Vec3 | undefined {
  const most = Math.max(Math.abs(u[0]), Math.abs(u[1]), Math.abs(u[2]));
  return most > 0 && most < Infinity ? normalise3([u[0] / most, u[1] / most, u[2] / most]) : undefined;
}

/** How far the solid extends from its centre along a unit vector. */
function extentAlong({ axes, core, margin }: CoredSolid, u: Vec3): number {
  const local = applyMat3(axes, u);
  return dot3(coreSupportPoint(core, local), local) + margin;
}

/**
 * How far the second solid begins after the first ends, along a unit vector, to within the pair's `rounding`. Less that,
 * it is a lower bound on their signed distance. If one is a half-space, u must be `halfSpaceNormal`.
 */
export const roundedGapAlong = ({ first, second, offset, path }: FloatPair, u: Vec3): number =>
  dot3(offset, u) + Math.min(dot3(path, u), 0) - extentAlong(first, u) - extentAlong(second, scale3(u, -1));

/** If exactly one solid is a half-space, the only direction with a finite gap. That gap is the signed distance. */
export function halfSpaceNormal({ first, second }: FloatPair): Vec3 | undefined {
  if (first.isBounded === second.isBounded) return undefined;
  return second.isBounded ? first.axes[2] : scale3(second.axes[2], -1);
}

const supportPointOf = ({ axes, core }: CoredSolid, u: Vec3): Vec3 =>
  applyTransposeMat3(axes, coreSupportPoint(core, applyMat3(axes, u)));

/** Of all differences of a point of the first core and a point of the second, one that is furthest along a unit vector. */
export function differenceSupportPoint({ first, second, offset, path }: FloatPair, u: Vec3): Vec3 {
  const inSecond = add3(offset, supportPointOf(second, scale3(u, -1)));
  return subtract3(supportPointOf(first, u), dot3(path, u) < 0 ? add3(inSecond, path) : inSecond);
}
