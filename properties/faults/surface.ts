// Planted faults in the type of one quadric. Those marked "as printed" follow Eberly (2008) where docs/methods/errata.md
// corrects it. The suite must catch each.

import { abs } from '../../oracle/exact/integers.ts';
import { determinant } from '../../oracle/exact/matrices.ts';
import { coneAtInfinity, principalSums, quadraticPart } from '../../oracle/geometry/affine-parts.ts';
import {
  combineQuadrics,
  largestCoefficient,
  matrixOf,
  type Quadric,
} from '../../oracle/geometry/quadric.ts';
import { surfaceByEberly } from '../../oracle/surface/classification/eberly.ts';
import { faultsOf } from './planting/fault.ts';

/** With one zero eigenvalue, whether the other two are equal and negative. */
function hasNegativeDoubleEigenvalue(quadric: Quadric): boolean {
  const [trace, pairs, product] = principalSums(quadraticPart(quadric));
  return product === 0n && trace < 0n && trace * trace === 4n * pairs;
}

export const SURFACE_FAULTS = faultsOf('surface', {
  'a double eigenvalue taken as positive, as printed': (q) =>
    surfaceByEberly(hasNegativeDoubleEigenvalue(q) ? combineQuadrics(1n, q, -2n, coneAtInfinity(q)) : q),
  '0 = 0 has no solution, as printed': (q) => surfaceByEberly(q).replace('all-space', 'empty'),
  'determinant below 1e-12 taken as zero': (q) => {
    const type = surfaceByEberly(q);
    const tiny = abs(determinant(matrixOf(q))) * 10n ** 12n < largestCoefficient(q) ** 4n;
    return tiny ? type.replace(/hyperboloid.*/, 'elliptic-cone').replace('ellipsoid', 'point') : type;
  },
});
