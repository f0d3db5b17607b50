// What runs in each thread of the fuzzer. The thread has its own process of an outside program, so no case and no reply
// passes through the main thread. thread.ts is the other end of these calls.
import { workerData } from 'piscina';
import type { Declaration } from '../../properties/declaration.ts';
import type { Finding } from '../../properties/grading/findings.ts';
import { oracleImplementation } from '../../properties/implementation.ts';
import { SUITES } from '../../properties/suites/index.ts';
import { ErrorLog } from '../driver/error-log.ts';
import { killingsDone, type ProcessSlot, publishProcessesIn } from '../driver/living.ts';
import { Program } from '../driver/program.ts';
import { Checker } from './checker.ts';
import type { FuzzPlan } from './checkpoint.ts';
import { type Mailbox, post } from './mailbox.ts';
import { type SentError, sendable } from './thread-errors.ts';
import type { CaseRange } from './work-list.ts';

export interface WorkerSetup {
  readonly mailbox: Mailbox;
  readonly slot: ProcessSlot;
}

export interface Report {
  /** How many more cases from the start of the range are counted. */
  readonly cases: number;
  /** The length of their tally in the mailbox. */
  readonly posted: number;
  readonly findings: readonly Finding[];
  /** Whether the program still has requests to answer. The next `check` then goes on waiting for those. */
  readonly isBusy: boolean;
  /** What ended the checking after those cases, if anything did. */
  readonly error?: SentError;
}

/** A program that has not answered all that it was sent this long after the time is up is reported as busy. */
const GRACE_MS = 200;

const { mailbox, slot } = workerData as WorkerSetup;
publishProcessesIn(slot);
const oracle = oracleImplementation(SUITES);
let log = new ErrorLog();
let program: Program | undefined;
let checker: Checker;
let checking: Promise<SentError | undefined> | undefined;

/** Whether the promise is settled within this time. */
function settlesWithin(promise: Promise<unknown>, ms: number): Promise<boolean> {
  return new Promise((resolve) => {
    const timer = setTimeout(resolve, ms, false);
    void promise.finally(() => {
      clearTimeout(timer);
      resolve(true);
    });
  });
}

const TASKS = {
  async startProgram(command: readonly string[], timeoutSeconds: number): Promise<Declaration> {
    program = await Program.start(command, timeoutSeconds, { write: (text) => log.write(text) });
    return program.declared;
  },

  async closeProgram(): Promise<void> {
    await program?.close();
    await killingsDone();
  },

  ask: (suite: string, question: object) => (program ?? oracle).ask(suite, question),

  /** `declared` is what the program is held to, which includes the tolerance from the command line. */
  prepare(plan: FuzzPlan, declared: Declaration): void {
    checker = new Checker(plan);
    if (program !== undefined) program.declared = declared;
  },

  async check(range: CaseRange, ms: number): Promise<Report> {
    checking ??= (
      program === undefined
        ? checker.checkOracle(oracle, range, ms)
        : checker.checkProgram(program, range, ms)
    ).then(() => undefined, sendable);
    const isBusy = !(await settlesWithin(checking, ms + GRACE_MS));
    const error = isBusy ? undefined : await checking;
    if (!isBusy) checking = undefined;
    const { cases, tally, findings } = checker.takeCounted();
    return { cases, posted: post(mailbox, tally), findings, isBusy, error };
  },
};

export type Tasks = typeof TASKS;

export interface TaskResult {
  readonly value?: unknown;
  readonly error?: SentError;
  /** What the program has written to standard error since the last result. */
  readonly logged: string;
}

export default async function runTask([name, ...args]: [keyof Tasks, ...unknown[]]): Promise<TaskResult> {
  let outcome: Omit<TaskResult, 'logged'>;
  try {
    outcome = { value: await Reflect.apply(TASKS[name], undefined, args) };
  } catch (error) {
    outcome = { error: sendable(error) };
  }
  const logged = log.text;
  log = new ErrorLog();
  return { ...outcome, logged };
}
