import { diagonal } from '../../oracle/exact/matrices.ts';
import { type Quadric, substitute } from '../../oracle/exact/quadric.ts';
import { clearDenominators, fromDouble } from '../../oracle/notation/rationals.ts';
import { blend, distance, eigenpairs, type Floats, floatMatrix, inner } from './floats.ts';
import type { Part } from './trace.ts';

/** The ball that a picture shows. */
export interface Frame {
  readonly centre: Floats;
  readonly radius: number;
}

const ORIGIN = [0, 0, 0];
const UNIT_BALL: Frame = { centre: ORIGIN, radius: 1 };

const orUnitBall = (frame: Frame): Frame =>
  frame.radius > 0 && [...frame.centre, frame.radius].every(Number.isFinite) ? frame : UNIT_BALL;

/** The quadric in coordinates in which the frame is the unit ball. This is exact, so far-off parts lose nothing. */
export function inFrame(quadric: Quadric, { centre, radius }: Frame): Quadric {
  const [x, y, z, size, one] = clearDenominators([...centre, radius, 1].map(fromDouble));
  return substitute(
    quadric,
    diagonal([size, size, size, one]).map((row, i) => row.with(3, [x, y, z, one][i])),
  );
}

/** Where the gradients are smallest, by least squares. A plane pulls the centre weakly towards itself. */
function centreOf(quadrics: readonly Quadric[]): Floats {
  const rows = quadrics.flatMap((quadric) => {
    const matrix = floatMatrix(quadric);
    const size = Math.hypot(...matrix.slice(0, 3).flatMap((row) => row.slice(0, 3)));
    if (size > 0) return matrix.slice(0, 3).map((row) => blend([1 / size], [row]));
    const normal = Math.hypot(...matrix[3].slice(0, 3));
    return normal > 0 ? [blend([0.03 / normal], [matrix[3].with(3, matrix[3][3] / 2)])] : [];
  });
  const product = (i: number, j: number) => rows.reduce((sum, row) => sum + row[i] * row[j], 0);
  const pairs = eigenpairs([0, 1, 2].map((i) => [0, 1, 2].map((j) => product(i, j))));
  const right = [0, 1, 2].map((i) => -product(i, 3));
  return blend(
    pairs.map(({ value, vector }) => (value > 1e-6 ? inner(vector, right) / value : 0)),
    pairs.map(({ vector }) => vector),
  );
}

/** About how far from the origin the quadric has its features. */
function reachOf(quadric: Quadric): number {
  const matrix = floatMatrix(quadric);
  const size = Math.max(
    ...eigenpairs(matrix.slice(0, 3).map((row) => row.slice(0, 3))).map(({ value }) => Math.abs(value)),
  );
  const [linear, constant] = [Math.hypot(...matrix[3].slice(0, 3)), Math.abs(matrix[3][3])];
  if (size === 0) return linear === 0 ? 0 : constant / linear;
  return linear / size + Math.sqrt((linear / size) ** 2 + constant / size);
}

/** A first frame, from the surfaces alone. */
export function frameOfSurfaces(quadrics: readonly Quadric[]): Frame {
  const { centre } = orUnitBall({ centre: centreOf(quadrics), radius: 1 });
  const reach = Math.max(...quadrics.map((quadric) => reachOf(inFrame(quadric, { centre, radius: 1 }))));
  // Cones and planes through one point have no size of their own, beyond the rounding of that point.
  return orUnitBall({
    centre,
    radius: reach > 1e-13 * Math.hypot(...centre) ? 1.5 * reach : Math.max(1, 1e-3 * Math.hypot(...centre)),
  });
}

export const affinePoint = ([x, y, z, w]: Floats): Floats => [x / w, y / w, z / w];

const FAR = 1e6;
const LARGEST_LOOP = 12;

/** A frame that shows the intersection. `parts` are in the coordinates of `frame`. */
export function frameOfParts(frame: Frame, parts: readonly Part[]): Frame {
  const groups = parts
    .map((part) =>
      'path' in part
        ? Array.from({ length: 200 }, (_, i) => part.path(i / 199))
        : 'point' in part
          ? [part.point]
          : [],
    )
    .map((group) => group.map(affinePoint))
    .filter((group) => group.some((point) => distance(point, ORIGIN) < FAR));
  if (groups.length === 0) return frame;
  const reaches = groups.map((group) => group.map((point) => distance(point, ORIGIN) || 0));
  const nearest = Math.max(...reaches.map((reach) => Math.min(...reach)));
  let [centre, radius] = [ORIGIN as Floats, Math.max(1, 1.6 * nearest)];
  if (Math.max(...reaches.flat()) < LARGEST_LOOP * radius) {
    const points = groups.flat();
    const middle = [0, 1, 2].map(
      (k) => (Math.min(...points.map((p) => p[k])) + Math.max(...points.map((p) => p[k]))) / 2,
    );
    const extent = Math.max(...points.map((point) => distance(point, middle)));
    if (extent > 1e-7) [centre, radius] = [middle, Math.max(1.5 * extent, Math.min(0.8, 3 * extent))];
  }
  return orUnitBall({
    centre: blend([1, frame.radius], [frame.centre, centre]),
    radius: frame.radius * radius,
  });
}
