// Acquits a reply of the suite `solids` in microseconds. It proves in doubles each condition of grade-at-rest.ts, whose
// `wrong` is a proof of the opposite. Whatever it cannot prove is left to that grader. Every comparison fails on NaN.
import type { Facts } from '../../../corpus/questions/case.ts';
import type { SolidsCase } from '../../../corpus/questions/solids.ts';
import { add3, type Floats, norm3, subtract3 } from '../../../oracle/float/vectors.ts';
import {
  areNarrow,
  coredPointAt,
  directionOf,
  type FloatPair,
  floatPairOf,
  halfSpaceNormal,
  roundedGapAlong,
  signedDistanceBounds,
} from '../../../oracle/solids/filter/index.ts';
import type { Declaration } from '../../declaration.ts';
import { roundingShareOf } from '../../grading/allowance.ts';
import type { Verdict } from '../../verdict.ts';
import { allowanceIn } from './checks.ts';
import type { RestReply } from './grade-at-rest.ts';
import {
  acquittal,
  NOT_PROVED,
  normalError,
  type ProvedError,
  rangeError,
  type Setting,
  SURE_SHARE,
} from './proved-errors.ts';
import { boundsByFilter, boundsByOracle, floatPairAtRest } from './shared-bounds.ts';

/** That moving the second solid by the translation leaves an overlap of at most twice the allowance. */
function partingError({ pair, truth, allowance }: Setting, translation: Floats): ProvedError {
  const { first, second } = pair;
  const moved = floatPairOf(first, second, translation);
  // Two half-spaces have a finite distance only if they are opposite, and then it is the gap along the first's normal.
  const isBounded = first.isBounded && second.isBounded;
  const direction = isBounded ? directionOf(truth.normal) : (halfSpaceNormal(pair) ?? first.axes[2]);
  if (direction === undefined) return NOT_PROVED;
  const gap = roundedGapAlong(moved, direction);
  const alongDirection = { low: gap - moved.rounding, high: gap + moved.rounding };
  // Where several directions share the depth, the reply may have taken another one.
  const isSettled = !isBounded || alongDirection.high >= 0;
  return rangeError(isSettled ? alongDirection : signedDistanceBounds(moved), 0, Infinity, 2 * allowance);
}

function pointsError(setting: Setting, points: readonly Floats[]): ProvedError {
  const { pair, truth, allowance } = setting;
  const offBoundary = Math.max(
    rangeError(signedDistanceBounds(floatPairOf(pair.first, coredPointAt(points[0]))), 0, 0, allowance),
    rangeError(signedDistanceBounds(floatPairOf(pair.second, coredPointAt(points[1]))), 0, 0, allowance),
  );
  const translation = subtract3(points[0], points[1]);
  const span = norm3(translation);
  const least = span - 2 * allowance;
  const areNearEnough = least <= 0 || truth.low >= least || truth.high <= -least;
  if (!areNearEnough || Number.isNaN(offBoundary)) return NOT_PROVED;
  const error = Math.max(offBoundary, span - Math.max(-truth.low, truth.high));
  // A translation changes the distance by at most its length, so here it cannot leave too deep an overlap.
  return truth.low >= least ? error : Math.max(error, partingError(setting, translation));
}

function acquitIn(setting: Setting, { overlap, distance, points, normal }: RestReply): Verdict | undefined {
  const { item, truth, allowance } = setting;
  const errors: Record<string, ProvedError> = {};
  if (overlap !== undefined)
    errors.overlap = rangeError(truth, overlap ? -Infinity : 0, overlap ? 0 : Infinity, allowance);
  if (distance !== undefined) errors.distance = rangeError(truth, distance, distance, allowance);
  if (points !== undefined) errors.points = pointsError(setting, points);
  if (normal !== undefined) errors.normal = normalError(setting, normal);
  return acquittal(item, errors);
}

/** Far more than the errors of two computed normals, here and in the exact grader, which are under 2⁻⁴⁵ in all. */
const SURELY_NOT_OPPOSITE = 2 ** -40;

const areCrossedHalfSpaces = ({ first, second }: FloatPair, declared: Declaration): boolean =>
  !first.isBounded &&
  !second.isBounded &&
  norm3(add3(first.axes[2], second.axes[2])) > roundingShareOf(declared) + SURELY_NOT_OPPOSITE;

/** They overlap without end, so only `overlap` and the sign of `distance` are graded. */
const acquitCrossed = (item: SolidsCase, { overlap, distance }: RestReply) =>
  acquittal(item, {
    ...(overlap !== undefined && { overlap: overlap ? 0 : NOT_PROVED }),
    ...(distance !== undefined && { distance: distance <= 0 ? 0 : NOT_PROVED }),
  });

export function acquitAtRest(item: SolidsCase, stated: Facts, declared: Declaration): Verdict | undefined {
  const reply: RestReply = stated;
  const pair = floatPairAtRest(item);
  // The exact grader refuses a zero normal, even where it does not grade one.
  if (pair === undefined || (reply.normal && directionOf(reply.normal) === undefined)) return undefined;
  if (areCrossedHalfSpaces(pair, declared)) return acquitCrossed(item, reply);

  const allowance = SURE_SHARE * allowanceIn(item, declared);
  const quick = boundsByFilter(item);
  const verdict = quick && acquitIn({ item, pair, truth: quick, allowance }, reply);
  if (verdict !== undefined || (quick !== undefined && areNarrow(quick, pair))) return verdict;
  const truth = boundsByOracle(item);
  return truth && acquitIn({ item, pair, truth, allowance }, reply);
}
