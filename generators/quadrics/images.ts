// Quadrics after a change of variables and of the pencil's basis. Short numbers are multiplied in doubles, which gives
// the same integers as bigints do in a fraction of the time.
//
// Let the coefficients, the entries of the congruence P and the weights of the basis be at most q, p and w in size. A
// coefficient of a member is then at most 2·w·q, and an entry of its doubled matrix M at most 4·w·q. An entry of PᵀMP
// is a sum of 16 products, so neither it nor any partial sum passes 64·w·q·p². While that is below 2⁵², every number on
// the way is an integer that a double holds, and nothing is rounded.

import { content, contentOfDoubles } from '../../oracle/exact/gcd.ts';
import { identity, type Matrix } from '../../oracle/exact/matrices.ts';
import { MONOMIALS, mixQuadrics, type Quadric, substitute } from '../../oracle/geometry/quadric.ts';

/** Working space for the numbers of one call, row after row. */
const coefficients = new Float64Array(20);
const map = new Float64Array(16);
const weights = new Float64Array(4);
const member = new Float64Array(16);
const product = new Float64Array(16);

/** Copies rows into working space, with zeros after them, and returns the largest size of an entry. */
function load(target: Float64Array, rows: Matrix, width: number): number {
  let largest = 1;
  for (let i = 0, k = 0; k < target.length; i++) {
    for (let j = 0; j < width; j++, k++) {
      const entry = i < rows.length && j < rows[i].length ? rows[i][j] : 0n;
      target[k] = entry === 0n ? 0 : Number(entry);
      largest = Math.max(largest, Math.abs(target[k]));
    }
  }
  return largest;
}

/** Loads the numbers, and says whether they are short enough. Those past the range of a double give ∞, and are not. */
function loadIfShort(quadrics: readonly Quadric[], congruence: Matrix, basis: Matrix): boolean {
  const ofMaps = 64 * load(map, congruence, 4) ** 2 * load(weights, basis, 2);
  return ofMaps < 2 ** 52 && ofMaps * load(coefficients, quadrics, 10) < 2 ** 52;
}

const ROWS = MONOMIALS.map(([row]) => row);
const COLUMNS = MONOMIALS.map(([, column]) => column);

/** The image that one row of the loaded basis gives. */
function shortImage(row: number): number[] {
  for (let k = 0; k < 10; k++) {
    const coefficient = weights[2 * row] * coefficients[k] + weights[2 * row + 1] * coefficients[10 + k];
    const entry = ROWS[k] === COLUMNS[k] ? 2 * coefficient : coefficient;
    member[4 * ROWS[k] + COLUMNS[k]] = entry;
    member[4 * COLUMNS[k] + ROWS[k]] = entry;
  }
  for (let i = 0; i < 16; i += 4) {
    for (let j = 0; j < 4; j++) {
      let sum = 0;
      for (let k = 0; k < 4; k++) sum += member[i + k] * map[4 * k + j];
      product[i + j] = sum;
    }
  }
  const image: number[] = [];
  for (let m = 0; m < 10; m++) {
    let sum = 0;
    for (let k = 0; k < 16; k += 4) sum += map[k + ROWS[m]] * product[k + COLUMNS[m]];
    image.push(ROWS[m] === COLUMNS[m] ? sum / 2 : sum);
  }
  return image;
}

const SAME_BASIS = identity(2);

/** The form X ↦ q(congruence·X) for each quadric q. */
export function substituted(quadrics: readonly Quadric[], congruence: Matrix): Quadric[] {
  return loadIfShort(quadrics, congruence, SAME_BASIS)
    ? quadrics.map((_, row) => shortImage(row).map((c) => BigInt(c)))
    : quadrics.map((quadric) => substitute(quadric, congruence));
}

/** Quadric i is (basis[i][0]·A + basis[i][1]·B)(congruence·X) / divisors[i], and has no common factor left. */
export function primitiveImages(
  normal: readonly Quadric[],
  congruence: Matrix,
  basis: Matrix,
): { quadrics: Quadric[]; divisors: bigint[] } {
  const isShort = loadIfShort(normal, congruence, basis);
  const quadrics: Quadric[] = [];
  const divisors: bigint[] = [];
  for (let row = 0; row < basis.length; row++) {
    if (isShort) {
      const image = shortImage(row);
      const divisor = contentOfDoubles(image);
      quadrics.push(image.map((c) => BigInt(c / divisor)));
      divisors.push(BigInt(divisor));
    } else {
      const image = substitute(mixQuadrics(basis[row], normal), congruence);
      const divisor = content(image);
      quadrics.push(divisor === 1n ? image : image.map((c) => c / divisor));
      divisors.push(divisor);
    }
  }
  return { quadrics, divisors };
}
