// Grades a reply of the suite `solids`. docs/reference/solids-suite.md states the condition on each field.
import type { Facts } from '../../../corpus/questions/case.ts';
import type { SolidsCase } from '../../../corpus/questions/solids.ts';
import { rotateByQuaternion } from '../../../oracle/float/quaternions.ts';
import { addScaledN, type Floats, normN } from '../../../oracle/float/vectors.ts';
import { pointSolid } from '../../../oracle/shapes/solid.ts';
import type { Declaration } from '../../declaration.ts';
import { roundingShareOf } from '../../grading/allowance.ts';
import { numberAndTruth, roundedText } from '../../grading/number-text.ts';
import { undecided, type Verdict } from '../../verdict.ts';
import { CheckedDistance } from './checked-distance.ts';
import { allowanceIn, distanceCheck, type ReplyCheck, verdictFromChecks } from './checks.ts';
import { normalCheck } from './contact-checks.ts';

export interface RestReply {
  readonly overlap?: boolean;
  readonly distance?: number;
  readonly points?: readonly Floats[];
  readonly normal?: Floats;
}

const FIELDS = ['overlap', 'distance', 'points', 'normal'] as const;

export function describeGap(measured: CheckedDistance): string {
  const distance = measured.nearest(0);
  if (measured.isUnbounded || distance === 0) return distance === 0 ? 'touch' : 'overlap without end';
  return distance < 0 ? `overlap by ${roundedText(-distance, 3)}` : `are ${roundedText(distance, 3)} apart`;
}

/** That the solids share a point, or do not. Near contact both answers pass. */
export const sharingCheck = (
  field: string,
  measured: CheckedDistance,
  shares: boolean,
  allowance: number,
  detail: string,
): ReplyCheck =>
  distanceCheck(field, measured, shares ? [-Infinity, 0] : [0, Infinity], allowance, () => detail);

/** Witness points lie on the two boundaries, are as far apart as the distance, and give a translation that ends any overlap. */
function pointChecks(
  { solids }: SolidsCase,
  measured: CheckedDistance,
  points: readonly Floats[],
  allowance: number,
): ReplyCheck[] {
  const onBoundaries = points.map((point, side) =>
    distanceCheck(
      'points',
      new CheckedDistance({ solids: [solids[side], pointSolid(point)] }),
      [0, 0],
      allowance,
      (error) =>
        `the reply's ${side === 0 ? 'first' : 'second'} point is ${roundedText(error, 3)} off the ${solids[side].kind}'s boundary`,
    ),
  );
  // Each of the two points may be off by the allowance, so the size of the distance is at least their span less twice that.
  const translation = addScaledN(points[0], -1, points[1]);
  const [span, { low, high }] = [normN(translation), measured.bounds];
  const least = span - 2 * allowance;
  const notTooFarApart: ReplyCheck = {
    field: 'points',
    error: Math.max(0, span - Math.max(-low, high)),
    holds: least <= 0 || low >= least || high <= -least,
    isProvedBroken: () => measured.isProvedAbove(-least) && measured.isProvedBelow(least),
    detail: `the reply's points are ${roundedText(span)} apart, but the true distance is ${roundedText(measured.nearest(0))}`,
  };
  // A translation changes the distance by at most its length, so here it cannot leave too deep an overlap.
  if (low >= -2 * allowance + span) return [...onBoundaries, notTooFarApart];
  const parting = distanceCheck(
    'points',
    new CheckedDistance({ solids, velocity: translation }, { at: 1 }),
    [0, Infinity],
    2 * allowance,
    (error) =>
      `moved so that the reply's points meet, the solids in truth still overlap by ${roundedText(error, 3)}`,
  );
  return [...onBoundaries, notTooFarApart, parting];
}

/** Half-spaces that rounding could make opposite, and so part. */
export function areNearlyOpposite({ solids }: SolidsCase, declared: Declaration): boolean {
  const [first, second] = solids.map(({ rotation }) => rotateByQuaternion(rotation, [0, 0, 1]));
  return normN(addScaledN(first, 1, second)) <= roundingShareOf(declared);
}

export const UNPROVED = { outcome: 'correct', remarks: ['unproved'] } as const;

export function gradeAtRest(item: SolidsCase, stated: Facts, declared: Declaration): Verdict {
  const { overlap, distance, points, normal }: RestReply = stated;
  const decided = FIELDS.filter((field) => stated[field] !== undefined);
  if (decided.length === 0)
    return undecided('error', `the reply has none of ${FIELDS.join(', ')}, skip, error`);
  if (normal?.every((entry) => entry === 0)) return undecided('error', 'bad reply: the normal is zero');

  const [measured, allowance] = [new CheckedDistance(item), allowanceIn(item, declared)];
  if (measured.isUnbounded && areNearlyOpposite(item, declared))
    return { ...UNPROVED, actual: item.type, decided };
  const against = (claim: string) =>
    `the reply says ${claim}, but in truth the solids ${describeGap(measured)}`;
  const checks: ReplyCheck[] = [];
  if (overlap !== undefined)
    checks.push(
      sharingCheck('overlap', measured, overlap, allowance, against(overlap ? 'overlap' : 'no overlap')),
    );
  if (measured.isUnbounded) {
    // No number is this distance, so only the sign of one is judged.
    if (distance !== undefined)
      checks.push(
        sharingCheck('distance', measured, distance <= 0, allowance, against(roundedText(distance))),
      );
    if (checks.length === 0) return undecided('skipped', 'these half-spaces have no points and no normal');
    return verdictFromChecks(item, [...new Set(checks.map(({ field }) => field))], checks, {});
  }
  if (distance !== undefined)
    checks.push(
      distanceCheck('distance', measured, [distance, distance], allowance, () =>
        numberAndTruth(distance, measured.nearest(0)),
      ),
    );
  if (points !== undefined) checks.push(...pointChecks(item, measured, points, allowance));
  if (normal !== undefined) checks.push(normalCheck(item, measured, normal, allowance));
  return verdictFromChecks(item, decided, checks, { points, normal });
}
