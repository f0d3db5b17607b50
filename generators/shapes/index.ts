// What the generators of all suites about shapes share.

export { rewrittenByDeMorgan } from './de-morgan.ts';
export { drawImageOfShape } from './exact-images.ts';
export { ALL_KINDS, type AllowedKinds, allowedKinds, PRIMITIVE_KINDS, type PrimitiveKind } from './kinds.ts';
export {
  composedRotation,
  integerQuadricOf,
  inverseMatrixOf,
  movedPoint,
  movedPrimitive,
  movedShape,
  movedVector,
  type Similarity,
} from './motions.ts';
export { mapOwnLengths, ownLengthsOf, type PosedPrimitive } from './numbers.ts';
export {
  coarselySimplified,
  complexityOfSetup,
  finelySimplified,
  movedSetup,
  plainerNumbers,
  type ShapeSetup,
  withFewerParts,
} from './simplify.ts';
export { drawSparseShape } from './sparse.ts';
