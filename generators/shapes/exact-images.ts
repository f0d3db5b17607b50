// The image of a shape under a symmetry of the cube and a scaling about the origin, without any rounding.
import type { Floats } from '../../oracle/float/vectors.ts';
import { MONOMIALS } from '../../oracle/geometry/quadric.ts';
import { isCombination, type PlacedPrimitive, type PlacedShape } from '../../oracle/shapes/shape.ts';
import { type AxisMap, mappedByAxes } from '../kinds/index.ts';
import type { Random } from '../random.ts';
import { drawExactImage } from '../solids/index.ts';

/** The place of the coefficient of each product of two of x, y, z and w. */
const PLACE_OF_PRODUCT = [0, 1, 2, 3].map((i) =>
  [0, 1, 2, 3].map((j) =>
    MONOMIALS.findIndex((pair) => pair[0] === Math.min(i, j) && pair[1] === Math.max(i, j)),
  ),
);

/** Scaling the points by a factor is the same as scaling w by it in the equation. */
function imageOfCoefficients(coefficients: Floats, { from, signs }: AxisMap, factor: number): Floats {
  const [sources, factors] = [
    [...from, 3],
    [...signs, factor],
  ];
  return MONOMIALS.map(
    ([i, j]) => coefficients[PLACE_OF_PRODUCT[sources[i]][sources[j]]] * (factors[i] * factors[j]) + 0,
  );
}

function drawImageOfPrimitive(
  random: Random,
  primitive: PlacedPrimitive,
  map: AxisMap,
  factor: number,
): PlacedPrimitive | undefined {
  if (primitive.kind === 'quadric')
    return { kind: 'quadric', coefficients: imageOfCoefficients(primitive.coefficients, map, factor) };
  const centre = mappedByAxes(map, primitive.centre, factor);
  if (primitive.kind !== 'torus') return drawExactImage(random, primitive, map, factor, centre);
  // A torus has the symmetries of a cylinder.
  const { rotation, radius, tubeRadius } = primitive;
  const cylinder = { kind: 'cylinder', centre, rotation, radius, halfHeight: tubeRadius } as const;
  const image = drawExactImage(random, cylinder, map, factor, centre);
  return (
    image && {
      kind: 'torus',
      centre,
      rotation: image.rotation,
      radius: factor * radius,
      tubeRadius: factor * tubeRadius,
    }
  );
}

/**
 * One description of the image, with the parts in any order that means the same. There always is one if the map keeps
 * the z axis. The factor's square must have so few digits that its product with each length is exact.
 */
export function drawImageOfShape(
  random: Random,
  shape: PlacedShape,
  map: AxisMap,
  factor: number,
): PlacedShape | undefined {
  if (!isCombination(shape)) return drawImageOfPrimitive(random, shape, map, factor);
  const parts: PlacedShape[] = [];
  for (const part of shape.parts) {
    const image = drawImageOfShape(random, part, map, factor);
    if (image === undefined) return undefined;
    parts.push(image);
  }
  const { kind } = shape;
  return {
    kind,
    parts: kind === 'difference' ? [parts[0], ...random.shuffle(parts.slice(1))] : random.shuffle(parts),
  };
}
