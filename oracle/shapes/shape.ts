// A shape is a tree of constructive solid geometry. Its leaves, the primitives, are the convex solids, the torus and the
// side of a quadric. Its other nodes are unions, intersections and differences.
import { DEFAULT_KINDS, SOLID_KINDS } from './index.ts';
import type { PlacedQuadricRegion, QuadricRegion } from './quadric.ts';
import type { PlacedSolid, Solid } from './solid.ts';
import type { PlacedTorus, Torus } from './torus.ts';

export const OPERATIONS = ['union', 'intersection', 'difference'] as const;
export type Operation = (typeof OPERATIONS)[number];

/** Two parts or more. A difference is the first less all the others. */
export interface Combination<Leaf> {
  readonly kind: Operation;
  readonly parts: readonly (Leaf | Combination<Leaf>)[];
}

/** Exactly as it was read. */
export type Primitive = Solid | Torus | QuadricRegion;
export type Shape = Primitive | Combination<Primitive>;

/** In doubles, as a request has it. */
export type PlacedPrimitive = PlacedSolid | PlacedTorus | PlacedQuadricRegion;
export type PlacedShape = PlacedPrimitive | Combination<PlacedPrimitive>;

export type ShapeKind = Shape['kind'];

export const SHAPE_KINDS: readonly ShapeKind[] = [...SOLID_KINDS, 'torus', 'quadric', ...OPERATIONS];

/**
 * What a program is sent in `rays` and `booleans` if its greeting lists no kinds. It may be older than any other kind,
 * and the corpus and the cases of a seed depend on this list, so it never changes.
 */
export const DEFAULT_SHAPE_KINDS: readonly ShapeKind[] = [
  ...DEFAULT_KINDS,
  'frustum',
  'hull',
  'torus',
  'quadric',
  ...OPERATIONS,
];

/** The most primitives in one shape. A cell of a real model has a few hundred at most. */
export const MAX_PRIMITIVES = 10_000;
/** The most combinations that may enclose one primitive. */
export const MAX_SHAPE_DEPTH = 100;

export const isCombination = <Leaf extends object>(
  shape: Leaf | Combination<Leaf>,
): shape is Combination<Leaf> => 'parts' in shape;

/** Whether the shape is one convex solid, and no torus, quadric or combination. */
export const isConvexSolid = (shape: PlacedShape): shape is PlacedSolid =>
  !isCombination(shape) && shape.kind !== 'torus' && shape.kind !== 'quadric';

/** The leaves, from left to right. */
export function primitivesOf<Leaf extends object>(shape: Leaf | Combination<Leaf>): Leaf[] {
  if (!isCombination(shape)) return [shape];
  // The fuzzer calls this and the next for every case, and a loop is several times faster than flatMap.
  const leaves: Leaf[] = [];
  for (const part of shape.parts) for (const leaf of primitivesOf(part)) leaves.push(leaf);
  return leaves;
}

/** The kind of every node, the operations too. A program must take all of them to be sent the shape. */
export function kindsInShape(shape: Shape | PlacedShape): ShapeKind[] {
  const kinds = [shape.kind];
  if ('parts' in shape)
    for (const part of shape.parts) for (const kind of kindsInShape(part)) kinds.push(kind);
  return kinds;
}

/** The same tree, with each leaf replaced. */
export const mapPrimitives = <From extends object, To>(
  shape: From | Combination<From>,
  replace: (primitive: From) => To,
): To | Combination<To> =>
  isCombination(shape)
    ? { kind: shape.kind, parts: shape.parts.map((part) => mapPrimitives(part, replace)) }
    : replace(shape);
