import { conesByLemmas } from '../../oracle/cones/methods.ts';
import { isSeparate, relationOf } from '../../oracle/cones/types.ts';
import { characteristicPolynomial, delta4, hasComplexRoots } from '../../oracle/contact/discriminants.ts';
import { asEllipsoid } from '../../oracle/contact/ellipsoid.ts';
import { contactByFinsler } from '../../oracle/contact/finsler.ts';
import { isSmall, rollsAlong } from '../../oracle/contact/smallness.ts';
import { partsOf } from '../../oracle/contact/types.ts';
import { classifyDupont } from '../../oracle/dupont/classify.ts';
import { coneAtInfinity, principalSums, quadraticPart } from '../../oracle/exact/affine-parts.ts';
import { abs } from '../../oracle/exact/integers.ts';
import { determinant } from '../../oracle/exact/matrices.ts';
import {
  combine,
  largestCoefficient,
  matrixOf,
  type Quadric,
  scaleQuadric,
  substitute,
} from '../../oracle/exact/quadric.ts';
import { surfaceByEberly } from '../../oracle/surface/eberly.ts';
import { faultsOf } from './fault.ts';

/** With one zero eigenvalue, whether the other two are equal and negative. */
function hasNegativeDoubleEigenvalue(quadric: Quadric): boolean {
  const [trace, pairs, product] = principalSums(quadraticPart(quadric));
  return product === 0n && trace < 0n && trace * trace === 4n * pairs;
}

const SURFACE_FAULTS = faultsOf('surface', {
  'a double eigenvalue taken as positive, as printed': (q) =>
    surfaceByEberly(hasNegativeDoubleEigenvalue(q) ? combine(1n, q, -2n, coneAtInfinity(q)) : q),
  '0 = 0 has no solution, as printed': (q) => surfaceByEberly(q).replace('all-space', 'empty'),
  'determinant below 1e-12 taken as zero': (q) => {
    const type = surfaceByEberly(q);
    const tiny = abs(determinant(matrixOf(q))) * 10n ** 12n < largestCoefficient(q) ** 4n;
    return tiny ? type.replace(/hyperboloid.*/, 'elliptic-cone').replace('ellipsoid', 'point') : type;
  },
});

/** The ellipsoid grown about the origin by one part in 10⁹. */
const slightlyLarger = (ellipsoid: Quadric) =>
  substitute(
    ellipsoid,
    [0, 1, 2, 3].map((i) => [0n, 0n, 0n, 0n].with(i, 10n ** 9n + (i === 3 ? 1n : 0n))),
  );

const crossingIf = (crosses: boolean) => ({
  types: crosses
    ? ['transversal-both']
    : ['none-negative', 'none-positive', 'tangent-negative', 'tangent-positive', 'tangent-zero'],
});

const CONTACT_FAULTS = faultsOf('contact', {
  'Corollary 10 without smallness': (e, q) => crossingIf(hasComplexRoots(characteristicPolynomial(e, q))),
  'Δ₄ alone, without Δ₃': (e, q) =>
    isSmall(e, q) ? crossingIf(delta4(characteristicPolynomial(e, q)) < 0n) : { skip: 'not small' },
  'side turned with the sign of the ellipsoid': (e, q) =>
    partsOf(contactByFinsler(e, e === asEllipsoid(e) ? q : scaleQuadric(q, -1n))),
  'smallness with a margin, so equality fails': (e, q) => ({ small: isSmall(slightlyLarger(e), q) }),
  'the larger of two ellipsoids is never small': (e, q) => ({ small: rollsAlong(e, q) }),
});

const CONE_FAULTS = faultsOf('cones', {
  'tangent points at infinity count as contact': (a, b) => ({ separate: conesByLemmas(a, b) === 'apart' }),
  'every tangency counts as separate': (a, b) => ({
    separate: relationOf(conesByLemmas(a, b)) !== 'meeting',
  }),
  'a shared apex is overlooked': (a, b) => ({
    separate: isSeparate(conesByLemmas(a, b)) || /^apex.*point$/.test(classifyDupont(a, b)),
  }),
});

export const OTHER_FAULTS = [...SURFACE_FAULTS, ...CONTACT_FAULTS, ...CONE_FAULTS];
