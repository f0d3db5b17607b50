// The bound on rounding that turns each result of this folder into a proof. Below, u is 2⁻⁵³, and each error is a share
// of the size: the sum of the solids' radii about their centres, the distance of the centres, and any shift or path.
// Only differences of positions enter, so solids far from the origin lose nothing.
//
// An entry of a rotation matrix is a sum of products of the quaternion's entries, divided by its squared length. That
// length and the last two operations cost 6u of the entry. The products and sums cost 4u more on the diagonal, and u
// elsewhere. So the matrix is off by 6u·√3 + 6u < 17u. Applying it costs 3u·√3 more, which makes 23u to turn a vector.
//
//   A support point is within 8u of its core, and falls short of the furthest point by no more than that.
//
//   A gap. A normalised direction is off by 6u, and the normal of a half-space by 17u. Turning it into a solid's frame
//   costs 23u, and the gap changes by no more than the size times these. The support point adds 8u, its dot product
//   3u, and the sums 6u. That is 57u.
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
  /** A unit vector along which the gap is at least `low`. */
  readonly normal: Vec3;
}
