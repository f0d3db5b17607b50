// Keeps track of the programs that are running, in any thread, so that none outlives this process.
import { processTrees } from './process-tree.ts';

interface Killable {
  kill(): void;
}

/**
 * Shared memory in which a worker thread keeps the process id of its one program, or 0. So the main thread can kill
 * that program at any moment, even while the worker is in a long computation.
 */
export type ProcessSlot = Int32Array;

const living = new Set<Killable>();
/** The killings that have begun and are not over. Only on Windows does one take any time. */
let killings = 0;
let afterKillings: (() => void)[] = [];
/** In the main thread, the slots of all workers. In a worker, its own. */
const workerSlots: ProcessSlot[] = [];
let ownSlot: ProcessSlot | undefined;

/** Returns what to call when the killing is over. */
function countKilling(): () => void {
  killings++;
  return () => {
    if (--killings > 0) return;
    const waiting = afterKillings;
    afterKillings = [];
    for (const action of waiting) action();
  };
}

function whenKilled(action: () => void): void {
  if (killings === 0) action();
  else afterKillings.push(action);
}

export const killingsDone = (): Promise<void> => new Promise(whenKilled);

export function track(program: Killable, pid = 0): void {
  living.add(program);
  if (ownSlot !== undefined) Atomics.store(ownSlot, 0, pid);
}

/** Returns what to call when the program is dead. */
export function beginKilling(program: Killable, pid = 0): () => void {
  living.delete(program);
  const done = countKilling();
  return () => {
    // A restart may have filled the slot again meanwhile.
    if (ownSlot !== undefined) Atomics.compareExchange(ownSlot, 0, pid, 0);
    done();
  };
}

/** A new slot, for the main thread to give to a worker. */
export function processSlot(): ProcessSlot {
  const slot = new Int32Array(new SharedArrayBuffer(Int32Array.BYTES_PER_ELEMENT));
  workerSlots.push(slot);
  return slot;
}

export function publishProcessesIn(slot: ProcessSlot): void {
  ownSlot = slot;
}

export function killProcessIn(slot: ProcessSlot): void {
  const pid = Atomics.exchange(slot, 0, 0);
  if (pid !== 0) processTrees.killById(pid, countKilling());
}

function killAll(): void {
  for (const program of living) program.kill();
  for (const slot of workerSlots) killProcessIn(slot);
}
process.on('exit', killAll);

/** Ends this process once every program is dead. On Windows, an earlier exit would take the killer with it. */
export function exitWithPrograms(code: number): void {
  killAll();
  whenKilled(() => process.exit(code));
}
