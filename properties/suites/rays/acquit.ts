// Acquits a reply about a ray in doubles. For each rule of grade.ts it proves that the oracle has no objection, even under
// the share of the allowance that proves a reply correct. Where a proof fails, it says nothing.
import type { Facts } from '../../../corpus/questions/case.ts';
import type { RaysCase, RaysQuestion } from '../../../corpus/questions/rays.ts';
import type { RayMargin } from '../../../oracle/rays/grading/index.ts';
import { type FaceAtPoint, INNER_SIDE, OUTER_SIDE, RayMarcher } from '../../../oracle/rays/marching/index.ts';
import { isConvexSolid } from '../../../oracle/shapes/shape.ts';
import type { Declaration, FromInside } from '../../declaration.ts';
import type { Verdict } from '../../verdict.ts';
import { acquitNormal } from './acquit-normal.ts';
import { lengthOfDirection, marginAt, marginOf, shareOfMargin } from './allowance.ts';
import { fieldsStatedIn, gradedPartOf, type RayReply, SHARE_THAT_PROVES_CORRECT } from './grade.ts';

/** The proofs for one reply. Each says whether it has succeeded. */
class Acquittal {
  readonly errors: Record<string, number> = {};
  readonly #question: RaysQuestion;
  readonly #margin: RayMargin;
  readonly #marcher: RayMarcher;
  readonly #fromInside: FromInside;

  constructor(question: RaysQuestion, margin: RayMargin, marcher: RayMarcher, fromInside: FromInside) {
    this.#question = question;
    this.#margin = margin;
    this.#marcher = marcher;
    this.#fromInside = fromInside;
  }

  /**
   * As in the exact verdict, a point that is near a face but far from where the ray crosses it is given no error. One that is on
   * a face as far as doubles can tell has the error 0, since the estimate would only show our own rounding.
   */
  #noteError(field: string, t: number, faces: readonly FaceAtPoint[]): void {
    const most = marginAt(this.#margin, t) / 2;
    let error = Infinity;
    for (const { lengthToCrossing } of faces) if (lengthToCrossing < error) error = lengthToCrossing;
    if (faces.some(({ isOnFace }) => isOnFace)) error = 0;
    if (error <= most) this.errors[field] = Math.max(this.errors[field] ?? 0, error);
  }

  /** The stretch has no sure crossing if it may all be on one side. */
  #hasNoSureCrossing(from: number, to: number): boolean {
    return this.#marcher.mayStayOutside(from, to) || this.#marcher.reachInside(from, to) >= to;
  }

  #hasNoSureHitBefore(end: number): boolean {
    if (end <= 0) return true;
    if (this.#fromInside === 'exit') return this.#hasNoSureCrossing(0, end);
    // Under `entry`, the ray may first be inside, as long as it does not come back.
    const left = this.#fromInside === 'entry' ? this.#marcher.reachInside(0, end) : 0;
    return left >= end || this.#marcher.mayStayOutside(Math.max(left, 0), end);
  }

  /** A ray that surely starts inside a convex solid never enters it. */
  #mayEnter(): boolean {
    const isOnlyEntry = this.#fromInside === 'entry' && isConvexSolid(this.#question.shape);
    return !isOnlyEntry || this.#marcher.mayBeAt(OUTER_SIDE, 0);
  }

  #mayHaveHit(): boolean {
    const { limit } = this.#question;
    if (!this.#marcher.mayBeAt(INNER_SIDE, 0))
      return this.#marcher.mayBeAt(OUTER_SIDE, 0) && this.#marcher.mayLeave(OUTER_SIDE, limit);
    return this.#fromInside === 'zero' || (this.#mayEnter() && this.#marcher.mayLeave(INNER_SIDE, limit));
  }

  provesHit({ hit, t, normal }: RayReply): boolean {
    const { limit } = this.#question;
    if (t === undefined)
      return hit === undefined || (hit ? this.#mayHaveHit() : this.#hasNoSureHitBefore(limit));
    if (t > limit) return this.#hasNoSureHitBefore(limit);
    const length = Math.abs(t) * lengthOfDirection(this.#question);
    if (this.#fromInside === 'zero' && length <= marginAt(this.#margin, 0)) {
      this.errors.t = 0;
      return this.#marcher.mayBeAt(INNER_SIDE, 0);
    }
    if (t < 0 && length > marginAt(this.#margin, t)) return false;
    const faces = this.#marcher.facesNear(t);
    if (faces.length === 0 || !this.#mayEnter() || !this.#hasNoSureHitBefore(t)) return false;
    this.#noteError('t', t, faces);
    if (normal === undefined) return true;
    const acquitted = acquitNormal(this.#question, this.#margin, t, normal, faces);
    if (acquitted?.angle !== undefined) this.errors.normal = acquitted.angle;
    return acquitted !== undefined;
  }

  provesCrossings(crossings: readonly number[]): boolean {
    const { limit } = this.#question;
    let from = 0;
    for (const t of crossings.toSorted((left, right) => left - right)) {
      if (t > limit) continue;
      const faces = this.#marcher.facesNear(t);
      if (faces.length === 0) return false;
      if (t >= 0) this.#noteError('crossings', t, faces);
      if (t <= from) continue;
      if (!this.#hasNoSureCrossing(from, t)) return false;
      from = t;
    }
    return from === limit || this.#hasNoSureCrossing(from, limit);
  }
}

export function acquitRay(item: RaysCase, stated: Facts, declared: Declaration): Verdict | undefined {
  const reply = gradedPartOf(stated);
  const decided = fieldsStatedIn(reply);
  const { t, normal, crossings, inside } = reply;
  const isMalformed = decided.length === 0 || (normal !== undefined && t === undefined);
  if (isMalformed || !(item.limit > 0)) return undefined;

  const margin = shareOfMargin(marginOf(item, declared), SHARE_THAT_PROVES_CORRECT);
  const marcher = RayMarcher.of(item.shape, item, margin);
  if (marcher === undefined) return undefined;
  const acquittal = new Acquittal(item, margin, marcher, declared.fromInside ?? 'exit');
  const isProved =
    acquittal.provesHit(reply) &&
    (crossings === undefined || acquittal.provesCrossings(crossings)) &&
    (inside === undefined || marcher.mayBeAt(inside ? INNER_SIDE : OUTER_SIDE, 0));
  if (!isProved) return undefined;
  return { outcome: 'correct', actual: item.type, decided, errors: acquittal.errors, remarks: [] };
}
