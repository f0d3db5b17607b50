// Finds gaps that fall between the stored true points. A reply that covers a piece only in part has to stop or turn
// back somewhere, so the true curve is sliced just beyond each such end.
//
// This only adds true points for the rule against missing parts to judge. Its constants decide how short a gap can be
// found, and never make a reply wrong.
import { boxDiagonal } from '../../../float/boxes.ts';
import {
  addScaled3,
  distance3,
  dominantAxis,
  dot3,
  type Floats,
  IDENTITY3,
  norm3,
  normaliseAnyLength3,
  scale3,
  subtract3,
} from '../../../float/vectors.ts';
import type { ArcTree } from '../reply/arc-tree.ts';
import {
  areBoxesApart,
  type BezierArc,
  boundsOfArc,
  controlPoint,
  degreeOfArc,
  endOf,
  startOf,
  subdivide,
} from '../reply/bezier-arcs.ts';
import type { TruePoint } from '../setting/checker.ts';
import { type CurveSetting, depthInRegion } from '../setting/setting.ts';
import type { TruePointSearch } from '../true-points/find.ts';

interface End {
  readonly at: Floats;
  /** Where the curve would go on. */
  readonly direction: Floats;
}

/** Slicing is exact and slow, so only the ends with the most room ahead get it. */
const MAX_SLICED = 24;
/** After this many subdivisions an arc is about as short as its rounding. */
const MAX_DEPTH = 40;
/** The true curve may bend away from the reply's tangent, so it is sliced at three distances ahead. */
const SHARES_OF_ROOM = [1 / 2, 1 / 16, 1 / 256];
/** The nearest slice, in allowances. A point within 4 of the reply is never missing, so a nearer one is of no use. */
const LEAST_STEP = 6;
/** A point ahead of an end is clear if the reply is at least this share of the step away, which the end itself is. */
const CLEARANCE = 0.7;

/** Whether the control polygon, and so the arc, never moves backwards along the chord. */
function isMonotone(arc: BezierArc): boolean {
  const { net } = arc;
  if (net.length <= 8) return true;
  const chord = subtract3(endOf(arc), startOf(arc));
  for (let i = 4; i < net.length; i += 4) {
    const advance =
      (net[i] - net[i - 4]) * chord[0] +
      (net[i + 1] - net[i - 3]) * chord[1] +
      (net[i + 2] - net[i - 2]) * chord[2];
    if (advance < 0) return false;
  }
  return chord.some(Boolean) || boxDiagonal(boundsOfArc(arc)) === 0;
}

/** A tangent with which an arc leaves its end, or its start. */
function leaving(arc: BezierArc, atEnd: boolean): Floats {
  const last = degreeOfArc(arc);
  const tip = controlPoint(arc, atEnd ? last : 0);
  const chord = subtract3(tip, controlPoint(arc, atEnd ? 0 : last));
  for (let k = 1; k < last; k++) {
    const step = subtract3(tip, controlPoint(arc, atEnd ? last - k : k));
    // Control points that all but coincide give no direction.
    if (dot3(step, step) >= 1e-6 * dot3(chord, chord)) return step;
  }
  return chord;
}

const endOfArc = (arc: BezierArc, atEnd: boolean): End => ({
  at: atEnd ? endOf(arc) : startOf(arc),
  direction: normaliseAnyLength3(leaving(arc, atEnd)),
});

/** Whether an arc starts where the previous one ends, and turns by less than a right angle there. */
function goesOn(previous: BezierArc, arc: BezierArc, maxGap: number): boolean {
  if (distance3(endOf(previous), startOf(arc)) >= maxGap) return false;
  const ahead = leaving(previous, true);
  const back = leaving(arc, false);
  // Most joints are nearly straight, and then it is not worth making unit vectors.
  if (dot3(ahead, back) < -0.5 * norm3(ahead) * norm3(back)) return true;
  return dot3(normaliseAnyLength3(ahead), normaliseAnyLength3(back)) < 0;
}

/** The points at which a piece stops or turns back. A piece that is only a point could go on in all six directions. */
function endsOf(piece: readonly BezierArc[], { box }: CurveSetting, least: number): End[] {
  const monotone: BezierArc[] = [];
  const splitUntilMonotone = (arc: BezierArc, depth: number): void => {
    const isDone = isMonotone(arc) || depth > MAX_DEPTH;
    if (
      isDone ||
      areBoxesApart(boundsOfArc(arc), box) ||
      boxDiagonal(boundsOfArc(arc)) < least / 8 + arc.error
    )
      monotone.push(arc);
    else for (const part of subdivide(arc)) splitUntilMonotone(part, depth + 1);
  };
  for (const arc of piece) splitUntilMonotone(arc, 0);
  const moving = monotone.filter((arc) => distance3(startOf(arc), endOf(arc)) > 8 * arc.error);
  if (moving.length === 0)
    return monotone
      .slice(0, 1)
      .flatMap((arc) =>
        IDENTITY3.flatMap((axis) =>
          [axis, scale3(axis, -1)].map((direction) => ({ at: startOf(arc), direction })),
        ),
      );

  const ends = [endOfArc(moving[0], false)];
  for (let i = 1; i < moving.length; i++) {
    if (!goesOn(moving[i - 1], moving[i], least / 8))
      ends.push(endOfArc(moving[i - 1], true), endOfArc(moving[i], false));
  }
  return [...ends, endOfArc(moving[moving.length - 1], true)];
}

/** True points just past each end of the reply that no other part of it continues. */
export function pointsPastEnds(
  setting: CurveSetting,
  pieces: readonly (readonly BezierArc[])[],
  tree: ArcTree,
  search: TruePointSearch,
): TruePoint[] {
  const least = LEAST_STEP * setting.allowance;
  const diagonal = boxDiagonal(setting.box);
  const isOpen = ({ at, direction }: End, s: number) =>
    tree.distanceBounds(addScaled3(at, s, direction), CLEARANCE * s).high > CLEARANCE * s;
  const loose = pieces
    .flatMap((piece) => endsOf(piece, setting, least))
    .filter(
      (end) =>
        depthInRegion(setting, end.at) > -least &&
        depthInRegion(setting, addScaled3(end.at, least, end.direction)) > 0 &&
        isOpen(end, least),
    )
    .map((end) => {
      let room = 2 * least;
      while (room < diagonal / 8 && isOpen(end, room)) room *= 4;
      return { ...end, room };
    });
  return loose
    .sort((p, q) => q.room - p.room)
    .slice(0, MAX_SLICED)
    .flatMap(({ at, direction, room }) =>
      SHARES_OF_ROOM.filter((share) => share * room >= least).flatMap((share) =>
        search.inPlane(dominantAxis(direction), addScaled3(at, share * room, direction)),
      ),
    );
}
