import { isCombination, type PlacedShape } from './shape.ts';

/** Whether this holds for each number that a scaling changes: all but those of a rotation. */
export function everyLengthOf(shape: PlacedShape, holds: (length: number) => boolean): boolean {
  if (isCombination(shape)) return shape.parts.every((part) => everyLengthOf(part, holds));
  if (shape.kind === 'quadric') return shape.coefficients.every(holds);
  if (!shape.centre.every(holds)) return false;
  if (shape.kind === 'torus') return holds(shape.radius) && holds(shape.tubeRadius);
  const { radius = 0, halfHeight = 0, radii, halfSizes, points } = shape;
  return (
    holds(radius) &&
    holds(halfHeight) &&
    ((radii ?? halfSizes)?.every(holds) ?? true) &&
    (points?.every((point) => point.every(holds)) ?? true)
  );
}
