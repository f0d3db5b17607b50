import { UNIT_ROUNDOFF } from '../../../float/conversions.ts';
import { type Floats, norm3, type Vec3 } from '../../../float/vectors.ts';
import type { Face, SideSign, Tangency } from './face.ts';
import { type OwnRay, SPARE_SLOPE } from './own-ray.ts';
import { stepWhileNotPositive } from './step.ts';

/**
 * Of the sum of the sizes of the terms of n·(P − point). There is one rounding for an entry of the normal, one for the
 * difference, one for the product, and two for the sums.
 */
const HEIGHT_ERROR = 5.01 * UNIT_ROUNDOFF;
/** Of |n|·|d|. The same, but for the difference. */
const SLOPE_ERROR = 4.01 * UNIT_ROUNDOFF;

export class PlaneFace implements Face {
  readonly #normal: Vec3;
  readonly #point: Floats;
  readonly #length: number;

  /** The point is exactly in the plane. Each entry of the normal may have been rounded once. */
  constructor(normal: Vec3, point: Floats) {
    this.#normal = normal;
    this.#point = point;
    this.#length = norm3(normal);
  }

  /** The height of the ray's point above the plane, times |n|, and raised by this share of its terms. */
  height({ x, y, z }: OwnRay, raise = 0): number {
    const alongX = this.#normal[0] * (x - this.#point[0]);
    const alongY = this.#normal[1] * (y - this.#point[1]);
    const alongZ = this.#normal[2] * (z - this.#point[2]);
    return alongX + alongY + alongZ + raise * (Math.abs(alongX) + Math.abs(alongY) + Math.abs(alongZ));
  }

  slope({ dx, dy, dz }: OwnRay): number {
    return this.#normal[0] * dx + this.#normal[1] * dy + this.#normal[2] * dz;
  }

  step(ray: OwnRay, side: SideSign, slack: number): number {
    const constant = side * this.height(ray, side * HEIGHT_ERROR) - slack * this.#length;
    const linear = side * this.slope(ray) - (SPARE_SLOPE - SLOPE_ERROR) * this.#length * ray.speed;
    return stepWhileNotPositive(constant, linear, 0);
  }

  tangency(ray: OwnRay): Tangency {
    return { normal: this.#normal, spread: 0, distance: Math.abs(this.height(ray)) / this.#length };
  }
}
