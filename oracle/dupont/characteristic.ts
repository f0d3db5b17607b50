import { combineMatrices, type Matrix, principalSubmatrix } from '../exact/matrices.ts';
import type { BinaryForm, Point } from './binary-forms.ts';

/** Two symmetric matrices of one size, at most 4. */
export interface Pencil {
  readonly s: Matrix;
  readonly t: Matrix;
}

/** R(λ, μ) = λS + μT. */
export const memberAt = ({ s, t }: Pencil, [lambda, mu]: Point): Matrix => combineMatrices(lambda, s, mu, t);

export const restrict = ({ s, t }: Pencil, variables: readonly number[]): Pencil => ({
  s: principalSubmatrix(s, variables),
  t: principalSubmatrix(t, variables),
});

/** The 2×2 minor of R in rows i, i + 1 and columns k, l. */
function minor({ s, t }: Pencil, i: number, k: number, l: number): BinaryForm {
  const [s0, s1, t0, t1] = [s[i], s[i + 1], t[i], t[i + 1]];
  return [
    s0[k] * s1[l] - s0[l] * s1[k],
    s0[k] * t1[l] + t0[k] * s1[l] - s0[l] * t1[k] - t0[l] * s1[k],
    t0[k] * t1[l] - t0[l] * t1[k],
  ];
}

function addProduct(sum: bigint[], left: BinaryForm, right: BinaryForm): void {
  for (let i = 0; i < left.length; i++) {
    for (let j = 0; j < right.length; j++) sum[i + j] += left[i] * right[j];
  }
}

/** D(λ, μ) = det R(λ, μ) for a size from 2 to 4, by Laplace's expansion along the two upper rows. */
export function characteristicForm(pencil: Pencil): BinaryForm {
  const { s, t } = pencil;
  if (s.length === 2) return minor(pencil, 0, 0, 1);
  const sum: bigint[] = new Array(s.length + 1).fill(0n);
  if (s.length === 3) {
    for (let k = 0; k < 3; k++)
      addProduct(sum, minor(pencil, 0, (k + 1) % 3, (k + 2) % 3), [s[2][k], t[2][k]]);
    return sum;
  }
  const corner = minor(pencil, 0, 2, 3);
  addProduct(sum, corner, corner);
  addProduct(sum, minor(pencil, 0, 0, 1), minor(pencil, 2, 2, 3));
  addProduct(sum, minor(pencil, 0, 0, 2), minor(pencil, 2, 3, 1));
  addProduct(sum, minor(pencil, 0, 0, 3), minor(pencil, 2, 1, 2));
  addProduct(sum, minor(pencil, 0, 1, 2), minor(pencil, 2, 0, 3));
  addProduct(sum, minor(pencil, 0, 1, 3), minor(pencil, 2, 2, 0));
  return sum;
}
