// Proves in doubles that stretches of a ray may be inside a shape, or may be outside it, given a margin. Whatever is
// proved possible here, ../grading never finds the opposite to be sure under the same margin. What is not proved may
// still be true.
//
// The proof is a march. At a point of the ray, each face gives a quadratic that bounds it from there on, rounding errors
// included, and the march steps to the first root. It needs neither the number nor the order of the true crossings, so
// tangents, edges and seams cost no more than other places.
import { UNIT_ROUNDOFF } from '../../float/conversions.ts';
import { dot3, norm3, normalise3, scale3, type Vec3 } from '../../float/vectors.ts';
import type { PlacedPrimitive, PlacedShape } from '../../shapes/shape.ts';
import type { RayMargin } from '../grading/margin.ts';
import { angleBetween } from '../grading/separator.ts';
import { INNER_SIDE, OUTER_SIDE, otherSide, type SideSign } from './faces/face.ts';
import { type FloatRay, LEAST_GROWTH } from './faces/own-ray.ts';
import {
  type March,
  marchThrough,
  NEAR,
  PLAIN_MARCH,
  type ProvedFace,
  type RegionAlongRay,
} from './regions.ts';
import { isModerate, isModerateShape, MODERATE_SIZE, regionAlongRay } from './shape-region.ts';

export { INNER_SIDE, OUTER_SIDE, type SideSign };

/** It halts well within the margin of a face, with room for the roundings of both the search and the proof. */
const SEARCH: March = { slackFactor: -1 / 4, unpierced: undefined };

/** A face that is proved to be near a point of the ray. Its numbers are those at the rounded point. */
export interface FaceAtPoint {
  readonly primitive: PlacedPrimitive;
  /** As in ../grading/face-normals.ts, or NaN. */
  readonly spread: number;
  /** An estimate of the length along the ray to where it crosses the face. */
  readonly lengthToCrossing: number;
  /** Whether the point is on the face, as far as doubles can tell. */
  readonly isOnFace: boolean;
  /** From the outward normal to a unit vector of the world. It is NaN if the face has no normal there. */
  angleTo(vector: Vec3): number;
}

/** The estimate of a distance errs by the drift of the point, and by about as much again in the face's own arithmetic. */
const DRIFTS_IN_DISTANCE = 3;

function faceAtPoint({ face, ray, isReversed }: ProvedFace): FaceAtPoint {
  const { normal, spread, distance } = face.tangency(ray);
  const outward = scale3(normalise3(normal), isReversed ? -1 : 1);
  const cosine = Math.abs(dot3(outward, [ray.dx, ray.dy, ray.dz])) / ray.speed;
  return {
    primitive: ray.primitive,
    spread,
    lengthToCrossing: distance / cosine,
    isOnFace: distance <= DRIFTS_IN_DISTANCE * ray.drift,
    angleTo: (vector) => (norm3(outward) > 0 ? angleBetween(ray.toOwnFrame(vector), outward) : Number.NaN),
  };
}

/** A t may be negative only for a single point. One so large that a square overflows gives NaN, and so no proof. */
export class RayMarcher {
  readonly #region: RegionAlongRay;

  private constructor(region: RegionAlongRay) {
    this.#region = region;
  }

  /**
   * The margin must hold 16 roundings of the largest coordinate of the origin and the shape. The result is nothing if a
   * number is too large or too small for the error bounds.
   */
  static of(shape: PlacedShape, ray: FloatRay, margin: RayMargin): RayMarcher | undefined {
    const speed = norm3(ray.direction);
    const isInRange =
      ray.origin.every(isModerate) &&
      ray.direction.every(isModerate) &&
      speed > 0 &&
      margin.atOrigin < MODERATE_SIZE &&
      margin.growth >= LEAST_GROWTH * speed &&
      margin.coefficientShare >= 16 * UNIT_ROUNDOFF &&
      isModerateShape(shape);
    return isInRange ? new RayMarcher(regionAlongRay(shape, ray, margin)) : undefined;
  }

  mayBeAt(side: SideSign, t: number): boolean {
    return this.#region.reach(side, t, t, PLAIN_MARCH) >= t;
  }

  /** Some of the faces that are near the point, which are none unless it is proved to be near the boundary. */
  facesNear(t: number): FaceAtPoint[] {
    const faces: ProvedFace[] = [];
    return this.#region.look(t, faces) === NEAR ? faces.map(faceAtPoint) : [];
  }

  /** A t up to which all the ray from `from` may be inside. It is less than `from` if that point is not proved. */
  reachInside(from: number, end: number): number {
    return marchThrough(this.#region, INNER_SIDE, from, end, PLAIN_MARCH);
  }

  /** Whether no point of the stretch is surely inside, and it holds no sure piercing of a flat figure either. */
  mayStayOutside(from: number, to: number): boolean {
    return marchThrough(this.#region, OUTER_SIDE, from, to, { slackFactor: 1, unpierced: [from, to] }) >= to;
  }

  /** Whether a point up to `end` is found that may be on the other side than this one. */
  mayLeave(side: SideSign, end: number): boolean {
    return [PLAIN_MARCH, SEARCH].some((march) => {
      const halt = marchThrough(this.#region, side, 0, end, march);
      return this.mayBeAt(otherSide(side), Math.min(Math.max(halt, 0), end));
    });
  }
}
