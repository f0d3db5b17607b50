// The side Q ≤ 0 of any quadric. It has no simple offset, so the ray is moved instead: by at most the slack, and in the
// direction that helps most at its present point. Along the moved ray, Q is a quadratic.
import { UNIT_ROUNDOFF } from '../../../float/conversions.ts';
import { type Floats, norm3, normalise3, type Vec3 } from '../../../float/vectors.ts';
import { MONOMIALS } from '../../../geometry/quadric.ts';
import type { Face, SideSign, Tangency } from './face.ts';
import { flushed, type OwnRay } from './own-ray.ts';
import { stepWhileNotPositive } from './step.ts';

/** A coefficient is changed by only this part of its share, which is at least 16u. The rest covers the rounding of that. */
const SHARE_USED = 7 / 8;

/** Within this many slacks of a singular point or a centre, the gradient is a poor guide to the best move. */
const NEAR_SINGULAR = 8;

/** An indefinite form takes each sign along one of these, unless it is nearly semidefinite. */
const TRIAL_MOVES: readonly Vec3[] = [
  [1, 0, 0],
  [0, 1, 0],
  [0, 0, 1],
  [1, 1, 0],
  [1, -1, 0],
  [1, 0, 1],
  [1, 0, -1],
  [0, 1, 1],
  [0, 1, -1],
].map(normalise3);

/** A search halts at the nearest approach to the face, unless it is within this many slacks of that already. */
const AT_NEAREST_APPROACH = 64;

const [FIRST_FACTOR, SECOND_FACTOR] = [0, 1].map((k) => Uint8Array.from(MONOMIALS, (pair) => pair[k]));

/** The homogeneous coordinates of the moved point and of the direction. They are reused, as a step must be cheap. */
const start = Float64Array.of(0, 0, 0, 1);
const rate = new Float64Array(4);

export class QuadricFace implements Face {
  readonly #coefficients: Floats;
  readonly #share: number;
  /** A share of the sizes of the terms. */
  readonly #error: number;
  /** The Frobenius norm of the matrix of the quadratic part. */
  readonly #curvature: number;

  /**
   * Either each coefficient may change by a share, or that is 0 and each may have been rounded twice. In the first case a
   * term has at most three roundings, and in the second, which has only squares, four. Adding n terms makes n − 1 more.
   */
  constructor(coefficients: Floats, share: number) {
    const [xx, xy, xz, , yy, yz, , zz] = coefficients;
    this.#coefficients = coefficients;
    this.#share = share;
    const terms = coefficients.reduce((count, coefficient) => count + Number(coefficient !== 0), 0);
    this.#error = (terms + 3.01) * UNIT_ROUNDOFF;
    this.#curvature = Math.sqrt(xx * xx + yy * yy + zz * zz + (xy * xy + xz * xz + yz * yz) / 2);
  }

  #gradient({ x, y, z }: OwnRay): Vec3 {
    const c = this.#coefficients;
    return [
      2 * c[0] * x + c[1] * y + c[2] * z + c[3],
      c[1] * x + 2 * c[4] * y + c[5] * z + c[6],
      c[2] * x + c[5] * y + 2 * c[7] * z + c[8],
    ];
  }

  #quadraticPart(x: number, y: number, z: number): number {
    const c = this.#coefficients;
    return (c[0] * x + c[1] * y + c[2] * z) * x + (c[4] * y + c[5] * z) * y + c[7] * z * z;
  }

  /** The step of the ray that is moved to start at this point. */
  #stepFrom(x: number, y: number, z: number, ray: OwnRay, side: SideSign, slack: number): number {
    start[0] = flushed(x, slack);
    start[1] = flushed(y, slack);
    start[2] = flushed(z, slack);
    rate[0] = ray.dx;
    rate[1] = ray.dy;
    rate[2] = ray.dz;
    const change = slack < 0 ? 0 : SHARE_USED * this.#share;
    let constant = 0;
    let linear = 0;
    let square = 0;
    let constantTerms = 0;
    let linearTerms = 0;
    let squareTerms = 0;
    for (let k = 0; k < FIRST_FACTOR.length; k++) {
      const given = side * this.#coefficients[k];
      if (given === 0) continue;
      const i = FIRST_FACTOR[k];
      const j = SECOND_FACTOR[k];
      // Each coefficient changes in the sense that lowers its term just ahead of the point.
      const sense = Math.sign(start[i] || rate[i]) * Math.sign(start[j] || rate[j]);
      const coefficient = given - sense * change * Math.abs(given);
      const first = start[i] * rate[j];
      const second = start[j] * rate[i];
      constant += coefficient * (start[i] * start[j]);
      linear += coefficient * (first + second);
      square += coefficient * (rate[i] * rate[j]);
      constantTerms += Math.abs(coefficient * (start[i] * start[j]));
      linearTerms += Math.abs(coefficient) * (Math.abs(first) + Math.abs(second));
      squareTerms += Math.abs(coefficient * (rate[i] * rate[j]));
    }
    const step = stepWhileNotPositive(
      constant + this.#error * constantTerms,
      linear + this.#error * linearTerms,
      square + this.#error * squareTerms,
    );
    if (!(slack < 0)) return step;
    const nearest = -linear / (2 * square);
    return nearest * ray.speed > -AT_NEAREST_APPROACH * slack ? Math.min(step, nearest) : step;
  }

  step(ray: OwnRay, side: SideSign, slack: number): number {
    const { x, y, z } = ray;
    // Rounding the moved point moves it by u of itself.
    const room = slack - UNIT_ROUNDOFF * Math.sqrt(x * x + y * y + z * z);
    const gradient = this.#gradient(ray);
    const steepness = norm3(gradient);
    const down = normalise3(gradient);
    // Down the gradient, but not past the lowest point of that line.
    const bend = side * this.#quadraticPart(down[0], down[1], down[2]);
    const move = -side * (bend > 0 ? Math.min(room, steepness / (2 * bend)) : room);
    let step = this.#stepFrom(x + move * down[0], y + move * down[1], z + move * down[2], ray, side, slack);
    if (!(steepness < NEAR_SINGULAR * room * this.#curvature)) return step;

    // A singular set often lies in the planes of the axes. Moving three coordinates by half the room stays within it.
    const snapped = (value: number) => (Math.abs(value) <= room / 2 ? 0 : value);
    step = Math.max(step, this.#stepFrom(snapped(x), snapped(y), snapped(z), ray, side, slack));
    for (const [alongX, alongY, alongZ] of TRIAL_MOVES)
      step = Math.max(
        step,
        this.#stepFrom(x + room * alongX, y + room * alongY, z + room * alongZ, ray, side, slack),
      );
    return step;
  }

  tangency(ray: OwnRay): Tangency {
    const { x, y, z, margin } = ray;
    const c = this.#coefficients;
    const normal = this.#gradient(ray);
    const [sizeX, sizeY, sizeZ] = [Math.abs(x) + margin, Math.abs(y) + margin, Math.abs(z) + margin];
    const sizeOfGradient =
      (2 * Math.abs(c[0]) + Math.abs(c[1]) + Math.abs(c[2])) * sizeX +
      (Math.abs(c[1]) + 2 * Math.abs(c[4]) + Math.abs(c[5])) * sizeY +
      (Math.abs(c[2]) + Math.abs(c[5]) + 2 * Math.abs(c[7])) * sizeZ +
      (Math.abs(c[3]) + Math.abs(c[6]) + Math.abs(c[8]));
    const change = 2 * margin * this.#curvature + this.#share * sizeOfGradient;
    const value = this.#quadraticPart(x, y, z) + c[3] * x + c[6] * y + c[8] * z + c[9];
    const steepness = norm3(normal);
    return { normal, spread: change / steepness, distance: value === 0 ? 0 : Math.abs(value) / steepness };
  }
}
