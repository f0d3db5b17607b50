import {
  demand,
  formAt,
  integers,
  isPositiveSemidefinite,
  matrixOfForm,
  minorOf,
  type Numbers,
  range,
  type Square,
  total,
} from './arithmetic.ts';
import { checkAffineConstruction, type StoredWitness } from './construction.ts';
import { readReduced, type StoredExplicitForm } from './surface.ts';

export interface StoredContactForm extends StoredExplicitForm {
  readonly multiplier: string;
  readonly margin: string;
  readonly points: readonly (readonly string[])[];
}

/** The contact and side of the normal pair, from its certificate. */
function certified([ellipsoid, other]: readonly Numbers[], form: StoredContactForm): string {
  const matrix = matrixOfForm(ellipsoid);
  demand(
    [1, 2, 3].every((size) => minorOf(matrix, range(size)) > 0n) && minorOf(matrix, range(4)) < 0n,
    'the first quadric is no ellipsoid',
  );
  const points = form.points.map(integers);
  demand(
    points.every((point) => point.some((c) => c !== 0n)),
    'a point is zero',
  );
  const [onE, onQ] = [ellipsoid, other].map((quadric) => points.map((point) => formAt(quadric, point)));
  if (String(onE) === '0,0' && onQ[0] < 0n && onQ[1] > 0n) return 'transversal-both';

  // On the ellipsoid, Q is the margin plus this form.
  const margin = BigInt(form.margin);
  const rest = other.map((c, k) => c + BigInt(form.multiplier) * ellipsoid[k] - (k === 9 ? margin : 0n));
  demand(
    margin >= 0n && isPositiveSemidefinite(matrixOfForm(rest)),
    'the certificate does not keep the quadric from being negative',
  );
  if (margin > 0n) return 'none-positive';
  if (rest.every((c) => c === 0n)) return 'tangent-zero';
  // A semidefinite form that vanishes at two points does so between them, where the ellipsoid is crossed.
  demand(
    onE[0] <= 0n && onE[1] >= 0n && points.every((point) => formAt(rest, point) === 0n),
    'the certificate shows no tangent point',
  );
  return 'tangent-positive';
}

/** Σ squares[i]·xᵢ² = size about its centre, for an ellipsoid with no mixed terms. */
function centred([xx, xy, xz, x, yy, yz, y, zz, z, one]: Numbers): Numbers {
  demand(
    [xy, xz, yz].every((c) => c === 0n),
    'the ellipsoid is not along the axes',
  );
  const common = 4n * xx * yy * zz;
  const size = x * x * yy * zz + y * y * xx * zz + z * z * xx * yy - one * common;
  return [xx * common, 0n, 0n, 0n, yy * common, 0n, 0n, zz * common, 0n, -size];
}

/** No curvature of the other at a vertex passes any of the ellipsoid's, and no axis spans two sheets. */
function hasRoom(ellipsoid: Numbers, other: Numbers): boolean {
  const { squares: e, size: delta } = readReduced(ellipsoid);
  const { squares: n, size, parabolic } = readReduced(other);
  demand(size > 0n && n.length > 0, 'smallness is proved only for the nine kinds of the table');
  // At the vertex on axis i, the curvature towards axis j is |n[j]| / √(size·n[i]).
  const crossed = (list: Numbers) =>
    list.flatMap((at, i) => (at > 0n ? list.toSpliced(i, 1).map((to) => [to * to, at]) : []));
  const curvatures = parabolic ? n.map((to) => [4n * to * to, size]) : crossed(n);
  const sheets = parabolic ? [] : n.filter((c) => c > 0n);
  return (
    crossed(e).every(([own, ownAt]) =>
      curvatures.every(([its, itsAt]) => its * delta * ownAt <= own * size * itsAt),
    ) &&
    (sheets.length !== 1 || e.every((axis) => delta * sheets[0] <= size * axis))
  );
}

function isSmall([ellipsoid, other]: readonly Numbers[], map: Square): boolean {
  const product = (i: number, j: number) => total(range(3).map((k) => map[k][i] * map[k][j]));
  demand(
    range(3).every((i) => range(3).every((j) => product(i, j) === (i === j ? product(0, 0) : 0n))),
    'the map is not a similarity',
  );
  return (
    hasRoom(centred(ellipsoid), other) ||
    (readReduced(other).type === 'ellipsoid' && hasRoom(other, centred(ellipsoid)))
  );
}

/** Proves the type, and the smallness if one is claimed, or throws. */
export function checkContactWitness(
  quadrics: readonly Numbers[],
  type: string,
  witness: StoredWitness<StoredContactForm>,
  small?: unknown,
): void {
  const normal = witness.normalForm.quadrics.map(integers);
  const map = checkAffineConstruction(quadrics, normal, witness);
  const negated = BigInt(witness.basis[1][1]) * BigInt(witness.divisors[1]) < 0n;
  const found = certified(normal, witness.normalForm).replace('positive', negated ? 'negative' : 'positive');
  demand(found === type, `the certificate proves ${found}`);
  if (small !== undefined)
    demand(isSmall(normal, map) === small, `the semi-axes do not give small: ${small}`);
}
