// A face is one inequality f ≤ 0 of a primitive, in its own frame. They are the faces of ../../grading/faces.ts.
import type { Vec3 } from '../../../float/vectors.ts';
import type { OwnRay } from './own-ray.ts';

/** The sign by which f is multiplied, so that the side is where the product is not positive. */
export const INNER_SIDE = 1;
export const OUTER_SIDE = -1;
export type SideSign = typeof INNER_SIDE | typeof OUTER_SIDE;

export const otherSide = (side: SideSign): SideSign => (side === INNER_SIDE ? OUTER_SIDE : INNER_SIDE);

/** A face as seen from a point near it. */
export interface Tangency {
  /** Outward, in the own frame, and of any length. */
  readonly normal: Vec3;
  /** The spread of ../../grading/face-normals.ts, taken at the rounded point. It is NaN where that is no guide. */
  readonly spread: number;
  /** An estimate of the distance to the face. */
  readonly distance: number;
}

export interface Face {
  /**
   * A step s ≥ 0 such that each point of the ray, from its present one to s further, has a point of the closed side
   * within the slack. Or `NO_STEP`. A negative slack proves nothing, and makes the step end that far before the face.
   */
  step(ray: OwnRay, side: SideSign, slack: number): number;
  tangency(ray: OwnRay): Tangency;
}
