// What is sure about one ray, by the two methods on which every `wrong` of this suite rests. The oracle finds the places
// that are surely inside or outside. A place counts against a reply only once the independent checker has proved it too.
import type { RaysQuestion } from '../../../corpus/questions/rays.ts';
import {
  provesPiercing,
  provesSideBetween,
  refutesNormal,
  sureSideAt,
} from '../../../corpus/witness/rays/index.ts';
import { fromDouble } from '../../../oracle/exact/fractions.ts';
import type { Floats } from '../../../oracle/float/vectors.ts';
import {
  type RayMargin,
  type SurePlace,
  type SureSide,
  SureSides,
} from '../../../oracle/rays/grading/index.ts';
import { outlineOfTrace, type TraceOutline } from '../../../oracle/rays/index.ts';
import { lengthOfDirection, marginAt, shareOfMargin } from './allowance.ts';
import { type ExactQuestion, exactQuestionOf } from './answer.ts';

/** A place that is surely outside and one that is surely inside, in either order. The boundary lies between them. */
export interface SureCrossing {
  readonly before: SurePlace;
  readonly after: SurePlace;
}

export class CheckedRay {
  readonly question: RaysQuestion;
  readonly margin: RayMargin;
  readonly truth: TraceOutline;
  readonly #exact: ExactQuestion;
  #sides: SureSides | undefined;

  constructor(
    question: RaysQuestion,
    margin: RayMargin,
    exact = exactQuestionOf(question),
    truth = outlineOfTrace(exact.shape, exact.ray),
  ) {
    this.question = question;
    this.margin = margin;
    this.truth = truth;
    this.#exact = exact;
  }

  /** The same ray under a share of the margin. */
  scaled(share: number): CheckedRay {
    return new CheckedRay(this.question, shareOfMargin(this.margin, share), this.#exact, this.truth);
  }

  /** Most replies agree with the exact trace, and never need this. */
  get sides(): SureSides {
    this.#sides ??= new SureSides(this.#exact.shape, this.#exact.ray, this.margin);
    return this.#sides;
  }

  /** The length of the ray between two values of t. */
  lengthBetween(t: number, other: number): number {
    return Math.abs(t - other) * lengthOfDirection(this.question);
  }

  /** Whether two points of the ray are within half the margin. The other half covers the rounding of this test. */
  areClose(t: number, other: number): boolean {
    return this.lengthBetween(t, other) <= marginAt(this.margin, Math.min(Math.abs(t), Math.abs(other))) / 2;
  }

  /** Whether the point is that close to a crossing of the exact trace. */
  isAtCrossing(t: number): boolean {
    return this.truth.crossings.some((crossing) => this.areClose(t, crossing.t));
  }

  /** The side on which the point surely is, or nothing if it may be near. */
  sideAt(t: number): SureSide | undefined {
    return this.isAtCrossing(t) ? undefined : this.sides.sideAt(t);
  }

  sureCrossingsUntil(end: number): SureCrossing[] {
    const places = this.sides.placesUntil(end);
    return places
      .slice(1)
      .map((after, i) => ({ before: places[i], after }))
      .filter(({ before, after }) => before.side !== after.side && before.to <= after.from);
  }

  #marginsAt(t: number) {
    return { length: marginAt(this.margin, t), coefficientShare: this.margin.coefficientShare };
  }

  isProvedAt(t: number, side: SureSide): boolean {
    return sureSideAt(this.question, fromDouble(t), this.#marginsAt(t)) === side;
  }

  isProvedPlace({ side, from, to }: SurePlace): boolean {
    if (from === to) return this.isProvedAt(from, side);
    return provesPiercing(this.question, fromDouble(from), fromDouble(to), this.#marginsAt(to));
  }

  isProvedCrossing({ before, after }: SureCrossing): boolean {
    return this.isProvedPlace(before) && this.isProvedPlace(after);
  }

  isProvedThroughout(side: SureSide): boolean {
    const { limit } = this.question;
    return provesSideBetween(this.question, fromDouble(0), fromDouble(limit), side, this.#marginsAt(limit));
  }

  isRefutedNormal(t: number, normal: Floats, separator: Floats, tilt: number): boolean {
    return refutesNormal(this.question, fromDouble(t), [...normal], [...separator], this.#marginsAt(t), tilt);
  }
}

/** A way in which a reply breaks the rules, as far as the oracle can tell. */
export interface Objection {
  readonly field: string;
  /** Each number in it is named as the reply's or as the truth's. */
  readonly detail: string;
  /** How far off the reply is, where that can be measured: a length, or for a normal an angle. */
  readonly size?: number;
  /** Whether the checker proves it too. */
  isProved(): boolean;
}
