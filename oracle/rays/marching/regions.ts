// The three-valued logic of ../grading/enclosure.ts, for a march. A region proves how far the ray may be on one side of
// it, and never that it surely is.
import { type Face, INNER_SIDE, OUTER_SIDE, otherSide, type SideSign } from './faces/face.ts';
import type { OwnRay } from './faces/own-ray.ts';
import type { PlaneFace } from './faces/plane.ts';
import { NO_STEP } from './faces/step.ts';

/** What holds for the whole of one march. */
export interface March {
  /** A factor of the slack: 1 for a proof, and negative for a search that halts before each face. */
  readonly slackFactor: number;
  /** A stretch of the ray that must hold no sure piercing of a flat figure, if there is one. */
  readonly unpierced: readonly [from: number, to: number] | undefined;
}

export const PLAIN_MARCH: March = { slackFactor: 1, unpierced: undefined };

/** A face that is proved to be within the margin of a point, as is every region that it is part of. */
export interface ProvedFace {
  readonly face: Face;
  readonly ray: OwnRay;
  /** Whether its normal is reversed, as its primitive is subtracted. */
  isReversed: boolean;
}

/** What is proved of one point, as a sum of these. */
export const [MAY_BE_INSIDE, MAY_BE_OUTSIDE] = [1, 2];
export const NEAR = MAY_BE_INSIDE + MAY_BE_OUTSIDE;

export interface RegionAlongRay {
  /** A t such that all the ray from `from` to t may be on the side, or `NO_STEP`. It need not look beyond `end`. */
  reach(side: SideSign, from: number, end: number, march: March): number;
  /** What is proved of the point. If it is near, the faces that are near it are added to the list. */
  look(t: number, faces: ProvedFace[]): number;
}

/** Most marches take one to three steps. One along a tangent of a torus takes some dozens. */
const MAX_STEPS = 200;
/** After a step of less than this share of t, a march has halted at a face. */
const LEAST_PROGRESS = 2 ** -52;

/** Steps on from each reach, until the end or until it halts. */
export function marchThrough(
  region: RegionAlongRay,
  side: SideSign,
  from: number,
  end: number,
  march: March,
): number {
  let t = region.reach(side, from, end, march);
  for (let step = 1, last = from; step < MAX_STEPS && t < end && t - last > LEAST_PROGRESS * last; step++) {
    last = t;
    t = Math.max(t, region.reach(side, t, end, march));
  }
  return t;
}

/** One face of a primitive. The ray has been moved to the point already, by the `PrimitiveAlongRay` that holds it. */
export class FaceAlongRay implements RegionAlongRay {
  readonly #face: Face;
  readonly #ray: OwnRay;

  constructor(face: Face, ray: OwnRay) {
    this.#face = face;
    this.#ray = ray;
  }

  reach(side: SideSign, from: number, _end: number, { slackFactor }: March): number {
    return from + this.#face.step(this.#ray, side, slackFactor * this.#ray.slack);
  }

  look(_t: number, faces: ProvedFace[]): number {
    const [face, ray] = [this.#face, this.#ray];
    const proved =
      (face.step(ray, INNER_SIDE, ray.slack) >= 0 ? MAY_BE_INSIDE : 0) +
      (face.step(ray, OUTER_SIDE, ray.slack) >= 0 ? MAY_BE_OUTSIDE : 0);
    if (proved === NEAR) faces.push({ face, ray, isReversed: false });
    return proved;
  }
}

/** A union or an intersection. A point may be on one of its sides if that holds for any part, and on the other if for all. */
export class JoinedAlongRay implements RegionAlongRay {
  readonly #sideOfAny: SideSign;
  readonly #parts: readonly RegionAlongRay[];

  constructor(operation: 'union' | 'intersection', parts: readonly RegionAlongRay[]) {
    this.#sideOfAny = operation === 'union' ? INNER_SIDE : OUTER_SIDE;
    this.#parts = parts;
  }

  reach(side: SideSign, from: number, end: number, march: March): number {
    const parts = this.#parts;
    if (side === this.#sideOfAny) {
      let furthest = NO_STEP;
      for (let i = 0; i < parts.length && furthest < end; i++)
        furthest = Math.max(furthest, parts[i].reach(side, from, end, march));
      return furthest;
    }
    let nearest = end;
    for (let i = 0; i < parts.length && nearest >= from; i++)
      nearest = Math.min(nearest, parts[i].reach(side, from, nearest, march));
    return nearest;
  }

  look(t: number, faces: ProvedFace[]): number {
    const ofAny = this.#sideOfAny === INNER_SIDE ? MAY_BE_INSIDE : MAY_BE_OUTSIDE;
    const before = faces.length;
    let inAny = 0;
    let inAll = NEAR;
    for (const part of this.#parts) {
      const proved = part.look(t, faces);
      inAny |= proved;
      inAll &= proved;
      if (proved === ofAny) break;
    }
    const proved = (inAny & ofAny) | (inAll & ~ofAny);
    if (proved !== NEAR && faces.length > before) faces.length = before;
    return proved;
  }
}

export class ComplementAlongRay implements RegionAlongRay {
  readonly #part: RegionAlongRay;

  constructor(part: RegionAlongRay) {
    this.#part = part;
  }

  /** A flat figure that is subtracted is never pierced. */
  reach(side: SideSign, from: number, end: number, march: March): number {
    return this.#part.reach(otherSide(side), from, end, march.unpierced ? PLAIN_MARCH : march);
  }

  look(t: number, faces: ProvedFace[]): number {
    const before = faces.length;
    const proved = this.#part.look(t, faces);
    for (let i = before; i < faces.length; i++) faces[i].isReversed = !faces[i].isReversed;
    return proved === NEAR || proved === 0 ? proved : NEAR - proved;
  }
}

/**
 * The plane of a flat figure. Every point may be outside it, but a ray that passes from surely one side to surely the
 * other may pierce the figure (../grading/piercings.ts). That is ruled out if one point of the ray within the margin of
 * the plane may be outside for another reason. So a march that must rule it out halts at such a point.
 */
export class SheetAlongRay implements RegionAlongRay {
  readonly #plane: PlaneFace;
  readonly #ray: OwnRay;
  readonly #sides: RegionAlongRay;

  constructor(plane: PlaneFace, opposite: PlaneFace, ray: OwnRay) {
    this.#plane = plane;
    this.#ray = ray;
    this.#sides = new JoinedAlongRay('intersection', [
      new FaceAlongRay(plane, ray),
      new FaceAlongRay(opposite, ray),
    ]);
  }

  #lookAtPlane(t: number): number {
    this.#ray.moveTo(t);
    return new FaceAlongRay(this.#plane, this.#ray).look(t, []);
  }

  /** Where a march has to halt. That is nowhere if neither side is sure at both ends of the stretch. */
  #haltIn(from: number, to: number): number {
    if ((this.#lookAtPlane(to) & this.#lookAtPlane(from)) !== 0) return Infinity;
    const t = from - this.#plane.height(this.#ray) / this.#plane.slope(this.#ray);
    return from < t && t < to && this.#lookAtPlane(t) === NEAR ? t : NO_STEP;
  }

  reach(side: SideSign, from: number, end: number, march: March): number {
    if (side === INNER_SIDE || march.unpierced === undefined)
      return this.#sides.reach(side, from, end, march);
    const halt = this.#haltIn(...march.unpierced);
    this.#ray.moveTo(from);
    if (halt === NO_STEP || halt === from) return NO_STEP;
    return from < halt ? halt : Infinity;
  }

  look(t: number, faces: ProvedFace[]): number {
    return this.#sides.look(t, faces);
  }
}

/** Moves the ray for the faces of one primitive. */
export class PrimitiveAlongRay implements RegionAlongRay {
  readonly #faces: RegionAlongRay;
  readonly #ray: OwnRay;

  constructor(faces: RegionAlongRay, ray: OwnRay) {
    this.#faces = faces;
    this.#ray = ray;
  }

  reach(side: SideSign, from: number, end: number, march: March): number {
    this.#ray.moveTo(from);
    return this.#faces.reach(side, from, end, march);
  }

  look(t: number, faces: ProvedFace[]): number {
    this.#ray.moveTo(t);
    return this.#faces.look(t, faces);
  }
}

/** A part of a combination that takes its own steps, so that they do not cost one for every other part. */
export class MarchingPart implements RegionAlongRay {
  readonly #part: RegionAlongRay;

  constructor(part: RegionAlongRay) {
    this.#part = part;
  }

  reach(side: SideSign, from: number, end: number, march: March): number {
    return marchThrough(this.#part, side, from, end, march);
  }

  look(t: number, faces: ProvedFace[]): number {
    return this.#part.look(t, faces);
  }
}
