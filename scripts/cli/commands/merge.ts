import { resolve } from 'node:path';
import { InputError } from '../../../oracle/errors/input-error.ts';
import { Findings } from '../../../properties/grading/findings.ts';
import { Tally } from '../../../properties/grading/tally.ts';
import { SUITES } from '../../../properties/suites/index.ts';
import { OutFolder } from '../../findings/out-folder.ts';
import { type Checkpoint, mismatch, traitsOf } from '../../fuzz/checkpoint.ts';
import { recoverCheckpoint } from '../../fuzz/recovery.ts';
import { type OutputOptions, publish } from '../../report/publish.ts';
import { resultOf } from '../../report/result.ts';
import { warn } from '../../terminal/print.ts';

const MISSING_SHOWN = 20;

const nameOf = ({ shard }: Checkpoint) => `shard ${shard.index}/${shard.count}`;

/** The shards of one run, each exactly once. */
function readShards(folders: readonly string[]): Checkpoint[] {
  const shards = folders.map((folder) => {
    const { checkpoint, damage } = recoverCheckpoint(folder);
    if (damage !== undefined) warn(`warning: ${damage}`);
    return checkpoint;
  });
  const traits = (run: Checkpoint) => ({
    ...traitsOf(run),
    '--runs': run.runs,
    'quadric-oracle version': run.toolVersion,
  });
  const folderOf = new Map<number, string>();
  for (const [i, run] of shards.entries()) {
    const difference = mismatch(traits(shards[0]), traits(run));
    if (difference !== undefined) {
      throw new InputError(`mismatched ${nameOf(run)} in ${folders[i]}: ${difference} as in ${folders[0]}`);
    }
    const other = folderOf.get(run.shard.index);
    if (other !== undefined)
      throw new InputError(`repeated ${nameOf(run)}: in ${other} and in ${folders[i]}`);
    folderOf.set(run.shard.index, folders[i]);
  }
  const { count } = shards[0].shard;
  const missing: string[] = [];
  for (let index = 1; index <= count && missing.length < MISSING_SHOWN; index++) {
    if (!folderOf.has(index)) missing.push(`${index}/${count}`);
  }
  if (missing.length > 0) throw new InputError(`missing shard ${missing.join(', ')}`);
  return shards;
}

/** Shards of different generator versions have true counts, but no single run has their cases. */
function generatorNotes(shards: readonly Checkpoint[]): string[] {
  const versions = [...new Set(shards.map(({ generators }) => generators))].sort();
  if (versions.length === 1) return [];
  const uses = versions.map((version) => {
    const indices = shards.filter(({ generators }) => generators === version).map(({ shard }) => shard.index);
    return `--generators ${version} for shard ${indices.sort((left, right) => left - right).join(', ')}`;
  });
  return [`The shards differ in their generators, so no single run repeats their cases: ${uses.join('; ')}`];
}

export async function runMerge(folders: readonly string[], options: OutputOptions): Promise<number> {
  const { out } = options;
  if (out !== undefined && folders.some((folder) => resolve(folder) === resolve(out))) {
    throw new InputError(`--out ${out} is one of the shards; choose another folder`);
  }
  const shards = readShards(folders);
  const [tally, findings] = [new Tally(), new Findings(SUITES)];
  for (const run of shards) {
    tally.absorb(run);
    for (const finding of run.findings) findings.add(finding);
  }
  const problems = shards
    .filter((run) => !run.finished)
    .map((run) => `${nameOf(run)} is unfinished; go on with --resume`);
  const [{ seed, implementation }] = shards;
  const notes = generatorNotes(shards);
  const generators = notes.length === 0 ? shards[0].generators : undefined;
  const result = {
    ...resultOf(implementation, tally.data, findings.list, problems),
    seed,
    generators,
    shards: shards.length,
  };
  await publish(result, {
    json: options.json,
    notes: [
      `Seed ${seed}, ${shards.length} shards${generators === undefined ? '' : `, generators ${generators}`}`,
      ...notes,
    ],
    folder: await OutFolder.claim(out),
    findings: findings.list,
  });
  return result.passed ? 0 : 1;
}
