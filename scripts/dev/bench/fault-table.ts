// `npm run faults -- [suites]`: how well the corpus, the fuzzer and the shrinker do on each planted fault. The
// fuzzer is timed beside its first generators with exact grading.

import { bitsOf } from '../../../corpus/questions/index.ts';
import { readVectors } from '../../../corpus/read.ts';
import { FAULTS } from '../../../properties/faults/index.ts';
import { CURRENT_GENERATORS, fuzzCases, type GeneratorVersion } from '../../../properties/fuzz-cases.ts';
import { examine } from '../../../properties/grading/grade.ts';
import type { Implementation } from '../../../properties/implementation.ts';
import { shrink } from '../../../properties/shrinking/shrink.ts';
import { SUITES, suiteNamed } from '../../../properties/suites/index.ts';
import type { Failure } from '../../../properties/verdict.ts';
import { isFailure } from '../../../properties/verdict.ts';
import { print } from '../../terminal/print.ts';
import { processorTime } from './timing.ts';

const SEEDS = ['1', '2', '3', '4', '5'];
const MAX_CASES = 200_000;
/** A fault that this many vectors show is safely caught, and the rest are not asked. */
const PLENTY = 20;

interface Fuzzer {
  readonly generators: GeneratorVersion;
  readonly quick: boolean;
}
const CURRENT: Fuzzer = { generators: CURRENT_GENERATORS, quick: true };
const EXACT: Fuzzer = { generators: 1, quick: false };

interface Search {
  readonly cases: number;
  /** Of processor time, the faulty program's included. */
  readonly milliseconds: number;
  readonly failure?: Failure;
}

async function fuzzUntilFailure(
  implementation: Implementation,
  seed: string,
  { generators, quick }: Fuzzer,
): Promise<Search> {
  const start = processorTime();
  const elapsed = () => (processorTime() - start) / 1000;
  const caseAt = fuzzCases(SUITES, implementation.declared, { seed, generators });
  for (let index = 0; index < MAX_CASES; index++) {
    const item = caseAt(index);
    const verdict = await examine(SUITES, implementation, item, quick);
    if (isFailure(verdict.outcome))
      return { cases: index + 1, milliseconds: elapsed(), failure: { item, verdict } };
  }
  return { cases: Number.POSITIVE_INFINITY, milliseconds: elapsed() };
}

/** Whichever fuzzer goes first pays for compiling the code that both use, so they take turns at that. */
async function searchesFor(implementation: Implementation): Promise<{ current: Search[]; exact: Search[] }> {
  const searches = { current: [] as Search[], exact: [] as Search[] };
  for (const [i, seed] of SEEDS.entries()) {
    for (const fuzzer of i % 2 === 0 ? [CURRENT, EXACT] : [EXACT, CURRENT])
      searches[fuzzer === CURRENT ? 'current' : 'exact'].push(
        await fuzzUntilFailure(implementation, seed, fuzzer),
      );
  }
  return searches;
}

const meanTime = (searches: readonly Search[]) =>
  searches.reduce((sum, { milliseconds }) => sum + milliseconds, 0) / searches.length;

// By id, which mixes the families.
const vectors = readVectors().vectors.toSorted((left, right) => (left.id < right.id ? -1 : 1));

async function failingVectors(implementation: Implementation): Promise<number> {
  let count = 0;
  for (const vector of vectors)
    if (isFailure((await examine(SUITES, implementation, vector)).outcome) && ++count === PLENTY) break;
  return count;
}

const named = process.argv.slice(2).map((name) => suiteNamed(name).name);
print(
  '| Suite | Fault | Corpus vectors that fail | Fuzz cases to the first failure: median | most | Mean ms to it | with generators 1 and exact grading | Bits once shrunk |',
  '|---|---|--:|--:|--:|--:|--:|--:|',
);
const totals = new Map<string, { current: number; exact: number }>();
for (const { name, implementation } of FAULTS) {
  const [suite] = implementation.declared.suites;
  if (named.length > 0 && !named.includes(suite)) continue;
  const caught = await failingVectors(implementation);
  const searches = await searchesFor(implementation);
  const [current, exact] = [meanTime(searches.current), meanTime(searches.exact)];
  const total = totals.get(suite) ?? { current: 0, exact: 0 };
  totals.set(suite, { current: total.current + current, exact: total.exact + exact });
  const runs = searches.current.toSorted((left, right) => left.cases - right.cases);
  const [{ cases, failure }, slowest] = [runs[runs.length >> 1], runs[runs.length - 1]];
  if (caught === 0 || slowest.failure === undefined) process.exitCode = 1;
  const shrunk = failure ? bitsOf((await shrink(SUITES, implementation, failure)).item) : 'not found';
  print(
    `| ${suite} | ${name} | ${caught}${caught === PLENTY ? ' or more' : ''} | ${cases} | ${slowest.cases} | ${current.toFixed(1)} | ${exact.toFixed(1)} | ${shrunk} |`,
  );
}

// One fault's time is mostly luck, as the two fuzzers draw different cases. The sum over a suite says more.
print(
  '',
  '| Suite | Mean ms to catch every fault | with generators 1 and exact grading | Ratio |',
  '|---|--:|--:|--:|',
);
for (const [suite, { current, exact }] of totals)
  print(`| ${suite} | ${current.toFixed(0)} | ${exact.toFixed(0)} | ${(current / exact).toFixed(2)} |`);
