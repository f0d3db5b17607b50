// What is sure along a ray, however the shape is moved within a margin. Each face is moved outwards and inwards by the
// margin, which gives two more polynomials in t, and the spans of those are found exactly as a trace's are.
import { fromDouble } from '../../exact/fractions.ts';
import { scale3 } from '../../float/vectors.ts';
import type { Shape } from '../../shapes/shape.ts';
import { conditionHoldsAt, type RayCondition, spansWhere } from '../spans/conditions.ts';
import { compareParameters, rationalParameter } from '../spans/parameter.ts';
import { gapsBetween } from '../spans/spans.ts';
import type { ExactRay } from '../surfaces/line.ts';
import { type Enclosure, enclosureOf } from './enclosure.ts';
import type { NormalCone } from './face-normals.ts';
import { type RayMargin, rayWithMargin } from './margin.ts';
import { piercingsOf } from './piercings.ts';

export type { RayMargin } from './margin.ts';
export { angleBetween, MAX_CONE_ANGLE, separateNormal, WIDENING_OF_CONES } from './separator.ts';

export type SureSide = 'inside' | 'outside';

/** A point that is surely on one side, with `from` equal to `to`, or a segment that surely passes through a flat part. */
export interface SurePlace {
  readonly side: SureSide;
  readonly from: number;
  readonly to: number;
}

export interface NearFace extends NormalCone {
  /** Which of the shape's primitives it bounds, counted from the left. */
  readonly primitive: number;
}

function sideIn({ mayBeInside, mayBeOutside }: Enclosure, t: number): SureSide | undefined {
  const exact = fromDouble(t);
  if (!conditionHoldsAt(mayBeInside, exact)) return 'outside';
  return conditionHoldsAt(mayBeOutside, exact) ? undefined : 'inside';
}

/** A part that is surely on one side has no boundary near the point, and so none of its faces counts. */
function facesNear(enclosure: Enclosure, t: number): NearFace[] {
  if (sideIn(enclosure, t) !== undefined) return [];
  if (!('parts' in enclosure))
    return [{ ...enclosure.normalsAt(fromDouble(t)), primitive: enclosure.primitive }];
  const faces = enclosure.parts.flatMap((part) => facesNear(part, t));
  return enclosure.operation === 'complement'
    ? faces.map((face) => ({ ...face, normal: scale3(face.normal, -1) }))
    : faces;
}

export class SureSides {
  readonly #ahead: Enclosure;
  readonly #makeBehind: () => Enclosure;
  #behind: Enclosure | undefined;

  constructor(shape: Shape, { origin, direction }: ExactRay, margin: RayMargin) {
    this.#ahead = enclosureOf(shape, rayWithMargin({ origin, direction }, margin));
    // The margin grows with |t|, so what lies behind the origin is taken as a ray of its own.
    this.#makeBehind = () =>
      enclosureOf(
        shape,
        rayWithMargin({ origin, direction: direction.map(([above, below]) => [-above, below]) }, margin),
      );
  }

  #enclosureAt(t: number): Enclosure {
    if (t >= 0) return this.#ahead;
    this.#behind ??= this.#makeBehind();
    return this.#behind;
  }

  /** Nothing if the point may be near the boundary. */
  sideAt(t: number): SureSide | undefined {
    return sideIn(this.#enclosureAt(t), Math.abs(t));
  }

  /** The faces that may be within the margin of the point, with their outward normals. */
  facesNear(t: number): NearFace[] {
    return facesNear(this.#enclosureAt(t), Math.abs(t));
  }

  /** The condition that fails exactly where the point is surely on this side. */
  #doubtOf(side: SureSide): RayCondition {
    return side === 'inside' ? this.#ahead.mayBeOutside : this.#ahead.mayBeInside;
  }

  /** Whether all of the ray up to `end` is surely on this side. */
  staysOn(side: SureSide, end: number): boolean {
    const [first] = spansWhere(this.#doubtOf(side));
    return first === undefined || compareParameters(first.from.t, rationalParameter(fromDouble(end))) > 0;
  }

  /** One place for each stretch of the ray up to `end` that is surely on one side, in order. */
  placesUntil(end: number): SurePlace[] {
    const places: SurePlace[] = [];
    for (const side of ['inside', 'outside'] as const) {
      for (const { from, to } of gapsBetween(spansWhere(this.#doubtOf(side)))) {
        const t = Math.max(from.t.value, 0) / 2 + Math.min(to.t.value, end) / 2;
        // A stretch may be too short to hold a double.
        if (t <= end && this.sideAt(t) === side) places.push({ side, from: t, to: t });
      }
    }
    for (const [from, to] of piercingsOf(this.#ahead))
      if (to <= end) places.push({ side: 'inside', from, to });
    return places.sort((left, right) => left.from / 2 + left.to / 2 - (right.from / 2 + right.to / 2));
  }
}
