// Proven bounds on signed distances from doubles alone, in microseconds. They may be wide, and then the caller turns to
// the exact method. rounding.ts derives the one error bound on which they all rest.

export {
  type CoredSolid,
  coredPointAt,
  coredSolidOf,
} from './cored-solid.ts';
export {
  differenceSupportPoint,
  directionOf,
  type FloatPair,
  floatPairOf,
  halfSpaceNormal,
  roundedGapAlong,
} from './float-pair.ts';
export { areNarrow } from './narrowing.ts';
export { pointDistanceBounds } from './point-distance.ts';
export { type DistanceBounds, roundingFor } from './rounding.ts';
export { signedDistanceBounds } from './signed-distance.ts';
