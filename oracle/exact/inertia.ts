import type { Matrix } from './matrices.ts';

/** The numbers of positive and negative eigenvalues. */
export type Inertia = readonly [positive: number, negative: number];

/** The inertia of a symmetric matrix, by fraction-free symmetric elimination. */
export function inertia(symmetric: Matrix): Inertia {
  let block = symmetric;
  let previous = 1n;
  let positive = 0;
  let negative = 0;
  while (block.length > 0) {
    const index = block.findIndex((row, i) => row[i] !== 0n);
    if (index < 0) {
      const sheared = withDiagonalEntry(block);
      if (sheared === undefined) break;
      block = sheared;
      continue;
    }
    const pivot = block[index][index];
    if (pivot > 0n === previous > 0n) positive++;
    else negative++;
    block = schurComplement(block, index, previous);
    previous = pivot;
  }
  return [positive, negative];
}

function schurComplement(block: Matrix, index: number, previous: bigint): Matrix {
  const pivotRow = block[index];
  const complement: bigint[][] = [];
  for (let i = 0; i < block.length; i++) {
    if (i === index) continue;
    const row: bigint[] = [];
    for (let j = 0; j < block.length; j++) {
      if (j === index) continue;
      if (j < i) {
        row.push(complement[row.length][complement.length]);
      } else {
        const minor = pivotRow[index] * block[i][j] - pivotRow[i] * pivotRow[j];
        row.push(previous === 1n ? minor : minor / previous);
      }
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
