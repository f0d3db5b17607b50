// Says which case a seed and an index stand for. Constructing a case often costs more than grading it, so the current
// generators take several cases from each construction. Stored runs go on with the generators that they began with.
import type { Case } from '../corpus/questions/case.ts';
import type { Selection } from '../corpus/read.ts';
import { type Random, shortStreamFor, streamFor } from '../generators/random.ts';
import { caseSource, fuzzCase } from './case-source.ts';
import type { Declaration } from './declaration.ts';
import type { Suite, Suites } from './suite.ts';

/**
 * Versions 0 and 1 construct every case anew, and 0 does so by the `firstDrawing` of each suite that has one. Version 2
 * uses the `quickDrawing` of each suite that has one.
 */
export type GeneratorVersion = 0 | 1 | 2;
export const CURRENT_GENERATORS: GeneratorVersion = 2;

/**
 * The cases that may share a construction are this far apart, and form a column of a block. So a column stays within one
 * shard if the number of shards divides this, as most do.
 */
const COLUMNS = 120;
const ROWS = 16;
/** Cases cost least when they are asked for in order, in whole blocks of this many. */
export const CASES_IN_BLOCK = COLUMNS * ROWS;

/** The last construction that was made in a column. */
interface Construction {
  readonly index: number;
  readonly suite: Suite;
  readonly item: Case;
  readonly variantSeed: number;
  variant?: (random: Random) => Case;
}

export interface FuzzCaseOptions {
  readonly seed: string;
  readonly selection?: Selection;
  readonly generators?: GeneratorVersion;
}

/** Gives case `index` of a fuzz run. That depends on nothing that was asked before, though its cost does. */
export function fuzzCases(
  suites: Suites,
  declared: Declaration,
  { seed, selection, generators = CURRENT_GENERATORS }: FuzzCaseOptions,
): (index: number) => Case {
  if (generators < 2) {
    const drawn = generators === 0 ? suites.map((suite) => ({ ...suite, ...suite.firstDrawing })) : suites;
    const source = caseSource(drawn, declared, selection);
    return (index) => fuzzCase(source, seed, index);
  }
  const quickSuites = suites.map((suite) => ({ ...suite, ...suite.quickDrawing }));
  const source = caseSource(quickSuites, declared, selection);
  const latest = new Array<Construction | undefined>(COLUMNS);
  const streamAt = (index: number) => streamFor('fuzz', seed, index);

  function construct(suite: Suite, index: number): Construction {
    const random = streamAt(index);
    const item = source.mixedIn(suite.name, random);
    return { index, suite, item, variantSeed: random.int(0, 2 ** 32 - 1) };
  }

  return (index) => {
    // Most faults show in the first block, and a new construction is likelier to show one than a variant is.
    if (index < CASES_IN_BLOCK) return source.mixed(streamAt(index));
    const column = index % COLUMNS;
    const row = Math.floor(index / COLUMNS) % ROWS;
    const top = index - row * COLUMNS;
    const last = latest[column];
    // A whole column is in the suite that its top case chooses.
    const isSameBlock = last !== undefined && last.index >= top && last.index < top + CASES_IN_BLOCK;
    const suite = isSameBlock ? last.suite : source.pickSuite(streamAt(top));
    const turn = row % (suite.quickDrawing?.casesPerConstruction ?? 1);
    const first = index - turn * COLUMNS;
    const construction = last?.index === first ? last : construct(suite, first);
    latest[column] = construction;
    if (turn === 0) return construction.item;

    construction.variant ??= suite.quickDrawing?.variantsOf?.(construction.item, declared);
    const variant = construction.variant?.(shortStreamFor(construction.variantSeed + turn));
    return variant !== undefined && source.admits(variant) ? variant : construct(suite, index).item;
  };
}
