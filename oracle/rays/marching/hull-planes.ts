// The planes that bound a hull: exactly those of the exact hull, but found in doubles where those are exact.
import { homogeneousOfDoubles } from '../../exact/fractions.ts';
import { primitivePart } from '../../exact/gcd.ts';
import { maxBitLength } from '../../exact/vectors.ts';
import { commonUnitOf } from '../../float/common-unit.ts';
import { nearestDouble } from '../../float/conversions.ts';
import { type Floats, scale3, subtract3, tabulate3, type Vec3 } from '../../float/vectors.ts';
import { convexHullOf } from '../../geometry/convex-hull.ts';
import { inTriples } from '../../shapes/common/definition.ts';
import { PlaneFace } from './faces/plane.ts';

export interface HullPlanes {
  readonly planes: readonly PlaneFace[];
  /** Whether it is a polygon. The first two planes are then its two sides. */
  readonly isFlat: boolean;
}

/** With whole coordinates up to 2¹⁵, a difference has 16 bits, a normal 33, and a height below 52. So none is rounded. */
const LARGEST_WHOLE = 2 ** 15;
/** Every three points are tried, which costs more than the exact method beyond this many. */
const MOST_POINTS = 16;

/** The points as small whole multiples of one length, if they are such. */
function wholePoints(points: readonly Floats[]): Vec3[] | undefined {
  const coordinates: number[] = [];
  for (const point of points) coordinates.push(point[0], point[1], point[2]);
  const unit = commonUnitOf(coordinates, LARGEST_WHOLE);
  return unit === undefined
    ? undefined
    : points.map((point) => [point[0] / unit, point[1] / unit, point[2] / unit]);
}

/** For a hull with an interior, each plane through three points that has all on one side. For any other, none. */
function planesOfWholePoints(whole: readonly Vec3[], points: readonly Floats[]): PlaneFace[] {
  const planes: PlaneFace[] = [];
  /** Each has one bit for every point in a plane that was found. */
  const found: number[] = [];
  for (let i = 2; i < whole.length; i++) {
    const offsets = whole.map((point) => subtract3(point, whole[i]));
    for (let j = 1; j < i; j++) {
      for (let k = 0; k < j; k++) {
        // The cross product is written out, so that only the few normals that are kept need a list.
        const first = offsets[j];
        const second = offsets[k];
        const x = first[1] * second[2] - first[2] * second[1];
        const y = first[2] * second[0] - first[0] * second[2];
        const z = first[0] * second[1] - first[1] * second[0];
        let hasAbove = false;
        let hasBelow = false;
        let inPlane = 0;
        for (let m = 0; m < whole.length && !(hasAbove && hasBelow); m++) {
          const height = x * offsets[m][0] + y * offsets[m][1] + z * offsets[m][2];
          if (height > 0) hasAbove = true;
          else if (height < 0) hasBelow = true;
          else inPlane |= 1 << m;
        }
        if (hasAbove === hasBelow || found.includes(inPlane)) continue;
        found.push(inPlane);
        planes.push(new PlaneFace(scale3([x, y, z], hasAbove ? -1 : 1), points[i]));
      }
    }
  }
  return planes;
}

export function hullPlanesOf(points: readonly Floats[]): HullPlanes {
  const whole = points.length <= MOST_POINTS ? wholePoints(points) : undefined;
  const planes = whole === undefined ? [] : planesOfWholePoints(whole, points);
  if (planes.length > 0) return { planes, isFlat: false };

  const integers = primitivePart(homogeneousOfDoubles(points.flat()).slice(0, -1));
  const { dimension, facets } = convexHullOf(inTriples(integers));
  return {
    planes: facets.map(({ normal, point }) => {
      const exponent = -maxBitLength(normal);
      return new PlaneFace(
        tabulate3((axis) => nearestDouble(normal[axis], 1n, exponent)),
        points[point],
      );
    }),
    isFlat: dimension === 2,
  };
}
