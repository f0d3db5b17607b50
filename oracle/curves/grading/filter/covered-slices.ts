// Proves in floating point that a reply comes near every true point of a slice, so that those points need not be found
// exactly. The rule against missing parts would pass over each of them, so leaving them out hides no flaw.
//
// The slice's equations are exact, and each coefficient is rounded once. The roots of the resultant are enclosed, the
// linear equation turns each enclosure into a ball, and each ball must be outside the region or near the reply.
import { sturmSequence } from '../../../algebraic/sturm.ts';
import { degree, type Polynomial, pseudoDivide } from '../../../exact/polynomials.ts';
import { maxBitLength } from '../../../exact/vectors.ts';
import { depthInBox } from '../../../float/boxes.ts';
import { approximateRatio, UNIT_ROUNDOFF } from '../../../float/conversions.ts';
import { type Floats, norm3 } from '../../../float/vectors.ts';
import type { ConvertedReply } from '../reply/read.ts';
import { leastRadius } from '../rules/missing.ts';
import { type CurveSetting, depthInNappes } from '../setting/setting.ts';
import type { Slice } from '../true-points/elimination.ts';
import { LARGEST_U, type SliceFilter, type Sweep } from '../true-points/sweep.ts';
import { encloseRoots } from './root-enclosures.ts';

/**
 * The error of a polynomial of degree at most 2, as a share of the sum of its terms' absolute values. Each term has one
 * rounding from its coefficient and at most 4 from Horner's rule, which is 5u for the unit roundoff u. The other 3u
 * cover the rounding of the quotient v, and of the bounds that this error is added to.
 */
const VALUE_ERROR = 8 * UNIT_ROUNDOFF;
/**
 * The exact search takes its point at an end of an interval about the root that is a few times 2⁻⁶⁰ long. This covers
 * that, and the rounding of an enclosure's middle and width, which is under 2u.
 */
const ROOT_MARGIN = 4 * UNIT_ROUNDOFF;
/** A radius is made of under 30 operations on positive numbers, so its rounding is far below this factor. */
const RADIUS_MARGIN = 1.001;
/** A denominator below this proves nothing, since a number that underflowed or was cut short could matter beside it. */
const LEAST_DENOMINATOR = 2 ** -700;
const LARGEST_COEFFICIENT = 1e300;

interface Ball {
  readonly centre: Floats;
  readonly radius: number;
}

/** Five coefficients as doubles, with 0 for any that is absent. If they are too long, all are divided by a power of two. */
function rounded(coefficients: readonly bigint[]): number[] {
  const at = (i: number) => (i < coefficients.length ? Number(coefficients[i]) : 0);
  const values = [at(0), at(1), at(2), at(3), at(4)];
  if (values.every((value) => Math.abs(value) < LARGEST_COEFFICIENT)) return values;
  const dropped = BigInt(maxBitLength(coefficients) - 900);
  return rounded(coefficients.map((value) => value >> dropped)).map((value) => value * 2 ** -900);
}

/**
 * A ball about all points of the slice whose u is between `low` and `high`, or nothing if v has no bound there. The
 * linear equation is p(u) + v·q(u) = 0, and `linear` has the three coefficients of p and then the two of q.
 */
function ballAround(
  sweep: Sweep,
  level: number,
  linear: Floats,
  low: number,
  high: number,
): Ball | undefined {
  const [p0, p1, p2, q0, q1] = linear;
  const u = (low + high) / 2;
  const spreadOfU = (high - low) / 2 + ROOT_MARGIN;
  const far = Math.abs(u) + spreadOfU;
  const q = q0 + q1 * u;
  const errorOfQ = VALUE_ERROR * (Math.abs(q0) + Math.abs(q1) * far);
  const changeOfQ = Math.abs(q1) * spreadOfU + errorOfQ;
  if (!(Math.abs(q) > 2 * changeOfQ + LEAST_DENOMINATOR)) return undefined;
  const v = -(p0 + (p1 + p2 * u) * u) / q;
  // The true v differs from this one by (p + v·q) / q, taken at the true u. That numerator is zero at the middle but for
  // rounding, and changes by at most its largest slope times the spread.
  const slope = Math.abs(p1) + 2 * Math.abs(p2) * far + Math.abs(v * q1);
  const errorOfP = VALUE_ERROR * (Math.abs(p0) + (Math.abs(p1) + Math.abs(p2) * far) * far);
  const spreadOfV =
    (slope * spreadOfU +
      errorOfP +
      Math.abs(v) * errorOfQ +
      UNIT_ROUNDOFF * LEAST_DENOMINATOR * (1 + Math.abs(v))) /
    (Math.abs(q) - changeOfQ);
  const { origin, axes } = sweep;
  const coordinate = (k: number) => origin[k] + u * axes[0][k] + v * axes[1][k] + level * axes[2][k];
  // The axes are at right angles.
  const [alongU, alongV] = [
    spreadOfU * norm3(axes[0]),
    (spreadOfV + VALUE_ERROR * Math.abs(v)) * norm3(axes[1]),
  ];
  return {
    centre: [coordinate(0), coordinate(1), coordinate(2)],
    radius: RADIUS_MARGIN * Math.sqrt(alongU * alongU + alongV * alongV),
  };
}

/** A filter that wants only the slices in which the reply may miss a point. */
export function uncoveredSlices(setting: CurveSetting, reply: ConvertedReply): SliceFilter {
  const { box, checker } = setting;
  const enough = leastRadius(setting, reply);
  // The decimals of a true point are within `radiusFor` of it, which is 8192u of the box's largest coordinate L. A
  // second such radius covers the rest of the rounding of a centre: the origin and the axes are shorter than 8L, and a
  // term has at most 8 roundings, so that is under 400uL.
  const pointError = 2 * checker.radiusFor(box);

  function isHarmless({ centre, radius }: Ball): boolean {
    const reach = radius + pointError;
    if (depthInBox(box, centre) < -reach || depthInNappes(setting, centre) < -2 * reach) return true;
    return reach < enough && reply.tree.distanceBounds(centre, enough - reach).high <= enough - reach;
  }

  function areRootsCovered(sweep: Sweep, { level, linear }: Slice, polynomial: Polynomial): boolean {
    const ends = encloseRoots(rounded(polynomial), LARGEST_U);
    if (ends.length === 0) return true;
    const [p, q] = linear;
    const equation = rounded([p[0] ?? 0n, p[1] ?? 0n, p[2] ?? 0n, ...q]);
    const height = approximateRatio(level[0], level[1]);
    for (let i = 0; i < ends.length; i += 2) {
      const ball = ballAround(sweep, height, equation, ends[i], ends[i + 1]);
      if (ball === undefined || !isHarmless(ball)) return false;
    }
    return true;
  }

  return (sweep, slice) => {
    const { resultant } = slice;
    if (areRootsCovered(sweep, slice, resultant)) return false;
    // Doubles place a double root to only half their digits. Dividing by the gcd with the derivative makes it simple.
    const repeated = sturmSequence(resultant).at(-1) as Polynomial;
    return degree(repeated) < 1 || !areRootsCovered(sweep, slice, pseudoDivide(resultant, repeated).quotient);
  };
}
