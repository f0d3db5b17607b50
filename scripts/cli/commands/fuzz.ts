import { randomBytes } from 'node:crypto';
import { existsSync } from 'node:fs';
import { availableParallelism } from 'node:os';
import { join } from 'node:path';
import { readBytes } from '../../../corpus/files.ts';
import { InputError } from '../../../oracle/errors/input-error.ts';
import { caseSource } from '../../../properties/case-source.ts';
import { CURRENT_GENERATORS, type GeneratorVersion } from '../../../properties/fuzz-cases.ts';
import { ORACLE_NAME } from '../../../properties/implementation.ts';
import { type SelectionOptions, selectionFrom } from '../../../properties/selection.ts';
import { SUITES } from '../../../properties/suites/index.ts';
import { ErrorLog, LOG_FILE } from '../../driver/error-log.ts';
import { Subject, type SubjectDescription, type SubjectOptions } from '../../driver/subject.ts';
import { OutFolder } from '../../findings/out-folder.ts';
import { shrinkFindings } from '../../findings/shrink-findings.ts';
import { Campaign } from '../../fuzz/campaign.ts';
import {
  CHECKPOINT,
  type Checkpoint,
  checkpointPath,
  type FuzzPlan,
  mismatch,
  shardTraitsOf,
} from '../../fuzz/checkpoint.ts';
import { recoverCheckpoint } from '../../fuzz/recovery.ts';
import { howToResume } from '../../fuzz/resuming.ts';
import { type Job, runCampaign, startJob } from '../../fuzz/scheduler.ts';
import { casesInShard, type Shard } from '../../fuzz/work-list.ts';
import { type OutputOptions, publish } from '../../report/publish.ts';
import { resultOf } from '../../report/result.ts';
import { keepLog } from '../../report/unfinished.ts';
import { warn } from '../../terminal/print.ts';

export interface FuzzOptions extends SelectionOptions, OutputOptions, SubjectOptions {
  seed?: string;
  generators?: number;
  runs?: number;
  time?: number;
  jobs?: number;
  shard?: Shard;
  resume?: boolean;
  shrinkTime: number;
}

const DEFAULT_RUNS = 10_000;
const MAX_JOBS = 256;

/** The checkpoint to go on from, and any damage to its file. An unfinished run is never overwritten. */
function earlierRun({ out, resume }: FuzzOptions): { earlier?: Checkpoint; damage?: string } {
  if (out === undefined) {
    if (resume) throw new InputError('--resume needs the --out folder of the run');
    return {};
  }
  if (!existsSync(checkpointPath(out))) {
    if (resume) warn(`${out} holds no run yet, so one starts`);
    return {};
  }
  const { checkpoint, damage } = recoverCheckpoint(out);
  if (resume) return { earlier: checkpoint, damage };
  if (damage !== undefined)
    throw new InputError(
      `${checkpointPath(out)} is cut off or damaged; add --resume to recover its run, or choose another folder`,
    );
  if (!checkpoint.finished)
    throw new InputError(`${out} holds an unfinished run; add --resume, or choose another folder`);
  return {};
}

/** Copies the checkpoint to a free name, and returns that. */
function keepCheckpoint(folder: OutFolder, extension: string): string {
  let number = 1;
  const name = () => `checkpoint.${number}.${extension}`;
  while (existsSync(join(folder.path, name()))) number++;
  folder.write(name(), readBytes(checkpointPath(folder.path)));
  return name();
}

/** A later release of the oracle has more suites, but a run that is resumed keeps its own. */
function withEarlierSuites(implementation: SubjectDescription, earlier?: Checkpoint): SubjectDescription {
  const suites = earlier?.implementation.suites;
  const hasGrown =
    implementation.name.startsWith(ORACLE_NAME) &&
    suites?.every((suite) => implementation.suites.includes(suite));
  return suites && hasGrown ? { ...implementation, suites } : implementation;
}

function generatorsFor(options: FuzzOptions, earlier?: Checkpoint): GeneratorVersion {
  const version = options.generators ?? earlier?.generators ?? CURRENT_GENERATORS;
  if (version > CURRENT_GENERATORS) {
    throw new InputError(
      `generator version ${version} needs a newer quadric-oracle; this one has 0 to ${CURRENT_GENERATORS}`,
    );
  }
  return version as GeneratorVersion;
}

function planFor(options: FuzzOptions, implementation: SubjectDescription, earlier?: Checkpoint): FuzzPlan {
  const given = selectionFrom(SUITES, options);
  const limited = options.runs !== undefined || options.time !== undefined;
  const plan: FuzzPlan = {
    generators: generatorsFor(options, earlier),
    seed: options.seed ?? earlier?.seed ?? randomBytes(6).toString('hex'),
    shard: options.shard ?? earlier?.shard ?? { index: 1, count: 1 },
    selection: Object.values(given).some((value) => value !== undefined) ? given : (earlier?.selection ?? {}),
    implementation,
    runs: limited ? options.runs : earlier === undefined ? DEFAULT_RUNS : earlier.runs,
    seconds: limited ? options.time : earlier?.seconds,
  };
  if (earlier !== undefined) {
    const difference = mismatch(shardTraitsOf(plan), shardTraitsOf(earlier));
    if (difference !== undefined) throw new InputError(`cannot resume ${options.out}: ${difference}`);
    if (plan.runs !== undefined && casesInShard(plan.shard, plan.runs) < earlier.next) {
      throw new InputError(`cannot resume ${options.out}: it is already past --runs ${plan.runs}`);
    }
  }
  // Refuses an empty selection before any thread starts.
  caseSource(SUITES, implementation, plan.selection);
  return plan;
}

/** A resumed run goes on with the log in its folder. */
function logSoFar(out?: string): ErrorLog {
  const log = new ErrorLog();
  const path = out && join(out, LOG_FILE);
  if (path && existsSync(path)) log.write(new TextDecoder().decode(readBytes(path)));
  return log;
}

export async function runFuzz(command: readonly string[], options: FuzzOptions): Promise<number> {
  const { out, jobs = availableParallelism() } = options;
  if (jobs > MAX_JOBS) throw new InputError(`--jobs is past the limit of ${MAX_JOBS}`);
  selectionFrom(SUITES, options);
  const folder = await OutFolder.claim(out);
  const { earlier, damage } = earlierRun(options);
  if ((options.shard?.count ?? 1) > 1 && options.seed === undefined && earlier === undefined) {
    throw new InputError('--shard needs a --seed, the same for all shards');
  }
  if (options.tolerance !== undefined && command.length === 0)
    warn(
      'warning: --tolerance has no effect without a program: the oracle is exact, and is asked every case',
    );

  const tolerance = options.tolerance ?? earlier?.implementation.tolerance;
  const subject = new Subject(command, { ...options, tolerance }, logSoFar(earlier && out));
  let first: Job | undefined;
  try {
    const job = await startJob(subject).catch((error) => {
      keepLog(subject, folder);
      throw error;
    });
    first = job;
    const plan = planFor(options, withEarlierSuites(subject.describe(job.implementation), earlier), earlier);
    if (folder !== undefined && existsSync(checkpointPath(folder.path))) {
      if (earlier === undefined) keepCheckpoint(folder, 'json');
      if (damage !== undefined)
        warn(`warning: ${damage}; the damaged file is kept as ${keepCheckpoint(folder, 'damaged')}`);
    }
    const campaign = new Campaign(plan, folder, earlier);
    campaign.save();
    if (campaign.saveError !== undefined) throw campaign.saveError;
    const { seed, generators, shard, runs } = plan;
    const title = `Seed ${seed}, shard ${shard.index}/${shard.count}, generators ${generators}`;
    warn(title);
    if (options.ignoreHangup) warn(`This run outlives its terminal. To stop it: kill ${process.pid}`);
    if (options.ignoreHangup && out === undefined && process.stdout.isTTY)
      warn('warning: without --out, the result is lost if the terminal closes');

    let unsaved: string | undefined;
    let problems = await subject.attempt(async () => {
      unsaved = await runCampaign(campaign, subject, job, jobs, options.shrinkTime);
    });
    if (unsaved !== undefined) problems.push(`stopped early: ${unsaved}; mend that, and go on with --resume`);
    campaign.stop(problems.length === 0);
    if (problems.length === 0) {
      problems = await subject.attempt(() =>
        shrinkFindings(subject, campaign.findings, options.shrinkTime, (failure) =>
          campaign.earlyExample(failure),
        ),
      );
      campaign.save();
    }

    // A shard can be empty when there are fewer cases than shards. Merging checks the whole.
    const mayBeEmpty = runs !== undefined && casesInShard(shard, runs) === 0;
    const result = resultOf(plan.implementation, campaign.tally.data, campaign.smallest, problems, {
      mayBeEmpty,
    });
    const { elapsedSeconds, saveError } = campaign;
    await publish(
      { ...result, ...{ seed, generators, shard, elapsedSeconds } },
      {
        json: options.json,
        notes: [`${title}: ${campaign.progress()[1]}`],
        folder,
        findings: campaign.smallest,
        log: subject.log,
        next: problems.length > 0 ? howToResume(plan, options, subject.interruptedBy) : undefined,
        unsaved: saveError && new Map([[CHECKPOINT, saveError]]),
      },
    );
    return subject.exitCode(result.passed);
  } finally {
    await first?.thread.end();
    await subject.close();
  }
}
