// A solid of any kind, exactly as it was read and in doubles as a request has it. All that differs between the kinds
// is looked up in their table.
import type { Fraction } from '../exact/fractions.ts';
import type { Matrix } from '../exact/matrices.ts';
import { scaleVector } from '../exact/vectors.ts';
import { IDENTITY_QUATERNION } from '../float/quaternions.ts';
import type { Floats } from '../float/vectors.ts';
import type { RationalVector } from '../geometry/rational-vectors.ts';
import { type Body, inTriples, type Measure } from './common/definition.ts';
import { SHAPES, type SizeFields, type SolidKind } from './index.ts';

/** The sizes of a solid, sorted by what they measure. */
export interface Dimensions<Size> {
  /** Along its own x, y and z. It is zero along an axis for which the kind has no size. */
  readonly extents: readonly Size[];
  /** In the order of the fields. */
  readonly radii: readonly Size[];
  /** Those of a hull, in its own frame. Other kinds have none. */
  readonly points?: readonly (readonly Size[])[];
}

/**
 * A solid as it was read, exactly. Its extents, and the coordinates of its points, are multiples of its axes. Its
 * fractions need not be in lowest terms.
 */
export interface Solid extends Dimensions<Fraction> {
  readonly kind: SolidKind;
  readonly centre: RationalVector;
  /** Its own x, y and z, as orthogonal integer vectors of any length. */
  readonly axes: Matrix;
  /** What had to be rounded or chosen in reading it. */
  readonly warnings: readonly string[];
}

/** A solid as a request has it. Each number means exactly that double, and the rotation its exact normalisation. */
export interface PlacedSolid extends SizeFields {
  readonly kind: SolidKind;
  readonly centre: readonly number[];
  /** A quaternion w, x, y, z. */
  readonly rotation: readonly number[];
}

const measuresOf = (kind: SolidKind): Measure[] => SHAPES[kind].fields.flatMap(({ measures }) => measures);

/** Whether the sizes of this kind are the coordinates of points, of which there may be any number. */
export const isGivenByPoints = (kind: SolidKind): boolean =>
  SHAPES[kind].fields.some(({ holdsPoints }) => holdsPoints);

/** The sizes of a request's solid, in the order of its fields. Those of a hull are coordinates, and may be negative. */
export function sizesOf(solid: PlacedSolid): number[] {
  // The fuzzer calls this for every case, and a loop is several times faster than flatMap.
  const sizes: number[] = [];
  for (const { name } of SHAPES[solid.kind].fields) {
    if (name === 'points') {
      for (const point of solid.points ?? []) sizes.push(...point);
      continue;
    }
    const value = solid[name] ?? [];
    if (typeof value === 'number') sizes.push(value);
    else sizes.push(...value);
  }
  return sizes;
}

/** The fields that hold these sizes: the inverse of `sizesOf`. */
export function sizeFieldsOf(kind: SolidKind, sizes: Floats): SizeFields {
  if (isGivenByPoints(kind)) return { points: inTriples(sizes) };
  const fields: Record<string, number | Floats> = {};
  let start = 0;
  for (const { name, measures } of SHAPES[kind].fields) {
    fields[name] = measures.length === 1 ? sizes[start] : sizes.slice(start, start + measures.length);
    start += measures.length;
  }
  return fields;
}

/** Sorts sizes that are in the order of the kind's fields. */
export function dimensionsOf<Size>(kind: SolidKind, sizes: readonly Size[], zero: Size): Dimensions<Size> {
  const extents = [zero, zero, zero];
  const radii: Size[] = [];
  if (isGivenByPoints(kind)) return { extents, radii, points: inTriples(sizes) };
  for (const [i, measure] of measuresOf(kind).entries()) {
    if (measure === 'radius') radii.push(sizes[i]);
    else extents[measure] = sizes[i];
  }
  return { extents, radii };
}

/** The sizes in the order of the kind's fields: the inverse of `dimensionsOf`. */
export function sizesInFieldOrder<Size>(
  kind: SolidKind,
  { extents, radii, points }: Dimensions<Size>,
): Size[] {
  if (points !== undefined) return points.flat();
  let radius = 0;
  return measuresOf(kind).map((measure) => (measure === 'radius' ? radii[radius++] : extents[measure]));
}

/** The same solid, moved by an offset. Nothing is cancelled, as the denominators are about to be cleared anyway. */
export const translateSolid = (solid: Solid, offset: RationalVector): Solid => ({
  ...solid,
  centre: solid.centre.map(([a, b], i) => [a * offset[i][1] + offset[i][0] * b, b * offset[i][1]]),
});

/** The fractions that `bodyOf` makes whole. */
export const fractionsOf = ({ centre, extents, radii, points = [] }: Solid): Fraction[] => [
  ...centre,
  ...extents,
  ...radii,
  ...points.flat(),
];

/** The solid with each length multiplied by `unit`, which must be a common denominator of `fractionsOf` it. */
export function bodyOf({ kind, centre, axes, extents, radii, points = [] }: Solid, unit: bigint): Body {
  const whole = ([above, below]: Fraction) => (above * unit) / below;
  return SHAPES[kind].bodyOf({
    centre: centre.map(whole),
    axes,
    halfAxes: axes.map((axis, i) => scaleVector(axis, whole(extents[i]))),
    radii: radii.map(whole),
    points: points.map((point) => point.map(whole)),
  });
}

/** Its signed distance from a solid is that of the point from the solid's boundary. */
export const pointSolid = (centre: Floats): PlacedSolid => ({
  kind: 'sphere',
  centre,
  rotation: IDENTITY_QUATERNION,
  radius: 0,
});
