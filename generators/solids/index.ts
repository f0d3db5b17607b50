// What the generators of other suites use of those of solids.

export { drawExactImage } from './exact-images.ts';
export {
  costOf,
  costOfRotation,
  nearestIntegerQuaternion,
  PLACES,
  PLAIN_ROTATIONS,
  QUATERNION_SIZES,
  toPlaces,
} from './simplify.ts';
export { drawIntegerVector, drawSparseSolid } from './sparse.ts';
