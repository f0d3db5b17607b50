// Acquits a reply of the suite `motion` in microseconds. It proves in doubles each condition of grade-motion.ts and
// grade-impact.ts, whose `wrong` is a proof of the opposite. Whatever it cannot prove is left to that grader. The bounds
// on distances already allow for rounding, and every comparison fails on NaN.
import type { Facts } from '../../../corpus/questions/case.ts';
import type { SolidsCase } from '../../../corpus/questions/solids.ts';
import { type Floats, normN, scale3, ZERO3 } from '../../../oracle/float/vectors.ts';
import {
  coredPointAt,
  type DistanceBounds,
  directionOf,
  type FloatPair,
  floatPairOf,
  halfSpaceNormal,
  roundedGapAlong,
  signedDistanceBounds,
} from '../../../oracle/solids/filter/index.ts';
import type { Declaration } from '../../declaration.ts';
import type { Verdict } from '../../verdict.ts';
import { allowanceIn } from './checks.ts';
import type { StatedImpact } from './grade-impact.ts';
import type { MotionReply } from './grade-motion.ts';
import {
  acquittal,
  NOT_PROVED,
  normalError,
  type ProvedError,
  rangeError,
  SURE_SHARE,
} from './proved-errors.ts';
import { floatPairAtRest } from './shared-bounds.ts';

interface MovingSetting {
  readonly item: SolidsCase;
  /** The solids at time 0. */
  readonly start: FloatPair;
  readonly velocity: Floats;
  /** As the exact grader has it, to tell which conditions apply. */
  readonly allowance: number;
  /** A little less, to prove them. */
  readonly sureAllowance: number;
}

/**
 * These two only say when a search for an error may end, and no verdict rests on them. An error is measured to this
 * share of itself, or to this many error bounds, which is about 1e-12 of the size.
 */
const ERROR_RESOLUTION = { share: 1 / 16, roundings: 128 };

/** Whether bounds show that a distance is within the allowance of zero, and closely enough what it is. */
const showContact = (low: number, high: number, allowance: number, { rounding }: FloatPair): boolean =>
  low >= -allowance &&
  high <= allowance &&
  high - low <= Math.max(ERROR_RESOLUTION.roundings * rounding, ERROR_RESOLUTION.share * Math.abs(high));

/** For a distance that should be zero. */
const contactBounds = (pair: FloatPair, allowance: number) =>
  signedDistanceBounds(pair, (low, high) => showContact(low, high, allowance, pair));

/** For a distance that should be zero or less. How deep an overlap is does not matter. */
const sharingBounds = (pair: FloatPair, allowance: number) =>
  signedDistanceBounds(
    pair,
    (low, high) => high <= 0 || showContact(Math.max(low, 0), high, allowance, pair),
  );

/** A lower bound on the distance. With a half-space only its normal gives one, and that is taken instead. */
const provedGapAlong = (pair: FloatPair, direction: Floats): number => {
  const unit = halfSpaceNormal(pair) ?? directionOf(direction);
  return unit === undefined ? -Infinity : roundedGapAlong(pair, unit) - pair.rounding;
};

/** The type of a case is proved by its construction or by the oracle, so a reply that agrees with it is exactly right. */
function hitError({ item, start, velocity, sureAllowance }: MovingSetting, hit: boolean): ProvedError {
  if (item.type === (hit ? 'hit' : 'miss')) return 0;
  const whole = contactBounds(floatPairOf(start.first, start.second, ZERO3, velocity), sureAllowance);
  return rangeError(whole, hit ? -Infinity : 0, hit ? 0 : Infinity, sureAllowance);
}

/** The solids are never nearer than the first is to all that the second passes through. Mostly one gap shows enough. */
function neverOverlapOnTheWay({ start, sureAllowance }: MovingSetting, way: Floats, normal: Floats): boolean {
  const swept = floatPairOf(start.first, start.second, ZERO3, way);
  const isClear = (low: number) => low >= -sureAllowance;
  return (
    isClear(provedGapAlong(swept, normal)) || isClear(signedDistanceBounds(swept, isClear)?.low ?? -Infinity)
  );
}

/**
 * The exact grader judges an impact if its own lower bound on the distance at time 0 is above the allowance. That bound
 * is short by about 1e-13 of the size, so it surely is if the distance is above by this many error bounds, or 1e-12.
 */
const ROUNDINGS_TO_BE_APART = 128;

/** Whether the solids start more than the allowance apart. Nothing if that is too close to call. */
function startsApart({ start, allowance }: MovingSetting, normal: Floats): boolean | undefined {
  const surelyApart = allowance + ROUNDINGS_TO_BE_APART * start.rounding;
  if (provedGapAlong(start, normal) > surelyApart) return true;
  const areDecisive = (low: number, high: number) => low > surelyApart || high <= allowance;
  const bounds = signedDistanceBounds(start, areDecisive);
  return bounds !== undefined && areDecisive(bounds.low, bounds.high) ? bounds.low > surelyApart : undefined;
}

/** The signed distances of a point from the first solid, and from the second once that has gone this way. */
const boundsOfPoint = ({ start, sureAllowance }: MovingSetting, point: Floats, way: Floats) => [
  contactBounds(floatPairOf(start.first, coredPointAt(point)), sureAllowance),
  contactBounds(floatPairOf(coredPointAt(point), start.second, way), sureAllowance),
];

/**
 * A whole impact is a certificate of contact, which spares the search. The gap along its normal is a lower bound on the
 * distance. The solids have points as near to its point as that is to each, which gives an upper bound.
 */
function boundsByImpact(
  pair: FloatPair,
  ofPoint: readonly (DistanceBounds | undefined)[],
  stated: Floats,
  allowance: number,
): DistanceBounds | undefined {
  const [ofFirst, ofSecond] = ofPoint;
  const normal = directionOf(stated);
  if (ofFirst === undefined || ofSecond === undefined || normal === undefined) return undefined;
  const low = provedGapAlong(pair, normal);
  // The division makes up for the rounding of the sum.
  const high = (Math.max(ofFirst.high, 0) + Math.max(ofSecond.high, 0)) / SURE_SHARE;
  return showContact(low, high, allowance, pair) ? { low, high, normal } : undefined;
}

/** The errors of a time and, if it is graded, of its impact. */
function errorsAtTime(
  setting: MovingSetting,
  stated: number,
  impact: StatedImpact,
): Record<string, ProvedError> {
  const { item, start, velocity, allowance, sureAllowance } = setting;
  const { point, normal } = impact;
  const speed = normN(velocity);
  const time = Math.min(Math.max(stated, 0), 1);
  const outside = Math.abs(stated - time) * speed;
  const isAtStart = time * speed <= allowance;
  const way = scale3(velocity, time);
  const pair = floatPairOf(start.first, start.second, way);

  const ofPoint = point && !isAtStart ? boundsOfPoint(setting, point, way) : undefined;
  const certified = ofPoint && normal ? boundsByImpact(pair, ofPoint, normal, sureAllowance) : undefined;
  // Solids that start in contact have not overlapped earlier, however deep they are.
  const truth = certified ?? (isAtStart ? sharingBounds : contactBounds)(pair, sureAllowance);
  if (truth === undefined || !(outside <= allowance)) return { time: NOT_PROVED };
  const timeError = Math.max(outside, rangeError(truth, isAtStart ? -Infinity : 0, 0, sureAllowance));
  if (!(timeError >= 0 && (isAtStart || neverOverlapOnTheWay(setting, way, truth.normal))))
    return { time: NOT_PROVED };

  // At time 0 the solids have just been shown to be within the allowance.
  const isGraded = (point || normal) && time > 0 ? startsApart(setting, truth.normal) : false;
  if (isGraded === false) return { time: timeError };
  if (isGraded === undefined) return { time: timeError, impact: NOT_PROVED };
  const pointErrors = (ofPoint ?? (point ? boundsOfPoint(setting, point, way) : [])).map((bounds) =>
    rangeError(bounds, 0, 0, sureAllowance),
  );
  const ofNormal = normal ? normalError({ item, pair, truth, allowance: sureAllowance }, normal, way) : 0;
  return { time: timeError, impact: Math.max(ofNormal, ...pointErrors) };
}

export function acquitMotion(item: SolidsCase, stated: Facts, declared: Declaration): Verdict | undefined {
  const { time, impact, hit = time === undefined ? undefined : true }: MotionReply = stated;
  const isMalformed = hit === undefined || (hit && impact !== undefined && time === undefined);
  const [start, { velocity }] = [floatPairAtRest(item), item];
  if (isMalformed || start === undefined || velocity === undefined) return undefined;
  // Doubles cannot tell whether two half-spaces are exactly opposite.
  if (!start.first.isBounded && !start.second.isBounded) return undefined;

  const allowance = allowanceIn(item, declared);
  const setting = { item, start, velocity, allowance, sureAllowance: SURE_SHARE * allowance };
  const errors = { hit: hitError(setting, hit) };
  return acquittal(
    item,
    hit && time !== undefined ? { ...errors, ...errorsAtTime(setting, time, impact ?? {}) } : errors,
  );
}
