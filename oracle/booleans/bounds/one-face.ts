// The share of a cell that lies on one side of one face, with a correction for the face's curvature.
//
// Two parallel planes around a face leave a layer in doubt, whose thickness goes with the square of the cell's size. Here
// the mean position of the face in that layer is integrated, and what stays in doubt goes with the cube of the size.
//
// The axes are renamed and reflected so that the polynomial p is steepest along z and rises along it. Dividing by that
// slope gives p = z − h(x, y) + E(x, y, z). The plane z = h = h₀ + a·x + b·y, with a ≥ b ≥ 0, is the middle of the layer, so
// |E| ≤ D in the cell. On each vertical line, the part with p ≤ 0 is as long as that from −1 up to h + δ, cut off at ±1, for
// some |δ| ≤ D.
//
// 1. On a line with |h| ≤ 1, the terms of p up to the second degree are e + d·t + s·t² at z = h + t, where e is quadratic in x
//    and y, and d is affine. The other terms are at most ρ. For any d₀ > 0, p is then within |d − d₀|·T + |s|·T² + ρ of
//    e + d₀·t, as long as |t| ≤ T. With T = D / min(1, d₀), the root −e/d₀ lies in that range, and so δ is within that error,
//    divided by d₀, of −e/d₀.
// 2. The integral of e over those lines follows from their moments. That of |d − d₀| is at most the root of their area
//    times the integral of (d − d₀)², by Cauchy and Schwarz. It is least if d₀ is the mean of d.
// 3. This ignores the cutting off at the ceiling z = 1, and takes a line with h > 1 as full. Either counts too much, by at
//    most T − |h − 1| on a line where that is positive. In the same way too little is counted at the floor.
import type { CellFace } from './cell-face.ts';
import { ERROR_OF_SHARE, shareBehindPlane } from './cut-cube.ts';
import { SquareMoments } from './cut-square.ts';
import type { ShareBounds } from './share-bounds.ts';

/** Past these, measured by the slope along z, the correction gains nothing. They also keep every term below small. */
const MAX_THICKNESS = 1;
const MAX_BENDING = 3 / 4;

/**
 * The face crosses the cell, so |h₀| < 4, and a, b and the sum of the sizes of the curved coefficients are at most 1.
 * Dividing by the slope changes p by far less than its slack. The lines where h = ±1 are placed within 32u, and a vertical line
 * that is that near to one of them obeys steps 1 and 3 on either side, if T is larger by as much.
 */
const ERROR_OF_LEVEL = 2 ** -44;
/**
 * Each moment of the lines with |h| ≤ 1 is a difference of two that are off by 2^−45. The integrals of h, h², e and (d − d₀)² add
 * those up with factors whose sizes sum to less than 64, since |h₀| + a + b < 6. Their own roundings are smaller, and
 * dividing by d₀ ≥ 1/4 and by the cell's volume of 8 does not enlarge them. That gives 2^−38, and this is twice as much.
 */
const ERROR_OF_INTEGRALS = 2 ** -37;

/** The index of the coefficient of sᵢ·sⱼ is at 3i + j. */
const PRODUCT_TERMS = Uint8Array.of(4, 5, 6, 5, 7, 8, 6, 8, 9);

const crossed = new SquareMoments();
const full = new SquareMoments();

/** A bound on the integral over the square of `reach` − |a·x + b·y − level|, where that is positive. */
function volumeNearLevel(a: number, b: number, level: number, reach: number): number {
  const toCorner = a + b - Math.abs(level) + reach + ERROR_OF_LEVEL;
  if (toCorner <= 0) return 0;
  // The area for each unit of a·x + b·y is at most 2/a, and falls to 0 towards the corners.
  return reach * Math.min(4, (reach * Math.min(2, toCorner / b)) / a);
}

/** Sets the bounds to those of the inside, unless the face is too curved for the correction. */
function boundWithCurvature(face: CellFace, bounds: ShareBounds): boolean {
  const { coefficients: terms, curvedLeast, curvedMost } = face;
  const zAxis = face.steepestAxis;
  const next = zAxis === 2 ? 0 : zAxis + 1;
  const other = 3 - zAxis - next;
  const xAxis = Math.abs(terms[next + 1]) >= Math.abs(terms[other + 1]) ? next : other;
  const yAxis = 3 - zAxis - xAxis;
  const scale = 1 / Math.abs(terms[zAxis + 1]);
  const depth = ((curvedMost - curvedLeast) / 2 + face.slack) * scale;
  const xSign = terms[xAxis + 1] > 0 ? -1 : 1;
  const ySign = terms[yAxis + 1] > 0 ? -1 : 1;
  const zSign = terms[zAxis + 1] > 0 ? 1 : -1;
  // A plane has no such terms, and their places may hold those of another face.
  const curving = face.degree > 1 ? scale : 0;
  const xx = terms[PRODUCT_TERMS[4 * xAxis]] * curving;
  const yy = terms[PRODUCT_TERMS[4 * yAxis]] * curving;
  const zz = terms[PRODUCT_TERMS[4 * zAxis]] * curving;
  const xy = terms[PRODUCT_TERMS[3 * xAxis + yAxis]] * xSign * ySign * curving;
  const xz = terms[PRODUCT_TERMS[3 * xAxis + zAxis]] * xSign * zSign * curving;
  const yz = terms[PRODUCT_TERMS[3 * yAxis + zAxis]] * ySign * zSign * curving;
  const bending = Math.abs(xz) + Math.abs(yz) + 2 * Math.abs(zz);
  if (!(2 * depth <= MAX_THICKNESS && bending <= MAX_BENDING)) return false;

  const middle = ((curvedMost + curvedLeast) / 2) * scale;
  const h0 = -(terms[0] * scale + middle);
  const a = Math.abs(terms[xAxis + 1]) * scale;
  const b = Math.abs(terms[yAxis + 1]) * scale;
  crossed.setBeyond(a, b, -1 - h0);
  full.setBeyond(a, b, 1 - h0);
  crossed.subtract(full);
  const { area } = crossed;
  // The integrals of h, h·x, h·y and h² over the lines that the plane crosses.
  const h = h0 * area + a * crossed.x + b * crossed.y;
  const hx = h0 * crossed.x + a * crossed.xx + b * crossed.xy;
  const hy = h0 * crossed.y + a * crossed.xy + b * crossed.yy;
  const hh = h0 * h + a * hx + b * hy;

  const constant = ((face.higherMost + face.higherLeast) / 2) * scale - middle;
  const rest = ((face.higherMost - face.higherLeast) / 2 + face.slack) * scale;
  const e =
    constant * area + xx * crossed.xx + xy * crossed.xy + yy * crossed.yy + xz * hx + yz * hy + zz * hh;
  // d is 1 + xz·x + yz·y + 2·zz·h. These are the integrals of d − 1 and of its square.
  const excess = xz * crossed.x + yz * crossed.y + 2 * zz * h;
  const squaredExcess =
    xz * (xz * crossed.xx + 2 * yz * crossed.xy + 4 * zz * hx) +
    yz * (yz * crossed.yy + 4 * zz * hy) +
    4 * zz * zz * hh;
  const meanExcess = area > 0 ? Math.max(-bending, Math.min(bending, excess / area)) : 0;
  const spread = squaredExcess - meanExcess * (2 * excess - meanExcess * area);
  const rounding = ERROR_OF_INTEGRALS * bending * bending;
  const deviation = Math.sqrt((area + ERROR_OF_INTEGRALS) * (spread + rounding));
  const d0 = 1 + meanExcess;
  const reach = depth / Math.min(1, d0) + ERROR_OF_LEVEL;
  const error = (reach * deviation + area * (Math.abs(zz) * reach * reach + rest)) / d0;
  const atCeiling = volumeNearLevel(a, b, 1 - h0, reach);
  const atFloor = volumeNearLevel(a, b, -1 - h0, reach);

  const volume = 2 * full.area + area + h - e / d0;
  bounds.low = (volume - error - atCeiling) / 8 - ERROR_OF_INTEGRALS;
  bounds.high = (volume + error + atFloor) / 8 + ERROR_OF_INTEGRALS;
  // The moments are those of what lies below the plane. The rest is within the layer, where no coordinate exceeds 1.
  bounds.moments[xAxis] = (xSign * (2 * full.x + crossed.x + hx)) / 8;
  bounds.moments[yAxis] = (ySign * (2 * full.y + crossed.y + hy)) / 8;
  bounds.moments[zAxis] = (zSign * (hh - area)) / 16;
  bounds.momentError = (reach * area + atCeiling + atFloor) / 8 + ERROR_OF_INTEGRALS;
  return true;
}

function boundBetweenPlanes(face: CellFace, bounds: ShareBounds): void {
  const { coefficients: terms } = face;
  bounds.setShare(
    shareBehindPlane(face.upperOffset, terms[1], terms[2], terms[3]) - ERROR_OF_SHARE,
    shareBehindPlane(face.lowerOffset, terms[1], terms[2], terms[3]) + ERROR_OF_SHARE,
  );
}

/** Sets the bounds to those of the inside (or the outside) of a face that crosses the cell. */
export function boundOneFace(face: CellFace, isInside: boolean, bounds: ShareBounds): void {
  if (!boundWithCurvature(face, bounds)) boundBetweenPlanes(face, bounds);
  if (!isInside) bounds.complement();
}

/** Found by trial on the cases of the suite. */
const WEIGHT_OF_CURVATURE = 0.6;

/** About how much of the layer between the face's two planes `boundOneFace` leaves in doubt. It only steers the subdivision. */
export function expectedShareOfLayer(face: CellFace): number {
  const axis = face.steepestAxis;
  const thickness = face.curvedMost - face.curvedLeast;
  const slope = Math.abs(face.coefficients[axis + 1]);
  const fromCurvature = (WEIGHT_OF_CURVATURE * (face.bendingAlong(axis) + thickness)) / slope;
  return Math.min(1, fromCurvature + (face.higherMost - face.higherLeast) / thickness);
}
