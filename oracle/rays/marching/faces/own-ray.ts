// The ray in the own frame of one primitive, in doubles. Its rounding is treated as a move of the ray, and is taken from
// the margin α. What is left of α is the slack, by which a face may still be moved to prove something.
import { UNIT_ROUNDOFF } from '../../../float/conversions.ts';
import { IDENTITY_QUATERNION } from '../../../float/quaternions.ts';
import { applyMat3, type Floats, type Mat3, norm3, type Vec3, ZERO3 } from '../../../float/vectors.ts';
import type { PlacedPrimitive } from '../../../shapes/shape.ts';
import { centresOfBalls, exactBalls } from '../../filter/ball-vectors.ts';
import { centreOfBall, dividedBy, forgetBalls, type RealBall } from '../../filter/balls.ts';
import { frameOfQuaternion, lineInFrame } from '../../filter/frames.ts';
import type { RayMargin } from '../../grading/margin.ts';

export interface FloatRay {
  readonly origin: Floats;
  readonly direction: Floats;
}

/**
 * The slack is cut by this factor. That covers all errors that are far below u times a coordinate: those of the
 * double-doubles, the terms in u², the roundings of α and of the slack itself, underflow, and `flushed`.
 */
const SLACK_KEPT = 1 - 2 ** -16;

/** A coordinate below this share of the slack, or a component below u times this share of the direction, counts as zero. */
const NEGLIGIBLE = 2 ** -20;

/** With a smaller margin that is not zero, the squares of coordinates that matter could underflow. */
const LEAST_MARGIN = 1e-70;

/**
 * For each unit of t, the margin grows by at least 16u·|d|, and the error of a step from a fixed point by just over
 * 2u·|d|: u for the direction, and u for rounding the t at which the step ends. So a face has this share of |d| to spare
 * for the errors of its slope.
 */
export const SPARE_SLOPE = 12 * UNIT_ROUNDOFF;

/** The least growth of the margin, as a share of |d|, that leaves `SPARE_SLOPE`. */
export const LEAST_GROWTH = 15 * UNIT_ROUNDOFF;

const WORLD_POSE = { centre: ZERO3, rotation: IDENTITY_QUATERNION };

export const flushed = (value: number, scale: number): number =>
  Math.abs(value) < NEGLIGIBLE * scale ? 0 : value;

export class OwnRay {
  readonly primitive: PlacedPrimitive;
  readonly dx: number;
  readonly dy: number;
  readonly dz: number;
  readonly speed: number;
  /** The point at the t of the last `moveTo`. */
  x = 0.5;
  y = 0.5;
  z = 0.5;
  /** α at that point. */
  margin = 0.5;
  /** For all s ≥ 0, a ball of this radius about the point + s·d lies within the margin of the true ray's point t + s. */
  slack = 0.5;
  /** A bound on the distance from the point to the true one. */
  drift = 0.5;
  readonly #origin: Vec3;
  readonly #distance: number;
  readonly #axes: Mat3 | undefined;
  readonly #allowed: RayMargin;

  /**
   * The change of frame is made in double-doubles, so the origin and the direction are each rounded only once. The
   * quaternion must have a length between ¼ and 4.
   */
  constructor({ origin, direction }: FloatRay, allowed: RayMargin, primitive: PlacedPrimitive) {
    this.primitive = primitive;
    const { centre, rotation } = primitive.kind === 'quadric' ? WORLD_POSE : primitive;
    forgetBalls();
    const frame = frameOfQuaternion(centre, rotation);
    const line = lineInFrame(frame, { origin: exactBalls(origin), direction: exactBalls(direction) });
    const { axes, scale } = frame;
    const rounded = (ball: RealBall) => centreOfBall(axes === undefined ? ball : dividedBy(ball, scale));
    this.#origin = [rounded(line.origin[0]), rounded(line.origin[1]), rounded(line.origin[2])];
    this.#distance = norm3(this.#origin);
    this.#axes = axes && [centresOfBalls(axes[0]), centresOfBalls(axes[1]), centresOfBalls(axes[2])];
    this.#allowed = allowed;
    this.speed = norm3(direction);
    this.dx = flushed(rounded(line.direction[0]), UNIT_ROUNDOFF * this.speed);
    this.dy = flushed(rounded(line.direction[1]), UNIT_ROUNDOFF * this.speed);
    this.dz = flushed(rounded(line.direction[2]), UNIT_ROUNDOFF * this.speed);
  }

  /**
   * The point errs by u of the origin, 2u of t·d for the direction and the product, and u of itself for the sum. One
   * more u of t·d is for the end of the step. The origin is at most 2√3 times the largest coordinate, so all this is
   * less than half of the 16 roundings in α. Where that fails, the slack is NaN, which proves nothing.
   */
  moveTo(t: number): void {
    const x = this.#origin[0] + t * this.dx;
    const y = this.#origin[1] + t * this.dy;
    const z = this.#origin[2] + t * this.dz;
    const { atOrigin, growth } = this.#allowed;
    const margin = atOrigin + growth * Math.abs(t);
    const lengths = this.#distance + 3 * Math.abs(t) * this.speed + Math.sqrt(x * x + y * y + z * z);
    const drift = UNIT_ROUNDOFF * lengths;
    const isInRange = margin > LEAST_MARGIN || (atOrigin === 0 && t === 0);
    const slack = isInRange && 2 * drift <= margin ? SLACK_KEPT * (margin - drift) : Number.NaN;
    this.x = flushed(x, slack);
    this.y = flushed(y, slack);
    this.z = flushed(z, slack);
    this.margin = margin;
    this.slack = slack;
    this.drift = drift;
  }

  /** A vector of the world in the own frame, turned by at most 8u. */
  toOwnFrame(vector: Vec3): Vec3 {
    return this.#axes === undefined ? vector : applyMat3(this.#axes, vector);
  }
}
