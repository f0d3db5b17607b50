// Contact by the method of Brozos-Vázquez, Pereira-Sáez, Rodríguez-Raposo, Souto-Salorio and Tarrío-Tobar, "Contact
// detection between a small ellipsoid and another quadric" (2022). The numbers of corollaries and tables are that
// paper's, and docs/methods/errata.md lists our corrections.
//
// A small ellipsoid E crosses a quadric Q exactly when det(λE + Q) has complex roots, which two discriminants show.
// Otherwise the number of positive roots tells on which side of Q it lies.

import { inertia } from '../../exact/inertia.ts';
import { sign, signVariations } from '../../exact/integers.ts';
import { rank } from '../../exact/matrices.ts';
import type { Polynomial } from '../../exact/polynomials.ts';
import { characteristicForm, pencilOf } from '../../geometry/pencils/characteristic.ts';
import { matrixOf, type Quadric } from '../../geometry/quadric.ts';
import { asEllipsoid } from '../common/ellipsoid.ts';
import type { ContactSide, ContactType } from '../common/types.ts';
import { isSmallByTable, rollsFreely } from '../smallness/table.ts';

/** c₀ to c₄ of det(λE + Q), for the doubled matrices: 16 times the paper's. */
export const characteristicPolynomial = (ellipsoid: Quadric, other: Quadric): Polynomial =>
  characteristicForm(pencilOf(ellipsoid, other)).toReversed();

/**
 * The paper's Δ₃, a subdiscriminant. Where the discriminant is zero, it is negative exactly when two simple roots are
 * complex.
 */
export function delta3([c0, c1, c2, c3, c4]: Polynomial): bigint {
  return (
    c4 * c4 * (16n * c0 * c2 - 18n * c1 * c1) +
    c4 * (14n * c1 * c2 * c3 - 4n * c2 ** 3n - 6n * c0 * c3 * c3) +
    c3 * c3 * (c2 * c2 - 3n * c1 * c3)
  );
}

/** The paper's Δ₄, which is the discriminant. It is computed from the quartic's two invariants. */
export function delta4([c0, c1, c2, c3, c4]: Polynomial): bigint {
  const i = 12n * c4 * c0 - 3n * c3 * c1 + c2 * c2;
  const j = c2 * (72n * c4 * c0 + 9n * c3 * c1 - 2n * c2 * c2) - 27n * (c4 * c1 * c1 + c0 * c3 * c3);
  return (4n * i ** 3n - j * j) / 27n;
}

/** Corollary 10, which is right for a small ellipsoid. */
export function hasComplexRoots(polynomial: Polynomial): boolean {
  const discriminant = delta4(polynomial);
  return discriminant < 0n || (discriminant === 0n && delta3(polynomial) < 0n);
}

/**
 * Table 4 in one rule. If Q has N negative eigenvalues, N + 1 roots are positive when the ellipsoid lies
 * on its positive side, and N − 1 when on its negative side. Descartes' rule counts them.
 */
function sideFromCoefficients(ellipsoid: Quadric, other: Quadric, polynomial: Polynomial): ContactSide {
  if (rank([ellipsoid, other]) === 1) return 'zero';
  const [positive, negative] = inertia(matrixOf(other));
  // The paper leaves out a quadric of one sign, and an ellipsoid too small to hold this one.
  if (positive === 0 || negative === 0) return negative === 0 ? 'positive' : 'negative';
  if (!rollsFreely(ellipsoid, other)) return other[0] > 0n ? 'positive' : 'negative';
  return signVariations(polynomial.map(sign)) > negative ? 'positive' : 'negative';
}

/**
 * The type of contact, or undefined if the ellipsoid is not small. The method cannot tell touching from lying apart, so
 * it may give two candidates.
 */
export function contactByDiscriminants(
  first: Quadric,
  other: Quadric,
): ContactType | ContactType[] | undefined {
  const ellipsoid = asEllipsoid(first);
  if (!isSmallByTable(ellipsoid, other)) return undefined;
  const polynomial = characteristicPolynomial(ellipsoid, other);
  if (hasComplexRoots(polynomial)) return 'transversal-both';
  const side = sideFromCoefficients(ellipsoid, other, polynomial);
  return side === 'negative' || side === 'positive' ? [`none-${side}`, `tangent-${side}`] : 'tangent-zero';
}

/** Corollary 15, for a plane given as plane × w: the side of the ellipsoid, and whether it touches. */
export function againstPlane(ellipsoid: Quadric, plane: Quadric): ContactType {
  const [, , c2, c3, c4] = characteristicPolynomial(ellipsoid, plane);
  const discriminant = c3 * c3 - 4n * c4 * c2;
  if (discriminant < 0n) return 'transversal-both';
  return `${discriminant === 0n ? 'tangent' : 'none'}-${c3 > 0n ? 'positive' : 'negative'}`;
}
