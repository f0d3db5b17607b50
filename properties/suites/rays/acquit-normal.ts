// Proves in doubles that normal-rule.ts has no objection to a normal. That rule lets a normal be off from that of a near
// face by 1.25·(asin σ + τ), where σ is the face's spread and τ the tilt. If that is a radian or more for any near face,
// the faces rule out nothing, and only a convex solid has a further test.
import type { RaysQuestion } from '../../../corpus/questions/rays.ts';
import { type Floats, maxNorm, normaliseAnyLength3, toVec3 } from '../../../oracle/float/vectors.ts';
import type { RayMargin } from '../../../oracle/rays/grading/index.ts';
import type { FaceAtPoint } from '../../../oracle/rays/marching/index.ts';
import { isConvexSolid } from '../../../oracle/shapes/shape.ts';
import { tiltOf } from './allowance.ts';

/**
 * The point is rounded by at most half the margin, and the face's own arithmetic adds less than a quarter. So the normal
 * that is found here is within ¾·asin σ of the true one, which leaves σ/2. The spread s that is found here differs from
 * σ by a factor of at most 1 ± ¾·s. Up to s = ½, more than this share of s is therefore left.
 */
const SHARE_OF_SPREAD = 1 / 3;
const MOST_SPREAD_USED = 1 / 2;

/** The tilt is at least 64u. This share leaves 48u for the roundings of the two angles, which come to less than 40u. */
const SHARE_OF_TILT = 1 / 2;

/** Below both of these the rule's angle is less than a radian, even though it rounds a norm up by a factor of up to 2. */
const [NARROW_SPREAD, NARROW_TILT] = [1 / 8, 0.4];

/** Above either of these it is more. With such a tilt, the further test of a convex solid is not made. */
const [WIDE_SPREAD, WIDE_TILT] = [4, 0.81];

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
  const isConvex = isConvexSolid(question.shape);
  let nearest = Infinity;
  let isOfOneFace = false;
  for (const face of faces) {
    const angle = face.angleTo(normal);
    if (angle < nearest) nearest = angle;
    const counts = isConvex
      ? face.spread <= NARROW_SPREAD && tilt <= NARROW_TILT
      : face.spread <= MOST_SPREAD_USED;
    if (counts && angle <= SHARE_OF_TILT * tilt + SHARE_OF_SPREAD * face.spread) isOfOneFace = true;
  }
  if (isOfOneFace) return { angle: nearest };
  return !isConvex && faces.some(({ spread }) => spread > WIDE_SPREAD) ? {} : undefined;
}
