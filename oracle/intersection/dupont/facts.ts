// The facts about a pencil that the tables of Dupont et al. (2008) ask for, computed as in their section 5. Which facts
// are needed depends on the multiple roots of the characteristic form D, and no other is computed.

import { withoutLongFactor } from '../../exact/gcd.ts';
import { type Inertia, inertia, isDefinite } from '../../exact/inertia.ts';
import { sign } from '../../exact/integers.ts';
import { applyMatrix, kernel } from '../../exact/matrices.ts';
import { dot } from '../../exact/vectors.ts';
import {
  type BinaryForm,
  constantSign,
  deflate,
  harmonicConjugate,
  type PencilParameter,
  rootOfLinear,
  rootOfPower,
  valueOfForm,
} from '../../geometry/pencils/binary-forms.ts';
import { memberAt, type Pencil } from '../../geometry/pencils/characteristic.ts';
import { rootPattern } from '../../geometry/pencils/root-pattern.ts';
import { ranksAtDoubleRoots } from './conjugate-roots.ts';
import { definiteMember } from './finsler.ts';
import type { PencilFacts, RootMultiplicities } from './tables.ts';

const COUNTS = [0, 1, 2, 3, 4];
const INERTIA_NAMES = COUNTS.map((p) => COUNTS.map((n) => `${Math.max(p, n)},${Math.min(p, n)}`));

/** An inertia as the tables write it. */
export const nameOf = ([positive, negative]: Inertia) => INERTIA_NAMES[positive][negative];

const inertiaAtRoot = (pencil: Pencil, root: PencilParameter) =>
  nameOf(inertia(memberAt(pencil, root), pencil.s.length - 1));

const anotherPoint = ([, mu]: PencilParameter): PencilParameter => (mu === 0n ? [0n, 1n] : [1n, 0n]);

/** Whether the singular line of the plane pair at the root lies on another member too, and so on all of them. */
function singularLineIsShared(pencil: Pencil, root: PencilParameter): boolean {
  const [p, q] = kernel(memberAt(pencil, root));
  const other = root[1] === 0n ? pencil.t : pencil.s;
  const image = applyMatrix(other, p);
  return dot(p, image) === 0n && dot(q, image) === 0n && dot(q, applyMatrix(other, q)) === 0n;
}

/**
 * The facts for a form with just one multiple root, which is therefore rational. `common` has that root once less often
 * than the form.
 */
function oneMultipleRoot(
  pencil: Pencil,
  form: BinaryForm,
  common: BinaryForm,
  realRoots: number,
): PencilFacts {
  const multiplicity = common.length;
  const simpleRoots = pencil.s.length - multiplicity;
  const root = rootOfPower(common);
  const facts: PencilFacts = { realRoots, inertia: inertiaAtRoot(pencil, root) };
  const remainingFactor = () => common.reduce((rest) => deflate(rest, root), form);

  if (facts.inertia === '0,0') {
    facts.otherInertia = nameOf(inertia(memberAt(pencil, anotherPoint(root))));
  } else if (simpleRoots === 1 && facts.inertia === '1,0') {
    facts.otherInertia = inertiaAtRoot(pencil, rootOfLinear(remainingFactor()));
  } else if (simpleRoots === 2) {
    const quadratic = remainingFactor();
    facts.s = sign(valueOfForm(quadratic, root));
    if (facts.inertia === '1,1' && realRoots === 3 && facts.s < 0) {
      // D is positive only on the far side of the simple roots, so only there can a member be definite.
      facts.definite = isDefinite(memberAt(pencil, harmonicConjugate(quadratic, root)));
    }
  } else if (multiplicity === 4) {
    facts.s = constantSign(form);
    if (facts.inertia === '1,1' && facts.s > 0) facts.lineShared = singularLineIsShared(pencil, root);
  }
  return facts;
}

/** A quadratic has at most two roots, so one of these points is none. */
const THREE_POINTS: readonly PencilParameter[] = [
  [1n, 0n],
  [0n, 1n],
  [1n, 1n],
];

/** The facts for a form that is a multiple of the square of `quadratic`. */
function twoDoubleRoots(
  pencil: Pencil,
  form: BinaryForm,
  quadratic: BinaryForm,
  realRoots: number,
): PencilFacts {
  const found = ranksAtDoubleRoots(pencil, quadratic);
  const facts: PencilFacts = { realRoots, ranks: found.ranks, s: constantSign(form) };
  if (found.ranks === '3,2') {
    facts.inertia = inertiaAtRoot(pencil, found.cone);
  } else if (found.ranks === '2,2' && realRoots === 2 && facts.s === 1) {
    const point = THREE_POINTS.find(
      (candidate) => valueOfForm(quadratic, candidate) !== 0n,
    ) as PencilParameter;
    facts.definite = [point, harmonicConjugate(quadratic, point)].some((on) =>
      isDefinite(memberAt(pencil, on)),
    );
  }
  return facts;
}

/** The kinds of roots, by the multiplicity of the only multiple one, from 1. */
export const BY_MULTIPLICITY: readonly RootMultiplicities[] = ['simple', 'double', 'triple', 'quadruple'];

/** The kind of roots and the facts, for a pencil whose characteristic form does not vanish. */
export function gatherFacts(
  pencil: Pencil,
  form: BinaryForm,
  pattern = rootPattern(form),
): [RootMultiplicities, PencilFacts] {
  const { gcdOfDerivatives, distinctRealRoots: realRoots } = pattern;
  if (gcdOfDerivatives.length === 1) {
    // A definite member would diagonalise the pencil over the reals, so all roots must be real.
    const definite = realRoots === pencil.s.length && definiteMember(pencil, form) !== undefined;
    return ['simple', { realRoots, definite }];
  }
  if (gcdOfDerivatives.length === 3) {
    const [a, b, c] = gcdOfDerivatives;
    if (b * b !== 4n * a * c) {
      return ['two double', twoDoubleRoots(pencil, form, withoutLongFactor(gcdOfDerivatives), realRoots)];
    }
  }
  const roots = BY_MULTIPLICITY[gcdOfDerivatives.length - 1];
  return [roots, oneMultipleRoot(pencil, form, gcdOfDerivatives, realRoots)];
}
