// Proven bounds on the signed distance of two solids in doubles: by a formula where there is one, and else by a search.
import { scale3, ZERO3 } from '../../float/vectors.ts';
import { isBall } from './cored-solid.ts';
import { searchForDepth } from './depth-search.ts';
import { type FloatPair, halfSpaceNormal, roundedGapAlong } from './float-pair.ts';
import { searchForGap } from './gap-search.ts';
import { areNarrow, Narrowing, type Suffice } from './narrowing.ts';
import { offsetDistanceBounds } from './point-distance.ts';
import type { DistanceBounds } from './rounding.ts';

/** The distance of a ball is that of its centre, less its radius. */
function boundsWithBall({ first, second, offset, path, rounding }: FloatPair): DistanceBounds | undefined {
  if (path !== ZERO3 || !(isBall(first) || isBall(second))) return undefined;
  const [solid, ball, sign] = isBall(second) ? [first, second, 1] : [second, first, -1];
  const ofCentre = offsetDistanceBounds(solid, scale3(offset, sign), rounding);
  if (ofCentre === undefined) return undefined;
  const { low, high, normal } = ofCentre;
  return { low: low - ball.margin, high: high - ball.margin, normal: scale3(normal, sign) };
}

function searchedBounds(pair: FloatPair, suffice?: Suffice): DistanceBounds {
  const search = new Narrowing(pair, suffice);
  searchForGap(search);
  if (!search.isDone && !search.areCoresApart) searchForDepth(search);
  return search.bounds;
}

/**
 * They are nearly always narrow, unless wider ones `suffice`. Two half-spaces give nothing, as doubles cannot show that
 * they are exactly opposite.
 */
export function signedDistanceBounds(pair: FloatPair, suffice?: Suffice): DistanceBounds | undefined {
  const normal = halfSpaceNormal(pair);
  if (normal !== undefined) {
    const gap = roundedGapAlong(pair, normal);
    return { low: gap - pair.rounding, high: gap + pair.rounding, normal };
  }
  if (!pair.first.isBounded) return undefined;
  const byFormula = boundsWithBall(pair);
  const isSettled =
    byFormula !== undefined && (areNarrow(byFormula, pair) || suffice?.(byFormula.low, byFormula.high));
  return isSettled ? byFormula : searchedBounds(pair, suffice);
}
