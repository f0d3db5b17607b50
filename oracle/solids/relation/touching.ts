// Proves that two bounded solids touch, by a point of both and a plane through it that has one solid on each side.
// The candidates for both come from the files beside this one, and are checked here in exact arithmetic.
import {
  dotOfReals,
  isZeroRealVector,
  negateRealVector,
  quadraticFormAt,
  type RealVector,
} from '../../algebraic/real-vectors.ts';
import { addReals, multiplyReals, type Real, signOfReal, subtractReals } from '../../algebraic/reals.ts';
import { addVectors, negateVector, subtractVectors, type Vector } from '../../exact/vectors.ts';
import type { ConvexSet } from '../../shapes/common/convex-set.ts';
import type { Body } from '../../shapes/common/definition.ts';
import { cornersAndTangencies, pointsOfSharedCaps } from './contact-candidates.ts';
import { partsContain } from './membership.ts';
import { candidatesNear, type RoughPlace } from './nearby-candidates.ts';
import { candidateNormals } from './normal-candidates.ts';
import { isPolytope, pointsOfPolytope, type SetAndParts } from './polytope-candidates.ts';

export interface Touch {
  /** In homogeneous coordinates, of which the last is positive. */
  readonly point: RealVector;
  /** Of the separating plane, from the first solid to the second. */
  readonly normal: RealVector;
}

/** Whether no point of the set is further along the direction than the given point. */
function isSupportedAt(
  { ellipsoid, copies, segments }: ConvexSet,
  point: RealVector,
  direction: RealVector,
): boolean {
  let ofSegments: Real = 0n;
  for (const segment of segments) {
    const along = dotOfReals(segment, direction);
    ofSegments = addReals(ofSegments, multiplyReals(BigInt(signOfReal(along)), along));
  }
  // Every term is multiplied by the point's last coordinate, so that nothing is divided.
  const weight = point[3];
  const ofPoint = dotOfReals(direction, point);
  const squareOfEllipsoid = multiplyReals(
    multiplyReals(weight, weight),
    quadraticFormAt(ellipsoid.matrix, direction),
  );
  return copies.every(({ centre, scale }) => {
    // The point must lead the copy's centre by at least the extent of the copy, which is a square root.
    const lead = subtractReals(
      ofPoint,
      multiplyReals(weight, addReals(dotOfReals(centre, direction), ofSegments)),
    );
    if (signOfReal(lead) < 0) return false;
    const squareOfLead = multiplyReals(ellipsoid.denominator, multiplyReals(lead, lead));
    return signOfReal(subtractReals(squareOfLead, multiplyReals(scale * scale, squareOfEllipsoid))) >= 0;
  });
}

/** The centres of a solid's flat ends are among these. One is shared if a cap lies within a face of the other solid. */
function capCentres({ copies, segments: [segment] }: ConvexSet): Vector[] {
  return copies.flatMap(({ centre }) =>
    segment ? [addVectors(centre, segment), subtractVectors(centre, segment)] : [centre],
  );
}

/** The cheap candidates come first. */
function* candidatePoints(
  a: SetAndParts,
  b: SetAndParts,
  roughNormal: Vector,
  roughPlace?: RoughPlace,
): Generator<RealVector> {
  for (const solid of [a, b])
    if (!isPolytope(solid)) yield* capCentres(solid.set).map((centre) => [...centre, 1n]);
  if (isPolytope(a)) yield* pointsOfPolytope(a.parts[0], b, roughNormal);
  if (isPolytope(b)) yield* pointsOfPolytope(b.parts[0], a, negateVector(roughNormal));
  if (isPolytope(a) || isPolytope(b)) return;
  if (roughPlace) yield* candidatesNear(a.parts, b.parts, roughPlace);
  for (const search of [cornersAndTangencies, pointsOfSharedCaps])
    for (const first of a.parts) for (const second of b.parts) yield* search(first, second);
}

/** A proof that two bounded solids touch, or nothing if they are apart or overlap. The rough normal and place only save time. */
export function touchOf(a: Body, b: Body, roughNormal: Vector, roughPlace?: RoughPlace): Touch | undefined {
  const [sets, parts] = [
    [a.set, b.set],
    [a.parts(), b.parts()],
  ];
  const [first, second] = sets.map((set, side) => ({ set, parts: parts[side] }));
  for (const candidate of candidatePoints(first, second, roughNormal, roughPlace)) {
    const signOfWeight = signOfReal(candidate[3]);
    const point = signOfWeight < 0 ? negateRealVector(candidate) : candidate;
    if (signOfWeight === 0 || !parts.every((own) => partsContain(own, point))) continue;
    for (const direction of candidateNormals(sets, parts, point)) {
      if (isZeroRealVector(direction)) continue;
      const opposite = negateRealVector(direction);
      if (isSupportedAt(a.set, point, direction) && isSupportedAt(b.set, point, opposite))
        return { point, normal: direction };
      if (isSupportedAt(a.set, point, opposite) && isSupportedAt(b.set, point, direction))
        return { point, normal: opposite };
    }
    // Solids that touch have a separating plane at every point that they share, so no other point need be tried.
    return undefined;
  }
  return undefined;
}
