import { CURRENT_GENERATORS } from '../../properties/fuzz-cases.ts';
import { DEFAULT_SECONDS } from '../driver/defaults.ts';
import { type Advice, asArgument } from '../report/advice.ts';
import { LAUNCHER } from '../report/findings.ts';
import { programWords } from '../report/result.ts';
import { shellWord } from '../terminal/layout.ts';
import type { FuzzPlan } from './checkpoint.ts';

/** The options of a run that its checkpoint does not bring back. */
export interface RunOptions {
  readonly out?: string;
  readonly jobs?: number;
  readonly timeout: number;
  readonly shrinkTime: number;
  readonly ignoreHangup?: boolean;
  readonly json?: boolean;
}

/** The options that draw a run's cases again. */
export const seedOptions = (seed: string, generators: number): string[] => [
  ...(generators === CURRENT_GENERATORS ? [] : ['--generators', String(generators)]),
  `--seed=${seed}`,
];

/** What a run that stopped early says about going on. `signal` is the one that stopped it, if any did. */
export function howToResume(
  { seed, generators, implementation }: FuzzPlan,
  options: RunOptions,
  signal?: string,
): Advice {
  const { out, jobs, timeout, shrinkTime, json } = options;
  const wasHungUp = signal === 'SIGHUP';
  const hangUp = wasHungUp ? 'With --ignore-hangup, a run outlives its terminal. ' : '';
  if (out === undefined) {
    const again = seedOptions(seed, generators).map(shellWord).join(' ');
    return {
      text: `${hangUp}This run cannot be resumed, because it has no --out folder. To run the same cases again and keep them, add ${again} and --out DIR to its command.`,
    };
  }
  return {
    text: `${hangUp}To resume the run:`,
    folder: process.cwd(),
    command: [
      ...LAUNCHER,
      ...['fuzz', '--resume', '--out', asArgument(out)],
      ...(jobs === undefined ? [] : ['--jobs', String(jobs)]),
      ...(timeout === DEFAULT_SECONDS.timeout ? [] : ['--timeout', String(timeout)]),
      ...(shrinkTime === DEFAULT_SECONDS.shrinkTime ? [] : ['--shrink-time', String(shrinkTime)]),
      ...(options.ignoreHangup || wasHungUp ? ['--ignore-hangup'] : []),
      ...(json ? ['--json'] : []),
      ...programWords(implementation),
    ],
  };
}
