// Spreads a fuzz run over worker threads. Several loops run side by side in the main thread, and each takes one batch of
// cases after another from the work list. When the oracle is tested, a worker draws, answers and grades the batch. When
// an outside program is tested, a worker only draws it, and the loop asks its own process of that program.
import { join } from 'node:path';
import { Piscina } from 'piscina';
import { PACKAGE_ROOT } from '../../corpus/package-files.ts';
import { verdictsOn } from '../../properties/grading/run.ts';
import type { Implementation } from '../../properties/implementation.ts';
import { SUITES } from '../../properties/suites/index.ts';
import type { Subject } from '../driver/subject.ts';
import { warn } from '../terminal/print.ts';
import { progressBar } from '../terminal/progress.ts';
import type { Campaign } from './campaign.ts';
import { EarlyShrinking } from './early-shrinking.ts';
import { collect, type Mailbox, mailboxFor } from './mailbox.ts';
import type { CaseRange } from './work-list.ts';
import type { generate, Report, WorkerSetup } from './worker.ts';

/**
 * The most cases in a batch. A program's batch is copied between threads and sent at once, so it is small. Of the
 * oracle's batch, a worker does as much as fits between two reports. No result depends on these sizes.
 */
const BATCH = { program: 250, oracle: 2000 };
/** How often the checkpoint is written and the progress is shown. */
const TICK_MS = 1000;
/** A log gets the progress line this often, where a terminal gets it on every tick. */
const TICKS_PER_LOG_LINE = 30;

/**
 * Runs the campaign's cases on `jobs` threads, and on as many processes of an outside program.
 * Returns why it stopped early, if the campaign could not be saved.
 */
export async function runCampaign(
  campaign: Campaign,
  subject: Subject,
  first: Implementation,
  jobs: number,
  shrinkSeconds: number,
): Promise<string | undefined> {
  const { seed, generators, shard, selection, implementation: declared } = campaign.plan;
  const pool = new Piscina({
    filename: join(PACKAGE_ROOT, 'dist', 'fuzz-worker.js'),
    minThreads: jobs,
    maxThreads: jobs,
    // A worker keeps little, but left alone V8 lets its heap grow with the length of the run.
    resourceLimits: { maxYoungGenerationSizeMb: 24, maxOldGenerationSizeMb: 256 },
    workerData: { seed, generators, shard, selection, declared } satisfies WorkerSetup,
  });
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

  // With two loops for each thread, the thread has its next batch while the result of the last is being counted.
  const loops = subject.command.length === 0 ? 2 * jobs : jobs;
  const shrinking = new EarlyShrinking(campaign, shrinkSeconds, mustStop);

  async function onOracle(range: CaseRange, mailbox: Mailbox): Promise<void> {
    const { checked, posted, findings }: Report = await pool.run({ range, mailbox }, { name: 'checkOracle' });
    range.from += checked;
    campaign.tally.absorb(JSON.parse(collect(mailbox, posted)));
    campaign.add(findings);
  }

  async function onProgram(range: CaseRange, program: Implementation): Promise<void> {
    const cases: ReturnType<typeof generate> = await pool.run(range, { name: 'generate' });
    for await (const [item, verdict] of verdictsOn(SUITES, program, cases, true)) {
      range.from++;
      campaign.record(item, verdict);
      if (mustStop()) return;
    }
  }

  async function runBatches(index: number): Promise<void> {
    const program = subject.command.length === 0 ? undefined : index === 0 ? first : await subject.open();
    const mailbox = mailboxFor(BATCH.oracle);
    let range: CaseRange | undefined;
    while (!mustStop()) {
      if (range === undefined || range.from === range.to)
        range = campaign.work.take(program === undefined ? BATCH.oracle : BATCH.program, loops);
      if (range === undefined) return;
      await shrinking.takeTurn(program ?? first, program === undefined);
      if (mustStop()) return;
      await (program === undefined ? onOracle(range, mailbox) : onProgram(range, program));
    }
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

  await Promise.all(Array.from({ length: loops }, (_, index) => runBatches(index).catch(fail)));
  clearInterval(ticker);
  bar.stop();
  await pool.destroy();
  if (failure !== undefined) throw failure.error;
  return unsaved;
}
