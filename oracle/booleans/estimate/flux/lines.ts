// A plane, a cylinder or a cone, swept by its lines. In the sweep's coordinates the point is ((radius + slope·v)·r, v),
// where r is (cos u, sin u), or (u, 0) for a plane. Along a line a cut is a·v² + b·v + c.
//
// That a line touches a quadric is a condition of degree 2 in r. That it meets the curve which two surfaces share is one of
// the degree of that curve.
import type { Integrals } from '../quadrature.ts';
import { addFluxes } from './fields.ts';
import { NEARLY_TANGENT, type SurfaceSweep, type SweepAxes, SweepCut } from './sweep.ts';
import { CUT_NOISE, unlessNoise, zerosOf } from './zeros.ts';

/** Gauss's rule with two points is exact for the fluxes, which are cubics in v. */
const GAUSS_NODE = Math.sqrt(1 / 3);

const sizeOf = ({ a, b, c }: SweepCut) => Math.abs(a) + Math.abs(b) + Math.abs(c);

const discriminantOf = (cut: SweepCut, noise: number) =>
  unlessNoise(cut.b * cut.b - 4 * cut.a * cut.c, 4 * noise * sizeOf(cut));

/** The first cut may not have the higher degree. */
function resultantOf(f: SweepCut, g: SweepCut, noise: number): number {
  const low = f.b * g.c - g.b * f.c;
  if (g.degree === 1) return unlessNoise(low, noise * (sizeOf(f) + sizeOf(g)));
  if (f.degree === 1)
    return unlessNoise(g.a * f.c * f.c + f.b * low, noise * sizeOf(f) * (sizeOf(f) + sizeOf(g)));
  const middle = f.a * g.c - g.a * f.c;
  const high = f.a * g.b - g.a * f.b;
  const size = (Math.abs(low) + Math.abs(middle) + Math.abs(high)) * (sizeOf(f) + sizeOf(g));
  return unlessNoise(middle * middle - high * low, noise * size);
}

export class LineSweep implements SurfaceSweep {
  readonly halfWidth: number;
  readonly halfLength = 1;
  readonly isClosed: boolean;
  readonly #place: SweepAxes;
  readonly #radius: number;
  readonly #slope: number;
  /** The two coordinates of r. */
  #x = Number.NaN;
  #y = Number.NaN;

  /** Without a profile it is a plane. */
  constructor(place: SweepAxes, profile?: { radius: number; slope: number }) {
    this.isClosed = profile !== undefined;
    this.halfWidth = profile ? Math.PI : 1;
    this.#place = place;
    this.#radius = profile?.radius ?? 1;
    this.#slope = profile?.slope ?? 0;
  }

  cutBy(polynomial: Float64Array): SweepCut {
    return new SweepCut(polynomial, this.#place);
  }

  exitsOf(cut: SweepCut): number[] {
    const exitsAt = (v: number) =>
      this.#zerosOf(cut.degree, 0, (noise) => {
        this.#restrict(cut);
        return unlessNoise(cut.a + v * cut.b + cut.c, noise);
      });
    return exitsAt(-1).concat(exitsAt(1));
  }

  tangenciesOf(cut: SweepCut): number[] {
    if (cut.degree === 1) return [];
    return this.#zerosOf(2, NEARLY_TANGENT, (noise) => {
      this.#restrict(cut);
      return discriminantOf(cut, noise);
    });
  }

  crossingsOf(first: SweepCut, second: SweepCut): number[] {
    if (first.degree > second.degree) return this.crossingsOf(second, first);
    return this.#zerosOf(first.degree * second.degree, 0, (noise) => {
      this.#restrict(first);
      this.#restrict(second);
      return resultantOf(first, second, noise);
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
    const { origin, axes } = this.#place;
    const p = axes[0];
    const q = axes[1];
    const r = axes[2];
    const outX = this.#x * p[0] + this.#y * q[0];
    const outY = this.#x * p[1] + this.#y * q[1];
    const outZ = this.#x * p[2] + this.#y * q[2];
    const alongX = r[0] + this.#slope * outX;
    const alongY = r[1] + this.#slope * outY;
    const alongZ = r[2] + this.#slope * outZ;
    // The derivative of r by u.
    const dx = this.isClosed ? -this.#y : 1;
    const dy = this.isClosed ? this.#x : 0;
    const acrossX = dx * p[0] + dy * q[0];
    const acrossY = dx * p[1] + dy * q[1];
    const acrossZ = dx * p[2] + dy * q[2];
    const half = (to - from) / 2;
    for (let side = -1; side <= 1; side += 2) {
      const v = from + half * (1 + side * GAUSS_NODE);
      const radius = this.#radius + this.#slope * v;
      const area = weight * half * radius;
      addFluxes(
        origin[0] + radius * outX + v * r[0],
        origin[1] + radius * outY + v * r[1],
        origin[2] + radius * outZ + v * r[2],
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
  #zerosOf(degree: number, near: number, condition: (noise: number) => number): number[] {
    if (!this.isClosed) {
      const atPosition = (u: number, noise: number) => {
        this.moveTo(u);
        return condition(noise);
      };
      return zerosOf(atPosition, degree, near);
    }
    const zeros: number[] = [];
    for (let side = -1; side <= 1; side += 2) {
      const atTangent = (t: number, noise: number) => {
        const below = 1 + t * t;
        this.#x = (-2 * side * t) / below;
        this.#y = (side * (1 - t * t)) / below;
        let value = condition(noise);
        for (let i = 0; i < degree; i++) value *= below;
        return value;
      };
      for (const t of zerosOf(atTangent, 2 * degree, near))
        zeros.push((side * Math.PI) / 2 + 2 * Math.atan(t));
    }
    return zeros;
  }
}
