// The region of a shape. Each kind has the same faces, joined in the same way, as its exact body in ../../shapes.
import { type Floats, IDENTITY3, normN, scale3, ZERO3 } from '../../float/vectors.ts';
import { everyLengthOf } from '../../shapes/lengths.ts';
import { isCombination, type PlacedPrimitive, type PlacedShape } from '../../shapes/shape.ts';
import type { PlacedSolid } from '../../shapes/solid.ts';
import type { RayMargin } from '../grading/margin.ts';
import type { Face } from './faces/face.ts';
import { type FloatRay, OwnRay } from './faces/own-ray.ts';
import { PlaneFace } from './faces/plane.ts';
import { QuadricFace } from './faces/quadric.ts';
import { SideFace, SphereFace, TorusFace } from './faces/round.ts';
import { FAR_REGION, isFarFromLine } from './far-parts.ts';
import { hullPlanesOf } from './hull-planes.ts';
import {
  ComplementAlongRay,
  FaceAlongRay,
  JoinedAlongRay,
  MarchingPart,
  PrimitiveAlongRay,
  type RegionAlongRay,
  SheetAlongRay,
} from './regions.ts';

const BACKWARDS = IDENTITY3.map((axis) => scale3(axis, -1));

/** The two planes at right angles to an axis. */
function slab(axis: number, halfSize: number): PlaneFace[] {
  return [IDENTITY3[axis], BACKWARDS[axis]].map((normal) => new PlaneFace(normal, scale3(normal, halfSize)));
}

/** The intersection of faces. Those of a flat figure come with the two sides of its plane. */
function convexPart(ray: OwnRay, faces: readonly Face[], sheet?: readonly PlaneFace[]): RegionAlongRay {
  const parts: RegionAlongRay[] = faces.map((face) => new FaceAlongRay(face, ray));
  if (sheet !== undefined) parts.push(new SheetAlongRay(sheet[0], sheet[1], ray));
  return parts.length === 1 ? parts[0] : new JoinedAlongRay('intersection', parts);
}

/** The axis of the only size that is zero. */
const flatAxisOf = (sizes: Floats): number | undefined =>
  sizes.includes(0) && sizes.indexOf(0) === sizes.lastIndexOf(0) ? sizes.indexOf(0) : undefined;

function boxRegion(ray: OwnRay, halfSizes: Floats): RegionAlongRay {
  const flatAxis = flatAxisOf(halfSizes);
  const planes: PlaneFace[] = [];
  for (let axis = 0; axis < 3; axis++) if (axis !== flatAxis) planes.push(...slab(axis, halfSizes[axis]));
  return convexPart(ray, planes, flatAxis === undefined ? undefined : slab(flatAxis, 0));
}

function frustumRegion(ray: OwnRay, bottom: number, top: number, halfHeight: number): RegionAlongRay {
  const widest = Math.max(bottom, top);
  if (widest === 0) return boxRegion(ray, [0, 0, halfHeight]);
  if (halfHeight === 0) return convexPart(ray, [new SideFace(widest, widest, 0)], slab(2, 0));
  return convexPart(ray, [new SideFace(bottom, top, halfHeight), ...slab(2, halfHeight)]);
}

function capsuleRegion(ray: OwnRay, radius: number, halfHeight: number): RegionAlongRay {
  if (radius === 0) return boxRegion(ray, [0, 0, halfHeight]);
  const ballAt = (height: number) => new FaceAlongRay(new SphereFace(radius, height), ray);
  if (halfHeight === 0) return ballAt(0);
  const middle = frustumRegion(ray, radius, radius, halfHeight);
  return new JoinedAlongRay('union', [middle, ballAt(halfHeight), ballAt(-halfHeight)]);
}

function ellipsoidRegion(ray: OwnRay, radii: Floats): RegionAlongRay {
  const flatAxis = flatAxisOf(radii);
  if (flatAxis === undefined && radii.includes(0)) return boxRegion(ray, radii);
  const [xx, yy, zz] = radii.map((radius) => (radius === 0 ? 0 : 1 / (radius * radius)));
  const surface = new QuadricFace([xx, 0, 0, 0, yy, 0, 0, zz, 0, -1], 0);
  return convexPart(ray, [surface], flatAxis === undefined ? undefined : slab(flatAxis, 0));
}

function hullRegion(ray: OwnRay, points: readonly Floats[]): RegionAlongRay {
  const { planes, isFlat } = hullPlanesOf(points);
  return isFlat ? convexPart(ray, planes.slice(2), planes) : convexPart(ray, planes);
}

/** A shape with a kind that is not listed here is left to the exact grader. */
const SOLID_REGIONS: Readonly<Record<string, (ray: OwnRay, solid: PlacedSolid) => RegionAlongRay>> = {
  sphere: (ray, { radius = 0 }) => capsuleRegion(ray, radius, 0),
  ellipsoid: (ray, { radii = ZERO3 }) => ellipsoidRegion(ray, radii),
  cylinder: (ray, { radius = 0, halfHeight = 0 }) => frustumRegion(ray, radius, radius, halfHeight),
  cone: (ray, { radius = 0, halfHeight = 0 }) => frustumRegion(ray, radius, 0, halfHeight),
  capsule: (ray, { radius = 0, halfHeight = 0 }) => capsuleRegion(ray, radius, halfHeight),
  box: (ray, { halfSizes = ZERO3 }) => boxRegion(ray, halfSizes),
  'half-space': (ray) => new FaceAlongRay(new PlaneFace(IDENTITY3[2], ZERO3), ray),
  frustum: (ray, { radii = ZERO3, halfHeight = 0 }) => frustumRegion(ray, radii[0], radii[1], halfHeight),
  hull: (ray, { points = [ZERO3] }) => hullRegion(ray, points),
};

/**
 * With all numbers zero or within this factor of 1, no term of a step overflows, and one that underflows is far below the
 * bound on the rounding of another.
 */
export const MODERATE_SIZE = 1e30;

export const isModerate = (value: number): boolean =>
  value === 0 || (Math.abs(value) > 1 / MODERATE_SIZE && Math.abs(value) < MODERATE_SIZE);

function hasListedKindsAndModerateRotations(shape: PlacedShape): boolean {
  if (isCombination(shape)) return shape.parts.every(hasListedKindsAndModerateRotations);
  if (shape.kind === 'quadric') return true;
  if (shape.kind !== 'torus' && !(shape.kind in SOLID_REGIONS)) return false;
  const length = normN(shape.rotation);
  return length > 1 / 4 && length < 4;
}

export const isModerateShape = (shape: PlacedShape): boolean =>
  everyLengthOf(shape, isModerate) && hasListedKindsAndModerateRotations(shape);

function facesOf(primitive: PlacedPrimitive, ray: OwnRay, { coefficientShare }: RayMargin): RegionAlongRay {
  if (primitive.kind === 'quadric')
    return new FaceAlongRay(new QuadricFace(primitive.coefficients, coefficientShare), ray);
  if (primitive.kind === 'torus')
    return new FaceAlongRay(new TorusFace(primitive.radius, primitive.tubeRadius), ray);
  return SOLID_REGIONS[primitive.kind](ray, primitive);
}

function primitiveRegion(primitive: PlacedPrimitive, inWorld: FloatRay, margin: RayMargin): RegionAlongRay {
  const ray = new OwnRay(inWorld, margin, primitive);
  return new PrimitiveAlongRay(facesOf(primitive, ray, margin), ray);
}

/** For a shape that `isModerateShape`. */
export function regionAlongRay(shape: PlacedShape, ray: FloatRay, margin: RayMargin): RegionAlongRay {
  if (!isCombination(shape)) return primitiveRegion(shape, ray, margin);
  const parts = shape.parts.map((part) => {
    if (isCombination(part)) return regionAlongRay(part, ray, margin);
    return isFarFromLine(part, ray, margin)
      ? FAR_REGION
      : new MarchingPart(primitiveRegion(part, ray, margin));
  });
  if (shape.kind !== 'difference') return new JoinedAlongRay(shape.kind, parts);
  const removed = new ComplementAlongRay(new JoinedAlongRay('union', parts.slice(1)));
  return new JoinedAlongRay('intersection', [parts[0], removed]);
}
