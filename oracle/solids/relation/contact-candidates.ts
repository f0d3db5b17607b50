// The points at which two solids could touch.
//
// Where two convex solids touch, what they share is convex, and has a point that their planes and quadrics single out:
// a corner, the crossing of a line with a quadric, or a tangency within a plane or in space. A tangency is a singular
// point of one quadric, or of the member at a multiple root of their pencil, and that root is rational (Choi, Wang,
// Mourrain, Tu, Jia and Sun, "Continuous collision detection for composite quadric models", 2014). So every such point
// needs one square root at most.
//
// Nothing here is a proof: touching.ts checks each candidate. Points are in homogeneous coordinates.
import { isIntegerVector, type RealVector, zerosInSpan } from '../../algebraic/real-vectors.ts';
import { content, primitivePart, withoutLongFactor } from '../../exact/gcd.ts';
import { bitLength } from '../../exact/integers.ts';
import {
  applyMatrix,
  combineMatrices,
  identity,
  kernel,
  type Matrix,
  matrixProduct,
  rank,
  transpose,
} from '../../exact/matrices.ts';
import { dot, type Vector } from '../../exact/vectors.ts';
import {
  type BinaryForm,
  isZeroForm,
  type PencilParameter,
  rootOfPower,
} from '../../geometry/pencils/binary-forms.ts';
import { characteristicForm, memberAt } from '../../geometry/pencils/characteristic.ts';
import { rootPattern } from '../../geometry/pencils/root-pattern.ts';
import type { ConvexPart } from '../../shapes/common/inequalities.ts';

/** All of space, and the planes, lines and points in which up to three of the planes meet. Each is given as a basis. */
export function* flatsOf(planes: readonly Vector[], chosen: readonly Vector[] = []): Generator<Matrix> {
  const basis = chosen.length === 0 ? identity(4) : kernel(chosen);
  const areDependent = basis.length + chosen.length > 4;
  if (areDependent || basis.every((vector) => vector[3] === 0n)) return;
  yield basis;
  if (chosen.length < 3)
    for (const [i, plane] of planes.entries()) yield* flatsOf(planes.slice(i + 1), [...chosen, plane]);
}

/** The section of a quadric by a flat, in the coordinates of the flat's basis. */
const sectionOf = (quadric: Matrix, basis: Matrix): Matrix =>
  matrixProduct(matrixProduct(basis, quadric), transpose(basis));

/** The same quadric in shorter numbers. That of a turned ellipsoid has a common factor that is most of their length. */
function shortened(quadric: Matrix): Matrix {
  const factor = content(quadric.flatMap((row, i) => row.slice(i)));
  return quadric.map((row) => row.map((entry) => entry / factor));
}

function rationalMultipleRoots(form: BinaryForm): PencilParameter[] {
  const repeated = isZeroForm(form) ? [] : withoutLongFactor(rootPattern(form).gcdOfDerivatives);
  if (repeated.length !== 3) return repeated.length > 1 ? [rootOfPower(repeated)] : [];
  // Only a repeated factor of degree 2 can have two different roots.
  const [a, b, c] = repeated;
  const matrix = [
    [2n * a, b],
    [b, 2n * c],
  ];
  return zerosInSpan(matrix, [1n, 0n], [0n, 1n])
    .filter(isIntegerVector)
    .map(([lambda, mu]) => [lambda, mu]);
}

/** For a point, that point. For a line, the points in which it meets the quadrics. For a larger flat, none. */
function pointsOn(flat: Matrix, quadrics: readonly Matrix[]): readonly RealVector[] {
  if (flat.length === 1) return flat;
  return flat.length === 2 ? quadrics.flatMap((quadric) => zerosInSpan(quadric, flat[0], flat[1])) : [];
}

/** The singular points of the quadrics' sections by a plane or by space, and of the singular members of their pencil. */
function* tangenciesIn(basis: Matrix, quadrics: readonly Matrix[]): Generator<RealVector> {
  const sections = quadrics.map((quadric) => shortened(sectionOf(quadric, basis)));
  const singularPoints = (member: Matrix) => {
    const singularFlat = kernel(member).map((vector) =>
      withoutLongFactor(applyMatrix(transpose(basis), vector)),
    );
    return pointsOn(singularFlat, quadrics);
  };
  for (const section of sections) yield* singularPoints(section);
  if (sections.length < 2) return;
  const pencil = { s: sections[0], t: sections[1] };
  for (const root of rationalMultipleRoots(characteristicForm(pencil)))
    yield* singularPoints(memberAt(pencil, root));
}

/** The points of a flat that the quadrics single out. */
export const candidatesIn = (flat: Matrix, quadrics: readonly Matrix[]): Iterable<RealVector> =>
  flat.length > 2 ? tangenciesIn(flat, quadrics) : pointsOn(flat, quadrics);

/** If two parts touch, one of these points is in both, unless they share only an area of two elliptic caps. */
export function* cornersAndTangencies(first: ConvexPart, second: ConvexPart): Generator<RealVector> {
  const quadrics = [first.quadric, second.quadric].filter((quadric) => quadric !== undefined);
  for (const basis of flatsOf([...first.planes, ...second.planes])) yield* candidatesIn(basis, quadrics);
}

/** Ellipses that are not tangent end the bisection long before this, which guards against an endless loop. */
const MAX_BISECTIONS = 20_000n;

/**
 * A point inside two ellipses that lie in one plane and are not tangent. As λ runs from 0 to 1, the centre of the conic
 * λ·first + (1 − λ)·second runs from one centre to the other, and it passes through their intersection if they have one
 * (Perram and Wertheim, "Statistical mechanics of hard ellipsoids. I. Overlap algorithm and the contact function", 1985).
 */
function pointInBothEllipses(ellipses: readonly Matrix[], basis: Matrix): Vector | undefined {
  const lineAtInfinity = kernel([basis.map((vector) => vector[3])]);
  // Each bit by which the scales of the two forms differ would cost a bisection, so they are made alike at infinity.
  const [far] = lineAtInfinity;
  const scales = ellipses.map((ellipse) => bitLength(dot(far, applyMatrix(ellipse, far))));
  const sections = ellipses.map((ellipse, i) =>
    ellipse.map((row) => row.map((entry) => entry << BigInt(Math.max(...scales) - scales[i]))),
  );
  for (let [weight, bits] = [1n, 1n]; bits < MAX_BISECTIONS; bits++) {
    const member = combineMatrices(weight, sections[0], (1n << bits) - weight, sections[1]);
    const [centre] = kernel(matrixProduct(lineAtInfinity, member));
    const atCentre = (form: Matrix) => dot(centre, applyMatrix(form, centre));
    // A member that is positive at its centre is positive everywhere, so no point is in both.
    if (atCentre(member) > 0n) return undefined;
    if (sections.every((section) => atCentre(section) <= 0n)) return applyMatrix(transpose(basis), centre);
    weight = 2n * weight + (atCentre(sections[0]) > 0n ? 1n : -1n);
  }
  return undefined;
}

/** For each plane that bounds both parts, and in which both have an ellipse, a point that they share there. */
export function* pointsOfSharedCaps(first: ConvexPart, second: ConvexPart): Generator<RealVector> {
  const [one, other] = [first.quadric, second.quadric];
  if (one === undefined || other === undefined) return;
  for (const plane of first.planes.filter((own) => second.planes.some((its) => rank([own, its]) === 1))) {
    const basis = kernel([primitivePart(plane)]);
    const sections = [one, other].map((quadric) => shortened(sectionOf(quadric, basis)));
    const point = sections.every((section) => rank(section) === 3)
      ? pointInBothEllipses(sections, basis)
      : undefined;
    if (point !== undefined) yield point;
  }
}
