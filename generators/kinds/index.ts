// What the generators of all suites know of each kind of solid. table.ts has an entry for each.
export { AXIS_MAPS, type AxisMap, keepsZAxis, mappedByAxes } from './axis-maps.ts';
export type { DepthFunction } from './depths.ts';
export {
  type HullDesign,
  irregularDesign,
  manyPointsDesign,
  nearlyCoplanarDesign,
  redundantDesign,
  sliverDesign,
  triangleDesign,
} from './hull-designs.ts';
export {
  movedSolid,
  placeShape,
  resizedSolid,
  rigidlyMoved,
  type SizedShape,
  scaledSolid,
  sizedShapeOf,
} from './placement.ts';
export { type BoundedPrimitive, type BoundedShape, shapeWithin } from './sites/bounded.ts';
export type { Site, SiteFeature } from './sites/site.ts';
export { localSupportPoint, rotatedSupportPoint } from './support.ts';
export { KIND_GENERATORS, PRIMITIVE_GENERATORS } from './table.ts';
