// Finds the sweep of a surface from its rounded polynomial, by principal axes. In those a quadric is x² + y² = q(z). It is
// a cylinder or a cone if q is a square, and an ellipsoid if q has a maximum. Other quadrics have no sweep here.
import { eigenpairs } from '../../../float/eigenvalues.ts';
import {
  addScaled3,
  applyTransposeMat3,
  cross3,
  dot3,
  type Mat3,
  maxNorm,
  norm3,
  normalise3,
  orthonormalFrameAbout,
  scale3,
  toVec3,
  type Vec3,
} from '../../../float/vectors.ts';
import { CircleSweep } from './circles.ts';
import { CUT_NOISE, ORIGIN, type SweepAxes, SweepCut, X_AXIS, Y_AXIS, Z_AXIS } from './cut.ts';
import { LineSweep } from './lines.ts';
import type { SurfaceSweep } from './sweep.ts';

export interface SweptSurface {
  /** The sign of the polynomial on the side to which the sweep's normals point. */
  readonly outerSign: number;
  readonly sweep: SurfaceSweep;
  /** For a quadric that cuts the curves of that sweep in too many points, another sweep. */
  readonly sweepAcross?: (polynomial: Float64Array) => SurfaceSweep;
}

/** Lines reach this far from the middle of the cube, which is somewhat beyond its corners. */
const REACH = 1.8137;

/** A surface whose centre or axes are larger than this, or whose radius is smaller than its inverse, loses too many digits. */
const MAX_SIZE = 1000;

const linearPartOf = (f: Float64Array): Vec3 => [f[1], f[2], f[3]];

/** The coordinates in which a surface has its standard equation. */
interface SurfacePlace {
  readonly origin: Vec3;
  readonly axes: Mat3;
}

function sweepAxesOf({ origin, axes }: SurfacePlace): SweepAxes {
  const packed = new Float64Array(12);
  packed.set(axes[0], X_AXIS);
  packed.set(axes[1], Y_AXIS);
  packed.set(axes[2], Z_AXIS);
  packed.set(origin, ORIGIN);
  return packed;
}

/** No shape is likely to have anything special at this angle or in this direction, so sweeps start there. */
const [ODD_COS, ODD_SIN] = [Math.cos(0.7312), Math.sin(0.7312)];
const ODD_POLE = normalise3([0.3719, -0.5623, 0.7386]);

const withOddStart = (axes: Mat3): Mat3 => [
  applyTransposeMat3(axes, [ODD_COS, ODD_SIN, 0]),
  applyTransposeMat3(axes, [-ODD_SIN, ODD_COS, 0]),
  axes[2],
];

function sweptPlane(f: Float64Array): SweptSurface {
  const normal = linearPartOf(f);
  const turned = withOddStart(orthonormalFrameAbout(normalise3(normal)));
  const origin = scale3(turned[2], -f[0] / norm3(normal));
  const axes: Mat3 = [scale3(turned[0], REACH), scale3(turned[2], -1), scale3(turned[1], REACH)];
  return { outerSign: 1, sweep: new LineSweep(sweepAxesOf({ origin, axes })) };
}

/** Of the terms of degree 2, in the order x², xy, xz, y², yz, z². The largest value comes first. */
const principalAxesOf = ([xx, xy, xz, yy, yz, zz]: Iterable<number>) =>
  eigenpairs([
    [xx, xy / 2, xz / 2],
    [xy / 2, yy, yz / 2],
    [xz / 2, yz / 2, zz],
  ]).sort((a, b) => b.value - a.value);

/**
 * A direction across which planes cut a quadric in circles, in the coordinates of a unit sphere. With the eigenvalues α ≥ β ≥ γ,
 * the quadric's terms of degree 2 are β·(x² + y² + z²) + (α − β)·x² − (β − γ)·z², and the last two are a product of planes.
 */
function poleOfCircles(polynomial: Float64Array, place: SurfacePlace): Vec3 {
  const { xx, xy, xz, yy, yz, zz } = new SweepCut(polynomial, sweepAxesOf(place));
  const [most, middle, least] = principalAxesOf([xx, xy, xz, yy, yz, zz]);
  const rootOf = (gap: number) => (gap > CUT_NOISE / 2 ? Math.sqrt(gap) : 0);
  const first = scale3(most.vector, rootOf(most.value - middle.value));
  return normalise3(addScaled3(first, rootOf(middle.value - least.value), least.vector));
}

function sweepAbout(pole: Vec3, { origin, axes }: SurfacePlace): SurfaceSweep {
  const [p, q, r] = withOddStart(orthonormalFrameAbout(pole)).map((own) => applyTransposeMat3(axes, own));
  return new CircleSweep(sweepAxesOf({ origin, axes: [p, q, r] }));
}

function sweptQuadric(f: Float64Array): SweptSurface | undefined {
  const pairs = principalAxesOf(f.subarray(4));
  const outerSign = pairs[1].value < 0 ? -1 : 1;
  if (outerSign < 0) pairs.reverse();
  const directions: Mat3 = [
    toVec3(pairs[0].vector),
    toVec3(pairs[1].vector),
    cross3(pairs[0].vector, pairs[1].vector),
  ];
  const squares = pairs.map(({ value }) => outerSign * value);
  const linear = directions.map((direction) => outerSign * dot3(direction, linearPartOf(f)));
  const centre = linear.map((factor, i) => -factor / (2 * squares[i]));
  const completed = squares[0] * centre[0] ** 2 + squares[1] * centre[1] ** 2;
  const level = completed - outerSign * f[0];

  const placed = (height: number, radius: number, length: number): SurfacePlace | undefined => {
    const sizes = [radius / Math.sqrt(squares[0]), radius / Math.sqrt(squares[1]), length];
    if (!(maxNorm([centre[0], centre[1], height, ...sizes]) < MAX_SIZE && radius * MAX_SIZE > 1))
      return undefined;
    const [p, q, r] = directions.map((direction, i) => scale3(direction, sizes[i]));
    return { origin: applyTransposeMat3(directions, [centre[0], centre[1], height]), axes: [p, q, r] };
  };

  // With z = REACH·v, q is level + 2·mixed·v + square·v².
  const [mixed, square] = [(-linear[2] * REACH) / 2, -squares[2] * REACH ** 2];
  const largest = Math.max(level, square);
  if (Math.abs(level * square - mixed * mixed) <= 4 * CUT_NOISE * (1 + completed) * largest) {
    const place = placed(0, Math.sqrt(largest), REACH);
    const profile =
      level > square ? { radius: 1, slope: mixed / level } : { radius: mixed / square, slope: 1 };
    return (
      place && {
        outerSign,
        sweep: new LineSweep(sweepAxesOf({ origin: place.origin, axes: withOddStart(place.axes) }), profile),
      }
    );
  }

  // Any quadric but an ellipsoid gives a root of a negative number here, or an endless size, and so has no place.
  const radius = Math.sqrt(level + squares[2] * centre[2] ** 2);
  const place = placed(centre[2], radius, radius / Math.sqrt(squares[2]));
  return (
    place && {
      outerSign,
      sweep: sweepAbout(ODD_POLE, place),
      sweepAcross: (polynomial) => sweepAbout(poleOfCircles(polynomial, place), place),
    }
  );
}

/** Nothing if the surface has no sweep that keeps enough digits. */
export const sweptSurfaceOf = (polynomial: Float64Array): SweptSurface | undefined =>
  polynomial.length === 4 ? sweptPlane(polynomial) : sweptQuadric(polynomial);
