import { join } from 'node:path';
import { parseChecked, readChecked, toJson } from '../../corpus/json.ts';
import { revived } from '../../corpus/questions/index.ts';
import type { Selection } from '../../corpus/read.ts';
import { declarationOf } from '../../properties/declaration.ts';
import type { GeneratorVersion } from '../../properties/fuzz-cases.ts';
import type { TallyData } from '../../properties/grading/tally.ts';
import type { SubjectDescription } from '../driver/subject.ts';
import type { OutFolder } from '../findings/out-folder.ts';
import type { KeptFinding } from '../findings/saved-findings.ts';
import { inCurrentWords } from './stored-wording.ts';
import type { Shard, WorkListData } from './work-list.ts';

/** All that decides which cases a run has. */
export interface FuzzPlan {
  readonly generators: GeneratorVersion;
  readonly seed: string;
  readonly shard: Shard;
  readonly selection: Selection;
  readonly implementation: SubjectDescription;
  /** Of all shards together. */
  readonly runs?: number;
  readonly seconds?: number;
}

/** The whole state of one shard. See checkpoint.schema.json. */
export interface Checkpoint extends FuzzPlan, TallyData, WorkListData {
  readonly toolVersion: string;
  readonly elapsedSeconds: number;
  readonly finished: boolean;
  readonly findings: readonly KeptFinding[];
}

export const CHECKPOINT = 'checkpoint.json';
/** A second copy, for when a crash of the machine or a broken transfer cuts the first off. */
export const SPARE = 'checkpoint.json.bak';

export const checkpointPath = (folder: string): string => join(folder, CHECKPOINT);

export function writeCheckpoint(folder: OutFolder, checkpoint: Checkpoint): void {
  const text = `${toJson({ format: 'quadric-oracle/checkpoint', formatVersion: 1, ...checkpoint })}\n`;
  for (const name of [CHECKPOINT, SPARE]) folder.write(name, text);
}

const withCases = (stored: Checkpoint): Checkpoint => ({
  ...stored,
  // Earlier releases did not store the version. All but the first always stored `measured`.
  generators: stored.generators ?? (stored.measured === undefined ? 0 : 1),
  findings: stored.findings.map(({ unshrunk, ...finding }) => ({
    ...inCurrentWords(finding),
    item: revived(finding.item),
    ...(unshrunk && { unshrunk: { ...inCurrentWords(unshrunk), item: revived(unshrunk.item) } }),
  })),
});

export const parseCheckpoint = (text: string): Checkpoint => withCases(parseChecked(text, 'checkpoint'));

export const readCheckpoint = (folder: string, name = CHECKPOINT): Checkpoint =>
  withCases(readChecked(join(folder, name), 'checkpoint'));

/** Named properties of a run, to be compared with those of another. */
export type Traits = Readonly<Record<string, unknown>>;

/** What must be the same for cases and counts to belong to one run. Paths may differ between machines. */
export function traitsOf({ seed, selection, shard, implementation }: FuzzPlan): Traits {
  const { tolerance, ...declared } = declarationOf(implementation);
  return {
    seed,
    selection,
    tolerance,
    'shard count': shard.count,
    implementation: declared,
  };
}

/** The same for one shard of a run, which goes on with exactly the cases that it would have drawn. */
export const shardTraitsOf = (plan: FuzzPlan): Traits => ({
  ...traitsOf(plan),
  shard: plan.shard.index,
  'generator version': plan.generators,
});

/** The first trait in which two runs differ, in words. */
export function mismatch(expected: Traits, actual: Traits): string | undefined {
  const show = (value: unknown) => JSON.stringify(value) ?? 'none';
  const name = Object.keys(expected).find((trait) => show(expected[trait]) !== show(actual[trait]));
  return name && `its ${name} is ${show(actual[name])}, not ${show(expected[name])}`;
}
