// The spans of the lines along z within one slice. A set of spans is the list of its ends in order, and the lists of a
// node's parts lie one after another on a stack.
import { shiftTrivariate, TRIVARIATE_LENGTHS } from '../../../float/trivariate.ts';
import type { Integrals } from '../numerics/quadrature.ts';
import { floatRootsBetween, hornerValue } from '../numerics/roots.ts';
import { SLICE_INDICES } from './breakpoints.ts';
import {
  SCENE_HALF_SIDE,
  type SceneFace,
  type SceneJoin,
  type SceneNode,
  type VolumeScene,
} from './scene.ts';

/** The label of an end that is only the end of the line. Any other says which root of which face it is. */
const END_OF_LINE = -1;

const [[, Y, YY], [Z, YZ], [ZZ]] = SLICE_INDICES;

export class SliceLines {
  x = 0;
  /** The length of the spans of the line that `formAt` was last asked about. */
  lastLength = 0;
  /** For each face, its polynomial in the slice. */
  readonly #inSlice: Float64Array[];
  readonly #ends: Float64Array;
  readonly #labels: Int32Array;
  readonly #alongLine = new Float64Array(5);
  readonly #roots = new Float64Array(4);

  constructor({ faces }: VolumeScene) {
    this.#inSlice = faces.map(({ degree }) => new Float64Array(TRIVARIATE_LENGTHS[degree]));
    // A face has at most six ends, a node adds at most two, and a merge needs the room again.
    this.#ends = new Float64Array(24 * faces.length + 1024);
    this.#labels = new Int32Array(this.#ends.length);
  }

  /** Only these faces may be asked for until the next call. */
  moveTo(x: number, faces: readonly SceneFace[]): void {
    this.x = x;
    for (const { index, coefficients, degree, origin } of faces) {
      this.#inSlice[index].set(coefficients);
      shiftTrivariate(this.#inSlice[index], degree, 0, x - origin[0]);
    }
  }

  integrate(node: SceneNode, y: number, values: Integrals): void {
    const ends = this.#ends;
    const count = this.#spansOf(node, y, 0);
    let length = 0;
    let moment = 0;
    for (let i = 0; i < count; i += 2) {
      length += ends[i + 1] - ends[i];
      moment += ((ends[i + 1] - ends[i]) * (ends[i + 1] + ends[i])) / 2;
    }
    values[0] = length;
    values[1] = length * this.x;
    values[2] = length * y;
    values[3] = moment;
  }

  /** A hash of the faces at which the spans end. It is 0 if there is no span. */
  formAt(node: SceneNode, y: number): number {
    const count = this.#spansOf(node, y, 0);
    this.lastLength = 0;
    for (let i = 0; i < count; i += 2) this.lastLength += this.#ends[i + 1] - this.#ends[i];
    let hash = 0;
    for (let i = 0; i < count; i++) hash = Math.imul(hash ^ (this.#labels[i] + 2), 0x9e3779b1) >>> 1;
    return count === 0 ? 0 : hash + 1;
  }

  /** Writes the ends from `start` on, and returns where they stop. */
  #spansOf(node: SceneNode, y: number, start: number): number {
    if (node.kind === 'face') return this.#spansOfFace(node, y, start);
    const { box, parts, kind } = node;
    if (box !== undefined && (y < box[1] || y > box[4])) return start;
    if (kind === 'complement') return this.#complementOf(node, y, start);
    if (parts.length === 0) return kind === 'union' ? start : this.#wholeLine(start);
    const isUnion = kind === 'union';
    let end = this.#spansOf(parts[0], y, start);
    for (let i = 1; i < parts.length && (isUnion || end > start); i++)
      end = this.#merge(start, end, this.#spansOf(parts[i], y, end), isUnion);
    return end;
  }

  #push(at: number, z: number, label: number): number {
    this.#ends[at] = z;
    this.#labels[at] = label;
    return at + 1;
  }

  #spansOfFace({ index, degree, origin }: SceneFace, y: number, start: number): number {
    const inSlice = this.#inSlice[index];
    const alongLine = this.#alongLine;
    const offset = y - origin[1];
    if (degree === 1)
      return this.#spansOfPlane(inSlice[0] + offset * inSlice[Y], inSlice[Z], origin[2], index, start);
    if (degree === 2) {
      alongLine[0] = inSlice[0] + offset * (inSlice[Y] + offset * inSlice[YY]);
      alongLine[1] = inSlice[Z] + offset * inSlice[YZ];
      alongLine[2] = inSlice[ZZ];
    } else {
      for (let k = 0; k <= degree; k++) {
        const indices = SLICE_INDICES[k];
        let factor = 0;
        for (let j = degree - k; j >= 0; j--) factor = factor * offset + inSlice[indices[j]];
        alongLine[k] = factor;
      }
    }
    const from = -SCENE_HALF_SIDE - origin[2];
    const count = floatRootsBetween(alongLine, degree, from, SCENE_HALF_SIDE - origin[2], this.#roots);
    let end = start;
    if (hornerValue(alongLine, degree, from) <= 0) end = this.#push(end, -SCENE_HALF_SIDE, END_OF_LINE);
    for (let i = 0; i < count; i++)
      end = this.#push(end, origin[2] + this.#roots[i], 8 * index + end - start);
    return (end - start) % 2 === 0 ? end : this.#push(end, SCENE_HALF_SIDE, END_OF_LINE);
  }

  /** Where value + slope·(z − origin) ≤ 0. Most faces are planes, and this is much faster than a search for roots. */
  #spansOfPlane(value: number, slope: number, origin: number, index: number, start: number): number {
    const root = origin - value / slope;
    if (!(Math.abs(root) < SCENE_HALF_SIDE))
      return value - slope * origin <= 0 ? this.#wholeLine(start) : start;
    return slope > 0
      ? this.#push(this.#push(start, -SCENE_HALF_SIDE, END_OF_LINE), root, 8 * index)
      : this.#push(this.#push(start, root, 8 * index), SCENE_HALF_SIDE, END_OF_LINE);
  }

  #wholeLine(start: number): number {
    return this.#push(this.#push(start, -SCENE_HALF_SIDE, END_OF_LINE), SCENE_HALF_SIDE, END_OF_LINE);
  }

  #complementOf({ parts }: SceneJoin, y: number, start: number): number {
    const end = this.#spansOf(parts[0], y, this.#push(start, -SCENE_HALF_SIDE, END_OF_LINE));
    return this.#push(end, SCENE_HALF_SIDE, END_OF_LINE);
  }

  /** Replaces the two lists, from `start` to `middle` and from there to `end`, by their union or intersection. */
  #merge(start: number, middle: number, end: number, isUnion: boolean): number {
    if (middle === end) return isUnion ? middle : start;
    const ends = this.#ends;
    const labels = this.#labels;
    if (!isUnion && middle === start + 2 && end === middle + 2) {
      // Two single spans, as within a convex solid.
      if (ends[middle] > ends[start]) this.#push(start, ends[middle], labels[middle]);
      if (ends[middle + 1] < ends[start + 1]) this.#push(start + 1, ends[middle + 1], labels[middle + 1]);
      return ends[start] < ends[start + 1] ? middle : start;
    }
    let first = start;
    let second = middle;
    let written = end;
    while (first < middle || second < end) {
      const takesFirst = second === end || (first < middle && ends[first] <= ends[second]);
      const isOtherInside = ((takesFirst ? second - middle : first - start) & 1) === 1;
      const taken = takesFirst ? first++ : second++;
      if (isOtherInside === isUnion) continue;
      // Two ends at one place cancel, so that faces that coincide leave no trace.
      if (written > end && ends[written - 1] === ends[taken]) written--;
      else written = this.#push(written, ends[taken], labels[taken]);
    }
    for (let i = end; i < written; i++) this.#push(start + i - end, ends[i], labels[i]);
    return start + written - end;
  }
}
