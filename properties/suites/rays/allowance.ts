// By how much a reply about a ray may be off: a length for points, and an angle for normals.
import type { RaysQuestion } from '../../../corpus/questions/rays.ts';
import {
  cross3,
  type Floats,
  maxNorm,
  normaliseAnyLength3,
  subtract3,
} from '../../../oracle/float/vectors.ts';
import type { RayMargin } from '../../../oracle/rays/grading/index.ts';
import { SHAPES } from '../../../oracle/shapes/index.ts';
import type { PlacedPrimitive } from '../../../oracle/shapes/shape.ts';
import { sizesOf } from '../../../oracle/shapes/solid.ts';
import type { Declaration } from '../../declaration.ts';
import { allowanceFor, roundingShareOf } from '../../grading/allowance.ts';
import { largestCoordinateOf } from '../shapes/largest-coordinate.ts';

export const lengthOfDirection = ({ direction }: RaysQuestion): number => Math.hypot(...direction);

const scaleOf = ({ shape, origin }: RaysQuestion) => Math.max(largestCoordinateOf(shape), maxNorm(origin));

/** The allowance along the whole ray. It grows with t, since a far point is known only to a few roundings of its distance. */
export function marginOf(question: RaysQuestion, declared: Declaration): RayMargin {
  const roundings = roundingShareOf(declared);
  return {
    atOrigin: allowanceFor(declared, scaleOf(question)),
    growth: roundings * lengthOfDirection(question),
    coefficientShare: roundings,
  };
}

export const shareOfMargin = (
  { atOrigin, growth, coefficientShare }: RayMargin,
  share: number,
): RayMargin => ({
  atOrigin: share * atOrigin,
  growth: share * growth,
  coefficientShare: share * coefficientShare,
});

export const marginAt = ({ atOrigin, growth }: RayMargin, t: number): number =>
  atOrigin + growth * Math.abs(t);

/** The allowance α at the ray's point t, as a length. */
export const allowanceAt = (question: RaysQuestion, declared: Declaration, t: number): number =>
  marginAt(marginOf(question, declared), t);

/** The height of a large triangle among the points, or their length if they lie on a line. */
function widthOfPoints(points: readonly Floats[]): number {
  const offsets = points.map((point) => subtract3(point, points[0]));
  const lengths = offsets.map((offset) => Math.hypot(...offset));
  const longest = offsets[lengths.indexOf(Math.max(...lengths))];
  const along = normaliseAnyLength3(longest);
  return Math.max(...offsets.map((offset) => Math.hypot(...cross3(offset, along)))) || Math.hypot(...longest);
}

/** A length ℓ such that any rotation by θ that is no symmetry moves some point of the primitive by θ·ℓ/4 or more. */
function leverArmOf(primitive: PlacedPrimitive): number | undefined {
  if (primitive.kind === 'quadric') return undefined;
  if (primitive.kind === 'torus') return primitive.radius || primitive.tubeRadius;
  if (!SHAPES[primitive.kind].isBounded) return undefined;
  if (primitive.points !== undefined) return widthOfPoints(primitive.points);
  const sizes = sizesOf(primitive).filter((size) => size > 0);
  return sizes.length > 0 ? Math.min(...sizes) : 0;
}

/**
 * The angle by which a normal of this primitive may be off at the point t: as far as a move of α can turn it. Any turn
 * moves an unbounded primitive without limit, so there the size of the case, or 1 if that is more, takes the place of ℓ.
 */
export function tiltOf(
  question: RaysQuestion,
  margin: RayMargin,
  primitive: PlacedPrimitive,
  t: number,
): number {
  const leverArm =
    leverArmOf(primitive) ?? Math.max(1, scaleOf(question) + Math.abs(t) * lengthOfDirection(question));
  return leverArm === 0 ? Infinity : 4 * (marginAt(margin, t) / leverArm + margin.coefficientShare);
}
