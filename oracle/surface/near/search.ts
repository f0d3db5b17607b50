// The search for a more degenerate quadric near one whose coefficients were rounded. docs/reference/rounding.md describes it for
// users.
//
// Families of degenerate quadrics are tried in a fixed order. Each has a parametrisation all of whose values are
// degenerate by construction, and a least-squares fit finds a member near the input. The distance to that member and
// its type are then computed exactly. The constants in this file decide only which hint is offered: no answer and no
// verdict rests on them.

import { agreedAnswer } from '../../errors/cross-check.ts';
import { exceeds, type Fraction } from '../../exact/fractions.ts';
import { abs } from '../../exact/integers.ts';
import { largestMagnitude } from '../../exact/vectors.ts';
import { approximateRatio } from '../../float/conversions.ts';
import { centreOfQuadrics } from '../../geometry/centre.ts';
import { coefficientScales } from '../../geometry/coefficient-scales.ts';
import { principalAxes } from '../../geometry/principal-axes.ts';
import { MONOMIALS, type Quadric, valueAt } from '../../geometry/quadric.ts';
import { SURFACE_METHODS } from '../classification/methods.ts';
import type { SurfaceType } from '../classification/types.ts';
import { geometryOf, type SurfaceGeometry, type SurfaceShape, surfaceShapeOf } from '../measures/geometry.ts';
import { describeSurface } from '../measures/words.ts';
import { changeBetween, roundedUp } from './change.ts';
import { fitQuadric, fixedPointUnitFor, type QuadricParametrisation } from './fit.ts';
import {
  circularConeParametrisations,
  type FitTarget,
  lowRankParametrisations,
  revolutionParametrisations,
  scaledEigenvalues,
  sphereParametrisations,
} from './parametrisations.ts';
import { defaultTolerance, type Rounding } from './rounding.ts';

/** A more degenerate quadric within the tolerance. Never part of the exact answer. */
export interface NearSurface extends SurfaceGeometry {
  /** The exact type of `coefficients`. */
  readonly type: SurfaceType;
  /** The relative change that docs/reference/rounding.md defines, rounded up to two digits. */
  readonly change: number;
  /** Integers, in the order x², xy, xz, x, y², yz, y, z², z, 1. */
  readonly coefficients: readonly string[];
  readonly description: string;
}

interface DegenerateFamily {
  readonly shapes: readonly SurfaceShape[];
  /** How many eigenvalues of the terms of degree 2 are zero, and how many of the others are equal. */
  readonly zeroEigenvalues: number;
  readonly equalEigenvalues?: number;
  readonly parametrisations: (target: FitTarget) => QuadricParametrisation[];
  /** Whether the surface passes through its own centre, as a cone does. */
  readonly isSingular?: boolean;
}

/** The quadrics whose matrix has this rank, and which are singular at a finite point. */
const singularFamily = (rank: number, shape: SurfaceShape): DegenerateFamily => ({
  shapes: [shape],
  zeroEigenvalues: 3 - rank,
  parametrisations: (target) => lowRankParametrisations(target, rank, 'cone'),
  isSingular: true,
});

/** These are listed by their number of zero eigenvalues. */
const SINGULAR_FAMILIES = [
  singularFamily(3, 'elliptic-cone'),
  singularFamily(2, 'intersecting-planes'),
  singularFamily(1, 'double-plane'),
];

/**
 * The families in order of preference: those with the fewest parameters come first, and a cone comes before a
 * paraboloid.
 */
// biome-ignore format: a table
const FAMILIES: readonly DegenerateFamily[] = [
  SINGULAR_FAMILIES[2],
  { shapes: ['parallel-planes'], zeroEigenvalues: 2, parametrisations: (target) => lowRankParametrisations(target, 1, 'cylinder') },
  { shapes: ['sphere'], zeroEigenvalues: 0, equalEigenvalues: 3, parametrisations: sphereParametrisations },
  { shapes: ['circular-cylinder'], zeroEigenvalues: 1, equalEigenvalues: 2, parametrisations: (target) => revolutionParametrisations(target, 'cylinder') },
  SINGULAR_FAMILIES[1],
  { shapes: ['circular-cone'], zeroEigenvalues: 0, equalEigenvalues: 2, parametrisations: circularConeParametrisations, isSingular: true },
  { shapes: ['circular-paraboloid'], zeroEigenvalues: 1, equalEigenvalues: 2, parametrisations: (target) => revolutionParametrisations(target, 'paraboloid') },
  { shapes: ['parabolic-cylinder'], zeroEigenvalues: 2, parametrisations: (target) => lowRankParametrisations(target, 1, 'paraboloid') },
  { shapes: ['elliptic-cylinder', 'hyperbolic-cylinder'], zeroEigenvalues: 1, parametrisations: (target) => lowRankParametrisations(target, 2, 'cylinder') },
  SINGULAR_FAMILIES[0],
  { shapes: ['elliptic-paraboloid', 'hyperbolic-paraboloid'], zeroEigenvalues: 1, parametrisations: (target) => lowRankParametrisations(target, 2, 'paraboloid') },
];

/** An input that has one of these shapes exactly is taken as meant, and no hint is sought. */
const FINAL_SHAPES: readonly SurfaceShape[] = [
  'point',
  'line',
  'plane',
  'all-space',
  'sphere',
  'circular-cylinder',
  'circular-cone',
];

/**
 * Let e be the tolerance, in units of the largest coefficient of degree 2. A diagonal entry of the quadratic part
 * changes by at most e and any other by e/2, so a row changes by 2e. By Weyl's inequality an eigenvalue then moves by
 * at most 2e, and the gap between two by 4e. A family that needs more than this many times e cannot fit.
 */
const EIGENVALUE_MOTION = 5;

/** This covers the rounding of the eigenvalues themselves, which are at most 2 in those units. */
const EIGENVALUE_ROUNDING = 1e-14;

/**
 * A gap between two eigenvalues that should be equal shows the noise in the input. If it is more than this many times
 * the rounding, the input is less accurate than its digits suggest.
 */
const GAP_FROM_ROUNDING = 4;

/**
 * The gap is only one sample of that noise, and may be small by chance. The noise is taken as this many times the gap.
 */
const NOISE_PER_GAP = 30;

/**
 * A waist whose square is below this is taken for an apex, however exact the input looks. For expanded input the limit
 * grows with the spread of the coefficients, as the error of the constant term does.
 */
const THIN_SQUARED_WAIST = 1e-9;

/** That limit stops here, at a waist of 0.001, so that a true hyperboloid far from the origin is not called a cone. */
const MAX_THIN_SQUARED_WAIST = 1e-6;

/**
 * The size of the quadric's value at the centre of `near`, and the most by which errors in the coefficients could have
 * changed that value. Both are divided by the largest coefficient of degree 2, so they are squares of lengths.
 */
function valueAtCentre(near: Quadric, quadric: Quadric, { relative, absolute, expanded }: Rounding) {
  const centre = centreOfQuadrics(near);
  const unit = coefficientScales(quadric)[0] * centre[3] ** 2n;
  const sumOfTermSizes = (coefficients: Quadric) =>
    approximateRatio(valueAt(coefficients.map(abs), centre.map(abs)), unit);
  const absoluteError = absolute && absolute * sumOfTermSizes(MONOMIALS.map(() => largestMagnitude(quadric)));
  return {
    value: Math.abs(approximateRatio(valueAt(quadric, centre), unit)),
    error: expanded ? relative * sumOfTermSizes(quadric) + absoluteError : 0,
  };
}

/** What the fits of all families share. */
interface Search {
  readonly target: FitTarget;
  readonly rounding: Rounding;
  readonly tolerance: Fraction;
  /** Whether the tolerance follows from the rounding, because the user gave none. */
  readonly isDefault: boolean;
  /** The largest coefficient, divided by the largest of degree 2. */
  readonly spread: number;
  /** The eigenvalues of the quadratic part in increasing order, divided by the largest coefficient of degree 2. */
  readonly eigenvalues: readonly number[];
}

const gapsBetween = ([low, middle, high]: readonly number[]) => [middle - low, high - middle];

/** False if the eigenvalues are too far from those of the family. This spares only fits that would fail. */
function eigenvaluesAllow({ eigenvalues, tolerance }: Search, family: DegenerateFamily): boolean {
  const { zeroEigenvalues, equalEigenvalues = 1 } = family;
  const slack = EIGENVALUE_MOTION * approximateRatio(...tolerance) + EIGENVALUE_ROUNDING;
  return (
    eigenvalues.filter((value) => Math.abs(value) <= slack).length >= zeroEigenvalues &&
    gapsBetween(eigenvalues).filter((gap) => gap <= slack).length >= equalEigenvalues - 1
  );
}

/**
 * Far from the origin, every hyperboloid is a small change away from a cone. So a singular quadric counts as near only
 * if errors in the coefficients could have made the input's waist, or if that waist is very thin.
 */
function waistIsNegligible(search: Search, family: DegenerateFamily, near: Quadric): boolean {
  const { target, rounding, spread, eigenvalues } = search;
  const gap = family.equalEigenvalues === undefined ? 0 : Math.min(...gapsBetween(eigenvalues));
  const isNoisy = gap > GAP_FROM_ROUNDING * Math.max(rounding.relative, rounding.absolute * spread);
  const relative = rounding.relative + (isNoisy ? NOISE_PER_GAP * gap : 0);
  const { value, error } = valueAtCentre(near, target.quadric, { ...rounding, relative });
  const thin = rounding.expanded
    ? Math.min(MAX_THIN_SQUARED_WAIST, THIN_SQUARED_WAIST * spread)
    : THIN_SQUARED_WAIST;
  return value <= Math.max(error, thin);
}

/** A member of the family within the tolerance, with its exact distance and type, if a fit finds one. */
function fittedMember(search: Search, family: DegenerateFamily) {
  if (!eigenvaluesAllow(search, family)) return undefined;
  const { target, tolerance, isDefault } = search;
  for (const parametrisation of family.parametrisations(target)) {
    const near = fitQuadric(target.quadric, parametrisation, target.one);
    const change = changeBetween(target.quadric, near);
    if (largestMagnitude(near) === 0n || exceeds(change, tolerance)) continue;
    if (family.isSingular && isDefault && !waistIsNegligible(search, family, near)) continue;
    return { near, change, type: agreedAnswer(SURFACE_METHODS, near) };
  }
  return undefined;
}

/**
 * A member of the first family that has one within the tolerance. `type` is the quadric's exact type. Unless a
 * tolerance is `asked` for, it follows from the rounding.
 */
export function nearSurface(
  quadric: Quadric,
  type: SurfaceType,
  rounding: Rounding,
  asked?: Fraction,
): NearSurface | undefined {
  const scale = coefficientScales(quadric)[0];
  if (scale === 0n) return undefined;
  const spread = approximateRatio(largestMagnitude(quadric), scale);
  const tolerance = asked ?? defaultTolerance(rounding, spread);
  if (tolerance[0] === 0n) return undefined;
  const principal = principalAxes(quadric);
  const shape = surfaceShapeOf(type, principal);
  if (FINAL_SHAPES.includes(shape)) return undefined;

  const target = { quadric, principal, one: fixedPointUnitFor(quadric) };
  const eigenvalues = scaledEigenvalues(target);
  const search = { target, rounding, tolerance, isDefault: asked === undefined, spread, eigenvalues };
  for (const family of FAMILIES) {
    // The families that follow are no more degenerate than the input itself.
    if (family.shapes.includes(shape)) return undefined;
    const member = fittedMember(search, family);
    if (member === undefined) continue;
    // A thin surface is likelier than a line or a point. Those are offered only where no surface is left.
    const isNoSurface = member.type === 'line' || member.type === 'point';
    if (family.isSingular && isNoSurface && type !== 'empty') continue;
    const singular =
      member.type === 'empty' ? fittedMember(search, SINGULAR_FAMILIES[family.zeroEigenvalues]) : undefined;
    const found = singular ?? member;

    const geometry = geometryOf(found.near, found.type);
    if (geometry.shape === shape) return undefined;
    // Rounding up must not make the change look larger than the tolerance.
    const change = Math.min(
      roundedUp(found.change),
      Math.max(approximateRatio(...tolerance), Number.MIN_VALUE),
    );
    // A radius is the square root of the value at the centre, so it has half the relative error.
    const { value, error } = valueAtCentre(found.near, quadric, rounding);
    const description = describeSurface(geometry, change, error / value / 2 || 0);
    return { type: found.type, change, coefficients: found.near.map(String), ...geometry, description };
  }
  return undefined;
}
