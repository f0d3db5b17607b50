// The fuzzer on the oracle itself.
import { join } from 'node:path';
import { CLI_PATH } from '../../../corpus/package-files.ts';
import { print, table } from '../../terminal/print.ts';
import { againstTarget } from './library.ts';
import { builtRelease } from './release.ts';
import { usagesInTurn } from './usage.ts';

/** The difference of a short and a long run leaves out start-up and most compiling, as a night's run does. */
const [SHORT, LONG] = [60_000, 180_000];

const FIRST_RELEASE = 'c608ac3';

type Fuzzer = readonly [cli: string, jobs: number];

const fuzz = ([cli, jobs]: Fuzzer, runs: number) => [
  cli,
  ...`fuzz --seed bench --suite intersection --jobs ${jobs} --runs ${runs}`.split(' '),
];

/** For each fuzzer, microseconds a case of each clock: over the whole long run, and past the short one. */
async function costs(fuzzers: readonly Fuzzer[]): Promise<Record<'processor' | 'wall', number[]>[]> {
  const usages = await usagesInTurn(
    ...fuzzers.flatMap((fuzzer) => [fuzz(fuzzer, SHORT), fuzz(fuzzer, LONG)]),
  );
  return fuzzers.map((_, i) => {
    const [short, long] = usages.slice(2 * i);
    const by = (clock: 'processor' | 'wall') => [
      long[clock] / LONG,
      (long[clock] - short[clock]) / (LONG - SHORT),
    ];
    return { processor: by('processor'), wall: by('wall') };
  });
}

const row = (name: string, values: readonly number[], digits = 0, target = '') => [
  name,
  ...values.map((value) => value.toFixed(digits)),
  target,
];

const ratios = (above: readonly number[], below: readonly number[]) =>
  above.map((value, i) => value / below[i]);

function releaseRows(ours: readonly number[], theirs: readonly number[]): string[][] {
  const ratio = ratios(ours, theirs);
  return [
    row(`the same for ${FIRST_RELEASE}`, theirs),
    row(`against ${FIRST_RELEASE}`, ratio, 2, againstTarget(ratio[0], 0.5)),
  ];
}

export async function benchOracleFuzz(): Promise<void> {
  const release = builtRelease(FIRST_RELEASE);
  const released: Fuzzer[] = 'dist' in release ? [[join(release.dist, 'cli.cjs'), 1]] : [];
  const [one, two, before] = await costs([[CLI_PATH, 1], [CLI_PATH, 2], ...released]);
  const gain = ratios(one.wall, two.wall);
  print(
    ...table([
      ['fuzz --suite intersection', `${LONG} cases`, `past the first ${SHORT}`, 'target'],
      row('one worker, µs of processor time a case', one.processor),
      ...(before ? releaseRows(one.processor, before.processor) : []),
      row('one worker, cases/s', ratios([1e6, 1e6], one.wall)),
      row('two workers, cases/s', ratios([1e6, 1e6], two.wall)),
      row('two against one', gain, 2, `1.8: ${gain[0] >= 1.8 ? 'met' : 'MISSED'}`),
    ]),
    ...('skipped' in release ? [release.skipped] : []),
  );
}

export async function benchFuzzMemory(): Promise<void> {
  const usages = await usagesInTurn(fuzz([CLI_PATH, 2], 100_000), fuzz([CLI_PATH, 2], 1_000_000));
  const [short, long] = usages.map(({ megabytes }) => megabytes);
  const peaks = `${short.toFixed(0)} MB at peak for 100,000 cases, ${long.toFixed(0)} MB for 1,000,000`;
  print(
    `fuzz, two workers: ${peaks}; ratio ${(long / short).toFixed(2)}; target ${againstTarget(long / short, 1.1)}`,
  );
}
