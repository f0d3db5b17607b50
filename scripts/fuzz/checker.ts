// The work of one thread of the fuzzer: it draws cases, asks them, grades the replies and counts the verdicts.
import { setImmediate as nextTurn } from 'node:timers/promises';
import type { Case } from '../../corpus/questions/case.ts';
import { fuzzCases } from '../../properties/fuzz-cases.ts';
import { type Finding, Findings } from '../../properties/grading/findings.ts';
import { confirmExpected, examine } from '../../properties/grading/grade.ts';
import { Tally } from '../../properties/grading/tally.ts';
import type { Implementation } from '../../properties/implementation.ts';
import { SUITES } from '../../properties/suites/index.ts';
import { isFailure, type Verdict } from '../../properties/verdict.ts';
import type { FuzzPlan } from './checkpoint.ts';
import { type CaseRange, caseIndex } from './work-list.ts';

/** So many requests go to a program in one write. No result depends on this, nor on the next two. */
const BATCH = 64;
/** Enough requests ahead to keep the program busy while its replies are graded and the next batch is drawn. */
const AHEAD = 4 * BATCH;
/** Where cases are slow to draw, the pipes and the main thread's messages still get a turn this often. */
const TURN_MS = 50;

interface Asked {
  readonly item: Case;
  /** A reply is graded as soon as it is read, so that long ones do not pile up. */
  readonly verdict: Promise<Verdict>;
}

/** What has been counted since the last time that it was taken. */
export interface Counted {
  /** How many cases. They are always counted in order. */
  readonly cases: number;
  readonly tally: string;
  readonly findings: readonly Finding[];
}

const ignore = () => {};

export class Checker {
  readonly #caseAt: (position: number) => Case;
  readonly #tally = new Tally();
  #findings = new Findings(SUITES);
  #cases = 0;

  constructor({ seed, generators, shard, selection, implementation }: FuzzPlan) {
    const caseAt = fuzzCases(SUITES, implementation, { seed, selection, generators });
    this.#caseAt = (position) => caseAt(caseIndex(shard, position));
  }

  /** Checks cases from the start of the range, for about this long. Every reply gets the exact grade. */
  async checkOracle(oracle: Implementation, { from, to }: CaseRange, ms: number): Promise<void> {
    const deadline = performance.now() + ms;
    for (let position = from; position < to; position++) {
      const item = this.#caseAt(position);
      this.#count(item, await examine(SUITES, oracle, item));
      if (performance.now() >= deadline) return;
    }
  }

  /** Sends cases from the start of the range for about this long, and returns once all that were sent are counted. */
  async checkProgram(program: Implementation, { from, to }: CaseRange, ms: number): Promise<void> {
    const deadline = performance.now() + ms;
    const asked: Asked[] = [];
    let position = from;
    do {
      const batch = this.#ask(program, position, Math.min(position + BATCH, to));
      position += batch.length;
      asked.push(...batch);
      // This turn of the event loop writes the batch, and reads the replies that have come since the last.
      await nextTurn();
      await this.#countInOrder(asked.splice(0, asked.length + BATCH - AHEAD));
    } while (position < to && performance.now() < deadline);
    await this.#countInOrder(asked);
  }

  /** Asks at least the first case, and as many more as fit into one turn. */
  #ask(program: Implementation, from: number, to: number): Asked[] {
    const turnEnd = performance.now() + TURN_MS;
    const batch: Asked[] = [];
    for (let position = from; position < to; position++) {
      const item = this.#caseAt(position);
      const verdict = examine(SUITES, program, item, true);
      // A rejection is reported when its turn comes, or not at all if an earlier one has ended the run.
      verdict.catch(ignore);
      batch.push({ item, verdict });
      if (performance.now() >= turnEnd) break;
    }
    return batch;
  }

  async #countInOrder(asked: readonly Asked[]): Promise<void> {
    for (const { item, verdict: awaited } of asked) {
      const verdict = await awaited;
      if (verdict.outcome === 'wrong') confirmExpected(SUITES, item);
      this.#count(item, verdict);
    }
  }

  #count(item: Case, verdict: Verdict): void {
    this.#tally.record(item, verdict);
    if (isFailure(verdict.outcome)) this.#findings.record({ item, verdict });
    this.#cases++;
  }

  takeCounted(): Counted {
    const counted = { cases: this.#cases, tally: this.#tally.drain(), findings: this.#findings.list };
    this.#cases = 0;
    this.#findings = new Findings(SUITES);
    return counted;
  }
}
