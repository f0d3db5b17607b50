// In one plane of a sweep, two quadrics are two conics in the coordinates u and v. Eliminating v gives their resultant,
// a quartic in u, and an equation that is linear in v.
import type { Fraction } from '../../../exact/fractions.ts';
import {
  addPolynomials,
  multiplyPolynomials,
  type Polynomial,
  subtractPolynomials,
  trim,
} from '../../../exact/polynomials.ts';
import type { Quadric } from '../../../geometry/quadric.ts';

export interface Slice {
  readonly level: Fraction;
  /** At each common point, linear[0](u) + v·linear[1](u) = 0. */
  readonly linear: readonly Polynomial[];
  /** It is zero at the u of each common point. */
  readonly resultant: Polynomial;
}

/** The coefficients of 1, u, u², v, uv and v². */
type Conic = readonly bigint[];

function conicAt(q: Quadric, [c, d]: Fraction): Conic {
  const [cd, dd] = [c * d, d * d];
  return [
    q[7] * c * c + q[8] * cd + q[9] * dd,
    q[2] * cd + q[3] * dd,
    q[0] * dd,
    q[5] * cd + q[6] * dd,
    q[1] * dd,
    q[4] * dd,
  ];
}

/** For a second conic that is already linear in v. */
function substituteLinear(level: Fraction, f: Conic, g: Conic): Slice {
  const [f0, f1, g0, g1] = [f.slice(0, 3), f.slice(3, 5), g.slice(0, 3), g.slice(3, 5)].map(trim);
  const cross = subtractPolynomials(multiplyPolynomials(g1, f0), multiplyPolynomials(f1, g0));
  const resultant =
    f[5] === 0n
      ? cross
      : addPolynomials(
          multiplyPolynomials(cross, g1),
          multiplyPolynomials([f[5]], multiplyPolynomials(g0, g0)),
        );
  return { level, linear: [g0, g1], resultant };
}

/**
 * With f = f₀ + f₁v + f₂v² and g likewise, the member f₂g − g₂f is p + qv, and the resultant is p² + qr, where
 * r = g₁f₀ − f₁g₀. The products are written out, since every reply needs about twenty slices.
 */
function eliminateSquare(level: Fraction, f: Conic, g: Conic): Slice {
  const p0 = g[0] * f[5] - f[0] * g[5];
  const p1 = g[1] * f[5] - f[1] * g[5];
  const p2 = g[2] * f[5] - f[2] * g[5];
  const q0 = g[3] * f[5] - f[3] * g[5];
  const q1 = g[4] * f[5] - f[4] * g[5];
  const r0 = g[3] * f[0] - f[3] * g[0];
  const r1 = g[3] * f[1] - f[3] * g[1] + g[4] * f[0] - f[4] * g[0];
  const r2 = g[3] * f[2] - f[3] * g[2] + g[4] * f[1] - f[4] * g[1];
  const r3 = g[4] * f[2] - f[4] * g[2];
  const twice = p0 + p0;
  const resultant = trim([
    p0 * p0 + q0 * r0,
    twice * p1 + q0 * r1 + q1 * r0,
    twice * p2 + p1 * p1 + q0 * r2 + q1 * r1,
    (p1 + p1) * p2 + q0 * r3 + q1 * r2,
    p2 * p2 + q1 * r3,
  ]);
  return {
    level,
    linear: [trim([p0, p1, p2]), trim([q0, q1])],
    // The sign sets the order of conjugate points, which the corpus stores.
    resultant: f[5] < 0n ? resultant.map((value) => -value) : resultant,
  };
}

/** For two quadrics in the coordinates u, v and level. */
export function sliceAt(quadrics: readonly Quadric[], level: Fraction): Slice {
  const f = conicAt(quadrics[0], level);
  const g = conicAt(quadrics[1], level);
  if (g[5] === 0n) return substituteLinear(level, f, g);
  return f[5] === 0n ? substituteLinear(level, g, f) : eliminateSquare(level, f, g);
}
