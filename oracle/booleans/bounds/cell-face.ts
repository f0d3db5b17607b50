// A face within one cell: its polynomial in coordinates that run from −1 to 1 there, and two parallel planes that
// enclose it. This is a Taylor model of the first order (Makino and Berz, "Taylor models and other validated functional
// inclusion methods", 2003). Halving a cell quarters the distance between the planes.
import { UNIT_ROUNDOFF } from '../../float/conversions.ts';
import { shiftTrivariate, TRIVARIATE_LENGTHS, TRIVARIATE_POWERS } from '../../float/trivariate.ts';

/** On the cube, no monomial exceeds 1 in size, and one with even powers only is not negative. */
const IS_SQUARE = Uint8Array.from(TRIVARIATE_POWERS, (powers) =>
  Number(powers.every((power) => power % 2 === 0)),
);
const FIRST_CUBIC_TERM = TRIVARIATE_LENGTHS[2];
const POWERS_BY_AXIS = [0, 1, 2].map((axis) => Uint8Array.from(TRIVARIATE_POWERS, (powers) => powers[axis]));
/** The indices of a variable's square and of its two mixed products. Nearly all cells have a quadric, so it pays to skip the rest. */
const QUADRATIC_TERMS = Uint8Array.from(
  [
    [4, 5, 6],
    [7, 5, 8],
    [9, 6, 8],
  ].flat(),
);
const HALVINGS_BY_AXIS = POWERS_BY_AXIS.map((powers) => Float64Array.from(powers, (power) => 2 ** -power));

/**
 * All errors are shares of the norm N, the sum of the sizes of the coefficients, which bounds the polynomial on the cube.
 *
 * Halving scales by powers of two, which is exact, and shifts by ±1, in which a term passes through at most ten
 * additions. The sizes of all terms still add up to N, so the values change by less than 11uN.
 */
const ERROR_OF_HALVING = 16 * UNIT_ROUNDOFF;
/** An enclosure adds up at most 35 coefficients, and its users make a few more additions and products of that size. */
const ERROR_OF_SUMS = 64 * UNIT_ROUNDOFF;

/** The scaling and the shift of `setToHalf`, written out for a quadric. A term passes through at most two additions. */
function halveQuadric(given: Float64Array, axis: number, side: number, half: Float64Array): void {
  const squareAt = QUADRATIC_TERMS[3 * axis];
  const firstAt = QUADRATIC_TERMS[3 * axis + 1];
  const secondAt = QUADRATIC_TERMS[3 * axis + 2];
  const square = given[squareAt] / 4;
  const first = given[firstAt] / 2;
  const second = given[secondAt] / 2;
  const linear = given[axis + 1] / 2 + side * square;
  // The places of the other two variables, in their order.
  const firstOther = axis === 0 ? 2 : 1;
  const secondOther = axis === 2 ? 2 : 3;
  for (let i = 4; i < 10; i++) half[i] = given[i];
  half[0] = given[0] + side * linear;
  half[axis + 1] = linear + side * square;
  half[firstOther] = given[firstOther] + side * first;
  half[secondOther] = given[secondOther] + side * second;
  half[squareAt] = square;
  half[firstAt] = first;
  half[secondAt] = second;
}

export const INSIDE = 1;
export const OUTSIDE = -1;
export const CROSSED = 0;

export class CellFace {
  degree = 0;
  length = 0;
  readonly coefficients = new Float64Array(TRIVARIATE_LENGTHS[4]);
  /** The most by which the true polynomial differs from this one in the cell. */
  error = 0;
  norm = 0;
  /** The error, and that of adding up coefficients. */
  slack = 0;
  /** The range of the terms above the first degree, but for the slack. */
  curvedLeast = 0;
  curvedMost = 0;
  /** The same for the terms above the second degree, which only a torus has. */
  higherLeast = 0;
  higherMost = 0;
  /** The most that the terms of the first degree add up to. */
  slope = 0;

  /** From `roundedFace`, whose coefficients are within uN in all, and a little for the bits that it drops. */
  static ofWholeCube(coefficients: Float64Array): CellFace {
    const face = new CellFace();
    face.length = coefficients.length;
    face.degree = TRIVARIATE_LENGTHS.indexOf(face.length);
    face.coefficients.set(coefficients);
    face.error = 2 * UNIT_ROUNDOFF * coefficients.reduce((sum, entry) => sum + Math.abs(entry), 0);
    face.enclose();
    return face;
  }

  /** Becomes the parent's face in its lower (side −1) or upper (side 1) half along the axis. */
  setToHalf(parent: CellFace, axis: number, side: number): void {
    const { coefficients } = this;
    const { length, degree, coefficients: given } = parent;
    this.degree = degree;
    this.length = length;
    this.error = parent.error + ERROR_OF_HALVING * parent.norm;
    if (degree === 2) {
      halveQuadric(given, axis, side, coefficients);
      this.#encloseQuadric();
      return;
    }
    const halvings = HALVINGS_BY_AXIS[axis];
    for (let i = 0; i < length; i++) coefficients[i] = given[i] * halvings[i];
    shiftTrivariate(coefficients, degree, axis, side);
    this.enclose();
  }

  /** As `enclose`, without its loop. */
  #encloseQuadric(): void {
    const { coefficients } = this;
    const xx = coefficients[4];
    const yy = coefficients[7];
    const zz = coefficients[9];
    const mixed = Math.abs(coefficients[5]) + Math.abs(coefficients[6]) + Math.abs(coefficients[8]);
    const negative = (Math.abs(xx) - xx + (Math.abs(yy) - yy) + (Math.abs(zz) - zz)) / 2;
    const positive = (Math.abs(xx) + xx + (Math.abs(yy) + yy) + (Math.abs(zz) + zz)) / 2;
    this.curvedLeast = -(mixed + negative);
    this.curvedMost = mixed + positive;
    this.higherLeast = this.higherMost = 0;
    this.slope = Math.abs(coefficients[1]) + Math.abs(coefficients[2]) + Math.abs(coefficients[3]);
    this.norm = Math.abs(coefficients[0]) + this.slope + (mixed + negative + positive);
    this.slack = this.error + ERROR_OF_SUMS * this.norm;
  }

  enclose(): void {
    const { coefficients } = this;
    let least = 0;
    let most = 0;
    let curved = 0;
    this.higherLeast = this.higherMost = 0;
    for (let i = this.length - 1; i >= 4; i--) {
      const term = coefficients[i];
      const size = Math.abs(term);
      curved += size;
      least -= IS_SQUARE[i] ? (size - term) / 2 : size;
      most += IS_SQUARE[i] ? (size + term) / 2 : size;
      if (i !== FIRST_CUBIC_TERM) continue;
      this.higherLeast = least;
      this.higherMost = most;
    }
    this.curvedLeast = least;
    this.curvedMost = most;
    this.slope = Math.abs(coefficients[1]) + Math.abs(coefficients[2]) + Math.abs(coefficients[3]);
    this.norm = Math.abs(coefficients[0]) + this.slope + curved;
    this.slack = this.error + ERROR_OF_SUMS * this.norm;
  }

  /** The polynomial is at least this plus its terms of the first degree. */
  get lowerOffset(): number {
    return this.coefficients[0] + this.curvedLeast - this.slack;
  }

  /** The polynomial is at most this plus its terms of the first degree. */
  get upperOffset(): number {
    return this.coefficients[0] + this.curvedMost + this.slack;
  }

  /** Halfway between those two. */
  get middleOffset(): number {
    return this.coefficients[0] + (this.curvedLeast + this.curvedMost) / 2;
  }

  get steepestAxis(): number {
    const { coefficients } = this;
    const axis = Math.abs(coefficients[1]) > Math.abs(coefficients[2]) ? 0 : 1;
    return Math.abs(coefficients[axis + 1]) > Math.abs(coefficients[3]) ? axis : 2;
  }

  /** Where the whole cell is, if that is proved. */
  get side(): number {
    if (this.lowerOffset > this.slope) return OUTSIDE;
    return this.upperOffset < -this.slope ? INSIDE : CROSSED;
  }

  /**
   * A bound on the share of the cell that is not on the side of its centre. There the terms of the first degree are within
   * `reach` of their extreme, which confines the steepest coordinate to a slab. The slack has room for these roundings.
   */
  get shareBeyond(): number {
    const reach = this.slope + (this.middleOffset > 0 ? -this.lowerOffset : this.upperOffset) + this.slack;
    return reach / (2 * Math.abs(this.coefficients[this.steepestAxis + 1]));
  }

  /** A bound on what the terms above the first degree add to the derivative along the axis. It is within 35u of itself. */
  bendingAlong(axis: number): number {
    const { coefficients, length } = this;
    if (this.degree === 2) {
      return (
        2 * Math.abs(coefficients[QUADRATIC_TERMS[3 * axis]]) +
        Math.abs(coefficients[QUADRATIC_TERMS[3 * axis + 1]]) +
        Math.abs(coefficients[QUADRATIC_TERMS[3 * axis + 2]])
      );
    }
    const powers = POWERS_BY_AXIS[axis];
    let sum = 0;
    for (let i = 4; i < length; i++) sum += powers[i] * Math.abs(coefficients[i]);
    return sum;
  }
}
