// A process that gets SIGKILL cannot clean up. So a shell waits beside it, reading a pipe from it, and kills the
// programs under test when that pipe closes.
import { spawn } from 'node:child_process';
import type { Writable } from 'node:stream';

/** Each line lists all the living groups. The input ends when this process does, even by SIGKILL. */
const SCRIPT =
  'while read -r line; do groups=$line; done; for id in $groups; do kill -s KILL -- "-$id"; done';

let watchdog: Writable | undefined;

function start(): Writable | undefined {
  // In a session of its own, it outlives a signal to our whole process group.
  const shell = spawn('/bin/sh', ['-c', SCRIPT], {
    detached: true,
    cwd: '/',
    env: {},
    stdio: ['pipe', 'ignore', 'ignore'],
  });
  // Without it a run is still right, and every other way of ending still kills the groups.
  shell.on('error', () => {}).unref();
  return shell.stdin?.on('error', () => {});
}

/** Names the process groups that must not outlive this process. One shell serves all programs and restarts of a thread. */
export function killOnOurDeath(groups: readonly number[]): void {
  watchdog ??= start();
  watchdog?.write(`${groups.join(' ')}\n`);
}
