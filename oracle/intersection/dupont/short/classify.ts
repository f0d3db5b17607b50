// Dupont's method without bigints, for pairs whose coefficients fit in doubles and whose multiple roots are small
// fractions. It guesses a multiple root of the characteristic form, and takes the member there as the first quadric of a
// new basis. The root is then (1, 0), and its multiplicity is the number of leading coefficients that are zero. Every
// fact that the tables ask for is read from signs that minors.ts and discriminants.ts have proved. Where a guess fails
// or a sign is uncertain there is no answer, and the caller runs the exact method.
//
// A singular pencil is studied through a largest principal minor that does not vanish. By Kronecker's canonical form,
// such a pencil in four variables is one of these:
//
// - A regular pencil in fewer variables, with a common kernel. The minor is then its characteristic form, and at each
//   root the rank of the whole member is less than the size of the minor.
// - The singular block (2xy, 2xz) alone. Every member has rank 2, and a minor of size 2 is a multiple of a square.
// - That block and l(λ, μ)·w², for a linear form l. A minor of size 3 is a multiple of l times a square. The rank is 3,
//   except at the root of l, where it is 2 and the multiplicity is odd.
//
// So simple roots, and the rank at a multiple root, tell these apart in all cases but a triple root of rank 2.

import type { TypeId } from '../../../catalogue/index.ts';
import type { Inertia } from '../../../exact/inertia.ts';
import type { Quadric } from '../../../geometry/quadric.ts';
import { BY_MULTIPLICITY, nameOf } from '../facts.ts';
import { matchingRow, type PencilFacts, type RootMultiplicities } from '../tables.ts';
import { cubicSign, quadraticSign } from './discriminants.ts';
import { multipleRoot, nearbyWeights, rationalWeights, rootOfSquare } from './guesses.ts';
import { commonMatrix, type ShortMatrix, shortMatrixOf, shortMember, type Weights } from './matrices.ts';
import { DETERMINANT, MINORS, type Minor, minorForm, shortInertia } from './minors.ts';

/** Two independent members of a pencil, with a minor that does not vanish and its form in that basis. */
interface ShortPencil {
  readonly s: ShortMatrix;
  readonly t: ShortMatrix;
  readonly minor: Minor;
  readonly form: readonly number[];
}

const typeOf = (variables: number, roots: RootMultiplicities, facts: PencilFacts): TypeId =>
  matchingRow(variables, roots, facts)[1];

const rankOf = (inertia: Inertia) => inertia[0] + inertia[1];
const isOneSigned = (inertia: Inertia) => inertia[0] === 0 || inertia[1] === 0;
const firstNonZero = (form: readonly number[]) => form.findIndex((coefficient) => coefficient !== 0);

function inertiaAt({ s, t }: ShortPencil, weights: Weights, minor = DETERMINANT): Inertia | undefined {
  const member = shortMember(s, t, weights);
  return member && shortInertia(member, minor);
}

/** Whether the member is definite. It is undefined unless its minor certainly has this sign. */
function isDefiniteWithSign(pencil: ShortPencil, weights: Weights, sign: number): boolean | undefined {
  const inertia = inertiaAt(pencil, weights, pencil.minor);
  if (inertia === undefined || rankOf(inertia) < pencil.minor.size) return undefined;
  return (inertia[1] % 2 === 0 ? 1 : -1) === sign ? isOneSigned(inertia) : undefined;
}

function oneQuadric(matrix: ShortMatrix): TypeId | undefined {
  const inertia = shortInertia(matrix);
  if (inertia === undefined) return undefined;
  const rank = rankOf(inertia);
  const roots = rank < 2 ? 'vanishing' : BY_MULTIPLICITY[rank - 1];
  return typeOf(rank, roots, { inertia: '0,0', otherInertia: nameOf(inertia) });
}

/**
 * Finsler's test in three variables. If the cubic alternates in sign at −∞, near its two critical points and at +∞,
 * then S and those two members lie one on each arc between the roots.
 */
function threeRealRoots(pencil: ShortPencil): TypeId | undefined {
  const { s, t, form } = pencil;
  const sign = Math.sign(form[0]);
  const centre = -form[1] / (3 * form[0]);
  const radius = Math.sqrt(centre * centre - form[2] / (3 * form[0]));
  const onArcs = [
    isDefiniteWithSign(pencil, [1, 0], sign),
    isDefiniteWithSign(pencil, nearbyWeights(s, t, centre - radius), sign),
    isDefiniteWithSign(pencil, nearbyWeights(s, t, centre + radius), -sign),
  ];
  if (onArcs.includes(undefined)) return undefined;
  return typeOf(3, 'simple', { realRoots: 3, definite: onArcs.includes(true) });
}

/** S is at a double root of a quartic, and the other two roots may be equal. */
function twoDoubleRoots(pencil: ShortPencil, inertia: Inertia): TypeId | undefined {
  const { s, t, form } = pencil;
  const second = shortMember(s, t, rationalWeights(s, t, rootOfSquare(form[2], form[3], form[4])));
  const atRoots = second && minorForm(s, second, DETERMINANT);
  // A multiple of λ²μ² that is not zero also shows that the two members are independent.
  if (!second || !atRoots?.every((coefficient, k) => (coefficient !== 0) === (k === 2))) return undefined;
  const other = shortInertia(second);
  if (other === undefined) return undefined;

  const [cone, rest] = rankOf(inertia) >= rankOf(other) ? [inertia, other] : [other, inertia];
  const ranks = `${rankOf(cone)},${rankOf(rest)}`;
  const facts: PencilFacts = { realRoots: 2, ranks, s: Math.sign(form[2]), inertia: nameOf(cone) };
  if (ranks === '2,2' && facts.s === 1) {
    const between = { s, t: second, minor: DETERMINANT, form: atRoots };
    const onArcs = [isDefiniteWithSign(between, [1, 1], 1), isDefiniteWithSign(between, [1, -1], 1)];
    if (onArcs.includes(undefined)) return undefined;
    facts.definite = onArcs.includes(true);
  }
  return typeOf(4, 'two double', facts);
}

/** S is at a double root of a quartic. */
function doubleRoot(pencil: ShortPencil, inertia: Inertia): TypeId | undefined {
  const { s, t, form } = pencil;
  const discriminant = quadraticSign(form[2], form[3], form[4]);
  if (discriminant === 0) return twoDoubleRoots(pencil, inertia);
  const realRoots = discriminant > 0 ? 3 : 1;
  const facts: PencilFacts = { realRoots, inertia: nameOf(inertia), s: Math.sign(form[2]) };
  if (facts.inertia === '1,1' && realRoots === 3 && facts.s === -1) {
    // The determinant is positive on just one arc, which lies between the simple roots.
    facts.definite = isDefiniteWithSign(pencil, nearbyWeights(s, t, -form[3] / (2 * form[2])), 1);
    if (facts.definite === undefined) return undefined;
  }
  return typeOf(4, 'double', facts);
}

/**
 * Whether T vanishes on the singular line of S, which has rank 2 and is at a quadruple root. On that line T has rank
 * at most 1. The coefficient of λ²μ in the adjugate of λS + μT has the same rank, so it is zero just if its diagonal is.
 */
function singularLineIsShared({ s, t }: ShortPencil): boolean | undefined {
  for (const minor of MINORS) {
    if (minor.size !== 3) continue;
    const cubic = minorForm(s, t, minor);
    if (cubic === undefined) return undefined;
    if (cubic[1] !== 0) return false;
  }
  return true;
}

/** The type, if S is at a multiple root. */
function withRootAtS(pencil: ShortPencil): TypeId | undefined {
  const { s, t, form } = pencil;
  const { size } = pencil.minor;
  const multiplicity = firstNonZero(form);
  const inertia = multiplicity > 1 ? shortInertia(s) : undefined;
  if (inertia === undefined) return undefined;
  const rank = rankOf(inertia);
  if (rank === size) return typeOf(size + 1, 'vanishing', {});
  if (size === 3 && multiplicity === 3 && rank === 2) return undefined;
  if (size === 4 && multiplicity === 2) return doubleRoot(pencil, inertia);

  const facts: PencilFacts = { inertia: nameOf(inertia), s: Math.sign(form[multiplicity]) };
  if (multiplicity === size - 1 && rank === 1) {
    // Only the member at the simple root has a rank one less than the size.
    const other = inertiaAt(pencil, rationalWeights(s, t, -form[size] / form[size - 1]));
    if (other === undefined || rankOf(other) !== size - 1) return undefined;
    facts.otherInertia = nameOf(other);
  } else if (multiplicity === 4 && facts.inertia === '1,1' && facts.s === 1) {
    facts.lineShared = singularLineIsShared(pencil);
    if (facts.lineShared === undefined) return undefined;
  }
  return typeOf(size, BY_MULTIPLICITY[multiplicity - 1], facts);
}

function typeOfPencil(pencil: ShortPencil): TypeId | undefined {
  const { s, t, minor, form } = pencil;
  if (minor.size === 2) {
    const discriminant = quadraticSign(form[0], form[1], form[2]);
    if (discriminant !== 0) return typeOf(2, 'simple', { realRoots: discriminant > 0 ? 2 : 0 });
  } else if (minor.size === 3) {
    const discriminant = cubicSign(form[0], form[1], form[2], form[3]);
    if (discriminant > 0) return threeRealRoots(pencil);
    if (discriminant < 0) return typeOf(3, 'simple', { realRoots: 1 });
  }
  const weights = rationalWeights(s, t, multipleRoot(form, minor.size));
  const atRoot = shortMember(s, t, weights);
  const other = weights[0] === 0 ? s : t;
  const moved = atRoot && minorForm(atRoot, other, minor);
  return moved && withRootAtS({ s: atRoot, t: other, minor, form: moved });
}

/** The type of a pair with short coefficients that is no smooth quartic. For any other, and where in doubt, undefined. */
export function typeIfShort(a: Quadric, b: Quadric): TypeId | undefined {
  const s = shortMatrixOf(a);
  const t = s && shortMatrixOf(b);
  if (s === undefined || t === undefined) return undefined;
  const common = commonMatrix(s, t);
  if (common !== undefined) return oneQuadric(common);
  for (const minor of MINORS) {
    const form = minorForm(s, t, minor);
    if (form === undefined) return undefined;
    if (firstNonZero(form) >= 0) return typeOfPencil({ s, t, minor, form });
  }
  throw new Error('two independent quadrics have no member of rank 2');
}
