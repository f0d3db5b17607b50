// The bound on rounding that turns each result of this folder into a proof. Below, u is 2⁻⁵³, and each error is a share
// of the size: the sum of the solids' radii about their centres, the distance of the centres, and any shift or path.
// Only differences of positions enter, so solids far from the origin lose nothing.
//
// An entry of a rotation matrix is a sum of products of the quaternion's entries, divided by its squared length. That
// length and the last two operations cost 6u of the entry. The products and sums cost 4u more on the diagonal, and u
// elsewhere. So the matrix is off by 6u·√3 + 6u < 17u. Applying it costs 3u·√3 more, which makes 23u to turn a vector.
//
//   A support point is within 8u of its core. It falls short of the true extent by at most 12u. That is for a frustum,
//   which may take the wrong one of two rims that are within 8u of each other, and then rounds by 4u.
//
//   A gap. A normalised direction is off by 6u, and the normal of a half-space by 17u. Turning it into a solid's frame
//   costs 23u, and the gap changes by no more than the size times these. The support point adds 12u, its dot product
//   3u, and the sums 4u. That is 59u.
//
//   A gap in a search, which turns the support point back into the world before the dot product. The same matrix turns
//   the direction, so its own error counts once: 17u, and 5.2u for each of three products with it. The support point
//   adds 12u, the sums 4u, the dot product 3u, the length of the direction 3.5u, and the margins 2u. That is under 58u.
//
//   A point of the difference of two cores is off by 8u, by 23u for turning it, and by 5u for the sums: 36u. A convex
//   combination of up to four such points adds 8u. Its length, or its dot product with a normalised vector, adds 7u,
//   and the margins 2u. That is 53u.
//
//   The distance of a point. Taking it into the solid's frame costs 24u, and a signed distance changes by no more than
//   the point moves. Each formula in point-distance.ts costs under 24u, and the margin u. That is 49u.
//
// The constant below is 64u. What is spare covers the terms of second order, and adding the bound itself.
import type { Vec3 } from '../../float/vectors.ts';

const ROUNDING_SHARE = 2 ** -47;

/**
 * A product that underflows is off by under 1e-323, and so a root of a sum of squares by under 1e-161. A vector that
 * is shorter than 1e-140 is taken as zero. This length covers all that, for solids up to the largest size.
 */
const UNDERFLOW = 1e-100;

/** Up to this size, a product of six lengths cannot overflow. */
const LARGEST_SIZE = 1e35;

/** How far a result can be from the truth. It is infinite, so that nothing is proved, if the size is too large or NaN. */
export const roundingFor = (size: number): number =>
  size <= LARGEST_SIZE ? ROUNDING_SHARE * size + UNDERFLOW : Infinity;

/** Proven bounds on a signed distance. One that is unknown is infinite or NaN, so compare in a way that NaN fails. */
export interface DistanceBounds {
  readonly low: number;
  readonly high: number;
  /** The direction whose gap gave `low`. It is of unit length but for rounding. */
  readonly normal: Vec3;
}
