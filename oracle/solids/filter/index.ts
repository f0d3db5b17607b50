// Proven bounds on signed distances from doubles alone, in microseconds. They may be wide, and then the caller turns to
// the exact method. rounding.ts derives the one error bound on which they all rest.
export {
  differenceSupportPoint,
  type FloatPair,
  floatGapAlong,
  floatPairOf,
  halfSpaceNormal,
  unitDirection,
} from './float-pair.ts';
export { type FloatSolid, floatPointAt, floatSolidOf } from './float-solid.ts';
export { areNarrow } from './narrowing.ts';
export { pointDistanceBounds } from './point-distance.ts';
export { type DistanceBounds, roundingFor } from './rounding.ts';
export { signedDistanceBounds } from './signed-distance.ts';
