// The bounds on rounding that turn the results of the searches into proofs. Below, u is 2⁻⁵³, and each error is a
// share of the pair's size. Terms of second order are covered many times over by what is spare in each constant.
//
// The steps that all bounds use:
//
//   converting a vector, scaling it, or adding two        u
//   a dot product                                         3u
//   a matrix times a vector                               √3·3u < 5.2u
//   the length of a normalised vector                     3.5u
//   a unit axis, converted and normalised                 4.5u, so three of them as a matrix √3·4.5u < 8u
//   `stretch`, which is axesᵀ·radii·axes                  2·8u for the axes, u for the radii, 12u to multiply: 29u
//
// So a computed support point is within 29u + 5.2u + 5.5u + u < 41u of a point of its core, where 5.5u is for
// `onBall` and its scale. Its corner is a sum of at most five vectors, or one that is off by 4u, and adds less than the
// ellipsoid does.
//
// The number of copies does not enter. Each is converted by itself, and a support point is made from only one. That one
// has the largest computed value, so it falls short of the true support value by no more than the best copy would.

/**
 * For the two bounds that come from single samples.
 *
 * The upper bound is the distance of two points, each a convex combination of up to three support points. That is 42u
 * for the points and their sum, 6u for the weights and the combining, 4u for the length, and 4u for the margins: 56u.
 *
 * The lower bound needs the computed support value to fall short of the true one by little. The length of the image
 * of the direction is off by 29u + 5.2u. The value differs from that length by two more products (10.4u), by `onBall`
 * (6.5u), and by the part of the error of `stretch` that is not symmetric (24u). The sums, the dot product, the length
 * of the direction and the margins add 13u. That is 89u.
 *
 * The constant is 128u.
 */
export const SAMPLE_ROUNDING_ERROR = 2 ** -46;

/**
 * For the bound of a cell in any of the searches for a depth.
 *
 * In the branch and bound the cores are put in another frame, which is orthonormal to 14u. Their axes are then off by 8u + 14u + 9u,
 * and `stretch` by 2·31u + 13u = 75u. A point that spins adds two rotations and three products, and comes to 140u
 * with the rest of the steps above. A rolling ball is worse. It is placed along the direction, from which the normal at
 * the computed support point can differ by twice the error of the image, 2·(75u + 5.2u), and so it comes to 300u.
 * A negative value is multiplied by at most √2, and four convex combinations add 3u each. That is under 440u.
 *
 * The quadratic bounds need less. Their cells are exact, and a direction there is no shorter than 1 and no longer than
 * √3. `stretch` moves a length by 29u, and its three images by 3·√3·5.2u < 27u. The unit vector, the parts a and p, and
 * the scale of a copy add 45u, since |p| is at most the largest length. The corners add 30u, the same terms for |v| 45u,
 * and evaluating a polygon 60u. That is under 240u.
 *
 * On a triangle, the errors of the cubic's coefficients are these. Its linear part has 22u, for a sum of ten vectors, a
 * dot product and the thirds. The term for |v| has 16u. An image and its length have 8u. With L for the longest image,
 * each D is at most 4L² and off by 22u·L², and each w is at least L/2 and off by 11u·L. So D/w is off by 44u·L + 8L·23u,
 * and a coefficient holds at most half of that: 114u. The sums add 40u, and the test of the sign, or the mixing of two
 * copies, acts like 40u more. That is 240u, and a direction there is no shorter than 1/√3. With 29u for `stretch` it
 * comes to under 450u.
 *
 * On an arc of a meridian a coefficient holds only a third of D/w, and a direction is no shorter than 1/√2, which makes
 * 290u + 29u. The asymmetry is computed in a frame that is orthonormal to 14u, and is off by 45u, and the offset of the
 * axes by 18u. Both count twice, and the arc is within 20u of the meridian. That is under 470u.
 *
 * The constant is 512u.
 */
export const CELL_ROUNDING_ERROR = 2 ** -44;

/**
 * For each cut of a triangle of directions. The new corner is a weighted sum of two unit vectors at most a right angle
 * apart. The products and the sum move it by 2u, which is an angle of 2√2·u, and the division by its length turns it by
 * u. So each direction of the triangle is within an angle of 4u of one in its two parts, and h changes by no more than
 * the size times the angle.
 */
export const CUT_ROUNDING_ERROR = 2 ** -51;
