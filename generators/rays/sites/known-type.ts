// What the bounds of a shape show about a ray. A ray that reaches an inner bound has reached the primitive, and one that
// stays out of an outer bound has not. Three-valued logic carries this through the combinations. It takes only the signs
// of quadratics at rational points, which are exact, and finds no crossing. Most rays are left undecided by the
// bounds. The families aim theirs at where the bounds are tight.
import { type Floats, ZERO3 } from '../../../oracle/float/vectors.ts';
import {
  type Combination,
  isCombination,
  mapPrimitives,
  type Operation,
  primitivesOf,
} from '../../../oracle/shapes/shape.ts';
import type { BoundedPrimitive, BoundedShape } from '../../kinds/index.ts';
import { type BoundAlongRay, type BoundsAlongRay, boundsAlongRay } from './bounds-along-ray.ts';

export const RAY_TYPES = ['inside', 'hit', 'miss'] as const;
export type RayType = (typeof RAY_TYPES)[number];

/** A point origin + t·direction, and whether it is in the closed shape. */
export interface KnownPoint {
  readonly t: number;
  readonly side: 'inside' | 'outside';
}

type Restricted = BoundsAlongRay | Combination<BoundsAlongRay>;

const restricted = (shape: BoundedShape, origin: Floats, direction: Floats): Restricted =>
  mapPrimitives<BoundedPrimitive, BoundsAlongRay>(shape, (part) => boundsAlongRay(part, origin, direction));

/** What is known of a piece of the ray. In this order, a union takes the most of its parts, and an intersection the least. */
const [OUTSIDE, UNKNOWN, IN_CLOSURE, IN_INTERIOR] = [0, 1, 2, 3];

/** Of the complement. The boundary of a subtracted part may or may not belong to what is left. */
const COMPLEMENT = [IN_INTERIOR, UNKNOWN, UNKNOWN, OUTSIDE];

const COMBINED: Readonly<Record<Operation, (parts: readonly number[]) => number>> = {
  union: (parts) => Math.max(...parts),
  intersection: (parts) => Math.min(...parts),
  difference: ([first, ...others]) => Math.min(first, ...others.map((known) => COMPLEMENT[known])),
};

/** The sign that a quadratic has all over some piece of the ray, if it has one. */
type SignOnPiece = (bound: BoundAlongRay) => number | undefined;

function knownOf(shape: Restricted, signOf: SignOnPiece): number {
  if (isCombination(shape)) return COMBINED[shape.kind](shape.parts.map((part) => knownOf(part, signOf)));
  if (shape.outer.some((bound) => signOf(bound) === 1)) return OUTSIDE;
  let known = UNKNOWN;
  for (const bound of shape.inner) {
    const sign = signOf(bound);
    if (sign === -1) return IN_INTERIOR;
    if (sign === 0) known = IN_CLOSURE;
  }
  return known;
}

const at =
  (t: number): SignOnPiece =>
  (bound) =>
    bound.signAt(t);

/** For all t > 0 that are small enough. */
const justAfterOrigin: SignOnPiece = (bound) => bound.signAt(0) || bound.signOfSlopeAt(0) || bound.signOfBend;

/** A quadratic with one sign at both ends keeps it, unless it turns towards zero between them and has real roots. */
const between =
  (from: number, to: number): SignOnPiece =>
  (bound) => {
    const first = bound.signAt(from);
    if (first === 0 || first !== bound.signAt(to)) return undefined;
    const turns = bound.signOfBend === first && bound.signOfSlopeAt(from) !== bound.signOfSlopeAt(to);
    return turns && bound.hasRealRoots ? undefined : first;
  };

/** How often a piece is halved in search of pieces that each stay out of one bound. */
const HALVINGS = 5;

function staysOutside(shape: Restricted, from: number, to: number, halvings = HALVINGS): boolean {
  if (knownOf(shape, between(from, to)) === OUTSIDE) return true;
  const middle = (from + to) / 2;
  return (
    halvings > 0 &&
    knownOf(shape, at(middle)) === OUTSIDE &&
    staysOutside(shape, from, middle, halvings - 1) &&
    staysOutside(shape, middle, to, halvings - 1)
  );
}

const DEEPEST_POINTS_TRIED = 8;

/** Where the ray is deepest in each of the nearby balls. */
const deepestPoints = (shape: Restricted, aim: number): number[] =>
  primitivesOf<BoundsAlongRay>(shape)
    .flatMap(({ inner }) => inner.filter((bound) => bound.signOfBend > 0))
    .map((bound) => bound.vertex)
    .sort((left, right) => Math.abs(left - aim) - Math.abs(right - aim))
    .slice(0, DEEPEST_POINTS_TRIED);

/** A point in an inner bound. It is likely to be at the aim, just past it, or deepest in a ball. */
function knownPointInside(shape: Restricted, aim: number, limit: number): number | undefined {
  const isInside = (t: number) => t > 0 && t <= limit && knownOf(shape, at(t)) >= IN_CLOSURE;
  const pastAim = [1 / 256, 1 / 16, 1].map((share) => aim + share * (limit - aim));
  return [aim, ...pastAim].find(isInside) ?? deepestPoints(shape, aim).find(isInside);
}

export interface AimedRay {
  readonly origin: Floats;
  readonly direction: Floats;
  readonly limit: number;
  /** The t at which the ray passes what it is aimed at. */
  readonly aim: number;
}

/** Points that bear out the type, if the bounds show that the ray has it. */
export function evidenceOfType(
  bounded: BoundedShape,
  ray: AimedRay,
  type: RayType,
): KnownPoint[] | undefined {
  const { origin, direction, limit, aim } = ray;
  const shape = restricted(bounded, origin, direction);
  const atOrigin = knownOf(shape, at(0));
  // Spans are closed, so a ray that is in the shape at once has its origin in it.
  if (type === 'inside')
    return atOrigin >= IN_CLOSURE || knownOf(shape, justAfterOrigin) >= IN_CLOSURE
      ? [{ t: 0, side: 'inside' }]
      : undefined;
  if (atOrigin !== OUTSIDE) return undefined;
  if (type === 'hit') {
    const t = knownPointInside(shape, aim, limit);
    return t === undefined
      ? undefined
      : [
          { t: 0, side: 'outside' },
          { t, side: 'inside' },
        ];
  }
  const ends = aim > 0 && aim < limit ? [0, aim, limit] : [0, limit];
  const isClear = ends.slice(1).every((end, i) => staysOutside(shape, ends[i], end));
  return isClear ? ends.map((t) => ({ t, side: 'outside' })) : undefined;
}

/** Whether the bounds show the point to be in the interior of the shape, or outside it. */
export function isKnownToBe(side: KnownPoint['side'], bounded: BoundedShape, point: Floats): boolean {
  return knownOf(restricted(bounded, point, ZERO3), at(0)) === (side === 'inside' ? IN_INTERIOR : OUTSIDE);
}
