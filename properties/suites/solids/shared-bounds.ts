// Bounds on the signed distance of a case at rest. A variant is exactly similar to its original, so they are found once
// for the original, and scaled. They depend on nothing that was asked before.
import type { SolidsQuestion } from '../../../corpus/questions/solids.ts';
import { linkOfVariant, normalInVariant } from '../../../generators/solids/variants.ts';
import {
  coredSolidOf,
  type DistanceBounds,
  type FloatPair,
  floatPairOf,
  signedDistanceBounds,
} from '../../../oracle/solids/filter/index.ts';
import { CheckedDistance } from './checked-distance.ts';

type BoundsFinder = (question: SolidsQuestion) => DistanceBounds | undefined;

/** Nothing if a solid is left to the exact method. */
export function floatPairAtRest(
  { solids }: SolidsQuestion,
  shift?: readonly number[],
): FloatPair | undefined {
  const [first, second] = [coredSolidOf(solids[0]), coredSolidOf(solids[1])];
  return first && second && floatPairOf(first, second, shift);
}

/** Scaling a bound rounds it by 2⁻⁵³ of itself, and so does widening it. This is four times their sum. */
const SCALING_ERROR = 2 ** -50;

const errorOfScaled = (bound: number) => SCALING_ERROR * Math.abs(bound) + Number.MIN_VALUE;

function sharedAmongVariants(find: BoundsFinder): BoundsFinder {
  const known = new WeakMap<SolidsQuestion, DistanceBounds | undefined>();
  return (question) => {
    const link = linkOfVariant(question);
    const original = link?.original ?? question;
    if (!known.has(original)) known.set(original, find(original));
    const bounds = known.get(original);
    if (link === undefined || bounds === undefined) return bounds;
    const [low, high] = [link.scale * bounds.low, link.scale * bounds.high];
    return {
      low: low - errorOfScaled(low),
      high: high + errorOfScaled(high),
      normal: normalInVariant(link, bounds.normal),
    };
  };
}

/** From doubles alone. They are wide for a depth that many directions share, and there are none for two half-spaces. */
export const boundsByFilter = sharedAmongVariants((question) => {
  const pair = floatPairAtRest(question);
  return pair && signedDistanceBounds(pair);
});

/** As the exact grader has them. There are none for half-spaces that no translation parts. */
export const boundsByOracle = sharedAmongVariants((question) => {
  const { isUnbounded, bounds } = new CheckedDistance(question);
  return isUnbounded ? undefined : bounds;
});
