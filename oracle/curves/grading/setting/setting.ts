import { type BoxLike, depthInBox } from '../../../float/boxes.ts';
import { type Floats, norm3 } from '../../../float/vectors.ts';
import type { Quadric } from '../../../geometry/quadric.ts';
import type { CheckedQuestion, CurveChecker } from './checker.ts';
import { FloatQuadric } from './float-quadric.ts';

/** The terms on which a program is graded. */
export interface CurveTerms {
  /** The length ε by which a reply may be off. */
  readonly allowance: number;
  /** The part of the allowance that stands for rounding, as a share of the largest number involved. */
  readonly rounding: number;
  /** How much further than its ends a chord of a polyline may stray. */
  readonly deflection: number;
  /** Whether the program has to report isolated contacts. */
  readonly tangentPoints: boolean;
}

/** A question under a program's terms. */
export interface CurveSetting extends CurveTerms {
  readonly question: CheckedQuestion;
  readonly checker: CurveChecker;
  readonly box: BoxLike;
  readonly surfaces: readonly FloatQuadric[];
  /** The half-space of each cone that has one nappe, under that cone's name. */
  readonly nappes: readonly FloatQuadric[];
}

const NAMES = ['A', 'B'];

/** It puts the surfaces into floating point only on demand, since a reply that is rightly empty never needs them. */
class LazySetting implements CurveSetting {
  readonly question: CheckedQuestion;
  readonly checker: CurveChecker;
  readonly box: BoxLike;
  readonly allowance: number;
  readonly rounding: number;
  readonly deflection: number;
  readonly tangentPoints: boolean;
  readonly nappes: FloatQuadric[] = [];
  #surfaces?: readonly FloatQuadric[];

  constructor(question: CheckedQuestion, terms: CurveTerms, nappePlanes: readonly (Quadric | undefined)[]) {
    this.question = question;
    this.checker = question.checker;
    this.box = question.box;
    this.allowance = terms.allowance;
    this.rounding = terms.rounding;
    this.deflection = terms.deflection;
    this.tangentPoints = terms.tangentPoints;
    for (const [i, plane] of nappePlanes.entries())
      if (plane) this.nappes.push(new FloatQuadric(NAMES[i], plane, this.box, true));
  }

  get surfaces(): readonly FloatQuadric[] {
    const { a, b, box } = this.question;
    this.#surfaces ??= [a, b].map((quadric, i) => new FloatQuadric(NAMES[i], quadric, box));
    return this.#surfaces;
  }
}

/** `nappePlanes` has, for each surface that is one nappe of a cone, the plane on whose positive side it lies. */
export const prepareSetting = (
  question: CheckedQuestion,
  terms: CurveTerms,
  nappePlanes: readonly (Quadric | undefined)[],
): CurveSetting => new LazySetting(question, terms, nappePlanes);

/** How far a point is in front of the apex of each single nappe. It is infinite if there is none. */
export function depthInNappes({ nappes }: CurveSetting, point: Floats): number {
  let depth = Number.POSITIVE_INFINITY;
  for (const plane of nappes) depth = Math.min(depth, plane.value(point) / (2 * norm3(plane.linear)));
  return depth;
}

/** How far a point is inside the region that is judged. It is negative outside. */
export const depthInRegion = (setting: CurveSetting, point: Floats): number =>
  Math.min(depthInBox(setting.box, point), depthInNappes(setting, point));

/** Whether the checker confirms that a point is more than `radius` from a surface, or from a half-space. */
export function isProvedFar(
  { checker }: CurveSetting,
  surface: FloatQuadric,
  at: Floats,
  radius: number,
): boolean {
  if (surface.isHalfSpace && checker.sideOf(surface.quadric, at) > 0) return false;
  return checker.isFartherThan(surface.quadric, surface.farPoint(at), radius);
}
