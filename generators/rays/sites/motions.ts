// Moves and turns a site exactly, together with the bounds of its shape.
import { dotN, type Floats, scaleN } from '../../../oracle/float/vectors.ts';
import { mapPrimitives } from '../../../oracle/shapes/shape.ts';
import type { BoundedPrimitive, BoundedShape, Site } from '../../kinds/index.ts';
import { binaryScale, quaternionsUpTo } from '../../numbers.ts';
import { movedPoint, movedPrimitive, movedVector, type Similarity } from '../../shapes/index.ts';

/** The factor must have so few digits that the sizes are scaled exactly. */
export const movedWithBounds = (bounded: BoundedShape, similarity: Similarity): BoundedShape =>
  mapPrimitives<BoundedPrimitive, BoundedPrimitive>(bounded, ({ primitive, inner, outer, unit }) => ({
    primitive: movedPrimitive(primitive, similarity),
    inner,
    outer,
    unit: unit * (similarity.factor ?? 1),
  }));

export function movedSite(site: Site, similarity: Similarity): Site {
  const moved = (vector: Floats) => movedVector(vector, similarity);
  return {
    shape: movedWithBounds(site.shape, similarity),
    point: movedPoint(site.point, similarity),
    normal: moved(site.normal),
    innerPoint: movedPoint(site.innerPoint, similarity),
    centre: movedPoint(site.centre, similarity),
    size: site.size * (similarity.factor ?? 1),
    rulings: site.rulings.map(moved),
    parallels: site.parallels.map(moved),
  };
}

/**
 * The site turned by a quaternion of small integers, with its point at the origin, and at one to two times the given
 * size, which is a power of two. A rotation divides by the quaternion's squared length, so the site is scaled by that.
 */
export function turnedSite(site: Site, rotation: Floats, size = 1): Site {
  const squaredLength = dotN(rotation, rotation);
  const factor = squaredLength * binaryScale(site.size * squaredLength) * size;
  return movedSite(site, {
    rotation,
    factor,
    offset: scaleN(movedVector(site.point, { rotation, factor }), -1),
  });
}

/** Quaternions of small integers that take at least two axes off those of the world. */
export const TURNED_ROTATIONS = quaternionsUpTo(2).filter((q) => dotN(q, q) > 4 || dotN(q, q) === 3);
