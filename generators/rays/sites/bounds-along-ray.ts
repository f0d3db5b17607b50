// The bounds of a primitive along a ray, as quadratics in t whose signs are exact. A sign is taken from doubles where it
// is beyond their error. The integers are made only for a bound that the ray touches, or nearly.
import { fromDouble, homogeneousOfDoubles } from '../../../oracle/exact/fractions.ts';
import { sign } from '../../../oracle/exact/integers.ts';
import { applyMatrix } from '../../../oracle/exact/matrices.ts';
import { addVectors, type Vector } from '../../../oracle/exact/vectors.ts';
import { approximateRatio, UNIT_ROUNDOFF } from '../../../oracle/float/conversions.ts';
import { addScaled3, cross3, dot3, type Floats, scale3, subtract3 } from '../../../oracle/float/vectors.ts';
import { valueAt } from '../../../oracle/geometry/quadric.ts';
import type { BoundedPrimitive } from '../../kinds/index.ts';
import { integerQuadricOf, inverseMatrixOf } from '../../shapes/index.ts';

/**
 * A share of the size of a value, which is the same expression with each coefficient replaced by its absolute value, and
 * each coordinate by the 1-norm of its vector. The terms of a turned coordinate add up to at most 3 such norms, and
 * each has at most 14 roundings, so a product of two coordinates errs by 84u. Adding up the terms and putting in t adds
 * less than 16u. A discriminant multiplies two such values, which doubles the error.
 */
const ERROR = 256 * UNIT_ROUNDOFF;

/** The numbers of a construction are far from underflow. This keeps a value of which that is not true from deciding. */
const LEAST_DECIDING = 1e-200;

const sureSign = (value: number, size: number): number | undefined =>
  Math.abs(value) > ERROR * size + LEAST_DECIDING ? Math.sign(value) : undefined;

const sumOfSizes = (x: number, y: number, z: number): number => Math.abs(x) + Math.abs(y) + Math.abs(z);
const oneNorm = (u: Floats): number => sumOfSizes(u[0], u[1], u[2]);

/** The vector turned back by a quaternion (w, v), and divided by the unit. */
function turnedBack(u: Floats, rotation: Floats, unit: number): Floats {
  const w = rotation[0];
  const v = [rotation[1], rotation[2], rotation[3]];
  const turned = addScaled3(
    addScaled3(scale3(u, w * w - dot3(v, v)), 2 * dot3(v, u), v),
    2 * w,
    cross3(u, v),
  );
  return scale3(turned, 1 / ((w * w + dot3(v, v)) * unit));
}

/** The ray in the frame in which the bounds of a primitive were made. */
class RayInFrame {
  readonly start: Floats;
  readonly step: Floats;
  readonly sizeOfStart: number;
  readonly sizeOfStep: number;
  readonly #bounded: BoundedPrimitive;
  readonly #origin: Floats;
  readonly #direction: Floats;
  #exact: readonly Vector[] | undefined;

  constructor(bounded: BoundedPrimitive, origin: Floats, direction: Floats) {
    const { primitive } = bounded;
    const isPosed = primitive.kind !== 'quadric';
    const unit = isPosed ? bounded.unit : 1;
    const offset = isPosed ? subtract3(origin, primitive.centre) : origin;
    this.start = isPosed ? turnedBack(offset, primitive.rotation, unit) : offset;
    this.step = isPosed ? turnedBack(direction, primitive.rotation, unit) : direction;
    this.sizeOfStart = oneNorm(offset) / unit;
    this.sizeOfStep = oneNorm(direction) / unit;
    this.#bounded = bounded;
    this.#origin = origin;
    this.#direction = direction;
  }

  /** The start and the step, in homogeneous coordinates. */
  get exact(): readonly Vector[] {
    if (this.#exact !== undefined) return this.#exact;
    const { primitive, unit } = this.#bounded;
    const [x, y, z, dx, dy, dz, w] = homogeneousOfDoubles([...this.#origin, ...this.#direction]);
    this.#exact = [
      [x, y, z, w],
      [dx, dy, dz, 0n],
    ];
    if (primitive.kind === 'quadric') return this.#exact;
    const back = inverseMatrixOf({ rotation: primitive.rotation, factor: unit, offset: primitive.centre });
    this.#exact = this.#exact.map((vector) => applyMatrix(back, vector));
    return this.#exact;
  }
}

/** The symmetric bilinear form of a quadric's terms of degree 2, times 2. */
const doubledForm = (q: Floats, u: Floats, v: Floats): number =>
  u[0] * (2 * q[0] * v[0] + q[1] * v[1] + q[2] * v[2]) +
  u[1] * (q[1] * v[0] + 2 * q[4] * v[1] + q[5] * v[2]) +
  u[2] * (q[2] * v[0] + q[5] * v[1] + 2 * q[7] * v[2]);

const linearForm = (q: Floats, u: Floats): number => q[3] * u[0] + q[6] * u[1] + q[8] * u[2];

/** c + b·t + a·t², up to a positive factor. */
export class BoundAlongRay {
  readonly #quadric: Floats;
  readonly #ray: RayInFrame;
  #doubles: Floats | undefined;
  #integers: readonly [c: bigint, b: bigint, a: bigint] | undefined;

  constructor(quadric: Floats, ray: RayInFrame) {
    this.#quadric = quadric;
    this.#ray = ray;
  }

  /** c, b and a in doubles, and then the size of each. Most bounds are never asked. */
  get #rounded(): Floats {
    if (this.#doubles !== undefined) return this.#doubles;
    const q = this.#quadric;
    const { start, step, sizeOfStart, sizeOfStep } = this.#ray;
    const squares = sumOfSizes(q[0], q[4], q[7]) + sumOfSizes(q[1], q[2], q[5]);
    const slopes = sumOfSizes(q[3], q[6], q[8]);
    this.#doubles = [
      doubledForm(q, start, start) / 2 + linearForm(q, start) + q[9],
      doubledForm(q, start, step) + linearForm(q, step),
      doubledForm(q, step, step) / 2,
      (squares * sizeOfStart + slopes) * sizeOfStart + Math.abs(q[9]),
      (2 * squares * sizeOfStart + slopes) * sizeOfStep,
      squares * sizeOfStep * sizeOfStep,
    ];
    return this.#doubles;
  }

  get #exact(): readonly [c: bigint, b: bigint, a: bigint] {
    if (this.#integers === undefined) {
      const [start, step] = this.#ray.exact;
      const quadric = integerQuadricOf(this.#quadric);
      const [c, a] = [valueAt(quadric, start), valueAt(quadric, step)];
      this.#integers = [c, valueAt(quadric, addVectors(start, step)) - a - c, a];
    }
    return this.#integers;
  }

  signAt(t: number): number {
    const r = this.#rounded;
    const sure = sureSign((r[2] * t + r[1]) * t + r[0], r[5] * t * t + r[4] * Math.abs(t) + r[3]);
    if (sure !== undefined) return sure;
    const [[c, b, a], [p, q]] = [this.#exact, fromDouble(t)];
    return sign((a * p + b * q) * p + c * q * q);
  }

  signOfSlopeAt(t: number): number {
    const r = this.#rounded;
    const sure = sureSign(2 * r[2] * t + r[1], 2 * r[5] * Math.abs(t) + r[4]);
    if (sure !== undefined) return sure;
    const [[, b, a], [p, q]] = [this.#exact, fromDouble(t)];
    return sign(2n * a * p + b * q);
  }

  /** That of a. Its size is zero for a plane. */
  get signOfBend(): number {
    const r = this.#rounded;
    return r[5] === 0 ? 0 : (sureSign(r[2], r[5]) ?? sign(this.#exact[2]));
  }

  get hasRealRoots(): boolean {
    const r = this.#rounded;
    const sure = sureSign(r[1] * r[1] - 4 * r[2] * r[0], r[4] * r[4] + 4 * r[5] * r[3]);
    if (sure !== undefined) return sure > 0;
    const [c, b, a] = this.#exact;
    return b * b >= 4n * a * c;
  }

  /** The t at which it turns, to a few roundings. */
  get vertex(): number {
    const [, b, a] = this.#exact;
    return approximateRatio(-b, 2n * a);
  }
}

export interface BoundsAlongRay {
  readonly inner: readonly BoundAlongRay[];
  readonly outer: readonly BoundAlongRay[];
}

export function boundsAlongRay(bounded: BoundedPrimitive, origin: Floats, direction: Floats): BoundsAlongRay {
  const ray = new RayInFrame(bounded, origin, direction);
  const along = (quadric: Floats) => new BoundAlongRay(quadric, ray);
  if (bounded.primitive.kind !== 'quadric')
    return { inner: bounded.inner.map(along), outer: bounded.outer.map(along) };
  const own = [along(bounded.primitive.coefficients)];
  return { inner: own, outer: own };
}
