// The fuzzer on the oracle itself.
import { CLI_PATH } from '../../../corpus/package-files.ts';
import { print, table } from '../../terminal/print.ts';
import { againstTarget } from './library.ts';
import { usagesInTurn } from './usage.ts';

/** The difference of a short and a long run leaves out start-up and most compiling, as a night's run does. */
const [SHORT, LONG] = [60_000, 180_000];

const fuzz = (jobs: number, runs: number) => [
  CLI_PATH,
  ...`fuzz --seed bench --suite intersection --jobs ${jobs} --runs ${runs}`.split(' '),
];

/** For each number of jobs, microseconds a case of each clock: over the whole long run, and past the short one. */
async function costs(jobCounts: readonly number[]): Promise<Record<'processor' | 'wall', number[]>[]> {
  const usages = await usagesInTurn(...jobCounts.flatMap((jobs) => [fuzz(jobs, SHORT), fuzz(jobs, LONG)]));
  return jobCounts.map((_, i) => {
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

export async function benchOracleFuzz(): Promise<void> {
  const [one, two] = await costs([1, 2]);
  const gain = ratios(one.wall, two.wall);
  print(
    ...table([
      ['fuzz --suite intersection', `${LONG} cases`, `past the first ${SHORT}`, 'target'],
      row('one worker, µs of processor time a case', one.processor),
      row('one worker, cases/s', ratios([1e6, 1e6], one.wall)),
      row('two workers, cases/s', ratios([1e6, 1e6], two.wall)),
      row('two against one', gain, 2, `1.8: ${gain[0] >= 1.8 ? 'met' : 'MISSED'}`),
    ]),
  );
}

export async function benchFuzzMemory(): Promise<void> {
  const usages = await usagesInTurn(fuzz(2, 100_000), fuzz(2, 1_000_000));
  const [short, long] = usages.map(({ megabytes }) => megabytes);
  const peaks = `${short.toFixed(0)} MB at peak for 100,000 cases, ${long.toFixed(0)} MB for 1,000,000`;
  print(
    `fuzz, two workers: ${peaks}; ratio ${(long / short).toFixed(2)}; target ${againstTarget(long / short, 1.1)}`,
  );
}
