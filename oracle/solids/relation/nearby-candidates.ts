// The candidates for a point of contact that lie on the same faces as the witness point, which was found in doubles.
//
// Trying every choice of planes and quadrics takes hundreds of eliminations. But the faces that pass through the witness
// point single out the contact, if that is one point. If it is a line or an area, it lies within those faces, and its
// corners are where further ones cross them.
//
// Nothing here is a proof, and nothing is lost if the witness point is poor: touching.ts checks each candidate, and
// then goes on to all the others.
import type { RealVector } from '../../algebraic/real-vectors.ts';
import { abs } from '../../exact/integers.ts';
import { applyMatrix, type Matrix, rank } from '../../exact/matrices.ts';
import { dot, type Vector } from '../../exact/vectors.ts';
import { timesUnit } from '../../float/conversions.ts';
import { referencePoint } from '../../shapes/common/convex-set.ts';
import type { ConvexPart } from '../../shapes/common/inequalities.ts';
import type { Separation } from '../distance/separation.ts';
import type { Scene } from '../scene/scene.ts';
import { candidatesIn, flatsOf } from './contact-candidates.ts';

/** Roughly where two solids touch. */
export interface RoughPlace {
  /** In homogeneous coordinates. */
  readonly point: Vector;
  /** A face this near counts as passing through the point. It is in the units of the point's first three coordinates. */
  readonly tolerance: bigint;
}

/** The binary places of the point, for scenes whose integers are small. */
const PLACES = 48n;
/** As a share of the size. A witness point that is not refined has only half the digits of a double. */
const TOLERANCE = 2 ** -25;

export function roughPlaceOf({ a, unit }: Scene, { points, size }: Separation): RoughPlace {
  const inUnits = (length: number) => timesUnit(length, unit << PLACES);
  const point = referencePoint(a.set).map((entry, i) => (entry << PLACES) + inUnits(points[0][i]));
  return { point: [...point, 1n << PLACES], tolerance: inUnits(TOLERANCE * size) };
}

/** Whether the place is behind a plane (−1), about on it (0), or in front of it (1). */
function sideOf(plane: Vector, { point, tolerance }: RoughPlace): number {
  const value = dot(plane, point);
  if (abs(value) <= tolerance * (abs(plane[0]) + abs(plane[1]) + abs(plane[2]))) return 0;
  return value < 0n ? -1 : 1;
}

/** The faces of a part, sorted by whether they pass through the place. */
interface SortedFaces {
  readonly planesThrough: readonly Vector[];
  readonly otherPlanes: readonly Vector[];
  readonly quadricsThrough: readonly Matrix[];
  readonly quadrics: readonly Matrix[];
}

/** Those of the parts that hold the place. A quadric is judged by the polar plane, which is tangent at a point of it. */
function partsAt(parts: readonly ConvexPart[], place: RoughPlace): SortedFaces[] {
  const found: SortedFaces[] = [];
  for (const { planes, quadric } of parts) {
    const sides = planes.map((plane) => sideOf(plane, place));
    const sideOfQuadric = quadric ? sideOf(applyMatrix(quadric, place.point), place) : -1;
    if (sideOfQuadric > 0 || sides.includes(1)) continue;
    const quadrics = quadric ? [quadric] : [];
    found.push({
      planesThrough: planes.filter((_, i) => sides[i] === 0),
      otherPlanes: planes.filter((_, i) => sides[i] !== 0),
      quadricsThrough: sideOfQuadric === 0 ? quadrics : [],
      quadrics,
    });
  }
  return found;
}

/** Up to three of the planes, whose normals are independent. */
function independentAmong(planes: readonly Vector[]): Vector[] {
  const chosen = planes.slice(0, 1);
  for (const plane of planes.slice(1))
    if (rank([...chosen, plane].map((own) => own.slice(0, 3))) > chosen.length) chosen.push(plane);
  return chosen;
}

export function* candidatesNear(
  partsOfFirst: readonly ConvexPart[],
  partsOfSecond: readonly ConvexPart[],
  place: RoughPlace,
): Generator<RealVector> {
  const [ofFirst, ofSecond] = [partsAt(partsOfFirst, place), partsAt(partsOfSecond, place)];
  for (const first of ofFirst) {
    for (const second of ofSecond) {
      const through = independentAmong([...first.planesThrough, ...second.planesThrough]);
      // The first flat is that of the planes through the place alone.
      let quadrics = [...first.quadricsThrough, ...second.quadricsThrough];
      for (const flat of flatsOf([...first.otherPlanes, ...second.otherPlanes], through)) {
        yield* candidatesIn(flat, quadrics);
        quadrics = [...first.quadrics, ...second.quadrics];
      }
    }
  }
}
