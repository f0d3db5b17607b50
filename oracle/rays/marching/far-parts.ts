// Most parts of a large cell lie away from the ray. A ball around such a part shows that for less than its faces do.
import { cross3, dot3, norm3, subtract3 } from '../../float/vectors.ts';
import type { PlacedPrimitive } from '../../shapes/shape.ts';
import type { RayMargin } from '../grading/margin.ts';
import { OUTER_SIDE } from './faces/face.ts';
import type { FloatRay } from './faces/own-ray.ts';
import { NO_STEP } from './faces/step.ts';
import { MAY_BE_OUTSIDE, type RegionAlongRay } from './regions.ts';

/** No point of the primitive is further from its centre, but for rounding. */
function outerRadiusOf(primitive: Exclude<PlacedPrimitive, { kind: 'quadric' }>): number {
  if (primitive.kind === 'half-space') return Infinity;
  if (primitive.kind === 'torus') return primitive.radius + primitive.tubeRadius;
  const { radius = 0, halfHeight = 0, radii, halfSizes, points } = primitive;
  if (halfSizes !== undefined) return norm3(halfSizes);
  if (points !== undefined)
    return Math.sqrt(points.reduce((most, point) => Math.max(most, dot3(point, point)), 0));
  return (radii === undefined ? radius : Math.max(...radii)) + halfHeight;
}

/** The distance of the line from the centre errs by less than 10u of that of the origin, and the radius by less. */
const ROOM_FOR_ROUNDING = 2 ** -30;

/** Beyond this many margins, the faces would hardly prove more than that the ray is outside. */
const FAR_IN_MARGINS = 16;

/** Whether all of the ray's line is outside the primitive, and not near it either. */
export function isFarFromLine(
  primitive: PlacedPrimitive,
  { origin, direction }: FloatRay,
  margin: RayMargin,
): boolean {
  if (primitive.kind === 'quadric') return false;
  const offset = subtract3(primitive.centre, origin);
  const [length, speed] = [norm3(offset), norm3(direction)];
  const room =
    ROOM_FOR_ROUNDING * length + FAR_IN_MARGINS * (margin.atOrigin + (margin.growth * length) / speed);
  return norm3(cross3(offset, direction)) / speed > outerRadiusOf(primitive) + room;
}

export const FAR_REGION: RegionAlongRay = {
  reach: (side) => (side === OUTER_SIDE ? Infinity : NO_STEP),
  look: () => MAY_BE_OUTSIDE,
};
