// At an edge or a corner, any normal between those of the faces is right: all of the convex cone that they span. By
// Farkas' lemma a vector is outside that cone exactly if some direction has a positive product with it, and none with
// any of the cone's generators. This file searches for such a separator. The checker then tests it exactly.
import { addVectors, cross, dot, negateVector, type Vector } from '../../exact/vectors.ts';
import { integerDirection, unitVectorAlong } from '../../float/conversions.ts';
import {
  applyTransposeMat3,
  cross3,
  dot3,
  norm3,
  normalise3,
  orthonormalFrameAbout,
  type Vec3,
} from '../../float/vectors.ts';
import type { NormalCone } from './face-normals.ts';

/** The cones are widened by this factor, so that the separator has room to spare when the checker tests it. */
export const WIDENING_OF_CONES = 1.25;
/** In radians. A wider cone comes from a point so near an apex that nothing is known of the normal. */
export const MAX_CONE_ANGLE = 1;
/** The search takes time in the square of this. More faces meet only at a corner of a hull. */
const MAX_FACES = 16;

export const angleBetween = (u: Vec3, v: Vec3): number => Math.atan2(norm3(cross3(u, v)), dot3(u, v));

/** The four edges of a square pyramid around a circular cone. */
function pyramidAround(normal: Vec3, angle: number): Vector[] {
  const [frame, slope] = [orthonormalFrameAbout(normal), Math.tan(angle)];
  return [slope, -slope].flatMap((x) =>
    [slope, -slope].map((y) => integerDirection(normalise3(applyTransposeMat3(frame, [x, y, 1])))),
  );
}

/** If there is a separator, one of the cross products of two generators is one. The first two are often better. */
function* candidateSeparators(generators: readonly Vector[], stated: Vector): Generator<Vector> {
  yield stated;
  yield negateVector(generators.reduce(addVectors));
  for (const [i, generator] of generators.entries())
    for (const other of generators.slice(0, i)) yield* [cross(generator, other), cross(other, generator)];
}

export type NormalFinding =
  | { readonly outcome: 'of one face' }
  | { readonly outcome: 'not separated' }
  | { readonly outcome: 'separated'; readonly separator: Vec3 };

/** @param tilt The angle by which a move within the margin could turn a face. */
export function separateNormal(stated: Vec3, cones: readonly NormalCone[], tilt: number): NormalFinding {
  const angles = cones.map(({ spread }) => WIDENING_OF_CONES * (Math.asin(spread) + tilt));
  if (cones.some(({ normal }, i) => angles[i] < MAX_CONE_ANGLE && angleBetween(stated, normal) <= angles[i]))
    return { outcome: 'of one face' };
  if (cones.length === 0 || cones.length > MAX_FACES || !angles.every((angle) => angle < MAX_CONE_ANGLE))
    return { outcome: 'not separated' };

  // The generators are nearly parallel, so their cross products are taken in integers.
  const generators = cones.flatMap(({ normal }, i) => pyramidAround(normal, angles[i]));
  const target = integerDirection(stated);
  let best: Vec3 | undefined;
  for (const candidate of candidateSeparators(generators, target)) {
    if (dot(candidate, target) <= 0n || generators.some((generator) => dot(candidate, generator) > 0n))
      continue;
    const separator = unitVectorAlong(candidate);
    if (best === undefined || dot3(separator, stated) > dot3(best, stated)) best = separator;
  }
  return best === undefined ? { outcome: 'not separated' } : { outcome: 'separated', separator: best };
}
