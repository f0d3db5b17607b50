// The values of y at which the lines of a slice change their form: where a face's curve turns back, and where two curves
// cross. They are the roots of resultants, which eliminate z.
import { TRIVARIATE_LENGTHS, trivariateIndex } from '../../../float/trivariate.ts';
import { floatRootsBetween } from '../numerics/roots.ts';
import { boxesMeet, expandFaceAt, type SceneFace } from './scene.ts';

/** The coefficients of a polynomial in y, from the constant up. */
type InY = number[];
/** For each power of z, its factor. */
type Curve = InY[];

/** The index of yʲ·zᵏ is at [k][j]. */
export const SLICE_INDICES = [0, 1, 2, 3, 4].map((k) =>
  Array.from({ length: 5 - k }, (_, j) => trivariateIndex([0, j, k])),
);

const expansion = new Float64Array(TRIVARIATE_LENGTHS[4]);

function curveAbout(face: SceneFace, centre: readonly number[]): Curve {
  expandFaceAt(face, centre, expansion);
  const curve: Curve = [];
  for (let k = 0; k <= face.degree; k++) {
    const factor: InY = [];
    for (let j = 0; j + k <= face.degree; j++) factor.push(expansion[SLICE_INDICES[k][j]]);
    curve.push(factor);
  }
  return curve;
}

function addProduct(sum: InY, sign: number, left: InY, right: InY): void {
  if (left.length === 0 || right.length === 0) return;
  while (sum.length < left.length + right.length - 1) sum.push(0);
  for (let i = 0; i < left.length; i++)
    for (let j = 0; j < right.length; j++) sum[i + j] += sign * left[i] * right[j];
}

/** By expansion along the rows. The minor of the first rows in a set of columns is at the number with those bits. */
function determinantOf(rows: readonly InY[][]): InY {
  const minors: InY[] = [[1]];
  for (let columns = 1; columns < 1 << rows.length; columns++) {
    let row = -1;
    for (let rest = columns; rest > 0; rest >>= 1) row += rest & 1;
    const sum: InY = [];
    for (let column = rows.length - 1, sign = 1; column >= 0; column--) {
      if (((columns >> column) & 1) === 0) continue;
      addProduct(sum, sign, rows[row][column], minors[columns ^ (1 << column)]);
      sign = -sign;
    }
    minors.push(sum);
  }
  return minors[minors.length - 1];
}

/**
 * The determinant of Bézout's matrix, for degrees m ≥ n in z. Its rows are the multiples of g that have a degree below m,
 * and n combinations of f and zᵐ⁻ⁿ·g in which the higher powers cancel. Where the curves nearly coincide, those rows
 * are small, and so the resultant keeps what digits their difference has.
 */
function resultantOf(f: Curve, g: Curve): InY {
  const m = f.length - 1;
  const n = g.length - 1;
  const rows: InY[][] = [];
  for (let shift = 0; shift < m - n; shift++) {
    const row: InY[] = [];
    for (let column = 0; column < m; column++)
      row.push(column >= shift && column - shift <= n ? g[column - shift] : []);
    rows.push(row);
  }
  for (let leading = 0; leading < n; leading++) {
    const row: InY[] = [];
    for (let column = 0; column < m; column++) {
      const entry: InY = [];
      // The leading terms of each polynomial multiply the rest of the other.
      for (let power = 0; power <= leading && power <= column; power++) {
        const rest = column - power;
        if (rest >= m - leading) continue;
        if (rest >= m - n) addProduct(entry, 1, f[m - leading + power], g[rest - (m - n)]);
        addProduct(entry, -1, g[n - leading + power], f[rest]);
      }
      row.push(entry);
    }
    rows.push(row);
  }
  return determinantOf(rows);
}

/** A turning point of a resultant is taken for a double root if its value is this share of its terms. A false one is harmless. */
const TOUCH = 1e-9;

/**
 * Roots are sought beyond the faces' boxes by this share of the narrower one. At an apex the box ends at a double root,
 * which rounding moves by far more than the box's own margin, and without it a whole part of the slice would be lost.
 */
const MARGIN = 2 ** -10;

const roots = new Float64Array(32);

/** With the same face twice, these are the points of its silhouette. */
function addCrossings(first: SceneFace, second: SceneFace, x: number, breakpoints: number[]): void {
  const margin = MARGIN * Math.min(first.box[4] - first.box[1], second.box[4] - second.box[1]);
  const from = Math.max(first.box[1], second.box[1]) - margin;
  const half = (Math.min(first.box[4], second.box[4]) + margin - from) / 2;
  const z = (Math.max(first.box[2], second.box[2]) + Math.min(first.box[5], second.box[5])) / 2;
  const centre = [x, from + half, z];
  const f = curveAbout(first, centre);
  const g =
    first === second
      ? f.slice(1).map((factor, k) => factor.map((entry) => (k + 1) * entry))
      : curveAbout(second, centre);
  const resultant = f.length >= g.length ? resultantOf(f, g) : resultantOf(g, f);
  let size = 0;
  for (let i = resultant.length - 1; i >= 0; i--) size = size * half + Math.abs(resultant[i]);
  const count = floatRootsBetween(resultant, resultant.length - 1, -half, half, roots, TOUCH * size);
  for (let i = 0; i < count; i++) breakpoints.push(from + half + roots[i]);
}

/** In no order. Many lie on no part of the shape's boundary. */
export function breakpointsOfSlice(faces: readonly SceneFace[], x: number): number[] {
  const breakpoints: number[] = [];
  for (let i = 0; i < faces.length; i++) {
    if (faces[i].degree > 1) addCrossings(faces[i], faces[i], x, breakpoints);
    for (let j = 0; j < i; j++)
      if (boxesMeet(faces[i].box, faces[j].box)) addCrossings(faces[i], faces[j], x, breakpoints);
  }
  return breakpoints;
}
