// The distance from a point to a whole reply, by branch and bound in a bounding volume hierarchy (Ericson, "Real-Time
// Collision Detection", 2005). An arc is within its deviation of its chord, so the distance to the chord bounds the
// distance to the arc from both sides. Arcs are subdivided until those bounds are close.
import type { Floats } from '../../../float/vectors.ts';
import {
  type BezierArc,
  boundsOfArc,
  chordDistance,
  deviationFromChord,
  ERROR_PER_ROUND,
  largestInNet,
  subdivide,
} from './bezier-arcs.ts';

const fromBox = (boxes: readonly number[], at: number, p: Floats): number =>
  Math.sqrt(
    Math.max(0, boxes[at] - p[0], p[0] - boxes[at + 3]) ** 2 +
      Math.max(0, boxes[at + 1] - p[1], p[1] - boxes[at + 4]) ** 2 +
      Math.max(0, boxes[at + 2] - p[2], p[2] - boxes[at + 5]) ** 2,
  );

/** An arc is not subdivided once its deviation is this share of its distance. The bounds hold for any value. */
const ACCURACY = 1 / 128;
/** This bounds the time for one point. Past it the bounds still hold, but may be far apart. */
const MAX_SPLITS = 20_000;

/** The state of the search for one point. */
interface Search {
  readonly point: Floats;
  /** The point's largest coordinate. */
  readonly size: number;
  readonly enough: number;
  low: number;
  high: number;
  splits: number;
}

function visitArc(search: Search, arc: BezierArc, apart: number): void {
  const deviation = deviationFromChord(arc);
  // Each of the two lengths is a distance to a chord, among points at most D = 2√3·M apart. It is off by 2uD for the
  // differences, 3uD for the dot product, and 6.2uD for the foot (5 roundings) and the length (3.5), which are at
  // right angles. That is under 39uM. With 2uD for the sums below, the total is under 85uM, and 96uM is allowed.
  const error = arc.error + 2 * ERROR_PER_ROUND * Math.max(search.size, largestInNet(arc.net));
  search.high = Math.min(search.high, apart + deviation + error);
  const least = apart - deviation - error;
  if (
    search.high <= search.enough ||
    least >= search.high ||
    deviation <= Math.max(ACCURACY * apart, error) ||
    search.splits++ > MAX_SPLITS
  ) {
    search.low = Math.min(search.low, least);
    return;
  }
  const halves = subdivide(arc);
  const gaps = [chordDistance(halves[0], search.point), chordDistance(halves[1], search.point)];
  const nearer = gaps[0] <= gaps[1] ? 0 : 1;
  visitArc(search, halves[nearer], gaps[nearer]);
  visitArc(search, halves[1 - nearer], gaps[1 - nearer]);
}

/**
 * How far points are from a whole reply. Neighbours along a piece are neighbours in space, so halving the list of arcs
 * makes a good tree. A node is thus a range of that list.
 */
export class ArcTree {
  readonly #arcs: readonly BezierArc[];
  /** Six numbers for each node. A node is followed by all of its first half, and then by all of its second. */
  readonly #boxes: number[] = [];

  constructor(arcs: readonly BezierArc[]) {
    this.#arcs = arcs;
    if (arcs.length > 0) this.#addNode(0, arcs.length);
  }

  /**
   * Proven bounds on the distance. They agree to a few per cent, unless the upper one falls below `enough`, which
   * ends the search.
   */
  distanceBounds(point: Floats, enough: number): { low: number; high: number } {
    const search: Search = {
      point,
      size: Math.max(Math.abs(point[0]), Math.abs(point[1]), Math.abs(point[2])),
      enough,
      low: Number.POSITIVE_INFINITY,
      high: Number.POSITIVE_INFINITY,
      splits: 0,
    };
    if (this.#arcs.length > 0) this.#visit(search, 0, 0, this.#arcs.length, 0);
    return { low: Math.max(0, search.low), high: search.high };
  }

  /** Gives the place of the node's box. */
  #addNode(from: number, to: number): number {
    const boxes = this.#boxes;
    const at = boxes.length;
    if (to - from === 1) {
      const arc = this.#arcs[from];
      const bounds = boundsOfArc(arc);
      for (let k = 0; k < 6; k++) boxes.push(bounds[k] + (k < 3 ? -2 : 2) * arc.error);
      return at;
    }
    for (let k = 0; k < 6; k++) boxes.push(0);
    const first = this.#addNode(from, (from + to) >> 1);
    const second = this.#addNode((from + to) >> 1, to);
    for (let k = 0; k < 3; k++) {
      boxes[at + k] = Math.min(boxes[first + k], boxes[second + k]);
      boxes[at + k + 3] = Math.max(boxes[first + k + 3], boxes[second + k + 3]);
    }
    return at;
  }

  #visit(search: Search, at: number, from: number, to: number, apart: number): void {
    // The distance to a box has 4 roundings, and a face has one, of a number that is at most size + apart.
    const least = apart * (1 - ERROR_PER_ROUND) - ERROR_PER_ROUND * search.size;
    if (search.high <= search.enough || least >= search.high) search.low = Math.min(search.low, least);
    else if (to - from === 1)
      visitArc(search, this.#arcs[from], chordDistance(this.#arcs[from], search.point));
    else {
      const middle = (from + to) >> 1;
      // A range of n arcs has 2n − 1 nodes.
      const first = at + 6;
      const second = at + 12 * (middle - from);
      const toFirst = fromBox(this.#boxes, first, search.point);
      const toSecond = fromBox(this.#boxes, second, search.point);
      if (toFirst <= toSecond) this.#visit(search, first, from, middle, toFirst);
      this.#visit(search, second, middle, to, toSecond);
      if (toFirst > toSecond) this.#visit(search, first, from, middle, toFirst);
    }
  }
}
