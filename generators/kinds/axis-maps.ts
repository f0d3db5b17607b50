// The 48 symmetries of a cube, and what they make of each kind of solid. They only reorder numbers and change their
// signs, so nothing is rounded.
import type { Floats, Vec3 } from '../../oracle/float/vectors.ts';
import type { SizeFields } from '../../oracle/shapes/index.ts';

/** A signed permutation of the axes: entry i of an image is `signs[i]` times entry `from[i]`. */
export interface AxisMap {
  readonly from: Vec3;
  readonly signs: Vec3;
  /** It is −1 for a reflection. */
  readonly determinant: number;
}

/** The even ones come first. */
const PERMUTATIONS: readonly Vec3[] = [
  [0, 1, 2],
  [1, 2, 0],
  [2, 0, 1],
  [1, 0, 2],
  [0, 2, 1],
  [2, 1, 0],
];
const SIGNS = [1, -1].flatMap((x) => [1, -1].flatMap((y) => [1, -1].map((z): Vec3 => [x, y, z])));

export const AXIS_MAPS: readonly AxisMap[] = PERMUTATIONS.flatMap((from, i) =>
  SIGNS.map((signs) => ({ from, signs, determinant: (i < 3 ? 1 : -1) * signs[0] * signs[1] * signs[2] })),
);

/** The image of a vector, times a factor. It has no entry −0. */
export const mappedByAxes = ({ from, signs }: AxisMap, u: Floats, factor = 1): Vec3 => [
  factor * signs[0] * u[from[0]] + 0,
  factor * signs[1] * u[from[1]] + 0,
  factor * signs[2] * u[from[2]] + 0,
];

export const keepsZAxis = ({ from }: AxisMap): boolean => from[2] === 2;

const keepsZDirection = (map: AxisMap): boolean => keepsZAxis(map) && map.signs[2] > 0;

/** The sizes of a solid's image under a map of its own axes and a scaling, if its kind can describe that image. */
export type SizesOfImage = (solid: SizeFields, map: AxisMap, factor: number) => SizeFields | undefined;

const reordered = (sizes: Floats, { from }: AxisMap, factor: number): Floats => [
  factor * sizes[from[0]],
  factor * sizes[from[1]],
  factor * sizes[from[2]],
];

export const imageOfSphere: SizesOfImage = ({ radius = 0 }, _, factor) => ({ radius: factor * radius });

export const imageOfEllipsoid: SizesOfImage = ({ radii = [] }, map, factor) => ({
  radii: reordered(radii, map, factor),
});

export const imageOfBox: SizesOfImage = ({ halfSizes = [] }, map, factor) => ({
  halfSizes: reordered(halfSizes, map, factor),
});

/** For a solid of revolution whose two ends are alike. */
export const imageWithLikeEnds: SizesOfImage = ({ radius = 0, halfHeight = 0 }, map, factor) =>
  keepsZAxis(map) ? { radius: factor * radius, halfHeight: factor * halfHeight } : undefined;

export const imageOfCone: SizesOfImage = (solid, map, factor) =>
  keepsZDirection(map) ? imageWithLikeEnds(solid, map, factor) : undefined;

export const imageOfHalfSpace: SizesOfImage = (_, map) => (keepsZDirection(map) ? {} : undefined);

export const imageOfFrustum: SizesOfImage = ({ radii = [], halfHeight = 0 }, map, factor) => {
  if (!keepsZAxis(map)) return undefined;
  const [bottom, top] = [factor * radii[0], factor * radii[1]];
  return { radii: keepsZDirection(map) ? [bottom, top] : [top, bottom], halfHeight: factor * halfHeight };
};

/** A reflection also reverses the list, as a program may depend on the order of the points. */
export const imageOfHull: SizesOfImage = ({ points = [] }, map, factor) => {
  const images = points.map((point) => mappedByAxes(map, point, factor));
  return { points: map.determinant > 0 ? images : images.reverse() };
};
