// The best bounds on a signed distance that a search has proved so far. The searches work on the difference of the two
// cores: the set of all differences of a point of each. Its signed distance from the origin, less the margins, is that
// of the solids.
import { dot3, IDENTITY3, type Vec3 } from '../../float/vectors.ts';
import { differenceSupportPoint, type FloatPair } from './float-pair.ts';
import type { DistanceBounds } from './rounding.ts';

/** A search ends once its results are this many error bounds apart, which is about 3e-14 of the size. */
const TARGET_WIDTH = 4;

/** Whether bounds are about as close as a search makes them, with their own error bounds added and room to spare. */
export const areNarrow = ({ low, high }: DistanceBounds, { rounding }: FloatPair): boolean =>
  high - low <= 2 * (TARGET_WIDTH + 2) * rounding;

/** Whether the caller needs no closer bounds than these, so that a search may end early. */
export type Suffice = (low: number, high: number) => boolean;

export class Narrowing {
  readonly pair: FloatPair;
  readonly #suffice?: Suffice;
  /** For the cores, and but for rounding. */
  #low = -Infinity;
  #high = Infinity;
  #normal = IDENTITY3[0];

  constructor(pair: FloatPair, suffice?: Suffice) {
    this.pair = pair;
    this.#suffice = suffice;
  }

  /** The support point of the difference along a unit vector. The gap along that is a lower bound, and is noted. */
  supportPoint(u: Vec3): Vec3 {
    const point = differenceSupportPoint(this.pair, u);
    const gap = -dot3(point, u);
    if (gap > this.#low) {
      this.#low = gap;
      this.#normal = u;
    }
    return point;
  }

  noteUpperBound(distanceOfCores: number): void {
    if (distanceOfCores < this.#high) this.#high = distanceOfCores;
  }

  get isDone(): boolean {
    if (this.#high - this.#low <= TARGET_WIDTH * this.pair.rounding) return true;
    if (this.#suffice === undefined) return false;
    const { low, high } = this.bounds;
    return this.#suffice(low, high);
  }

  get areCoresApart(): boolean {
    return this.#low > 0;
  }

  get bounds(): DistanceBounds {
    const { first, second, rounding } = this.pair;
    const margins = first.margin + second.margin;
    return {
      low: this.#low - margins - rounding,
      high: this.#high - margins + rounding,
      normal: this.#normal,
    };
  }
}
