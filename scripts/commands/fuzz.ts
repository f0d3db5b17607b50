import { randomBytes } from 'node:crypto';
import { existsSync, renameSync } from 'node:fs';
import { availableParallelism } from 'node:os';
import { join } from 'node:path';
import { InputError } from '../../oracle/input-error.ts';
import { caseSource } from '../../properties/case-source.ts';
import { type SelectionOptions, selectionFrom } from '../../properties/selection.ts';
import { Campaign } from '../fuzz/campaign.ts';
import {
  type Checkpoint,
  checkpointPath,
  mismatch,
  type Plan,
  readCheckpoint,
  traitsOf,
} from '../fuzz/checkpoint.ts';
import { runLanes } from '../fuzz/lanes.ts';
import { casesInShard, type Shard } from '../fuzz/work-list.ts';
import { type OutputOptions, publish } from '../report/publish.ts';
import { type Examined, resultOf } from '../report/result.ts';
import { shrinkFindings } from '../shrink-findings.ts';
import { Subject, type SubjectOptions } from '../subject.ts';
import { warn } from '../terminal.ts';

export interface FuzzOptions extends SelectionOptions, OutputOptions, SubjectOptions {
  seed?: string;
  runs?: number;
  time?: number;
  jobs?: number;
  shard?: Shard;
  resume?: boolean;
  shrinkTime: number;
}

const DEFAULT_RUNS = 10_000;
const MAX_JOBS = 256;

/** The checkpoint to go on from. An unfinished run is never overwritten. */
function earlierRun({ out, resume }: FuzzOptions): Checkpoint | undefined {
  if (out === undefined) {
    if (resume) throw new InputError('--resume needs the --out folder of the run');
    return undefined;
  }
  if (!existsSync(checkpointPath(out))) {
    if (resume) warn(`${out} holds no run yet, so one starts`);
    return undefined;
  }
  const earlier = readCheckpoint(out);
  if (resume) return earlier;
  if (!earlier.finished)
    throw new InputError(`${out} holds an unfinished run; add --resume, or choose another folder`);
  return undefined;
}

function setAsideCheckpoint(out: string): void {
  let number = 1;
  while (existsSync(join(out, `checkpoint.${number}.json`))) number++;
  renameSync(checkpointPath(out), join(out, `checkpoint.${number}.json`));
}

function planFor(options: FuzzOptions, implementation: Examined, earlier?: Checkpoint): Plan {
  const given = selectionFrom(options);
  const limited = options.runs !== undefined || options.time !== undefined;
  const plan: Plan = {
    seed: options.seed ?? earlier?.seed ?? randomBytes(6).toString('hex'),
    shard: options.shard ?? earlier?.shard ?? { index: 1, count: 1 },
    selection: Object.values(given).some((value) => value !== undefined) ? given : (earlier?.selection ?? {}),
    implementation,
    runs: limited ? options.runs : earlier === undefined ? DEFAULT_RUNS : earlier.runs,
    seconds: limited ? options.time : earlier?.seconds,
  };
  if (earlier !== undefined) {
    const traits = (run: Plan) => ({ ...traitsOf(run), shard: run.shard.index });
    const difference = mismatch(traits(plan), traits(earlier));
    if (difference !== undefined) throw new InputError(`cannot resume ${options.out}: ${difference}`);
    if (plan.runs !== undefined && casesInShard(plan.shard, plan.runs) < earlier.next) {
      throw new InputError(`cannot resume ${options.out}: it is already past --runs ${plan.runs}`);
    }
  }
  // Refuses an empty selection before any thread starts.
  caseSource(implementation, plan.selection);
  return plan;
}

export async function fuzz(command: readonly string[], options: FuzzOptions): Promise<number> {
  const { out, jobs = availableParallelism() } = options;
  if (jobs > MAX_JOBS) throw new InputError(`--jobs is past the limit of ${MAX_JOBS}`);
  selectionFrom(options);
  const earlier = earlierRun(options);
  if ((options.shard?.count ?? 1) > 1 && options.seed === undefined && earlier === undefined) {
    throw new InputError('--shard needs a --seed, the same for all shards');
  }

  const subject = new Subject(command, {
    ...options,
    tolerance: options.tolerance ?? earlier?.implementation.tolerance,
  });
  try {
    const first = await subject.open();
    const plan = planFor(options, subject.describe(first), earlier);
    if (out !== undefined && earlier === undefined && existsSync(checkpointPath(out)))
      setAsideCheckpoint(out);
    const campaign = new Campaign(plan, out, earlier);
    campaign.save();
    const { seed, shard, runs } = plan;
    const title = `Seed ${seed}, shard ${shard.index}/${shard.count}`;
    warn(title);

    let problems = await subject.attempt(() => runLanes(campaign, subject, first, jobs));
    campaign.stop(problems.length === 0);
    if (problems.length === 0) {
      problems = await subject.attempt(() => shrinkFindings(subject, campaign.findings, options.shrinkTime));
      campaign.save();
    }

    // A shard can be empty when there are fewer cases than shards. Merging checks the whole.
    const mayBeEmpty = runs !== undefined && casesInShard(shard, runs) === 0;
    const result = resultOf(plan.implementation, campaign.tally.data, campaign.findings.list, problems, {
      mayBeEmpty,
    });
    const { elapsedSeconds } = campaign;
    await publish(
      { ...result, ...{ seed, shard, elapsedSeconds } },
      [`${title}: ${campaign.progress()[1]}`],
      options,
    );
    return subject.exitCode(result.passed);
  } finally {
    await subject.close();
  }
}
