// Spreads a fuzz run over worker threads. For each thread, a loop in the main thread takes one range of cases after
// another from the work list, and adds the thread's reports to the campaign.
import type { Implementation } from '../../properties/implementation.ts';
import type { Subject } from '../driver/subject.ts';
import { warn } from '../terminal/print.ts';
import { progressBar } from '../terminal/progress.ts';
import type { Campaign } from './campaign.ts';
import { EarlyShrinking } from './early-shrinking.ts';
import { FuzzThread } from './thread.ts';
import { receivedError } from './thread-errors.ts';
import { type CaseRange, rangeSizeFor } from './work-list.ts';

/** Each report costs both threads time, but a run learns of a finding, and can stop, only at one. */
const REPORT_MS = 500;
/** How often the checkpoint is written and the progress is shown. */
const TICK_MS = 1000;
/** A log gets the progress line this often, where a terminal gets it on every tick. */
const TICKS_PER_LOG_LINE = 30;

/** A thread, and what it tests: the oracle, or its own process of an outside program. */
export interface Job {
  readonly thread: FuzzThread;
  readonly implementation: Implementation;
}

export async function startJob(subject: Subject): Promise<Job> {
  const thread = new FuzzThread();
  try {
    return { thread, implementation: await subject.open(thread.startProgram) };
  } catch (error) {
    await thread.end();
    throw error;
  }
}

/**
 * Runs the campaign's cases in the first job and as many more as make `jobs`, and ends them all.
 * Returns why it stopped early, if the campaign could not be saved.
 */
export async function runCampaign(
  campaign: Campaign,
  subject: Subject,
  first: Job,
  jobs: number,
  shrinkSeconds: number,
): Promise<string | undefined> {
  let failure: { error: unknown } | undefined;
  const fail = (error: unknown) => {
    failure ??= { error };
    void subject.close();
  };
  let unsaved: string | undefined;
  const mustStop = () => {
    unsaved ??= campaign.saveError?.message;
    return campaign.timeIsUp || (subject.interruptedBy ?? failure ?? unsaved) !== undefined;
  };

  const shrinking = new EarlyShrinking(campaign, shrinkSeconds, mustStop);

  /** Counts cases from the start of the range, until the thread's program is idle or the run must stop. */
  async function checkSome(thread: FuzzThread, range: CaseRange): Promise<void> {
    for (let isBusy = true; isBusy && !mustStop(); ) {
      const report = await thread.check(range, Math.min(REPORT_MS, 1000 * campaign.secondsLeft));
      range.from += report.cases;
      campaign.tally.absorb(report.tally);
      campaign.add(report.findings);
      if (report.error !== undefined) throw receivedError(report.error);
      isBusy = report.isBusy;
    }
  }

  async function checkRanges({ thread, implementation }: Job): Promise<void> {
    await thread.prepare(campaign.plan, implementation.declared);
    let range: CaseRange | undefined;
    let casesPerSecond = 0;
    while (!mustStop()) {
      if (range === undefined || range.from === range.to)
        range = campaign.work.take(rangeSizeFor(casesPerSecond), jobs);
      if (range === undefined) return;
      await shrinking.takeTurn(implementation, subject.command.length === 0);
      const [from, start] = [range.from, performance.now()];
      await checkSome(thread, range);
      casesPerSecond = (1000 * (range.from - from)) / (performance.now() - start);
    }
  }

  async function runJob(index: number): Promise<void> {
    const job = index === 0 ? first : await startJob(subject);
    await checkRanges(job).catch(fail);
    await job.thread.end();
  }

  const bar = progressBar();
  let ticks = 0;
  const ticker = setInterval(() => {
    try {
      campaign.save();
    } catch (error) {
      fail(error);
    }
    const [fraction, line] = campaign.progress();
    bar.update(fraction, line);
    if (!process.stderr.isTTY && ticks++ % TICKS_PER_LOG_LINE === 1) warn(line);
  }, TICK_MS);

  await Promise.all(Array.from({ length: jobs }, (_, index) => runJob(index).catch(fail)));
  clearInterval(ticker);
  bar.stop();
  if (failure !== undefined) throw failure.error;
  return unsaved;
}
