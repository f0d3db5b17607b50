import { toolVersion } from '../../corpus/package-files.ts';
import { InputError } from '../../oracle/errors/input-error.ts';
import { describeVerdict } from '../../properties/grading/describe.ts';
import { type Finding, Findings, groupOf } from '../../properties/grading/findings.ts';
import { sumOf, Tally, totalIn } from '../../properties/grading/tally.ts';
import { SUITES } from '../../properties/suites/index.ts';
import type { Failure } from '../../properties/verdict.ts';
import { runningTime } from '../driver/running-time.ts';
import type { OutFolder } from '../findings/out-folder.ts';
import type { KeptFinding } from '../findings/saved-findings.ts';
import { fewNotices } from '../terminal/notices.ts';
import { type Checkpoint, type FuzzPlan, writeCheckpoint } from './checkpoint.ts';
import { casesInShard, WorkList } from './work-list.ts';

/** The state of a fuzz run. It is consistent after every change, so a checkpoint may be written at any time. */
export class Campaign {
  readonly plan: FuzzPlan;
  readonly tally = new Tally();
  readonly findings = new Findings(SUITES);
  readonly work: WorkList;
  /** Why the last save failed, if it did. The run then stops, and still reports what it has. */
  saveError?: InputError;
  /**
   * For each group, an example that was shrunk while the run went on. Which one that is depends on timing, so these are
   * kept apart from `findings`, which are the same for the same seed.
   */
  readonly #early = new Map<string, Failure>();
  readonly #notice = fewNotices();
  readonly #folder?: OutFolder;
  readonly #version = toolVersion();
  readonly #end: number;
  #startedAt: number;
  #stoppedAt?: number;
  #finished = false;

  constructor(plan: FuzzPlan, folder?: OutFolder, earlier?: Checkpoint) {
    this.plan = plan;
    this.#folder = folder;
    folder?.regressions.adopt(earlier?.findings ?? []);
    this.#end = plan.runs === undefined ? Number.POSITIVE_INFINITY : casesInShard(plan.shard, plan.runs);
    this.work = new WorkList(earlier ?? { next: 0, open: [] }, this.#end);
    this.#startedAt = runningTime() - (earlier?.elapsedSeconds ?? 0) * 1000;
    if (earlier !== undefined) this.tally.absorb(earlier);
    for (const { unshrunk, ...finding } of earlier?.findings ?? []) {
      if (unshrunk !== undefined) this.#early.set(groupOf(SUITES, finding), finding);
      this.findings.add(
        unshrunk === undefined ? finding : { ...unshrunk, count: finding.count, shrunk: false },
      );
    }
  }

  /** The findings to save and report: an example that was shrunk early stands in until the last shrinking. */
  get smallest(): KeptFinding[] {
    return this.findings.list.map((finding) => {
      const { item, verdict, count, shrunk } = finding;
      const early = shrunk ? undefined : this.earlyExample(finding);
      return early === undefined ? finding : { ...early, count, shrunk: true, unshrunk: { item, verdict } };
    });
  }

  earlyExample(failure: Failure): Failure | undefined {
    return this.#early.get(groupOf(SUITES, failure));
  }

  keepEarly(shrunk: Failure): void {
    this.#early.set(groupOf(SUITES, shrunk), shrunk);
    this.save();
  }

  get elapsedSeconds(): number {
    return ((this.#stoppedAt ?? runningTime()) - this.#startedAt) / 1000;
  }

  get secondsLeft(): number {
    return Math.max(0, (this.plan.seconds ?? Number.POSITIVE_INFINITY) - this.elapsedSeconds);
  }

  get timeIsUp(): boolean {
    return this.secondsLeft === 0;
  }

  /** How far the run is, from 0 to 1, and a line that says so. */
  progress(): [number, string] {
    const { cells } = this.tally.data;
    const cases = totalIn(sumOf(cells));
    const types = new Set(cells.map(({ suite, type }) => `${suite} ${type}`)).size;
    const fraction = Math.max(
      cases / this.#end || 0,
      this.elapsedSeconds / (this.plan.seconds ?? Number.POSITIVE_INFINITY),
    );
    const rate = Math.round(cases / this.elapsedSeconds);
    return [
      Math.min(1, fraction),
      `${cases} cases, ${rate}/s, ${types} types reached, ${this.findings.list.length} findings`,
    ];
  }

  /** A new kind of failure is announced and saved at once. */
  add(findings: readonly Finding[]): void {
    const fresh = findings.filter((finding) => this.findings.add(finding));
    for (const { item, verdict } of fresh) this.#notice(`found: ${describeVerdict(SUITES, item, verdict)}`);
    if (fresh.length > 0) this.save();
  }

  /** Stops the clock. `finished` says whether the run reached its end. */
  stop(finished: boolean): void {
    this.#stoppedAt = runningTime();
    this.#finished = finished;
    this.save();
  }

  save(): void {
    if (this.#folder === undefined) return;
    try {
      this.#write(this.#folder);
      this.saveError = undefined;
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      this.saveError = error;
    }
  }

  #write(folder: OutFolder): void {
    const findings = this.smallest;
    folder.saveFindings(findings);
    // The plan stays ahead of all that grows, so that it can be read from a file that is cut off.
    writeCheckpoint(folder, {
      toolVersion: this.#version,
      ...this.plan,
      elapsedSeconds: this.elapsedSeconds,
      finished: this.#finished,
      ...this.work.data,
      ...this.tally.data,
      findings,
    });
  }
}
