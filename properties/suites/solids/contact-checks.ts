// The conditions on a stated point and a stated normal. They serve for solids at rest, and for the impact of moving ones.

import type { SolidsQuestion } from '../../../corpus/questions/solids.ts';
import { provesGapBelow } from '../../../corpus/witness/solids/distance.ts';
import { clearDenominators, fromDouble } from '../../../oracle/exact/fractions.ts';
import type { Floats } from '../../../oracle/float/vectors.ts';
import { SHAPES } from '../../../oracle/shapes/index.ts';
import type { PlacedSolid } from '../../../oracle/shapes/solid.ts';
import { pointSolid } from '../../../oracle/shapes/solid.ts';
import { differenceAtRest, gapAlong, sceneAt } from '../../../oracle/solids/index.ts';
import { roundedText } from '../../grading/number-text.ts';
import { CheckedDistance, exactMotionOf } from './checked-distance.ts';
import type { ReplyCheck } from './checks.ts';

/** The signed distances of a point from the first solid, and from the second where that is at this time. */
export const distancesOfPoint = (
  { solids, velocity }: SolidsQuestion,
  point: Floats,
  time: number,
): CheckedDistance[] => [
  new CheckedDistance({ solids: [solids[0], pointSolid(point)] }),
  new CheckedDistance({ solids: [pointSolid(point), solids[1]], velocity }, { at: time }),
];

/**
 * A half-space is unbounded, so along any direction but its own normal the gap is −∞. To allow for rounding, a normal
 * is graded against a large disc in its plane.
 */
export const withDiscs = (solids: readonly PlacedSolid[], size: number): PlacedSolid[] =>
  solids.map((solid) =>
    SHAPES[solid.kind].isBounded ? solid : { ...solid, kind: 'cylinder', radius: 2 * size, halfHeight: 0 },
  );

/**
 * The gap along a right normal is the distance. Moving the solids by the allowance α changes each of the two by at most
 * α, so they may differ by 2α. They differ by more if, for some t, the distance is above t and the gap below t − 2α.
 * `measured` is the distance at the given time.
 */
export function normalCheck(
  item: SolidsQuestion,
  measured: CheckedDistance,
  normal: Floats,
  allowance: number,
  time = 0,
): ReplyCheck {
  const [solids, velocity] = [withDiscs(item.solids, measured.size), item.velocity];
  const scene = solids.every((solid, i) => solid === item.solids[i])
    ? measured.scene
    : sceneAt(exactMotionOf({ solids, velocity }), time);
  const gap = gapAlong(differenceAtRest(scene), clearDenominators(normal.map(fromDouble)), scene.unit);
  const { low, high } = measured.bounds;
  // This t leaves the same room to both proofs.
  const threshold = (gap + 2 * allowance + low) / 2;
  return {
    field: 'normal',
    error: Math.max(0, low - gap),
    holds: gap >= high - 2 * allowance,
    isProvedBroken: () =>
      measured.isProvedAbove(threshold) &&
      provesGapBelow({ solids, velocity, during: [time, time] }, normal, threshold - 2 * allowance),
    detail: `the gap along the reply's normal is ${roundedText(gap)}, but the true distance is ${roundedText(measured.nearest(0))}`,
  };
}
