// Proven bounds on the volume and the centroid of a shape, by adaptive subdivision.
//
// In each cell, the tree is pruned to the faces that cross it (formula.ts), and each of those is enclosed between two
// parallel planes (cell-face.ts). The inner planes give a polyhedron within the shape and the outer ones a polyhedron
// around it, whose volumes are found with bounded rounding (tetrahedra.ts). That gap shrinks with the square of the
// cells' size. Nearly all cells have only one face or two, and there a correction for the curvature (one-face.ts,
// two-faces.ts) makes it shrink with the cube. So ten times closer bounds take about five times the work.
import { UNIT_ROUNDOFF } from '../../float/conversions.ts';
import type { Floats } from '../../float/vectors.ts';
import { type FramedRegion, roundedFrame, volumeOfFrame } from '../../shapes/regions/framed-region.ts';
import { hullOfRanges, type ValueRange } from '../../shapes/regions/ranges.ts';
import { type BoundsCell, rootCell } from './cell.ts';
import { type CubeIntegrals, Subdivision } from './subdivision.ts';

interface BoundedPiece {
  readonly root: BoundsCell;
  readonly cubeVolume: number;
  readonly toWorld: readonly Floats[];
  integrals: CubeIntegrals;
}

const NOTHING_KNOWN: CubeIntegrals = { low: 0, high: 1, moments: [0, 0, 0], momentErrors: [1, 1, 1] };

/** The first pass lets a cell leave this share of the largest cube in doubt. */
const FIRST_UNCERTAINTY = 2 ** -12;
/** Below this share, the uncertainty of a cell is lost in the rounding of the sums. */
const LEAST_UNCERTAINTY = 2 ** -90;
/** A pass does from the first to the second of these times the work of the one before. Further than that, forecasts fail. */
const LEAST_GROWTH = 1.3;
const MOST_GROWTH = 16;
/** A pass aims a little beyond its goal, so that it seldom has to be repeated. */
const OVERSHOOT = 1.15;

/**
 * If a cell may leave the volume U in doubt, the width goes with a power of U, and the number of cells with that power less 1.
 * The power is 3/5 where single faces leave the most doubt, and 1/2 for a layer that can only be bounded between planes.
 */
const USUAL_ORDER = 3 / 5;
const LOWEST_ORDER = 1 / 2;

export class VolumeBounds {
  /** All that was spent so far. A million takes about a tenth of a second. */
  work = 0;
  /** The volume of the boxes in which the pieces of the shape lie. */
  readonly boxVolume: number;
  readonly #pieces: BoundedPiece[];
  #maxUncertainty: number;
  #workOfLastPass = 0;
  #order = USUAL_ORDER;
  readonly #leastUncertainty: number;
  readonly #onProgress: ((share: number) => void) | undefined;

  /** The pieces must not overlap. `onProgress` is told about what share of a pass is done. */
  constructor(pieces: readonly FramedRegion[], onProgress?: (share: number) => void) {
    this.#onProgress = onProgress;
    this.#pieces = pieces.map(({ region, frame }) => ({
      root: rootCell(region, frame),
      cubeVolume: volumeOfFrame(frame),
      toWorld: roundedFrame(frame),
      integrals: NOTHING_KNOWN,
    }));
    this.boxVolume = this.#pieces.reduce((sum, { cubeVolume }) => sum + cubeVolume, 0);
    const largest = this.#pieces.reduce((most, { cubeVolume }) => Math.max(most, cubeVolume), 0);
    this.#maxUncertainty = FIRST_UNCERTAINTY * largest;
    this.#leastUncertainty = LEAST_UNCERTAINTY * largest;
    this.#pass(Infinity, Infinity);
  }

  #pass(maxWork: number, expectedWork: number): void {
    const onWork = (work: number) =>
      this.#onProgress?.(Math.min(1, (this.#workOfLastPass + work) / expectedWork));
    this.#workOfLastPass = 0;
    for (const piece of this.#pieces) {
      const subdivision = new Subdivision(
        this.#maxUncertainty / piece.cubeVolume,
        maxWork - this.#workOfLastPass,
        onWork,
      );
      const [found, known] = [subdivision.integrate(piece.root), piece.integrals];
      // A pass that ran out of work may be worse than the one before.
      if (found.high - found.low <= known.high - known.low) piece.integrals = found;
      this.#workOfLastPass += subdivision.work + 1;
      // A small piece ends before its subdivision has reported anything.
      onWork(0);
    }
    this.work += this.#workOfLastPass;
  }

  /** A sum over the pieces rounds once for each, and a term fewer than twelve times, with its conversion to doubles. */
  get #roundingOfSums(): number {
    return (this.#pieces.length + 12) * UNIT_ROUNDOFF;
  }

  get volume(): ValueRange {
    let [low, high] = [0, 0];
    for (const { cubeVolume, integrals } of this.#pieces) {
      // The smallest doubles cover an underflow.
      low += Math.max(0, cubeVolume * integrals.low - 2 * Number.MIN_VALUE);
      if (integrals.high > 0) high += cubeVolume * integrals.high + 2 * Number.MIN_VALUE;
    }
    return [low * (1 - this.#roundingOfSums), high * (1 + this.#roundingOfSums)];
  }

  /** The sum of the cubes of the longest sides of the pieces' boxes. Roundings of a volume are shares of this. */
  get cubedSize(): number {
    const longestSide = (toWorld: readonly Floats[]) =>
      2 * Math.max(...[0, 1, 2].map((k) => Math.hypot(...toWorld.map((row) => row[k]))));
    return this.#pieces.reduce((sum, { toWorld }) => sum + longestSide(toWorld) ** 3, 0);
  }

  /** About the diagonal of a box around all pieces. */
  get boxDiagonal(): number {
    const sides = [0, 1, 2].map((axis) => {
      const [least, most] = hullOfRanges(
        this.#pieces.map(({ toWorld }) => {
          const [x, y, z, centre] = toWorld[axis];
          const halfExtent = Math.abs(x) + Math.abs(y) + Math.abs(z);
          return [centre - halfExtent, centre + halfExtent];
        }),
      );
      return Math.max(0, most - least);
    });
    return Math.hypot(...sides);
  }

  get width(): number {
    const [low, high] = this.volume;
    return high - low;
  }

  /** For each coordinate of the centroid, its range. Nothing unless the shape is proved to have volume. */
  get centroid(): ValueRange[] | undefined {
    const [low, high] = this.volume;
    if (low === 0) return undefined;
    return [0, 1, 2].map((axis) => {
      // Moments are taken about a point near the shape, or else the uncertainty of the volume would count at its distance.
      const about = this.#pieces.reduce((best, own) => (own.cubeVolume > best.cubeVolume ? own : best))
        .toWorld[axis][3];
      let [moment, error] = [0, 0];
      for (const { cubeVolume, toWorld, integrals } of this.#pieces) {
        const row = toWorld[axis];
        const weight = cubeVolume / high;
        const offset = row[3] - about;
        let size = Math.abs(row[3]) + Math.abs(offset);
        moment += (weight * offset * (integrals.low + integrals.high)) / 2;
        error += (weight * Math.abs(offset) * (integrals.high - integrals.low)) / 2;
        for (let k = 0; k < 3; k++) {
          moment += weight * row[k] * integrals.moments[k];
          error += weight * Math.abs(row[k]) * integrals.momentErrors[k];
          size += Math.abs(row[k]);
        }
        error += 8 * this.#roundingOfSums * weight * integrals.high * size;
      }
      // So far the moment is divided by the upper bound, but the volume may be as small as the lower.
      const ends = [moment - error, moment + error].flatMap((end) => [end, end * (high / low)]);
      const rounding = 8 * this.#roundingOfSums * (Math.abs(about) + Math.max(...ends.map(Math.abs)));
      return [about + Math.min(...ends) - rounding, about + Math.max(...ends) + rounding];
    });
  }

  /** By what factor the work grows if the width shrinks by this one. */
  #growthOfWork(narrowing: number): number {
    return narrowing ** ((1 - this.#order) / this.#order);
  }

  /** About the work that it would take to bring the bounds within this width of each other. */
  workToReach(width: number): number {
    return this.#workOfLastPass * this.#growthOfWork((OVERSHOOT * this.width) / width);
  }

  /**
   * Makes one more pass towards this width, unless that would take all work so far past `maxWork`. It returns whether it did.
   * A pass starts from the whole cube, so that no cell has to be kept.
   */
  refineTowards(width: number, maxWork: number): boolean {
    const left = maxWork - this.work;
    const before = this.width;
    let growth = Math.max(LEAST_GROWTH, this.#growthOfWork((OVERSHOOT * before) / width));
    // The last pass is the dearest, so the one before it should be as small as a good forecast allows.
    if (!(growth <= MOST_GROWTH))
      growth = Math.min(MOST_GROWTH / 2, Math.max(2, (growth || Infinity) / (MOST_GROWTH / 2)));
    growth = Math.min(growth, left / (OVERSHOOT * this.#workOfLastPass));
    if (!(growth >= LEAST_GROWTH) || this.#maxUncertainty <= this.#leastUncertainty) return false;
    const tightening = growth ** (1 / (1 - this.#order));
    this.#maxUncertainty /= tightening;
    this.#pass(left, growth * this.#workOfLastPass);
    const observed = Math.log(before / this.width) / Math.log(tightening);
    this.#order = observed > LOWEST_ORDER ? Math.min(observed, USUAL_ORDER) : LOWEST_ORDER;
    return true;
  }

  /** Refines until the bounds are within this width of each other, or all work so far would pass `maxWork`. */
  refineTo(width: number, maxWork: number): void {
    while (this.width > width) if (!this.refineTowards(width, maxWork)) return;
  }
}
