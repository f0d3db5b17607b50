// What the fuzzer itself spends on a case of an outside program, beside the release. The program replays recorded
// replies of `serve`, and its time is not counted.
import { existsSync, mkdirSync, rmSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { readChecked } from '../../../corpus/json.ts';
import { CLI_PATH, PACKAGE_ROOT } from '../../../corpus/package-files.ts';
import { CASES_IN_BLOCK } from '../../../properties/fuzz-cases.ts';
import type { Result } from '../../report/result.ts';
import { print, table, warn } from '../../terminal/print.ts';
import { builtRelease, RELEASE } from './release.ts';
import { usagesInTurn } from './usage.ts';

/** For each suite: the length of a run, and how many times as fast it should be as the release is on some suite. */
const TARGETS: Readonly<Record<string, { blocks: number; times: number; against: string }>> = {
  solids: { blocks: 48, times: 5, against: 'solids' },
  motion: { blocks: 48, times: 5, against: 'motion' },
  curves: { blocks: 24, times: 2, against: 'curves' },
  intersection: { blocks: 150, times: 2, against: 'intersection' },
  // Ten times the cases of `solids`, so that both runs take about as long and start-up weighs alike.
  rays: { blocks: 480, times: 10, against: 'solids' },
};
export const FUZZED_SUITES = Object.keys(TARGETS);

const RECORDINGS = join(PACKAGE_ROOT, 'build', 'recordings');

interface Run {
  /** Whose fuzzer it is, as a part of a file name. */
  readonly name: string;
  readonly cli: string;
  readonly suite: string;
  readonly cases: number;
}

/** Microseconds of processor time a case: over the whole run, and past its first third. */
interface Cost {
  readonly whole: number;
  readonly marginal: number;
  readonly unprovedShare: number;
}

const pathFor = ({ name, suite }: Run, ending: string) => join(RECORDINGS, `${name}-${suite}${ending}`);

const argumentsOf = (run: Run, cases: number, ...options: string[]) => [
  run.cli,
  ...`fuzz --seed bench --suite ${run.suite} --jobs 1 --shrink-time 0 --timeout 120 --runs ${cases}`.split(
    ' ',
  ),
  ...options,
  ...['--', process.execPath, join(import.meta.dirname, 'replaying-program.js')],
  ...[pathFor(run, '.tsv'), run.cli],
];

/** Does the run once without timing it, unless this build has done so, so that every reply is recorded. */
async function record(run: Run): Promise<Result> {
  const out = pathFor(run, `-${run.cases}`);
  const result = join(out, 'result.json');
  if (!existsSync(result) || statSync(result).mtimeMs < statSync(run.cli).mtimeMs) {
    warn(`recording the replies to ${run.name} in ${run.suite}`);
    rmSync(out, { recursive: true, force: true });
    mkdirSync(out, { recursive: true });
    await usagesInTurn(argumentsOf(run, run.cases, '--out', out));
  }
  return readChecked(result, 'result');
}

async function costsOf(runs: readonly Run[]): Promise<Cost[]> {
  const results: Result[] = [];
  for (const run of runs) results.push(await record(run));
  const thirdOf = ({ cases }: Run) => Math.ceil(cases / 3);
  const usages = await usagesInTurn(
    ...runs.flatMap((run) => [argumentsOf(run, thirdOf(run)), argumentsOf(run, run.cases)]),
  );
  return runs.map((run, i) => {
    const [short, long] = usages.slice(2 * i);
    return {
      whole: long.processor / run.cases,
      marginal: (long.processor - short.processor) / (run.cases - thirdOf(run)),
      unprovedShare: (results[i].measurements?.[run.suite]?.remarks.unproved ?? 0) / run.cases,
    };
  });
}

const both = (whole: number, marginal: number, digits: number) =>
  `${whole.toFixed(digits)} (${marginal.toFixed(digits)})`;
const microseconds = ({ whole, marginal }: Cost) => both(whole, marginal, 0);
const unproved = ({ unprovedShare }: Cost) => `${(100 * unprovedShare).toFixed(3)}%`;

async function rowFor(suite: string, chosenCases?: number, releaseCli?: string): Promise<string[]> {
  const { times, against } = TARGETS[suite];
  const casesIn = (name: string) => chosenCases ?? TARGETS[name].blocks * CASES_IN_BLOCK;
  const run = { name: 'current', cli: CLI_PATH, suite, cases: casesIn(suite) };
  const released = (name: string) =>
    releaseCli === undefined ? [] : [{ name: RELEASE, cli: releaseCli, suite: name, cases: casesIn(name) }];
  const [ours, theirs] = await costsOf([run, ...released(against)]);
  const row = [suite, String(run.cases), microseconds(ours), unproved(ours)];
  if (theirs === undefined) return row;
  const gain = theirs.whole / ours.whole;
  return [
    ...row,
    microseconds(theirs) + (against === suite ? '' : ` in ${against}`),
    against === suite ? unproved(theirs) : '',
    both(gain, theirs.marginal / ours.marginal, 2),
    `${times}: ${gain >= times ? 'met' : 'MISSED'}`,
  ];
}

export interface FuzzBenchOptions {
  /** All that have a target, if this is empty. */
  readonly suites: readonly string[];
  readonly cases?: number;
  /** Whether to leave out the release. */
  readonly alone?: boolean;
}

export async function benchFuzz({ suites, cases, alone }: FuzzBenchOptions): Promise<void> {
  const release = alone ? undefined : builtRelease();
  const releaseCli = release && 'dist' in release ? join(release.dist, 'cli.cjs') : undefined;
  const comparison = releaseCli ? [`${RELEASE}: µs`, 'unproved', 'times as fast', 'target'] : [];
  const rows = [['fuzz', 'cases', 'µs a case', 'unproved', ...comparison]];
  for (const suite of suites.length > 0 ? suites : FUZZED_SUITES)
    rows.push(await rowFor(suite, cases, releaseCli));
  print(
    ...table(rows),
    'Processor time of the whole run, and in brackets that past its first third.',
    ...(release && 'skipped' in release ? [release.skipped] : []),
  );
}
