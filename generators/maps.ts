import { determinant, type Matrix, tabulate } from '../oracle/exact/matrices.ts';
import { type Random, until } from './random.ts';

/** An invertible matrix with entries of at most `bits` bits and a determinant of either sign. */
export function invertibleMatrix(random: Random, size: number, bits: number): Matrix {
  return until(() => {
    const matrix = tabulate(size, () => random.signed(bits));
    return determinant(matrix) === 0n ? undefined : matrix;
  });
}

/** Permutes the variables and scales each by a non-zero integer of at most `bits` bits. */
export function scaledPermutation(random: Random, size: number, bits: number): Matrix {
  const images = random.shuffle(Array.from({ length: size }, (_, i) => i));
  return tabulate(size, (i, j) =>
    images[i] === j ? random.sign() * random.ofLength(random.int(1, bits)) : 0n,
  );
}
