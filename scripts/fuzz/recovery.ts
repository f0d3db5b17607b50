import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { decodeText } from '../../corpus/encoding.ts';
import { readBytes } from '../../corpus/files.ts';
import { InputError } from '../../oracle/errors/input-error.ts';
import { SUITES } from '../../properties/suites/index.ts';
import { shellLine } from '../terminal/print.ts';
import {
  type Checkpoint,
  checkpointPath,
  mismatch,
  parseCheckpoint,
  readCheckpoint,
  SPARE,
  shardTraitsOf,
} from './checkpoint.ts';
import { seedOptions } from './resuming.ts';

export interface Recovered {
  readonly checkpoint: Checkpoint;
  /** If the file was damaged: what stands in for it, in words. */
  readonly damage?: string;
}

function orNothing<T>(read: () => T): T | undefined {
  try {
    return read();
  } catch (error) {
    if (error instanceof InputError || error instanceof SyntaxError) return undefined;
    throw error;
  }
}

/**
 * The plan comes first in the file, and it alone decides the cases, so the run can be done again from it. If it has no
 * generator version, it is taken for the first release's unless there is a sign of a later one: a copy of the file,
 * the field `measured`, or a later suite.
 */
function startOfRun(damaged: string, hasSpare: boolean): Checkpoint | undefined {
  const end = damaged.indexOf(',"elapsedSeconds":');
  if (end < 0) return undefined;
  const nothingDone =
    '"elapsedSeconds":0,"finished":false,"next":0,"open":[],"cells":[],"decided":{},"findings":[]';
  const start = orNothing(() => parseCheckpoint(`${damaged.slice(0, end)},${nothingDone}}`));
  if (start === undefined || damaged.includes('"generators":')) return start;
  const hasLaterSuite = SUITES.some(
    ({ name, firstDrawing }) => firstDrawing === undefined && start.implementation.suites.includes(name),
  );
  return { ...start, generators: hasSpare || damaged.includes('"measured":') || hasLaterSuite ? 1 : 0 };
}

/** The generator version is stored ahead of the seed, so a file that has only a seed is of an earlier release. */
function optionsToRepeat(damaged: string): string {
  const seed = orNothing(() => JSON.parse(/"seed":("(?:[^"\\]|\\.)*")/.exec(damaged)?.[1] ?? ''));
  if (seed === undefined)
    return 'the --seed and --generators that it printed (--generators 1 if it printed none)';
  return shellLine(seedOptions(seed, Number(/"generators":(\d+)/.exec(damaged)?.[1] ?? 1)));
}

/** A folder's checkpoint, or the best that is left of its run if the file is cut off. Changes no file. */
export function recoverCheckpoint(folder: string): Recovered {
  const path = checkpointPath(folder);
  const bytes = readBytes(path);
  if (orNothing(() => JSON.parse(decodeText(bytes))) !== undefined)
    return { checkpoint: readCheckpoint(folder) };

  const complaint = `${path} is cut off or damaged`;
  const hasSpare = existsSync(join(folder, SPARE));
  const start = startOfRun(bytes.toString(), hasSpare);
  const spare = hasSpare ? orNothing(() => readCheckpoint(folder, SPARE)) : undefined;
  if (
    spare !== undefined &&
    (start === undefined || mismatch(shardTraitsOf(start), shardTraitsOf(spare)) === undefined)
  ) {
    return { checkpoint: spare, damage: `${complaint}, so its copy ${SPARE} is used` };
  }
  if (start !== undefined) {
    return { checkpoint: start, damage: `${complaint}, so its run counts from the first case again` };
  }
  throw new InputError(
    `${complaint}, and has no whole copy. Rename it, and run the first fuzz command again with ${optionsToRepeat(bytes.toString())}: that gives the same cases, and regressions/ is kept`,
  );
}
