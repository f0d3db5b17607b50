import { CASES_IN_BLOCK } from '../../properties/fuzz-cases.ts';

/** Positions from `from` up to, but without, `to`. `from` advances as cases are counted. */
export interface CaseRange {
  from: number;
  readonly to: number;
}

export interface Shard {
  /** From 1 to `count`. */
  readonly index: number;
  readonly count: number;
}

/** The number in the whole run of a shard's case. Shard i of n has every n-th case, so no shard needs the run's length. */
export const caseIndex = ({ index, count }: Shard, position: number): number => position * count + index - 1;

export const casesInShard = ({ index, count }: Shard, runs: number): number =>
  Math.ceil((runs - index + 1) / count);

export interface WorkListData {
  /** Every position below this is counted, except those in `open`. */
  readonly next: number;
  readonly open: readonly CaseRange[];
}

// No result depends on the sizes of ranges.
/** A smaller range would not be worth the message to a worker. */
const SMALLEST_RANGE = 25;
const SLOW_RANGE = 250;
export const LARGEST_RANGE = 8 * CASES_IN_BLOCK;
/** If a block takes longer than this, the time goes to answering, and shared constructions would save little of it. */
const SLOW_BLOCK_SECONDS = 10;

/** How many cases a thread of this speed should take. Whole blocks let it use each construction several times. */
export function rangeSizeFor(casesPerSecond: number): number {
  if (casesPerSecond * SLOW_BLOCK_SECONDS < CASES_IN_BLOCK) return SLOW_RANGE;
  return Math.min(LARGEST_RANGE, Math.max(CASES_IN_BLOCK, Math.round(casesPerSecond / 2)));
}

/** Which cases of a shard are still to be counted. Its data is exact at any moment, so a run can resume from it. */
export class WorkList {
  readonly #end: number;
  #next: number;
  readonly #waiting: CaseRange[];
  #taken: CaseRange[] = [];

  constructor({ next, open }: WorkListData, end: number) {
    this.#end = end;
    this.#next = next;
    this.#waiting = open.map((range) => ({ ...range }));
  }

  /**
   * At most `most` new cases, and fewer towards the end, so that all `takers` finish together. A range that
   * reaches the end of a block stops at the last such end. In every shard, a block ends after each `CASES_IN_BLOCK` positions.
   */
  take(most: number, takers: number): CaseRange | undefined {
    let range = this.#waiting.shift();
    if (range === undefined) {
      if (this.#next >= this.#end) return undefined;
      const size = Math.min(
        most,
        Math.max(SMALLEST_RANGE, Math.ceil((this.#end - this.#next) / (2 * takers))),
      );
      const to = this.#next + size;
      const blockEnd = to - (to % CASES_IN_BLOCK);
      range = { from: this.#next, to: Math.min(blockEnd > this.#next ? blockEnd : to, this.#end) };
      this.#next = range.to;
    }
    this.#taken = [...this.#taken.filter(({ from, to }) => from < to), range];
    return range;
  }

  get data(): WorkListData {
    return { next: this.#next, open: [...this.#taken, ...this.#waiting].filter(({ from, to }) => from < to) };
  }
}
