// The faces that are at a distance from a point, an axis or a circle. Moving one by the slack only changes a radius, so
// each step compares a squared distance with a squared radius.
import { UNIT_ROUNDOFF } from '../../../float/conversions.ts';
import { norm3, type Vec3 } from '../../../float/vectors.ts';
import { type Face, OUTER_SIDE, type SideSign, type Tangency } from './face.ts';
import type { OwnRay } from './own-ray.ts';
import { NO_STEP, stepWhileNotPositive } from './step.ts';

/**
 * A share of the sizes of the terms. A sum of three products has three roundings, and so has the square of a rounded
 * radius. A sum of two squares has four if the root of one was rounded.
 */
const SUM_ERROR = 4.01 * UNIT_ROUNDOFF;

/** The step while the point (x, y, z) + s·(dx, dy, dz) is on this side of the radius + s·widening. */
function stepAtRadius(
  side: SideSign,
  x: number,
  y: number,
  z: number,
  { dx, dy }: OwnRay,
  dz: number,
  radius: number,
  widening: number,
): number {
  const squaredDistance = x * x + y * y + z * z;
  const squaredSpeed = dx * dx + dy * dy + dz * dz;
  const slope = x * dx + y * dy + z * dz - radius * widening;
  const slopeTerms = Math.abs(x * dx) + Math.abs(y * dy) + Math.abs(z * dz) + Math.abs(radius * widening);
  return stepWhileNotPositive(
    side * (squaredDistance - radius * radius) + SUM_ERROR * (squaredDistance + radius * radius),
    2 * (side * slope + SUM_ERROR * slopeTerms),
    side * (squaredSpeed - widening * widening) + SUM_ERROR * (squaredSpeed + widening * widening),
  );
}

/** A sphere whose centre is at a height on the z axis. */
export class SphereFace implements Face {
  readonly #radius: number;
  readonly #height: number;

  constructor(radius: number, height: number) {
    this.#radius = radius;
    this.#height = height;
  }

  step(ray: OwnRay, side: SideSign, slack: number): number {
    const z = ray.z - this.#height;
    // Rounding that difference is one more move of the point.
    const radius = this.#radius + side * (slack - UNIT_ROUNDOFF * Math.abs(z));
    if (side === OUTER_SIDE && radius <= 0) return Infinity;
    return stepAtRadius(side, ray.x, ray.y, z, ray, ray.dz, radius, 0);
  }

  tangency({ x, y, z, margin }: OwnRay): Tangency {
    const normal: Vec3 = [x, y, z - this.#height];
    const length = norm3(normal);
    return { normal, spread: (Math.sqrt(3) * margin) / length, distance: Math.abs(length - this.#radius) };
  }
}

/**
 * The side of a cylinder, a cone or a frustum: the distance ρ from the axis is at most |r(z)|, where r has the slope k.
 * Like the exact face, it has both nappes. A point is |ρ − |r|| / √(1 + k²) away from it.
 */
export class SideFace implements Face {
  readonly #bottomRadius: number;
  readonly #halfHeight: number;
  readonly #slope: number;
  readonly #secant: number;

  /** The height may be zero only if the radii are equal. */
  constructor(bottomRadius: number, topRadius: number, halfHeight: number) {
    this.#bottomRadius = bottomRadius;
    this.#halfHeight = halfHeight;
    this.#slope = topRadius === bottomRadius ? 0 : (topRadius - bottomRadius) / (2 * halfHeight);
    this.#secant = Math.sqrt(1 + this.#slope * this.#slope);
  }

  /**
   * The rise of r has two roundings from k, one from the sum and one from the product, and r has one more. The
   * widening has three, of at most |k|·|d|, which is within the spare slope.
   */
  step(ray: OwnRay, side: SideSign, slack: number): number {
    const rise = this.#slope * (ray.z + this.#halfHeight);
    const signed = this.#bottomRadius + rise;
    const error = rise === 0 ? 0 : SUM_ERROR * Math.abs(rise) + UNIT_ROUNDOFF * Math.abs(signed);
    const room = slack * this.#secant - error;
    if (slack > 0 && !(room > 0)) return NO_STEP;
    const radius = Math.abs(signed) + side * room;
    const widening = (signed < 0 ? -this.#slope : this.#slope) * ray.dz;
    const step = stepAtRadius(side, ray.x, ray.y, 0, ray, 0, radius, widening);
    // Where the shrunk face has no radius left, every point may be outside it.
    return side === OUTER_SIDE ? Math.max(step, stepWhileNotPositive(radius, Math.abs(widening), 0)) : step;
  }

  tangency({ x, y, z, margin }: OwnRay): Tangency {
    const radius = this.#bottomRadius + this.#slope * (z + this.#halfHeight);
    const normal: Vec3 = [x, y, -this.#slope * radius];
    const squaredSlope = this.#slope * this.#slope;
    return {
      normal,
      spread: (Math.sqrt(2 + squaredSlope * squaredSlope) * margin) / norm3(normal),
      distance: Math.abs(Math.sqrt(x * x + y * y) - Math.abs(radius)) / this.#secant,
    };
  }
}

/**
 * A share of the sizes of the terms. The rate of ρ has two roundings of its own, two from ρ and one from the quotient.
 * Its product with ρ − R and the sum add three. The bend has no more.
 */
const TORUS_RATE_ERROR = 8.01 * UNIT_ROUNDOFF;

/**
 * All within the tube's radius of a circle of radius R. The squared distance from that circle is |P|² + R² − 2Rρ. Along
 * the ray, ρ is at least its tangent ρ₀ + ρ′s, as it is convex, and at most (ρ² + ρ₀²)/2ρ₀. Both bounds are quadratic
 * in s, and right to first order.
 */
export class TorusFace implements Face {
  readonly #radius: number;
  readonly #tubeRadius: number;

  constructor(radius: number, tubeRadius: number) {
    this.#radius = radius;
    this.#tubeRadius = tubeRadius;
  }

  step(ray: OwnRay, side: SideSign, slack: number): number {
    const { z, dx, dy, dz } = ray;
    // The bounds divide by ρ, so a point on the axis is moved off it. That uses up to an eighth of the slack.
    const least = Math.abs(slack) / 16;
    const isOnAxis = ray.x * ray.x + ray.y * ray.y < least * least;
    const x = isOnAxis ? least : ray.x;
    const y = isOnAxis ? 0 : ray.y;
    const fromAxis = Math.sqrt(x * x + y * y);
    // The rounded ρ is the true one of a point that is moved by 2u of it.
    const room = (isOnAxis ? 7 / 8 : 1) * slack - 2 * UNIT_ROUNDOFF * fromAxis;
    const tube = this.#tubeRadius + side * room;
    if (side === OUTER_SIDE && tube <= 0) return Infinity;

    const outwards = fromAxis - this.#radius;
    const squaredDistance = outwards * outwards + z * z;
    const squaredAcross = dx * dx + dy * dy;
    const slope = (outwards * (x * dx + y * dy)) / fromAxis + z * dz;
    const slopeTerms = Math.abs(outwards) * Math.sqrt(squaredAcross) + Math.abs(z * dz);
    const squaredSpeed = squaredAcross + dz * dz;
    const bend = side === OUTER_SIDE ? (this.#radius * squaredAcross) / fromAxis : 0;
    return stepWhileNotPositive(
      side * (squaredDistance - tube * tube) + SUM_ERROR * (squaredDistance + tube * tube),
      2 * (side * slope + TORUS_RATE_ERROR * slopeTerms),
      side * (squaredSpeed - bend) + TORUS_RATE_ERROR * (squaredSpeed + bend),
    );
  }

  tangency({ x, y, z, margin }: OwnRay): Tangency {
    const fromAxis = Math.sqrt(x * x + y * y);
    const length = Math.hypot(fromAxis - this.#radius, z);
    const distance = Math.abs(length - this.#tubeRadius);
    // At a cusp the true point is within the margin of the axis too, and its normal within half the spread of the axis.
    if (fromAxis < margin / 4 && margin < this.#radius && margin < Math.abs(z))
      return { normal: [0, 0, z], spread: (margin + 2 * this.#radius) / length, distance };
    const share = (fromAxis - this.#radius) / fromAxis;
    // A few margins from the axis, the spread changes too fast for the rounded point to tell it.
    const spread =
      fromAxis > 8 * margin ? ((1 + (2 * this.#radius) / fromAxis) * margin) / length : Number.NaN;
    return { normal: [share * x, share * y, z], spread, distance };
  }
}
