import { join } from 'node:path';
import { writeAtomically } from '../../corpus/files.ts';
import { readChecked, toJson } from '../../corpus/json.ts';
import type { Selection } from '../../corpus/read.ts';
import { type Case, fromStored, type Stored } from '../../corpus/vector.ts';
import type { Finding } from '../../properties/findings.ts';
import type { TallyData } from '../../properties/tally.ts';
import type { Examined } from '../report/result.ts';
import type { Shard, WorkListData } from './work-list.ts';

/** All that decides which cases a run has. */
export interface Plan {
  readonly seed: string;
  readonly shard: Shard;
  readonly selection: Selection;
  readonly implementation: Examined;
  /** Of all shards together. */
  readonly runs?: number;
  readonly seconds?: number;
}

/** The whole state of one shard. See checkpoint.schema.json. */
export interface Checkpoint extends Plan, TallyData, WorkListData {
  readonly toolVersion: string;
  readonly elapsedSeconds: number;
  readonly finished: boolean;
  readonly findings: readonly Finding[];
}

export const checkpointPath = (folder: string): string => join(folder, 'checkpoint.json');

export function writeCheckpoint(folder: string, checkpoint: Checkpoint): void {
  const stored = { format: 'quadric-oracle/checkpoint', formatVersion: 1, ...checkpoint };
  writeAtomically(checkpointPath(folder), `${toJson(stored)}\n`);
}

export function readCheckpoint(folder: string): Checkpoint {
  const stored = readChecked<Checkpoint>(checkpointPath(folder), 'checkpoint');
  const findings = stored.findings.map((finding) => ({
    ...finding,
    item: fromStored(finding.item as unknown as Stored<Case>),
  }));
  return { ...stored, findings };
}

export type Traits = Readonly<Record<string, unknown>>;

/** What must be the same for cases and counts to belong to one run. Paths may differ between machines. */
export function traitsOf({ seed, selection, shard, implementation }: Plan): Traits {
  const { name, version, suites, maxBits, pencils, tolerance } = implementation;
  return {
    seed,
    selection,
    tolerance,
    'shard count': shard.count,
    implementation: { name, version, suites, maxBits, pencils },
  };
}

/** The first trait in which two runs differ, in words. */
export function mismatch(expected: Traits, actual: Traits): string | undefined {
  const show = (value: unknown) => JSON.stringify(value) ?? 'none';
  const name = Object.keys(expected).find((trait) => show(expected[trait]) !== show(actual[trait]));
  return name && `its ${name} is ${show(actual[name])}, not ${show(expected[name])}`;
}
