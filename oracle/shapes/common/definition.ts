// What the oracle has to know of a kind of solid. Each file in the folder above gives this for one kind.
import type { Matrix } from '../../exact/matrices.ts';
import type { Vector } from '../../exact/vectors.ts';
import type { Floats } from '../../float/vectors.ts';
import type { ConvexSet } from './convex-set.ts';
import type { ConvexPart } from './inequalities.ts';

/**
 * What one size measures. An extent along one of the solid's own axes is kept as a multiple of that axis, which lets
 * a solid between two rational points be exact although its height is irrational. A radius is kept as a length.
 */
export type Measure = 'radius' | 0 | 1 | 2;

/**
 * A field of a solid in a request. It is valid if it has one number for each measure and none is negative. A field
 * with a single measure is written as a number, and any other as a list.
 */
export interface SizeField<Name extends string = string> {
  readonly name: Name;
  readonly measures: readonly Measure[];
  /**
   * The field is a list of points instead, and has no measures. Their coordinates count as its sizes, one point after
   * another, and may be negative. A kind with such a field has no other.
   */
  readonly holdsPoints?: true;
}

export const RADIUS_FIELD: SizeField<'radius'> = { name: 'radius', measures: ['radius'] };
export const HALF_HEIGHT_FIELD: SizeField<'halfHeight'> = { name: 'halfHeight', measures: [2] };
export const POINTS_FIELD: SizeField<'points'> = { name: 'points', measures: [], holdsPoints: true };

export const MAX_HULL_POINTS = 256;

/** The points whose coordinates stand one after another. */
export function inTriples<Entry>(coordinates: readonly Entry[]): Entry[][] {
  const points: Entry[][] = [];
  for (let end = 3; end <= coordinates.length; end += 3) points.push(coordinates.slice(end - 3, end));
  return points;
}

/** A smooth piece of a solid's boundary, or a curve or a point where such pieces meet. */
export type Feature = 'side' | 'cap' | 'rim' | 'apex' | 'face' | 'edge' | 'corner';

/** A solid's pose and sizes, with all lengths multiplied by a common denominator. */
export interface IntegerSolid {
  readonly centre: Vector;
  /** Its own x, y and z, as orthogonal vectors of any length. */
  readonly axes: Matrix;
  /** For each of those axes, the vector from the centre to the end of the extent along it. It is zero if there is none. */
  readonly halfAxes: readonly Vector[];
  /** In the order of the fields. */
  readonly radii: readonly bigint[];
  /** Those of a hull, measured from the centre. Each coordinate is a multiple of its axis. Other kinds have none. */
  readonly points: readonly Vector[];
}

/** A solid in the two forms that queries are written against. No query asks for its kind. */
export interface Body {
  /** Its support function. For a half-space this is one point of its plane, and holds only along its normal. */
  readonly set: ConvexSet;
  /** The same solid as a union of sets that inequalities define. Only exact contact needs this, so it is made on demand. */
  parts(): ConvexPart[];
  /** The outward normal of a half-space. A bounded solid has none. */
  readonly planeNormal?: Vector;
}

export interface ShapeDefinition<Name extends string = string> {
  /** Its sizes in a request, beside `centre` and `rotation`. */
  readonly fields: readonly SizeField<Name>[];
  readonly features: readonly Feature[];
  readonly isBounded: boolean;
  /** The radius of the smallest ball about its centre that holds it, but for rounding. The sizes are in the order of the fields. */
  boundingRadius(sizes: Floats): number;
  /** The area of its surface, or a bound above that, but for rounding. That of a flat solid counts both its sides. */
  area(sizes: Floats): number;
  /** Where sizes are zero, this must give the body of the simpler solid that is left, as inequalities would degenerate. */
  bodyOf(solid: IntegerSolid): Body;
}
