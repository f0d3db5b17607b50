import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { text } from 'node:stream/consumers';
import { setTimeout as sleep } from 'node:timers/promises';

/** Times are in microseconds, and the memory is that at the peak. */
export type Usage = Readonly<Record<'processor' | 'wall' | 'megabytes', number>>;

const REPORT_USAGE = [
  '--import',
  'data:text/javascript,process.on("exit",()=>console.error(JSON.stringify(process.resourceUsage())))',
];
const TURN_MS = 250;

function startStopped(args: readonly string[]) {
  const child = spawn(process.execPath, [...REPORT_USAGE, ...args], { stdio: ['ignore', 'ignore', 'pipe'] });
  child.kill('SIGSTOP');
  return { args, child, exit: once(child, 'exit'), errors: text(child.stderr), milliseconds: 0 };
}

type Run = ReturnType<typeof startStopped>;

const isLive = ({ child }: Run) => child.exitCode === null && child.signalCode === null;

async function usageOf({ args, child, errors, milliseconds }: Run): Promise<Usage> {
  const lines = (await errors).trim().split('\n');
  // Exit code 1 is a finished run with a finding, as when the release's `serve` cannot confirm one of its own answers.
  if (child.exitCode !== 0 && !(child.exitCode === 1 && lines.some((line) => line.startsWith('found: '))))
    throw new Error(
      `node ${args.join(' ')} ended with ${child.exitCode ?? child.signalCode}: ${lines.join('\n')}`,
    );
  const { userCPUTime, systemCPUTime, maxRSS }: NodeJS.ResourceUsage = JSON.parse(lines[lines.length - 1]);
  return { processor: userCPUTime + systemCPUTime, wall: milliseconds * 1000, megabytes: maxRSS / 1024 };
}

/**
 * What each script takes, with all its threads and its start-up. A shared machine's speed drifts by more than the
 * scripts differ, so they have it in short turns, and the others are stopped meanwhile.
 */
export async function usagesInTurn(...scripts: readonly (readonly string[])[]): Promise<Usage[]> {
  const runs = scripts.map(startStopped);
  while (runs.some(isLive)) {
    for (const run of runs.filter(isLive)) {
      const start = performance.now();
      run.child.kill('SIGCONT');
      await Promise.race([run.exit, sleep(TURN_MS)]);
      run.child.kill('SIGSTOP');
      run.milliseconds += performance.now() - start;
    }
  }
  return Promise.all(runs.map(usageOf));
}
