// An ellipsoid, swept by parallel sections. In the sweep's coordinates it is the unit sphere, u is the latitude and v the
// longitude. The planes of the circles must cut each other quadric in circles too. Along a circle of radius r, a cut is
// then a + r·(b·cos v + c·sin v), where a, b and c are polynomials in the height.
import { cross3 } from '../../../float/vectors.ts';
import type { Integrals } from '../numerics/quadrature.ts';
import { CUT_NOISE, ORIGIN, type SweepAxes, SweepCut, unlessNoise, X_AXIS, Y_AXIS, Z_AXIS } from './cut.ts';
import { addFluxes } from './fields.ts';
import { NEARLY_TANGENT, type SurfaceSweep } from './sweep.ts';
import { addZeros, type NoisyPolynomial } from './zeros.ts';

/** The fluxes have the degree 2 in cos v and sin v, so their values at five longitudes give their integral over any arc. */
const LONGITUDES = [0, 1, 2, 3, 4].map((i) => (2 * Math.PI * i) / 5);
const COSINES = Float64Array.from(LONGITUDES, Math.cos);
const SINES = Float64Array.from(LONGITUDES, Math.sin);

/** Whether the planes across the third axis cut it in circles. */
const hasLevelCircles = ({ xx, xy, yy }: SweepCut): boolean =>
  Math.abs(xx - yy) + Math.abs(xy) <= 2 * CUT_NOISE;

const withinTurn = (angle: number) =>
  angle > Math.PI ? angle - 2 * Math.PI : angle < -Math.PI ? angle + 2 * Math.PI : angle;

/** Adds those at which a polynomial in the height is 0. */
function addLatitudes(polynomial: NoisyPolynomial, degree: number, near: number, values: number[]): void {
  const known = values.length;
  addZeros(polynomial, degree, near, values);
  for (let i = known; i < values.length; i++) values[i] = Math.asin(values[i]);
}

export class CircleSweep implements SurfaceSweep {
  readonly halfWidth = Math.PI / 2;
  readonly halfLength = Math.PI;
  readonly isClosed = false;
  readonly #axes: SweepAxes;
  /** For each axis, the cross product of the other two. */
  readonly #normals: Float64Array;
  #height = Number.NaN;
  #radius = Number.NaN;

  constructor(axes: SweepAxes) {
    const [p, q, r] = [X_AXIS, Y_AXIS, Z_AXIS].map((start) => [
      axes[start],
      axes[start + 1],
      axes[start + 2],
    ]);
    this.#axes = axes;
    this.#normals = new Float64Array([...cross3(q, r), ...cross3(r, p), ...cross3(p, q)]);
  }

  cutBy(polynomial: Float64Array): SweepCut | undefined {
    const cut = new SweepCut(polynomial, this.#axes);
    if (!hasLevelCircles(cut)) return undefined;
    // One sphere cuts another as a plane does.
    if (Math.abs(cut.zz - cut.xx) + Math.abs(cut.xz) + Math.abs(cut.yz) <= CUT_NOISE) cut.degree = 1;
    return cut;
  }

  addExits(cut: SweepCut, values: number[]): void {
    const atTangent = (t: number, noise: number) => {
      const below = 1 + t * t;
      this.#height = (2 * t) / below;
      this.#restrict(cut);
      const value = unlessNoise(cut.a - (cut.b * (1 - t * t)) / below, noise) * below;
      return cut.degree === 1 ? value : value * below;
    };
    const known = values.length;
    addZeros(atTangent, 2 * cut.degree, 0, values);
    for (let i = known; i < values.length; i++) values[i] = 2 * Math.atan(values[i]);
  }

  addTangencies(cut: SweepCut, values: number[]): void {
    const atHeight = (height: number, noise: number) => {
      this.#height = height;
      this.#restrict(cut);
      const { a, b, c } = cut;
      return unlessNoise((1 - height * height) * (b * b + c * c) - a * a, 2 * noise * cut.size);
    };
    addLatitudes(atHeight, 2 * cut.degree, NEARLY_TANGENT, values);
  }

  addCrossings(f: SweepCut, g: SweepCut, values: number[]): void {
    // In the plane of a circle each cut is a line. Two lines meet at (x/w, y/w), which must lie on the circle.
    const atHeight = (height: number, noise: number) => {
      this.#height = height;
      this.#restrict(f);
      this.#restrict(g);
      const x = f.c * g.a - g.c * f.a;
      const y = f.a * g.b - g.a * f.b;
      const w = f.b * g.c - g.b * f.c;
      const size = (Math.abs(x) + Math.abs(y) + Math.abs(w)) * (f.size + g.size);
      return unlessNoise(x * x + y * y - (1 - height * height) * w * w, noise * size);
    };
    addLatitudes(atHeight, 2 * (f.degree + g.degree - 1), 0, values);
  }

  moveTo(u: number): void {
    this.#height = Math.sin(u);
    this.#radius = Math.cos(u);
  }

  solve(cut: SweepCut): void {
    this.#restrict(cut);
    const { a, b, c } = cut;
    const amplitude = this.#radius * Math.sqrt(b * b + c * c);
    cut.sign = amplitude - Math.abs(a) > CUT_NOISE ? 0 : a < 0 ? -1 : 1;
    const highest = Math.atan2(c, b);
    const half = amplitude > Math.abs(a) ? Math.acos(-a / amplitude) : a < 0 ? 0 : Math.PI;
    cut.falling = withinTurn(highest + half);
    cut.rising = withinTurn(highest - half);
  }

  addSpan(from: number, to: number, weight: number, fluxes: Integrals): void {
    const axes = this.#axes;
    const normals = this.#normals;
    const cosFrom = Math.cos(from);
    const sinFrom = Math.sin(from);
    const cosTo = Math.cos(to);
    const sinTo = Math.sin(to);
    // The integrals over the arc of cos v, sin v, cos 2v and sin 2v.
    const ofCos = sinTo - sinFrom;
    const ofSin = cosFrom - cosTo;
    const ofCos2 = sinTo * cosTo - sinFrom * cosFrom;
    const ofSin2 = sinTo * sinTo - sinFrom * sinFrom;
    const z = this.#height;
    for (let i = 0; i < 5; i++) {
      const twice = (2 * i) % 5;
      const waves = ofCos * COSINES[i] + ofSin * SINES[i] + ofCos2 * COSINES[twice] + ofSin2 * SINES[twice];
      const area = (weight * this.#radius * (to - from + 2 * waves)) / 5;
      const x = this.#radius * COSINES[i];
      const y = this.#radius * SINES[i];
      addFluxes(
        axes[ORIGIN] + x * axes[X_AXIS] + y * axes[Y_AXIS] + z * axes[Z_AXIS],
        axes[ORIGIN + 1] + x * axes[X_AXIS + 1] + y * axes[Y_AXIS + 1] + z * axes[Z_AXIS + 1],
        axes[ORIGIN + 2] + x * axes[X_AXIS + 2] + y * axes[Y_AXIS + 2] + z * axes[Z_AXIS + 2],
        area * (x * normals[X_AXIS] + y * normals[Y_AXIS] + z * normals[Z_AXIS]),
        area * (x * normals[X_AXIS + 1] + y * normals[Y_AXIS + 1] + z * normals[Z_AXIS + 1]),
        area * (x * normals[X_AXIS + 2] + y * normals[Y_AXIS + 2] + z * normals[Z_AXIS + 2]),
        fluxes,
      );
    }
  }

  #restrict(cut: SweepCut): void {
    const z = this.#height;
    cut.a = cut.one + cut.xx + z * (cut.z + z * (cut.zz - cut.xx));
    cut.b = cut.x + z * cut.xz;
    cut.c = cut.y + z * cut.yz;
  }
}
