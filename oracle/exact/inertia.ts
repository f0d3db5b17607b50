import type { Matrix } from './matrices.ts';

/** The numbers of positive and negative eigenvalues. */
export type Inertia = readonly [positive: number, negative: number];

/**
 * The inertia of a symmetric matrix of size at most 4, by symmetric elimination. Nothing is divided, which
 * at this size costs less than keeping the entries short.
 */
export function inertia(symmetric: Matrix): Inertia {
  let block = symmetric;
  let negated = false;
  let positive = 0;
  let negative = 0;
  while (block.length > 0) {
    let index = 0;
    while (index < block.length && block[index][index] === 0n) index++;
    if (index === block.length) {
      const sheared = withDiagonalEntry(block);
      if (sheared === undefined) break;
      block = sheared;
      continue;
    }
    // A negative pivot turns the sign of all that is left.
    negated = negated !== block[index][index] < 0n;
    if (negated) negative++;
    else positive++;
    block = scaledSchurComplement(block, index);
  }
  return [positive, negative];
}

/** The pivot times its Schur complement. */
function scaledSchurComplement(block: Matrix, index: number): Matrix {
  const pivotRow = block[index];
  const complement: bigint[][] = [];
  for (let i = 0; i < block.length; i++) {
    if (i === index) continue;
    const row: bigint[] = [];
    for (let j = 0; j < block.length; j++) {
      if (j === index) continue;
      row.push(
        j < i
          ? complement[row.length][complement.length]
          : pivotRow[index] * block[i][j] - pivotRow[i] * pivotRow[j],
      );
    }
    complement.push(row);
  }
  return complement;
}

/** For a zero diagonal: a congruent matrix with a non-zero diagonal entry, unless all is zero. */
function withDiagonalEntry(block: Matrix): Matrix | undefined {
  for (let i = 0; i < block.length; i++) {
    const j = block[i].findIndex((entry) => entry !== 0n);
    if (j < 0) continue;
    const sheared = block.map((row) => row.with(i, row[i] + row[j]));
    sheared[i] = sheared[i].map((entry, column) => entry + sheared[j][column]);
    return sheared;
  }
  return undefined;
}

export const isDefinite = (symmetric: Matrix): boolean =>
  Math.max(...inertia(symmetric)) === symmetric.length;
