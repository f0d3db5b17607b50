// A triangle of directions: the vectors v = β₀·v₀ + β₁·v₁ + β₂·v₂, for three unit vectors and weights that are not
// negative and add up to 1. Edge i runs from corner i to the next one.
import { applyMat3, dot3, norm3, type Vec3 } from '../../../float/vectors.ts';
import type { Core, CoreCopy, CorePair } from '../../cores/cores.ts';
import { supportingCopy } from '../../cores/support.ts';

/** What one core does along a direction. */
export interface CornerTerm {
  /** The core's `stretch` times the direction. */
  readonly image: Vec3;
  /** The length of that, which is how far the largest copy extends beyond its centre. */
  readonly extent: number;
  /** The copy that extends furthest. */
  readonly copy: CoreCopy;
}

export interface Corner {
  readonly direction: Vec3;
  readonly terms: readonly [CornerTerm, CornerTerm];
}

/** If its last two corners are the same object, it is an arc. */
export type Triangle = readonly [Corner, Corner, Corner];

/** A cut runs from a point of an edge to the opposite corner. */
export interface Cut {
  readonly edge: number;
  /** From 0 at the start of the edge to 1 at its end. */
  readonly share: number;
}

export const NEXT = [1, 2, 0] as const;
export const PREVIOUS = [2, 0, 1] as const;

export const isArc = (triangle: Triangle): boolean => triangle[1] === triangle[2];

function termAlong(core: Core, direction: Vec3): CornerTerm {
  const image = applyMat3(core.stretch, direction);
  const extent = norm3(image);
  return { image, extent, copy: supportingCopy(core, direction, extent) };
}

export const cornerAt = (pair: CorePair, direction: Vec3): Corner => ({
  direction,
  terms: [termAlong(pair[0], direction), termAlong(pair[1], direction)],
});

/** How far a copy of the core on this side extends along a corner's direction. */
export const supportOfCopy = ({ centre, scale }: CoreCopy, corner: Corner, side: number): number =>
  dot3(centre, corner.direction) + scale * corner.terms[side].extent;

/** The support function of the sum of the cores. */
export function supportAt(pair: CorePair, corner: Corner): number {
  let support = 0;
  for (let side = 0; side < 2; side++) {
    support += supportOfCopy(corner.terms[side].copy, corner, side);
    for (const segment of pair[side].segments) support += Math.abs(dot3(segment, corner.direction));
  }
  return support;
}

/** The sum of the corners' directions. */
export const middleOf = ([{ direction: a }, { direction: b }, { direction: c }]: Triangle): Vec3 => [
  a[0] + b[0] + c[0],
  a[1] + b[1] + c[1],
  a[2] + b[2] + c[2],
];

/** The copy that extends furthest on average over the corners. */
export function leadingCopy(pair: CorePair, triangle: Triangle, side: number): CoreCopy {
  const [a, b, c] = [triangle[0].terms[side], triangle[1].terms[side], triangle[2].terms[side]];
  if (a.copy === b.copy && a.copy === c.copy) return a.copy;
  return supportingCopy(pair[side], middleOf(triangle), a.extent + b.extent + c.extent);
}
