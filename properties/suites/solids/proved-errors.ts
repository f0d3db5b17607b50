// The conditions that both suites prove in doubles, and the verdict that follows if all of a reply's are proved.
import type { SolidsCase } from '../../../corpus/questions/solids.ts';
import type { Floats } from '../../../oracle/float/vectors.ts';
import {
  type DistanceBounds,
  directionOf,
  type FloatPair,
  roundedGapAlong,
} from '../../../oracle/solids/filter/index.ts';
import type { Verdict } from '../../verdict.ts';
import { sizeOfPair } from './checked-distance.ts';
import { withDiscs } from './contact-checks.ts';
import { floatPairAtRest } from './shared-bounds.ts';

/**
 * Both graders add the allowance to lengths, and round. Where that errs by a share of the size, the filter's error bound
 * has room for it. Where it errs by a few times 2⁻⁵³ of the allowance, this smaller allowance has.
 */
export const SURE_SHARE = 1 - 2 ** -48;

/** A case, with what is proved of it. */
export interface Setting {
  readonly item: SolidsCase;
  readonly pair: FloatPair;
  readonly truth: DistanceBounds;
  readonly allowance: number;
}

/** How far a condition is from holding exactly, as a length. It is NaN unless it is proved to hold within the allowance. */
export type ProvedError = number;

export const NOT_PROVED = Number.NaN;

/** That a distance lies in a range. */
export function rangeError(
  bounds: Pick<DistanceBounds, 'low' | 'high'> | undefined,
  from: number,
  to: number,
  allowance: number,
): ProvedError {
  if (bounds === undefined) return NOT_PROVED;
  const { low, high } = bounds;
  return low >= from - allowance && high <= to + allowance ? Math.max(0, low - to, from - high) : NOT_PROVED;
}

/** `shift` is that by which the second solid of the setting's pair has been moved. */
export function normalError(
  { item, pair, truth, allowance }: Setting,
  normal: Floats,
  shift?: Floats,
): ProvedError {
  const isBounded = pair.first.isBounded && pair.second.isBounded;
  const graded = isBounded
    ? pair
    : floatPairAtRest({ solids: withDiscs(item.solids, sizeOfPair(item)) }, shift);
  const direction = directionOf(normal);
  if (graded === undefined || direction === undefined) return NOT_PROVED;
  const gap = roundedGapAlong(graded, direction);
  const holds = gap - graded.rounding >= truth.high - 2 * allowance;
  return holds ? Math.max(0, truth.low - gap - graded.rounding) : NOT_PROVED;
}

export function acquittal(item: SolidsCase, errors: Record<string, ProvedError>): Verdict | undefined {
  const decided = Object.keys(errors);
  const isProved = decided.length > 0 && decided.every((field) => errors[field] >= 0);
  return isProved ? { outcome: 'correct', actual: item.type, decided, errors, remarks: [] } : undefined;
}
