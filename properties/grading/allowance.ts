import { listsKinds } from '../../corpus/questions/index.ts';
import { parseFraction } from '../../oracle/notation/numbers/fractions.ts';
import type { Declaration } from '../declaration.ts';

const DEFAULT_TOLERANCE = 1e-6;
/** The largest relative error of rounding one number to the nearest of each format. */
const UNIT_ROUNDOFF = { float64: 2 ** -53, float32: 2 ** -24 };
/**
 * How many roundings of the largest coordinate L a reply is allowed beside the tolerance. This number is part of the
 * rule of grading, and not a proved bound on any program's error: the graders prove that a reply is beyond it.
 *
 * With u the unit roundoff, rounding a point moves it by at most √3·uL. Rounding a unit quaternion turns by an angle of
 * at most 2u, to first order, and so moves such a point by at most 2√3·uL. Reading a centre, a size and a rotation, and
 * writing the reply, thus cost at most 5√3 < 9 roundings for one shape, and 18 for two. The rest is for the program's
 * own arithmetic.
 */
const ROUNDINGS = 32;

export function toleranceOf({ tolerance }: Declaration): number {
  if (tolerance === undefined) return DEFAULT_TOLERANCE;
  const [above, below] = parseFraction(tolerance);
  return Number(above) / Number(below) || 0;
}

export const precisionOf = ({ precision = 'float64' }: Declaration) => precision;

/** The few roundings of the allowance, in the declared precision, as a share of a coordinate. */
export const roundingShareOf = (declared: Declaration): number =>
  ROUNDINGS * UNIT_ROUNDOFF[precisionOf(declared)];

/** The length by which a reply may be off: the tolerance, and a few roundings of the case's largest coordinate. */
export const allowanceFor = (declared: Declaration, largestCoordinate: number): number =>
  toleranceOf(declared) + roundingShareOf(declared) * largestCoordinate;

/** Whether the greeting's `kinds` admit shapes of these kinds, in this order. */
export const takesKinds = ({ kinds }: Declaration, asked: readonly string[]): boolean =>
  kinds === undefined || listsKinds(kinds, asked);

/** How the allowance of a suite that grades numbers comes about, in the words of a bug report. */
export function originOfAllowance(declared: Declaration): string {
  const tolerance = `${declared.tolerance === undefined ? 'default' : 'declared'} tolerance of ${toleranceOf(declared).toExponential()}`;
  const precision = precisionOf(declared);
  const rounding = precision === 'float32' ? ' That covers rounding the input to float32.' : '';
  return `It is the ${tolerance}, plus 32 roundings in ${precision} of the largest coordinate.${rounding}`;
}
