// Where to cut a triangle that no crease crosses. The cubic bound is best at a corner, so the cuts make corners of the
// directions at which the support function is low.
//
// This is a search in floating point. Any cut is valid, so the choice decides only the time.
import { add3, cross3, distance3, dot3, norm3, subtract3, type Vec3 } from '../../../float/vectors.ts';
import type { Cores } from '../../cores/cores.ts';
import { SUPPORT_NOISE } from '../../descent/witness-points.ts';
import { type Cubic, holdsAtCorners, holdsOnEdge, lowestOnEdge, sagOf } from './bernstein.ts';
import { cutAlongTangent } from './creases.ts';
import type { CubicBound } from './cubic-bound.ts';
import { type Cut, isArc, leadingCopy, NEXT, PREVIOUS, type Triangle } from './triangle.ts';

/** A direction lies on an edge if it is within this angle of it. */
const ON_EDGE = 2e-15;
/** A cut of an edge leaves at least this share of it on either side. */
const LEAST_SHARE = 0.01;
/** Two images count as nearly parallel if their sum is shorter than their two lengths by less than this share. */
const NEARLY_PARALLEL = 0.05;

/** A cut through a direction, if that is in the triangle and is no corner. The corners must run anticlockwise. */
export function cutThrough(triangle: Triangle, direction: Vec3): Cut | undefined {
  // The weight of a corner in the direction is the volume that the direction spans with the opposite edge.
  const volumes = [0.5, 0.5, 0.5];
  let [nearest, least, edgesThrough] = [0, Infinity, 0];
  for (let edge = 0; edge < 3; edge++) {
    const from = triangle[edge].direction;
    const inwards = cross3(from, subtract3(triangle[NEXT[edge]].direction, from));
    volumes[edge] = dot3(inwards, subtract3(direction, from));
    const angle = volumes[edge] / norm3(inwards);
    if (!(angle > -ON_EDGE)) return undefined;
    if (angle < ON_EDGE) edgesThrough++;
    if (angle < least) [nearest, least] = [edge, angle];
  }
  const [ofStart, ofEnd] = [volumes[NEXT[nearest]], volumes[PREVIOUS[nearest]]];
  return edgesThrough > 1 ? undefined : { edge: nearest, share: ofEnd / (ofStart + ofEnd) };
}

interface CutAndLoss extends Cut {
  /** About how much the bound loses along the edge. */
  readonly loss: number;
}

/** For a core whose extent has only a linear bound. That loses by the angle between two images, which the cut halves. */
function cutForLinearBound(triangle: Triangle, side: number, lowest: number): CutAndLoss {
  let [edge, loss] = [0, -Infinity];
  for (let i = 0; i < 3; i++) {
    const [from, to] = [triangle[i].terms[side], triangle[NEXT[i]].terms[side]];
    const lossHere = from.extent + to.extent - norm3(add3(from.image, to.image));
    if (lossHere > loss) [edge, loss] = [i, lossHere];
  }
  const extentAt = (corner: number) => triangle[corner].terms[side].extent;
  const [atStart, atEnd, opposite] = [extentAt(edge), extentAt(NEXT[edge]), extentAt(PREVIOUS[edge])];
  // If only a short image at the opposite corner rules the cubic out, that corner is cut off.
  const isOppositeToBlame =
    loss < NEARLY_PARALLEL * (atStart + atEnd) && 2 * opposite < Math.min(atStart, atEnd);
  return isOppositeToBlame && lowest !== PREVIOUS[edge]
    ? { edge: atStart > atEnd ? PREVIOUS[edge] : NEXT[edge], share: 0.5, loss }
    : { edge, share: atStart / (atStart + atEnd), loss };
}

/** The edge along which the cubic sags most, of those on which it fails if there are any. */
function worstEdge(triangle: Triangle, cubic: Cubic): { edge: number; sag: number; fails: boolean } {
  let worst = { edge: 0, sag: -Infinity, fails: false };
  for (let edge = 0; edge < (isArc(triangle) ? 1 : 3); edge++) {
    const [sag, fails] = [sagOf(cubic, edge), holdsAtCorners(cubic) && !holdsOnEdge(cubic, edge)];
    if (fails === worst.fails ? sag > worst.sag : fails) worst = { edge, sag, fails };
  }
  return worst;
}

/** Cuts at the lowest points of edges put the new edges along the floor of a valley, however narrow that is. */
function shareAtLowest(cubic: Cubic, edge: number): number {
  const lowest = lowestOnEdge(cubic, edge);
  return lowest > 0 && lowest < 1 ? Math.min(Math.max(lowest, LEAST_SHARE), 1 - LEAST_SHARE) : 0.5;
}

/** A cut of the edge along which the bound, which has just failed on this triangle, loses most. */
export function cutAtLargestLoss(cores: Cores, triangle: Triangle, bound: CubicBound): Cut {
  const { edge, sag, fails } = worstEdge(triangle, bound.total);
  const alongTangent =
    fails && (cutAlongTangent(cores, triangle, edge, 0) ?? cutAlongTangent(cores, triangle, edge, 1));
  if (alongTangent) return alongTangent;

  let cut: Cut = { edge, share: fails ? shareAtLowest(bound.total, edge) : 0.5 };
  // A sag does not explain a failure at a corner.
  let most = Math.max(holdsAtCorners(bound.total) ? sag : 0, 2 * SUPPORT_NOISE * cores.size);
  for (let side = 0; side < 2; side++) {
    if (!bound.isLinear[side]) continue;
    const other = cutForLinearBound(triangle, side, bound.lowest);
    const loss = other.loss * leadingCopy(cores.pair, triangle, side).scale;
    if (loss > most) [cut, most] = [other, loss];
  }
  return cut;
}

export function cutAtLongestEdge(triangle: Triangle): Cut {
  const lengths = triangle.map(({ direction }, i) => distance3(direction, triangle[NEXT[i]].direction));
  return { edge: lengths.indexOf(Math.max(...lengths)), share: 0.5 };
}
