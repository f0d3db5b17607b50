// A sweep covers a surface with lines or circles. The parameter u chooses the curve, and v runs along it. Any other
// surface cuts such a curve in two points at most, which are closed forms.
import { addScaled3, dot3, type Mat3, type Vec3 } from '../../../float/vectors.ts';
import type { Integrals } from '../quadrature.ts';

/** Right-handed affine coordinates, in which a surface has a standard equation. */
export interface SweepAxes {
  readonly origin: Vec3;
  readonly axes: Mat3;
}

/** A turning point of a discriminant is nearly a double root if its value is this share of the largest one. */
export const NEARLY_TANGENT = 1e-3;

/** The symmetric matrix of a quadric's terms of degree 2. */
export const quadraticPartOf = (f: Float64Array): Mat3 => [
  [f[4], f[5] / 2, f[6] / 2],
  [f[5] / 2, f[7], f[8] / 2],
  [f[6] / 2, f[8] / 2, f[9]],
];

const NO_TERMS = new Float64Array(10);

/** Twice the symmetric bilinear form of a quadric's terms of degree 2. */
const polarValue = (f: Float64Array, p: Vec3, q: Vec3): number =>
  p[0] * (2 * f[4] * q[0] + f[5] * q[1] + f[6] * q[2]) +
  p[1] * (f[5] * q[0] + 2 * f[7] * q[1] + f[8] * q[2]) +
  p[2] * (f[6] * q[0] + f[8] * q[1] + 2 * f[9] * q[2]);

/**
 * Another surface, as a sweep sees it. Its polynomial is written in the sweep's coordinates, and is scaled so that the
 * terms which went into each coefficient were at most about 1. So all cuts have the same noise.
 */
export class SweepCut {
  degree = 0;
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

  constructor(polynomial: Float64Array, { origin, axes }: SweepAxes) {
    this.degree = polynomial.length > 4 ? 2 : 1;
    const f = this.degree === 2 ? polynomial : NO_TERMS;
    const linear: Vec3 = [polynomial[1], polynomial[2], polynomial[3]];
    const [p, q, r] = axes;
    const [x, y, z] = [0, 1, 2].map(
      (i) => Math.abs(origin[i]) + Math.abs(p[i]) + Math.abs(q[i]) + Math.abs(r[i]),
    );
    const monomials = [1, x, y, z, x * x, x * y, x * z, y * y, y * z, z * z];
    let size = 0;
    for (let i = 0; i < polynomial.length; i++) size += Math.abs(polynomial[i]) * monomials[i];
    this.one = (polynomial[0] + dot3(linear, origin) + polarValue(f, origin, origin) / 2) / size;
    this.x = (dot3(linear, p) + polarValue(f, origin, p)) / size;
    this.y = (dot3(linear, q) + polarValue(f, origin, q)) / size;
    this.z = (dot3(linear, r) + polarValue(f, origin, r)) / size;
    this.xx = polarValue(f, p, p) / (2 * size);
    this.xy = polarValue(f, p, q) / size;
    this.xz = polarValue(f, p, r) / size;
    this.yy = polarValue(f, q, q) / (2 * size);
    this.yz = polarValue(f, q, r) / size;
    this.zz = polarValue(f, r, r) / (2 * size);
  }
}

export interface SurfaceSweep {
  /** u runs from minus this to this, and so does v with `halfLength`. */
  readonly halfWidth: number;
  readonly halfLength: number;
  /** Whether the last curve is the first again. */
  readonly isClosed: boolean;
  /** Nothing if the surface may cut a curve in more than two points. */
  cutBy(polynomial: Float64Array): SweepCut | undefined;
  /** The values of u at which a root of the cut passes an end of the curve. */
  exitsOf(cut: SweepCut): number[];
  /** Those at which its two roots meet, or nearly do. */
  tangenciesOf(cut: SweepCut): number[];
  /** Those at which two cuts have a root in common. */
  crossingsOf(first: SweepCut, second: SweepCut): number[];
  /** Makes this the present curve. */
  moveTo(u: number): void;
  /** Sets the roots and the sign of the cut. */
  solve(cut: SweepCut): void;
  /** Adds the weight times the flux through a span of the curve, for each unit of u. */
  addSpan(from: number, to: number, weight: number, fluxes: Integrals): void;
}

/** The first two axes turned by an angle that no shape is likely to have, so that nothing special lies where a sweep starts. */
export function withOddStart([p, q, r]: Mat3): Mat3 {
  const [cos, sin] = [Math.cos(0.7312), Math.sin(0.7312)];
  return [addScaled3(addScaled3(p, cos - 1, p), sin, q), addScaled3(addScaled3(q, cos - 1, q), -sin, p), r];
}
