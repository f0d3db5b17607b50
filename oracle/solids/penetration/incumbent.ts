import type { Vec3 } from '../../float/vectors.ts';
import type { Cores } from '../cores/cores.ts';
import { type SupportSample, sampleSupport } from '../cores/support.ts';
import {
  type Descent,
  descentFrom,
  type LocalMinimum,
  minimumOf,
  TARGET_WIDTH,
} from '../descent/local-minimum.ts';

/** A descent costs as much as a hundred cells. Along a nearly level valley, better corners would keep asking for one. */
const MAX_DESCENTS = 8;
/** The spread of the first descent. Each later one has half of the last, as the cells have become smaller too. */
const FIRST_SPREAD = 0.3;
const FINAL_SPREAD = 1e-3;

/** The best direction that the searches for the depth have found so far. */
export class Incumbent {
  /** The result of the last descent. Its witness points are found only when they are asked for. */
  #last: LocalMinimum | Descent;
  /** The best sample, which may be a later one. */
  #sample: SupportSample;
  readonly #cores: Cores;
  readonly #enough: number;
  #descents = 0;

  constructor(cores: Cores, start: LocalMinimum, enough: number) {
    this.#cores = cores;
    this.#enough = enough;
    this.#last = start;
    this.#sample = start.sample;
  }

  get minimum(): LocalMinimum {
    if ('samples' in this.#last) this.#last = minimumOf(this.#cores, this.#last);
    return this.#last;
  }

  get sampleAtMinimum(): SupportSample {
    return 'samples' in this.#last ? this.#last.samples[this.#last.index] : this.#last.sample;
  }

  /** A cell whose bound reaches this needs no more work. It only ever falls. */
  get goal(): number {
    return this.goalFor(TARGET_WIDTH);
  }

  /** The goal for bounds that are this share of the size apart. */
  goalFor(width: number): number {
    return Math.min(this.#enough, this.#sample.support - width * this.#cores.size);
  }

  /** A gain of less than half the target width is not taken: the goal can be reached without it. */
  isBeatenBy(support: number): boolean {
    return support < this.#sample.support - (TARGET_WIDTH / 2) * this.#cores.size;
  }

  replaceWith(direction: Vec3): void {
    this.#sample = sampleSupport(this.#cores.pair, direction);
    if (this.#descents < MAX_DESCENTS) this.#descend(FIRST_SPREAD / 2 ** this.#descents++);
  }

  /** The best direction with its witness points. */
  finish(): LocalMinimum {
    if (this.#sample !== this.sampleAtMinimum) this.#descend(FINAL_SPREAD);
    return this.minimum;
  }

  #descend(spread: number): void {
    this.#last = descentFrom(this.#cores, this.#sample, spread);
    this.#sample = this.sampleAtMinimum;
  }
}
