// Bounds h(v) − goal·|v| from below on a triangle of directions, by a cubic in the weights β. Here h is the support
// function of the sum of the cores.
//
// One copy of each core and one end of each segment give a function that is nowhere above h. Each of its terms that is
// not linear is the length of a vector m = Σ βᵢ·mᵢ. With ℓ = Σ βᵢ·|mᵢ| and Dᵢⱼ = 2·(|mᵢ|·|mⱼ| − mᵢ·mⱼ),
//
//   |m| = ℓ − D / (ℓ + |m|),   where D = ℓ² − |m|² is the sum of βᵢ·βⱼ·Dᵢⱼ over the edges, and is not negative.
//
// For a unit vector n the denominator is at least Σ βᵢ·wᵢ, where wᵢ = |mᵢ| + n·mᵢ. As 1/x is convex,
//
//   |m| ≥ ℓ − D·Σ βᵢ/wᵢ,   and for the unit corners themselves   |v| ≤ 1 − D/2.
//
// These lose only the fourth power of the triangle's width. With n along mᵢ they have the true value and gradient at
// corner i, so a triangle with a minimum at that corner need not be small. cores/rounding.ts bounds the rounding.
import { addScaled3, dot3, normalise3, type Vec3, ZERO3 } from '../../../float/vectors.ts';
import type { CoreCopy, CorePair } from '../../cores/cores.ts';
import { addOnEdge, COEFFICIENTS, type Cubic, isNowhereNegative, newCubic, setLinear } from './bernstein.ts';
import { leadingCopy, middleOf, NEXT, PREVIOUS, type Triangle } from './triangle.ts';

/** Each wᵢ must be above this share of the longest mᵢ. The bound on rounding relies on it. */
const LEAST_DENOMINATOR = 0.5;

/** A corner whose value is above the goal by less than this counts as being this far above. */
const LEAST_SLACK = 1e-14;

/** It keeps its arrays from one triangle to the next, as making them would take longer than the arithmetic. */
export class CubicBound {
  /** For each core, whether its image varied too much over the last triangle for a cubic, so that n·m was used. */
  readonly isLinear = [false, false];
  /** The bound on the last triangle. */
  readonly total = newCubic();
  /** The corner of that triangle at which it is tight. */
  lowest = 0;
  readonly #pair: CorePair;
  /** For each core, the bound on the length of its image. */
  readonly #extents: readonly Cubic[] = [newCubic(), newCubic()];
  readonly #change: Cubic = newCubic();
  readonly #atCorners = new Float64Array(3);
  readonly #denominators = new Float64Array(3);

  constructor(pair: CorePair) {
    this.#pair = pair;
  }

  /** Whether h(v) is at least goal·|v| on the triangle, but for rounding. It is not proved if the result is false. */
  proves(triangle: Triangle, goal: number): boolean {
    const [pair, total] = [this.#pair, this.total];
    const copies = [leadingCopy(pair, triangle, 0), leadingCopy(pair, triangle, 1)];
    const middle = middleOf(triangle);
    let point = addScaled3(copies[0].centre, 1, copies[1].centre);
    for (const { segments } of pair)
      for (const segment of segments) point = addScaled3(point, dot3(segment, middle) < 0 ? -1 : 1, segment);
    this.#setLinearTerms(triangle, point, goal);

    this.lowest = this.#lowestCorner(triangle, copies[0].scale, copies[1].scale);
    for (let side = 0; side < 2; side++) {
      const extent = this.#boundExtent(triangle, side);
      for (let i = 0; i < COEFFICIENTS; i++) total[i] += copies[side].scale * extent[i];
    }
    return (
      isNowhereNegative(total) ||
      this.#provesByMixing(triangle, 0, copies[0]) ||
      this.#provesByMixing(triangle, 1, copies[1])
    );
  }

  /** Starts the total with point·v − goal·|v|. A negative goal needs |v| from below, by |v| ≥ |v|² = 1 − D. */
  #setLinearTerms(triangle: Triangle, point: Vec3, goal: number): void {
    setLinear(
      this.total,
      dot3(point, triangle[0].direction) - goal,
      dot3(point, triangle[1].direction) - goal,
      dot3(point, triangle[2].direction) - goal,
    );
    const factor = goal > 0 ? goal / 2 : goal;
    for (let edge = 0; edge < 3; edge++) {
      const gain = factor * 2 * (1 - dot3(triangle[edge].direction, triangle[NEXT[edge]].direction));
      addOnEdge(this.total, edge, gain, gain, gain);
    }
  }

  #lowestCorner(triangle: Triangle, firstScale: number, secondScale: number): number {
    const values = this.#atCorners;
    let lowest = 0;
    for (let i = 0; i < 3; i++) {
      const { terms } = triangle[i];
      values[i] = this.total[i] + firstScale * terms[0].extent + secondScale * terms[1].extent;
      if (values[i] < values[lowest]) lowest = i;
    }
    return lowest;
  }

  /** A cubic that is nowhere above the length of a core's image, and is tight at one corner if it can be. */
  #boundExtent(triangle: Triangle, side: number): Cubic {
    const [cubic, w] = [this.#extents[side], this.#denominators];
    const [a, b, c] = [triangle[0].terms[side], triangle[1].terms[side], triangle[2].terms[side]];
    const longest = Math.max(a.extent, b.extent, c.extent);
    this.isLinear[side] = false;
    if (longest === 0) return cubic.fill(0);

    const n = normalise3(triangle[this.lowest].terms[side].image);
    w[0] = a.extent + dot3(n, a.image);
    w[1] = b.extent + dot3(n, b.image);
    w[2] = c.extent + dot3(n, c.image);
    if (!(Math.min(w[0], w[1], w[2]) > LEAST_DENOMINATOR * longest)) {
      // That happens near the normal of a disc, and across the waist of a needle.
      // Then |m| ≥ n·m is used. The less a corner has to spare, the more it counts in n.
      let sum = ZERO3;
      for (let i = 0; i < 3; i++)
        sum = addScaled3(sum, 1 / Math.max(this.#atCorners[i], LEAST_SLACK), triangle[i].terms[side].image);
      const mean = normalise3(sum);
      setLinear(cubic, dot3(mean, a.image), dot3(mean, b.image), dot3(mean, c.image));
      this.isLinear[side] = true;
      return cubic;
    }
    setLinear(cubic, a.extent, b.extent, c.extent);
    for (let edge = 0; edge < 3; edge++) {
      const [from, to] = [triangle[edge].terms[side], triangle[NEXT[edge]].terms[side]];
      const loss = 2 * (dot3(from.image, to.image) - from.extent * to.extent);
      addOnEdge(cubic, edge, loss / w[edge], loss / w[NEXT[edge]], loss / w[PREVIOUS[edge]]);
    }
    return cubic;
  }

  /**
   * The normals of a cone's side form a curved crease of h, which no edge can follow. There a copy between the cone's
   * two ends does better than either. Each coefficient is linear in the place of that copy, and so limits it on one side.
   */
  #provesByMixing(triangle: Triangle, side: number, copy: CoreCopy): boolean {
    const { copies } = this.#pair[side];
    if (copies.length !== 2) return false;
    const other = copies[copies[0] === copy ? 1 : 0];
    const offset = addScaled3(other.centre, -1, copy.centre);
    const [total, change, extent] = [this.total, this.#change, this.#extents[side]];
    setLinear(
      change,
      dot3(offset, triangle[0].direction),
      dot3(offset, triangle[1].direction),
      dot3(offset, triangle[2].direction),
    );
    let [atLeast, atMost] = [0, 1];
    for (let i = 0; i < COEFFICIENTS; i++) {
      const slope = change[i] + (other.scale - copy.scale) * extent[i];
      if (slope > 0) atLeast = Math.max(atLeast, -total[i] / slope);
      else if (total[i] < 0) return false;
      else if (slope < 0) atMost = Math.min(atMost, -total[i] / slope);
    }
    return atLeast <= atMost;
  }
}
