// Draws contact for the family `rigid`, in which smallness is known by construction too. Both quadrics are in standard
// form with rational semi-axes, so Table 1 of Brozos-Vázquez et al., "Contact detection between a small ellipsoid and
// another quadric" (2022), as docs/methods/errata.md corrects it, can be read directly. The oracle's methods are not used.

import type { ContactKind } from '../../oracle/contact/common/types.ts';
import { inertia } from '../../oracle/exact/inertia.ts';
import { compare } from '../../oracle/exact/integers.ts';
import { applyMatrix } from '../../oracle/exact/matrices.ts';
import type { Vector } from '../../oracle/exact/vectors.ts';
import {
  combineQuadrics,
  matrixOf,
  type Quadric,
  scaleQuadric,
  substitute,
  valueAt,
} from '../../oracle/geometry/quadric.ts';
import type { SurfaceType } from '../../oracle/surface/classification/types.ts';
import { REDUCED_SIGNS, reducedQuadric } from '../quadrics/reduced-equations.ts';
import type { Random } from '../random.ts';
import type { ContactForm } from './form.ts';

/** A length, as a fraction. */
type Length = readonly [bigint, bigint];

const atMost = ([a, b]: Length, [c, d]: Length) => a * d <= c * b;
const least = (...lengths: Length[]) => lengths.reduce((best, next) => (atMost(best, next) ? best : next));
const most = (...values: bigint[]) => values.sort(compare)[values.length - 1];

/** What limits a small ellipsoid: the quadric's least radius of curvature, and half the distance between its sheets. */
interface SmallnessLimit {
  readonly radius?: Length;
  readonly gap?: Length;
}

/** `along` are the semi-axes of the waist, and `across` is the imaginary one of a hyperboloid. */
const limitAtWaist = (along: bigint[], across: bigint[] = []): SmallnessLimit => ({
  radius: least(...[...along, ...across].map((axis): Length => [axis * axis, most(...along)])),
});
const limitOfSheets = (vertex: bigint, ...across: bigint[]): SmallnessLimit => ({
  ...limitAtVertex(vertex, across),
  gap: [vertex, 1n],
});
/** At the vertex on a semi-axis a, the radius of curvature towards a semi-axis b is b²/a. A paraboloid has a = 2. */
const limitAtVertex = (vertex: bigint, across: bigint[]): SmallnessLimit => ({
  radius: least(...across.map((axis): Length => [axis * axis, vertex])),
});

/** Table 1 of Brozos-Vázquez et al., corrected, for the denominators a², b², c² under x², y², z². */
export const SMALLNESS_LIMITS: Partial<
  Record<SurfaceType, (a: bigint, b: bigint, c: bigint) => SmallnessLimit>
> = {
  ellipsoid: (a, b, c) => limitAtWaist([a, b, c]),
  'hyperboloid-one-sheet': (a, b, c) => limitAtWaist([a, b], [c]),
  'elliptic-cylinder': (a, b) => limitAtWaist([a, b]),
  'hyperboloid-two-sheets': (a, b, c) => limitOfSheets(a, b, c),
  'hyperbolic-cylinder': (a, b) => limitOfSheets(a, b),
  'parallel-planes': (a) => ({ gap: [a, 1n] }),
  'elliptic-paraboloid': (a, b) => limitAtVertex(2n, [a, b]),
  'hyperbolic-paraboloid': (a, b) => limitAtVertex(2n, [a, b]),
  'parabolic-cylinder': (a) => limitAtVertex(2n, [a]),
};

/** ±x²/a² ± y²/b² ± z²/c² = 1 or z, with denominators cleared. */
export function standardQuadric(type: SurfaceType, axes: Vector): Quadric {
  const all = axes.reduce((product, axis) => product * axis * axis, 1n);
  return reducedQuadric(REDUCED_SIGNS[type][0], (term) => (term < 3 ? all / axes[term] ** 2n : all));
}

/** The largest factor by which an ellipsoid with these semi-axes can be scaled and still be within the limit. */
export function criticalScale({ radius, gap }: SmallnessLimit, shape: Vector): Length {
  const [longest, shortest] = [most(...shape), -most(...shape.map((axis) => -axis))];
  const limits: Length[] = [];
  if (radius) limits.push([radius[0] * shortest, radius[1] * longest * longest]);
  if (gap) limits.push([gap[0], gap[1] * longest]);
  return least(...limits);
}

/** Whether no placement gives two curves. Between ellipsoids, either may be the small one. */
export function smallByTable(type: SurfaceType, axes: Vector, shape: Vector, scale: Length): boolean {
  const limitOf = (kind: SurfaceType, [a, b, c]: Vector) =>
    SMALLNESS_LIMITS[kind]?.(a, b, c) as SmallnessLimit;
  const holdsOther = () => atMost([scale[1], scale[0]], criticalScale(limitOf('ellipsoid', shape), axes));
  return atMost(scale, criticalScale(limitOf(type, axes), shape)) || (type === 'ellipsoid' && holdsOther());
}

/** Semi-axes shape·scale, along the coordinate axes, about a centre in homogeneous coordinates. */
export function ellipsoidAt(shape: Vector, [above, below]: Length, centre: Vector): Quadric {
  const map = [0, 1, 2].map((i) => [0n, 0n, 0n, -centre[i] * below].with(i, centre[3] * below));
  return substitute(standardQuadric('ellipsoid', shape), [...map, [0n, 0n, 0n, centre[3] * above]]);
}

/** The length times 1 + sign·2^−bits. */
const changedByPart = ([above, below]: Length, sign: bigint, bits: number): Length => [
  above * ((1n << BigInt(bits)) + sign),
  below << BigInt(bits),
];

/** Two ends of the ellipsoid's axis at which the other quadric is negative and positive, if it has both signs there. */
function endsOfOppositeSign(
  other: Quadric,
  centre: Vector,
  axis: number,
  [above, below]: Length,
): Vector[] | undefined {
  const ends = [1n, -1n].map((sign) =>
    [0n, 0n, 0n, centre[3] * below].with(axis, centre[axis] * below + sign * above * centre[3]),
  );
  const [negative, positive] = [-1n, 1n].map((sign) => ends.find((end) => sign * valueAt(other, end) > 0n));
  return negative && positive && [negative, positive];
}

/**
 * An ellipsoid at, just past or well clear of the limit of smallness. It is first put tangent to a vertex
 * of a quadric in standard form, and then shrunk to lie apart or grown to cross. Gives nothing if the
 * tangent one does not stay on one side.
 */
export function drawStandardContact(
  random: Random,
  contact: ContactKind,
): { form: ContactForm; small: boolean } | undefined {
  const type = random.pick(Object.keys(SMALLNESS_LIMITS) as SurfaceType[]);
  const [axes, shape] = [4, 2].map((largest) => [0, 1, 2].map(() => random.big(1, largest)));
  const limit = criticalScale(SMALLNESS_LIMITS[type]?.(axes[0], axes[1], axes[2]) as SmallnessLimit, shape);
  const scale = random.oneIn(5)
    ? ([random.big(1, 40), 4n] as const)
    : changedByPart(limit, random.big(-1, 1), random.logUniform(1, 24));
  const tangentScale = changedByPart(
    scale,
    contact === 'none' ? 1n : contact === 'tangent' ? 0n : -1n,
    random.int(2, 6),
  );

  const signs = REDUCED_SIGNS[type][0];
  const parabolic = signs[3] !== '0';
  const axis = parabolic ? 2 : random.pick([0, 1, 2].filter((i) => signs[i] === '+'));
  const onAxis = (position: bigint, denominator: bigint) => [0n, 0n, 0n, denominator].with(axis, position);
  const vertex = onAxis(parabolic ? 0n : axes[axis], 1n);
  const centre = onAxis(
    vertex[axis] * tangentScale[1] + random.sign() * shape[axis] * tangentScale[0],
    tangentScale[1],
  );
  const [tangent, ellipsoid] = [tangentScale, scale].map((size) => ellipsoidAt(shape, size, centre));

  // Under these weights the two gradients cancel at the vertex. If the sum is semidefinite, it certifies the tangency.
  const standard = standardQuadric(type, axes);
  const [ofTangent, ofStandard] = [tangent, standard].map(
    (quadric) => applyMatrix(matrixOf(quadric), vertex)[axis],
  );
  const [weight, tangentWeight] = ofStandard > 0n ? [-ofTangent, ofStandard] : [ofTangent, -ofStandard];
  const squares = combineQuadrics(weight, standard, tangentWeight, tangent);
  if (inertia(matrixOf(squares))[1] > 0 || squares.every((c) => c === 0n)) return undefined;

  // The two ellipsoids differ only in their constant term, once their x² terms are matched.
  const other = scaleQuadric(standard, weight * ellipsoid[0]);
  const multiplier = tangentWeight * tangent[0];
  const margin = multiplier * ellipsoid[9] - tangentWeight * ellipsoid[0] * tangent[9];
  const small = smallByTable(type, axes, shape, scale);
  const quadrics = [ellipsoid, other];
  if (contact !== 'transversal')
    return { form: { quadrics, multiplier, margin, points: margin > 0n ? [] : [vertex, vertex] }, small };
  const points = endsOfOppositeSign(other, centre, axis, [shape[axis] * scale[0], scale[1]]);
  return points && { form: { quadrics, multiplier: 0n, margin: 0n, points }, small };
}
