export type Vector = readonly bigint[];
/** A list of rows. */
export type Matrix = readonly Vector[];

export function tabulate(size: number, entry: (row: number, column: number) => bigint): bigint[][] {
  const rows: bigint[][] = [];
  for (let row = 0; row < size; row++) {
    const entries: bigint[] = [];
    for (let column = 0; column < size; column++) entries.push(entry(row, column));
    rows.push(entries);
  }
  return rows;
}

export const diagonal = (entries: Vector) => tabulate(entries.length, (i, j) => (i === j ? entries[i] : 0n));

export const identity = (size: number) => tabulate(size, (i, j) => (i === j ? 1n : 0n));

export const transpose = (matrix: Matrix): Matrix => matrix[0].map((_, j) => matrix.map((row) => row[j]));

export function dot(left: Vector, right: Vector): bigint {
  let sum = 0n;
  for (let i = 0; i < left.length; i++) {
    if (left[i] !== 0n) sum += left[i] * right[i];
  }
  return sum;
}

export const applyMatrix = (matrix: Matrix, vector: Vector): Vector => matrix.map((row) => dot(row, vector));

export function matrixProduct(left: Matrix, right: Matrix): Matrix {
  const columns = transpose(right);
  return left.map((row) => columns.map((column) => dot(row, column)));
}

/** s·A + t·B. */
export const combineMatrices = (s: bigint, a: Matrix, t: bigint, b: Matrix): Matrix =>
  a.map((row, i) => row.map((entry, j) => s * entry + t * b[i][j]));

export const principalSubmatrix = (matrix: Matrix, indices: readonly number[]): Matrix =>
  indices.map((i) => indices.map((j) => matrix[i][j]));

export const isZeroMatrix = (matrix: Matrix): boolean => matrix.every((row) => row.every((x) => x === 0n));

/** Bareiss's fraction-free elimination. Each pivot is a minor of the matrix, so divisions are exact. */
function echelon(matrix: Matrix): { rows: bigint[][]; pivots: number[]; lastMinor: bigint } {
  const rows = matrix.map((row) => row.slice());
  const pivots: number[] = [];
  const width = rows[0]?.length ?? 0;
  let previous = 1n;
  let swapped = false;
  for (let column = 0; column < width; column++) {
    const top = pivots.length;
    let found = top;
    while (found < rows.length && rows[found][column] === 0n) found++;
    if (found === rows.length) continue;
    const pivotRow = rows[found];
    if (found !== top) {
      rows[found] = rows[top];
      rows[top] = pivotRow;
      swapped = !swapped;
    }
    for (let i = top + 1; i < rows.length; i++) {
      const row = rows[i];
      for (let j = column + 1; j < width; j++) {
        const minor = row[j] * pivotRow[column] - row[column] * pivotRow[j];
        row[j] = top === 0 || minor === 0n ? minor : minor / previous;
      }
      row[column] = 0n;
    }
    previous = pivotRow[column];
    pivots.push(column);
  }
  return { rows, pivots, lastMinor: swapped ? -previous : previous };
}

/** Indices of columns that form a basis of the column space. */
export const pivotColumns = (matrix: Matrix): number[] => echelon(matrix).pivots;

export const rank = (matrix: Matrix): number => pivotColumns(matrix).length;

export function determinant(matrix: Matrix): bigint {
  const { pivots, lastMinor } = echelon(matrix);
  return pivots.length === matrix.length ? lastMinor : 0n;
}

/** A basis of the vectors that the matrix sends to zero. */
export function kernel(matrix: Matrix): Vector[] {
  const { rows, pivots, lastMinor } = echelon(matrix);
  const free = matrix[0].map((_, column) => column).filter((column) => !pivots.includes(column));
  return free.map((chosen) => {
    // By Cramer's rule this scale makes every coordinate an integer.
    const vector = matrix[0].map((_, column) => (column === chosen ? lastMinor : 0n));
    for (let i = pivots.length - 1; i >= 0; i--) {
      vector[pivots[i]] = -dot(rows[i], vector) / rows[i][pivots[i]];
    }
    return vector;
  });
}

/** The transposed matrix of cofactors: the inverse times the determinant. */
export function adjugate(matrix: Matrix): Matrix {
  return tabulate(matrix.length, (i, j) => {
    const minor = matrix.filter((_, row) => row !== j).map((row) => row.filter((_, column) => column !== i));
    return (i + j) % 2 === 0 ? determinant(minor) : -determinant(minor);
  });
}
