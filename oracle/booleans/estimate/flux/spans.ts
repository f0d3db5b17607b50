// Which spans of one curve lie on the boundary of the shape. The roots of the cuts divide the curve. A span between two
// of them is boundary if the shape holds the points on one side of the swept surface, and not those on the other.
import type { SweptFace } from './face.ts';
import { bitsOfFormula } from './formula.ts';

/** The label of a falling root is twice the index of its cut, and that of a rising root is one more. These label the curve's ends. */
const [START, END] = [-2, -1];

export interface BoundarySpan {
  /** The labels of its ends. */
  readonly from: number;
  to: number;
  /** 1 if the sweep's normals point out of the shape, and −1 if they point into it. */
  readonly weight: number;
}

/** Where the end with this label lies on the present curve. Its cut must have been solved. */
export function positionOf({ sweep, traces }: SweptFace, label: number): number {
  const { halfLength } = sweep;
  if (label < 0) return label === START ? -halfLength : halfLength;
  const { cut } = traces[label >> 1];
  const root = label & 1 ? cut.rising : cut.falling;
  return root > -halfLength ? Math.min(root, halfLength) : -halfLength;
}

/** The work grows with the cube of the number of surfaces. */
export const MAX_SURFACES = 96;

const positions = new Float64Array(2 * MAX_SURFACES + 2);
const labels = new Int32Array(2 * MAX_SURFACES + 2);
const negative = new Int32Array(MAX_SURFACES);

/** Sorts the ends and the roots of the present curve into `positions` and `labels`, and returns the number of spans. */
function divideCurve({ sweep, traces }: SweptFace): number {
  const { halfLength } = sweep;
  positions[0] = -halfLength;
  labels[0] = START;
  let count = 1;
  for (let label = 0; label < 2 * traces.length; label++) {
    const { cut } = traces[label >> 1];
    if ((label & 1) === 0) sweep.solve(cut);
    const root = label & 1 ? cut.rising : cut.falling;
    if (cut.sign !== 0 || !(Math.abs(root) < halfLength)) continue;
    let at = count++;
    for (; positions[at - 1] > root; at--) {
      positions[at] = positions[at - 1];
      labels[at] = labels[at - 1];
    }
    positions[at] = root;
    labels[at] = label;
  }
  positions[count] = halfLength;
  labels[count] = END;
  return count;
}

/** A shorter span lies between two roots that differ only by rounding, as where three surfaces share an edge. */
const SHORTEST_SPAN = 1e-13;

export function boundarySpansAt(face: SweptFace, u: number): BoundarySpan[] {
  const { sweep, traces } = face;
  sweep.moveTo(u);
  const count = divideCurve(face);
  for (const { surface, cut } of traces) negative[surface] = cut.signAt(-sweep.halfLength) < 0 ? -1 : 0;
  const spans: BoundarySpan[] = [];
  let previous = 0;
  for (let first = 0; first < count; first += 32) {
    // Each bit stands for a span. The last bit of a round holds the sign with which the next one starts.
    const last = Math.min(count, first + 32);
    for (const { surface } of traces) negative[surface] >>= 31;
    for (let i = Math.max(first, 1); i < last; i++)
      negative[traces[labels[i] >> 1].surface] ^= -1 << (i - first);
    const behind = bitsOfFormula(face.behind, negative);
    const before = bitsOfFormula(face.before, negative);
    for (let i = first; i < last; i++) {
      if (positions[i + 1] - positions[i] < SHORTEST_SPAN) continue;
      const weight = ((behind >> (i - first)) & 1) - ((before >> (i - first)) & 1);
      if (weight !== 0 && weight === previous) spans[spans.length - 1].to = labels[i + 1];
      else if (weight !== 0) spans.push({ from: labels[i], to: labels[i + 1], weight });
      previous = weight;
    }
  }
  return spans;
}
