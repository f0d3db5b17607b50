// A plane, a cylinder or a cone, swept by its lines. In the sweep's coordinates the point is ((radius + slope·v)·r, v),
// where r is (cos u, sin u), or (u, 0) for a plane. Along a line a cut is a·v² + b·v + c.
//
// That a line touches a quadric is a condition of degree 2 in r. That it meets the curve which two surfaces share is one of
// the degree of that curve.
import type { Integrals } from '../numerics/quadrature.ts';
import { CUT_NOISE, ORIGIN, type SweepAxes, SweepCut, unlessNoise, X_AXIS, Y_AXIS, Z_AXIS } from './cut.ts';
import { addFluxes } from './fields.ts';
import { NEARLY_TANGENT, type SurfaceSweep } from './sweep.ts';
import { addZeros } from './zeros.ts';

/** Gauss's rule with two points is exact for the fluxes, which are cubics in v. */
const GAUSS_NODE = Math.sqrt(1 / 3);

const discriminantOf = (cut: SweepCut, noise: number) =>
  unlessNoise(cut.b * cut.b - 4 * cut.a * cut.c, 4 * noise * cut.size);

/** The first cut may not have the higher degree. */
function resultantOf(f: SweepCut, g: SweepCut, noise: number): number {
  const low = f.b * g.c - g.b * f.c;
  if (g.degree === 1) return unlessNoise(low, noise * (f.size + g.size));
  if (f.degree === 1) return unlessNoise(g.a * f.c * f.c + f.b * low, noise * f.size * (f.size + g.size));
  const middle = f.a * g.c - g.a * f.c;
  const high = f.a * g.b - g.a * f.b;
  const size = (Math.abs(low) + Math.abs(middle) + Math.abs(high)) * (f.size + g.size);
  return unlessNoise(middle * middle - high * low, noise * size);
}

export class LineSweep implements SurfaceSweep {
  readonly halfWidth: number;
  readonly halfLength = 1;
  readonly isClosed: boolean;
  readonly #axes: SweepAxes;
  readonly #radius: number;
  readonly #slope: number;
  /** The two coordinates of r. */
  #x = Number.NaN;
  #y = Number.NaN;

  /** Without a profile it is a plane. */
  constructor(axes: SweepAxes, profile?: { radius: number; slope: number }) {
    this.isClosed = profile !== undefined;
    this.halfWidth = profile ? Math.PI : 1;
    this.#axes = axes;
    this.#radius = profile?.radius ?? 1;
    this.#slope = profile?.slope ?? 0;
  }

  cutBy(polynomial: Float64Array): SweepCut {
    return new SweepCut(polynomial, this.#axes);
  }

  addExits(cut: SweepCut, values: number[]): void {
    for (let end = -1; end <= 1; end += 2) {
      this.#addZeros(cut.degree, 0, values, (noise) => {
        this.#restrict(cut);
        return unlessNoise(cut.a + end * cut.b + cut.c, noise);
      });
    }
  }

  addTangencies(cut: SweepCut, values: number[]): void {
    if (cut.degree === 1) return;
    this.#addZeros(2, NEARLY_TANGENT, values, (noise) => {
      this.#restrict(cut);
      return discriminantOf(cut, noise);
    });
  }

  addCrossings(first: SweepCut, second: SweepCut, values: number[]): void {
    const lower = first.degree > second.degree ? second : first;
    const higher = lower === first ? second : first;
    this.#addZeros(first.degree * second.degree, 0, values, (noise) => {
      this.#restrict(first);
      this.#restrict(second);
      return resultantOf(lower, higher, noise);
    });
  }

  moveTo(u: number): void {
    this.#x = this.isClosed ? Math.cos(u) : u;
    this.#y = this.isClosed ? Math.sin(u) : 0;
  }

  solve(cut: SweepCut): void {
    this.#restrict(cut);
    const { a, b, c } = cut;
    cut.sign = discriminantOf(cut, CUT_NOISE) > 0 ? 0 : a + c < 0 ? -1 : 1;
    const root = Math.sqrt(Math.max(0, b * b - 4 * a * c));
    // This sum does not cancel, and the root that stays finite as a vanishes is not divided by a.
    const sum = b < 0 ? (root - b) / 2 : -(root + b) / 2;
    cut.falling = b < 0 ? c / sum : sum / a;
    cut.rising = b < 0 ? sum / a : c / sum;
  }

  addSpan(from: number, to: number, weight: number, fluxes: Integrals): void {
    const axes = this.#axes;
    const outX = this.#x * axes[X_AXIS] + this.#y * axes[Y_AXIS];
    const outY = this.#x * axes[X_AXIS + 1] + this.#y * axes[Y_AXIS + 1];
    const outZ = this.#x * axes[X_AXIS + 2] + this.#y * axes[Y_AXIS + 2];
    const alongX = axes[Z_AXIS] + this.#slope * outX;
    const alongY = axes[Z_AXIS + 1] + this.#slope * outY;
    const alongZ = axes[Z_AXIS + 2] + this.#slope * outZ;
    // The derivative of r by u.
    const dx = this.isClosed ? -this.#y : 1;
    const dy = this.isClosed ? this.#x : 0;
    const acrossX = dx * axes[X_AXIS] + dy * axes[Y_AXIS];
    const acrossY = dx * axes[X_AXIS + 1] + dy * axes[Y_AXIS + 1];
    const acrossZ = dx * axes[X_AXIS + 2] + dy * axes[Y_AXIS + 2];
    const half = (to - from) / 2;
    for (let side = -1; side <= 1; side += 2) {
      const v = from + half * (1 + side * GAUSS_NODE);
      const radius = this.#radius + this.#slope * v;
      const area = weight * half * radius;
      addFluxes(
        axes[ORIGIN] + radius * outX + v * axes[Z_AXIS],
        axes[ORIGIN + 1] + radius * outY + v * axes[Z_AXIS + 1],
        axes[ORIGIN + 2] + radius * outZ + v * axes[Z_AXIS + 2],
        area * (acrossY * alongZ - acrossZ * alongY),
        area * (acrossZ * alongX - acrossX * alongZ),
        area * (acrossX * alongY - acrossY * alongX),
        fluxes,
      );
    }
  }

  #restrict(cut: SweepCut): void {
    const x = this.#x;
    const y = this.#y;
    const radius = this.#radius;
    const slope = this.#slope;
    const linear = cut.x * x + cut.y * y;
    const mixed = cut.xz * x + cut.yz * y;
    const square = (cut.xx * x + cut.xy * y) * x + cut.yy * y * y;
    cut.a = cut.zz + slope * (mixed + slope * square);
    cut.b = cut.z + radius * mixed + slope * (linear + 2 * radius * square);
    cut.c = cut.one + radius * (linear + radius * square);
  }

  /** For a condition of this degree in r. On each half of a turn, it is a polynomial in the tangent of half the angle. */
  #addZeros(degree: number, near: number, values: number[], condition: (noise: number) => number): void {
    if (!this.isClosed) {
      const atPosition = (u: number, noise: number) => {
        this.moveTo(u);
        return condition(noise);
      };
      addZeros(atPosition, degree, near, values);
      return;
    }
    for (let side = -1; side <= 1; side += 2) {
      const atTangent = (t: number, noise: number) => {
        const below = 1 + t * t;
        this.#x = (-2 * side * t) / below;
        this.#y = (side * (1 - t * t)) / below;
        let value = condition(noise);
        for (let i = 0; i < degree; i++) value *= below;
        return value;
      };
      const known = values.length;
      addZeros(atTangent, 2 * degree, near, values);
      for (let i = known; i < values.length; i++) values[i] = (side * Math.PI) / 2 + 2 * Math.atan(values[i]);
    }
  }
}
