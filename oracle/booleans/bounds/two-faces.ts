// A cell that two faces cross: one along an edge of the shape, or in a thin wall.
//
// The faces cut it into four quarters. Whatever the formula, its volume is a sum of whole multiples of the cell, one side
// of each face, and the quarter that those sides share. The sides are bounded closely (one-face.ts), and only that quarter
// between planes (wedge.ts). So the sides are chosen to make it small, and in a thin wall it is empty.
import type { CellFace } from './cell-face.ts';
import { type Clause, clauseHolds } from './formula.ts';
import { boundOneFace } from './one-face.ts';
import { ShareBounds } from './share-bounds.ts';
import { ERROR_OF_PLANES } from './tetrahedra.ts';
import { ERROR_OF_WEDGE, shareOfWedge } from './wedge.ts';

const inner = new Float64Array(8);
const outer = new Float64Array(8);
const part = new ShareBounds();

/** Writes the planes of a half-space within one side of the face and of one around it. */
function setPlanes(face: CellFace, isInside: boolean, at: number): void {
  const margin = ERROR_OF_PLANES * (face.norm + face.slack);
  const upper = face.upperOffset + margin;
  const lower = face.lowerOffset - margin;
  inner[at] = isInside ? upper : -lower;
  outer[at] = isInside ? lower : -upper;
  for (let k = 1; k < 4; k++)
    inner[at + k] = outer[at + k] = isInside ? face.coefficients[k] : -face.coefficients[k];
}

/** Bit i says whether the chosen side of face i is its inside. Any choice gives true bounds. */
function sidesOfSmallQuarter(faces: readonly CellFace[]): number {
  const further =
    Math.abs(faces[0].middleOffset) * faces[1].slope > Math.abs(faces[1].middleOffset) * faces[0].slope
      ? 0
      : 1;
  const far = faces[further];
  const near = faces[1 - further];
  // The far face gives its side that lacks the centre. The other gives its side that lacks the middle of the far face.
  const step = -far.middleOffset / far.slope;
  let value = near.middleOffset;
  for (let k = 1; k < 4; k++) value += near.coefficients[k] * step * Math.sign(far.coefficients[k]);
  return (Number(far.middleOffset > 0) << further) | (Number(value > 0) << (1 - further));
}

/** Sets the bounds on the share in which the clause holds. Neither face may be zero everywhere, as it would hold on both sides. */
export function boundTwoFaces(faces: readonly CellFace[], clause: Clause, bounds: ShareBounds): void {
  const sides = sidesOfSmallQuarter(faces);
  const inBoth = Number(clauseHolds(clause, sides));
  const inNeither = Number(clauseHolds(clause, sides ^ 3));
  let factorOfQuarter = inBoth - inNeither;
  bounds.setWhole(inNeither === 1);
  for (let i = 0; i < 2; i++) {
    const isInside = ((sides >> i) & 1) === 1;
    const factor = Number(clauseHolds(clause, sides ^ (2 >> i))) - inNeither;
    factorOfQuarter -= factor;
    setPlanes(faces[i], isInside, 4 * i);
    if (factor === 0) continue;
    boundOneFace(faces[i], isInside, part);
    bounds.add(factor, part);
  }
  const high = shareOfWedge(outer);
  part.setShare(high > 0 ? shareOfWedge(inner) - ERROR_OF_WEDGE : 0, high + ERROR_OF_WEDGE);
  bounds.add(factorOfQuarter, part);
}
