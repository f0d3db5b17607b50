// Starting a program, and ending it together with all that it started, on each kind of system.
import { type ChildProcess, spawn } from 'node:child_process';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { PACKAGE_ROOT } from '../../corpus/package-files.ts';
import { killOnOurDeath } from './watchdog.ts';

export interface ProcessTrees {
  start(file: string, args: readonly string[]): ChildProcess;
  /** Kills the process and its descendants, and then calls `done`, at once where the system allows. */
  kill(root: ChildProcess, done: () => void): void;
  /** The same for a process that another thread has started. */
  killById(pid: number, done: () => void): void;
}

function killGroup(id: number): void {
  try {
    process.kill(-id, 'SIGKILL');
  } catch {
    // The group is already empty.
  }
}

/** Each program leads a session of its own, so no terminal signals it, and one call kills its whole group. */
function posixTrees(): ProcessTrees {
  const groups = new Set<number>();
  return {
    start(file, args) {
      const root = spawn(file, args, { detached: true });
      if (root.pid !== undefined) killOnOurDeath([...groups.add(root.pid)]);
      return root;
    },
    kill({ pid }, done) {
      if (pid !== undefined) {
        killGroup(pid);
        groups.delete(pid);
        killOnOurDeath([...groups]);
      }
      done();
    },
    killById(pid, done) {
      killGroup(pid);
      done();
    },
  };
}

/** Windows starts a `.cmd` or `.bat` file only through cmd.exe, which has its own quoting, and has no groups to kill. */
function windowsTrees(): ProcessTrees {
  // The packages are loaded here, so that no other system spends time on them.
  const load = createRequire(join(PACKAGE_ROOT, 'package.json'));
  const crossSpawn: typeof spawn = load('cross-spawn');
  const treeKill: (pid: number, done: (error?: Error) => void) => void = load('tree-kill');
  return {
    start: (file, args) => crossSpawn(file, args, { windowsHide: true }),
    kill(root, done) {
      // The id of a process that has ended may already belong to another.
      if (root.pid === undefined || root.exitCode !== null || root.signalCode !== null) return done();
      treeKill(root.pid, (error) => {
        // If the tree could not be killed, its root at least must not keep us waiting.
        if (error) root.kill('SIGKILL');
        done();
      });
    },
    killById: (pid, done) => treeKill(pid, () => done()),
  };
}

export const processTrees: ProcessTrees = process.platform === 'win32' ? windowsTrees() : posixTrees();
