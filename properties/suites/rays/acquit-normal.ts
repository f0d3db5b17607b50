// Proves in doubles that normal-rule.ts has no objection to a normal. That rule lets a normal be off from that of a near
// face by 1.25·(asin σ + τ), where σ is the face's spread and τ the tilt. If that is a radian or more for any near face,
// the faces rule out nothing, and only a convex solid has a further test.
import type { RaysQuestion } from '../../../corpus/questions/rays.ts';
import { type Floats, maxNorm, normaliseAnyLength3, toVec3 } from '../../../oracle/float/vectors.ts';
import { MAX_CONE_ANGLE, type RayMargin, WIDENING_OF_CONES } from '../../../oracle/rays/grading/index.ts';
import type { FaceAtPoint } from '../../../oracle/rays/marching/index.ts';
import { isConvexSolid } from '../../../oracle/shapes/shape.ts';
import { tiltOf } from './allowance.ts';

/**
 * The point is rounded by at most half the margin, and the face's own arithmetic adds less than a quarter. So the normal
 * that is found here is within ¾·asin σ of the true one, which leaves σ/2. The spread s that is found here differs from
 * σ by a factor of at most 1 ± ¾·s. So this share of s is left, if s is counted only up to ½.
 */
const SHARE_OF_SPREAD = 1 / 3;
const MOST_SPREAD_USED = 1 / 2;

/** The tilt is at least 64u. This share leaves 48u for the roundings of the two angles, which come to less than 40u. */
const SHARE_OF_TILT = 1 / 2;

/** Below both of these the rule's angle is less than a radian, even though it rounds a norm up by a factor of up to 2. */
const [NARROW_SPREAD, NARROW_TILT] = [1 / 8, 0.4];

/** Above either of these it is more. */
const [WIDE_SPREAD, WIDE_TILT] = [4, 0.81];

/** From this tilt on, the further test of a convex solid is not made. */
const TILT_WITHOUT_FURTHER_TEST = 1 / 2;

export interface AcquittedNormal {
  /** In radians, from the nearest face's normal, if the faces say anything. */
  readonly angle?: number;
}

/** For a point that is near these faces, which are at least one. The rule may know more, and so have a larger tilt. */
export function acquitNormal(
  question: RaysQuestion,
  margin: RayMargin,
  t: number,
  stated: Floats,
  faces: readonly FaceAtPoint[],
): AcquittedNormal | undefined {
  const largest = maxNorm(stated);
  if (!(largest > 0 && largest < Infinity)) return undefined;
  let tilt = 0;
  for (const [i, { primitive }] of faces.entries())
    if (primitive !== faces[i - 1]?.primitive) tilt = Math.max(tilt, tiltOf(question, margin, primitive, t));
  if (tilt > WIDE_TILT) return {};

  const normal = toVec3(normaliseAnyLength3(stated));
  const hasFurtherTest = isConvexSolid(question.shape) && tilt < TILT_WITHOUT_FURTHER_TEST;
  let nearest = Infinity;
  let leastSpread = Infinity;
  for (const { spread, angleTo } of faces) {
    const angle = angleTo(normal);
    if (angle < nearest) nearest = angle;
    const isOfFace = angle <= SHARE_OF_TILT * tilt + SHARE_OF_SPREAD * Math.min(spread, MOST_SPREAD_USED);
    if (isOfFace) leastSpread = Math.min(leastSpread, spread);
  }
  if (leastSpread <= NARROW_SPREAD && tilt <= NARROW_TILT) return { angle: nearest };
  if (hasFurtherTest) return undefined;
  // The rule finds the normal to be of one face, or rules out nothing. Which of these it is only decides about the error.
  if (leastSpread < Infinity)
    return WIDENING_OF_CONES * (Math.asin(leastSpread) + tilt) < MAX_CONE_ANGLE ? { angle: nearest } : {};
  return faces.some(({ spread }) => spread > WIDE_SPREAD) ? {} : undefined;
}
