// Another surface, as a sweep sees it. Its polynomial is written in the sweep's coordinates, and is scaled so that the terms
// which went into each coefficient were at most about 1. So all cuts have the same noise.

/** Right-handed affine coordinates: three numbers for each of the three axes, and three for the origin. */
export type SweepAxes = Float64Array;

/** Where each of them starts. */
export const [X_AXIS, Y_AXIS, Z_AXIS, ORIGIN] = [0, 3, 6, 9];

/** About the error of a cut's coefficients. Surfaces that overlap by less are taken to touch. */
export const CUT_NOISE = 2e-15;

export const unlessNoise = (value: number, noise: number): number => (Math.abs(value) <= noise ? 0 : value);

/** The terms of degree 1, at the vector that starts at p. */
const linearValue = (f: Float64Array, axes: SweepAxes, p: number): number =>
  f[1] * axes[p] + f[2] * axes[p + 1] + f[3] * axes[p + 2];

/** Twice the symmetric bilinear form of the terms of degree 2, at the vectors that start at p and q. */
function polarValue(f: Float64Array, axes: SweepAxes, p: number, q: number): number {
  if (f.length === 4) return 0;
  return (
    axes[p] * (2 * f[4] * axes[q] + f[5] * axes[q + 1] + f[6] * axes[q + 2]) +
    axes[p + 1] * (f[5] * axes[q] + 2 * f[7] * axes[q + 1] + f[8] * axes[q + 2]) +
    axes[p + 2] * (f[6] * axes[q] + f[8] * axes[q + 1] + 2 * f[9] * axes[q + 2])
  );
}

const reachAlong = (axes: SweepAxes, i: number): number =>
  Math.abs(axes[X_AXIS + i]) +
  Math.abs(axes[Y_AXIS + i]) +
  Math.abs(axes[Z_AXIS + i]) +
  Math.abs(axes[ORIGIN + i]);

/** The most that the sizes of the terms add up to, where no coordinate of the sweep exceeds 1. */
function sizeOfTerms(f: Float64Array, axes: SweepAxes): number {
  const x = reachAlong(axes, 0);
  const y = reachAlong(axes, 1);
  const z = reachAlong(axes, 2);
  const monomials = [1, x, y, z, x * x, x * y, x * z, y * y, y * z, z * z];
  let size = 0;
  for (let i = 0; i < f.length; i++) size += Math.abs(f[i]) * monomials[i];
  return size;
}

export class SweepCut {
  degree = 0;
  /** The factor of each monomial. */
  readonly one: number = Number.NaN;
  readonly x: number = Number.NaN;
  readonly y: number = Number.NaN;
  readonly z: number = Number.NaN;
  readonly xx: number = Number.NaN;
  readonly xy: number = Number.NaN;
  readonly xz: number = Number.NaN;
  readonly yy: number = Number.NaN;
  readonly yz: number = Number.NaN;
  readonly zz: number = Number.NaN;
  /** The three coefficients of the polynomial along the present curve. */
  a = Number.NaN;
  b = Number.NaN;
  c = Number.NaN;
  /** The values of v at which it falls and rises through 0. They may lie beyond the curve's ends. */
  falling = Number.NaN;
  rising = Number.NaN;
  /** Its sign if it has no such roots, and otherwise 0. */
  sign = 0;

  constructor(f: Float64Array, axes: SweepAxes) {
    const size = sizeOfTerms(f, axes);
    this.degree = f.length === 4 ? 1 : 2;
    this.one = (f[0] + linearValue(f, axes, ORIGIN) + polarValue(f, axes, ORIGIN, ORIGIN) / 2) / size;
    this.x = (linearValue(f, axes, X_AXIS) + polarValue(f, axes, ORIGIN, X_AXIS)) / size;
    this.y = (linearValue(f, axes, Y_AXIS) + polarValue(f, axes, ORIGIN, Y_AXIS)) / size;
    this.z = (linearValue(f, axes, Z_AXIS) + polarValue(f, axes, ORIGIN, Z_AXIS)) / size;
    this.xx = polarValue(f, axes, X_AXIS, X_AXIS) / (2 * size);
    this.xy = polarValue(f, axes, X_AXIS, Y_AXIS) / size;
    this.xz = polarValue(f, axes, X_AXIS, Z_AXIS) / size;
    this.yy = polarValue(f, axes, Y_AXIS, Y_AXIS) / (2 * size);
    this.yz = polarValue(f, axes, Y_AXIS, Z_AXIS) / size;
    this.zz = polarValue(f, axes, Z_AXIS, Z_AXIS) / (2 * size);
  }

  /** Its sign at v, which is no root. */
  signAt(v: number): number {
    const { sign, falling, rising } = this;
    if (sign !== 0) return sign;
    const isNegative = falling < rising ? v > falling && v < rising : v > falling || v < rising;
    return isNegative ? -1 : 1;
  }

  /** The size of the polynomial along the present curve. */
  get size(): number {
    return Math.abs(this.a) + Math.abs(this.b) + Math.abs(this.c);
  }
}
