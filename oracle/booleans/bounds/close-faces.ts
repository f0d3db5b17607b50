// Two curved faces that are closer to each other than the planes that enclose either. Those planes would leave the
// whole layer between them in doubt, so the second face is written as the first, p, plus a small difference d instead.
// The shape is then that of two equal faces, with the thin layers −d < p ≤ 0 and 0 < p ≤ −d added or taken away. Their
// thickness is about d divided by the slope of p.
import { CellFace } from './cell-face.ts';
import { ERROR_OF_SHARE, shareBehindPlane } from './cut-cube.ts';
import { type Clause, clauseHolds } from './formula.ts';
import { boundOneFace } from './one-face.ts';
import type { ShareBounds } from './share-bounds.ts';

/** Covers the few roundings in a thickness. The slope in it is a difference that loses at most two bits. */
const ERROR_OF_THICKNESS = 2 ** -40;

const difference = new CellFace();

/** The share of the lines along the axis at whose middle the face's terms up to the first degree are within `halfWidth` of 0. */
function shareOfLines({ coefficients }: CellFace, axis: number, halfWidth: number): number {
  if (halfWidth <= 0) return 0;
  const x = coefficients[1 + ((axis + 1) % 3)];
  const y = coefficients[1 + ((axis + 2) % 3)];
  return (
    shareBehindPlane(coefficients[0] - halfWidth, x, y, 0) -
    shareBehindPlane(coefficients[0] + halfWidth, x, y, 0)
  );
}

/** Sets the bounds on the share of the cell in which the clause holds, unless the faces are not close enough. */
export function boundCloseFaces(
  first: CellFace,
  second: CellFace,
  clause: Clause,
  bounds: ShareBounds,
): boolean {
  if (first.degree !== second.degree || first.degree === 1) return false;
  const axis = first.steepestAxis;
  const factor = first.coefficients[axis + 1] / second.coefficients[axis + 1];
  const thickness = first.curvedMost - first.curvedLeast;
  if (factor === 0 || !(Math.abs(factor * second.coefficients[0] - first.coefficients[0]) < thickness))
    return false;
  difference.length = first.length;
  for (let i = 0; i < first.length; i++)
    difference.coefficients[i] = factor * second.coefficients[i] - first.coefficients[i];
  // Each slack holds the face's own error, and far more than the two roundings of each coefficient here.
  difference.error = Math.abs(factor) * second.slack + first.slack;
  difference.enclose();
  const least = difference.lowerOffset - difference.slope;
  const most = difference.upperOffset + difference.slope;
  const size = Math.max(-least, most);
  const slope = Math.abs(first.coefficients[axis + 1]);
  const bending = first.bendingAlong(axis);
  if (!(size < thickness && bending < slope / 2)) return false;

  // A line along the axis meets a layer only if p is within `size` of 0 on it, and crosses all of it if p passes ±size.
  const spread = Math.max(first.curvedMost, -first.curvedLeast) + first.slack + size;
  const meeting = shareOfLines(first, axis, slope + spread) + 2 * ERROR_OF_SHARE;
  const crossing = Math.max(0, shareOfLines(first, axis, slope - spread) - 2 * ERROR_OF_SHARE);
  // A line has the length 2. A layer between two values of p has at most, and at least, this share for each unit of p.
  const widest = ((1 + ERROR_OF_THICKNESS) * meeting) / (2 * (slope - bending));
  const narrowest = ((1 - ERROR_OF_THICKNESS) * crossing) / (2 * (slope + bending));

  // The bit of the second face is set where p + d ≤ 0, or where p + d ≥ 0 if the factor is negative.
  const reversal = factor < 0 ? 2 : 0;
  const behindBoth = clauseHolds(clause, 3 ^ reversal);
  const behindNeither = clauseHolds(clause, reversal);
  if (behindBoth !== behindNeither) boundOneFace(first, behindBoth, bounds);
  else bounds.setWhole(behindBoth);
  const addLayer = (gain: number, thinnest: number, thickest: number) => {
    const low = narrowest * Math.max(0, thinnest);
    const high = widest * Math.max(0, thickest);
    bounds.low += gain * (gain > 0 ? low : high);
    bounds.high += gain * (gain > 0 ? high : low);
    bounds.momentError += Math.abs(gain) * high;
  };
  addLayer(Number(clauseHolds(clause, 1 ^ reversal)) - Number(behindBoth), least, most);
  addLayer(Number(clauseHolds(clause, 2 ^ reversal)) - Number(behindNeither), -most, -least);
  // The layers were measured for p as it is stored. The true first face is within its error of that, on either side.
  const errorBound = 4 * widest * first.error + ERROR_OF_SHARE;
  bounds.low -= errorBound;
  bounds.high += errorBound;
  bounds.momentError += errorBound;
  return true;
}
