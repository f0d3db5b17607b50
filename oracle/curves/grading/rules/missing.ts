// The rules against missing parts and lost contacts: the reply comes near every point of the true curve.
//
// A true point counts against a reply only if the checker confirms the point, and the proven lower bound on its
// distance from the reply is above the radius that is allowed there. Where the surfaces provably still meet after any
// small move, that is a missing part. Elsewhere it is a lost contact.
import { boxDiagonal, boxSides, depthInBox } from '../../../float/boxes.ts';
import { addScaled3, distance3, type Floats, IDENTITY3 } from '../../../float/vectors.ts';
import { valueAt } from '../../../geometry/quadric.ts';
import type { ConvertedReply } from '../reply/read.ts';
import type { TruePoint } from '../setting/checker.ts';
import { type CurveSetting, depthInNappes } from '../setting/setting.ts';
import { TruePointSearch } from '../true-points/find.ts';
import { contactRadius, crossingRadius } from './radii.ts';
import { type CurveFlaw, formatLength, formatPoint, type RuleResult } from './result.ts';

/**
 * A reply may mark a contact near a face outside the box, where nothing is judged. So a contact is left unproved if
 * it is nearer to a face than its radius, or than this share of the shortest side if that is less.
 */
const FACE_MARGIN = 1 / 20;

const positionOf = ({ at }: TruePoint): Floats => at.map(Number);

/**
 * How far a reply may be from a point where the surfaces cross, or nothing if no crossing is proved. The chords of a
 * polyline may be further by their deflection.
 */
export function allowedAtCrossing(
  setting: CurveSetting,
  at: Floats,
  { hasChords }: ConvertedReply,
): number | undefined {
  const { allowance, deflection } = setting;
  const radius = crossingRadius(setting, at, allowance);
  if (radius === undefined || !hasChords) return radius;
  return Math.max(radius + deflection, crossingRadius(setting, at, allowance + deflection) ?? 0);
}

/**
 * Whether a true point is surely on the nappes that count. An exact point is tested exactly. Any other is within
 * `radiusFor` of its decimals, and twice that covers their rounding.
 */
function isOnTheNappes(setting: CurveSetting, point: TruePoint): boolean {
  const exact = point.on?.length === 2 ? undefined : point.on?.[0].map(BigInt);
  return exact === undefined
    ? depthInNappes(setting, positionOf(point)) > 2 * setting.checker.radiusFor(setting.box)
    : setting.nappes.every(({ quadric }) => valueAt(quadric, exact) >= 0n);
}

/**
 * Whether no true point is found on the planes of a cube about the point, within twice its radius. A curve that left
 * the cube would cross a face at most √3 radii away.
 */
function isIsolated({ question }: CurveSetting, at: Floats, radius: number): boolean {
  const search = new TruePointSearch(question);
  return IDENTITY3.every((direction, axis) =>
    [-radius, radius].every((s) =>
      search
        .inPlane(axis, addScaled3(at, s, direction))
        .every((point) => distance3(positionOf(point), at) > 2 * radius),
    ),
  );
}

function judgePoint(
  setting: CurveSetting,
  reply: ConvertedReply,
  point: TruePoint,
  gap: { low: number; high: number },
): RuleResult {
  const { box, question, checker } = setting;
  const at = positionOf(point);
  const apart = Number.isFinite(gap.low)
    ? `the reply is ${formatLength(gap.low)} away from there`
    : 'the reply is empty';
  const resultFor = (radius: number, flaw: CurveFlaw, isJudged = true): RuleResult => {
    if (gap.high <= radius) return { isUnproved: false };
    const isProved = isJudged && gap.low > radius && checker.isTruePoint(question, point);
    return isProved ? { flaw: { ...flaw, radius }, isUnproved: false } : { isUnproved: true };
  };

  const atCrossing = allowedAtCrossing(setting, at, reply);
  if (atCrossing !== undefined) {
    const detail = `is missing near the true point ${formatPoint(at)}; ${apart}`;
    return resultFor(atCrossing, {
      kind: 'a missing part',
      at,
      detail,
      size: Math.min(gap.low, boxDiagonal(box)),
    });
  }

  // A reply that says coincident has stated every contact. Whether that is true is for another rule.
  if (reply.coincident) return { isUnproved: false };
  const atContact = contactRadius(setting, at);
  const pointError = 2 * checker.radiusFor(box);
  const radius = atContact + pointError + (reply.hasChords ? setting.deflection : 0);
  if (gap.high > radius && !setting.tangentPoints && isIsolated(setting, at, atContact))
    return { isUnproved: false };
  const detail = `in truth the surfaces touch, or barely cross, at ${formatPoint(at)}; ${apart}`;
  const margin = Math.max(pointError, Math.min(radius, FACE_MARGIN * Math.min(...boxSides(box))));
  return resultFor(radius, { kind: 'a lost contact', at, detail }, depthInBox(box, at) > margin);
}

/** No allowed radius is shorter than this, so a point that the reply comes this near needs no further work. */
export const leastRadius = ({ allowance, deflection }: CurveSetting, { hasChords }: ConvertedReply): number =>
  4 * allowance + (hasChords ? deflection : 0);

/** The furthest point that is missing, or else the furthest contact that is lost. */
export function findMissing(
  setting: CurveSetting,
  reply: ConvertedReply,
  points: readonly TruePoint[],
): RuleResult {
  const enough = leastRadius(setting, reply);
  const uncovered = points
    .map((point) => ({ point, gap: reply.tree.distanceBounds(positionOf(point), enough) }))
    .filter(({ point, gap }) => gap.high > enough && isOnTheNappes(setting, point))
    .sort((p, q) => q.gap.low - p.gap.low || 0);
  let lost: CurveFlaw | undefined;
  let isUnproved = false;
  for (const { point, gap } of uncovered) {
    const result = judgePoint(setting, reply, point, gap);
    if (result.flaw?.kind === 'a missing part') return result;
    lost ??= result.flaw;
    isUnproved ||= result.isUnproved;
  }
  return { flaw: lost, isUnproved };
}

/** A shared area is a contact that only `coincident` can state. */
export function findLostArea(setting: CurveSetting, shared: readonly TruePoint[]): RuleResult {
  const point = shared.find(
    (candidate) =>
      depthInNappes(setting, positionOf(candidate)) > 2 * setting.checker.radiusFor(setting.box) &&
      depthInBox(setting.box, positionOf(candidate)) > 2 * setting.checker.radiusFor(setting.box) &&
      setting.checker.isSharedPoint(setting.question, candidate),
  );
  if (point === undefined) return { isUnproved: false };
  const at = positionOf(point);
  const detail = `in truth the surfaces share an area at ${formatPoint(at)}, but the reply does not say coincident`;
  return { flaw: { kind: 'a lost contact', at, detail }, isUnproved: false };
}
