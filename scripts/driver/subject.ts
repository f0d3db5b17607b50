import { constants } from 'node:os';
import type { Declaration } from '../../properties/declaration.ts';
import {
  type Implementation,
  ImplementationFailure,
  oracleImplementation,
} from '../../properties/implementation.ts';
import { SUITES } from '../../properties/suites/index.ts';
import { exitCleanlyAfterHangup } from '../terminal/hang-up.ts';
import { ErrorLog, type LogWriter } from './error-log.ts';
import { exitWithPrograms } from './living.ts';
import { Program } from './program.ts';
import { RunningTimer } from './running-timer.ts';

const SIGNALS = ['SIGINT', 'SIGTERM', 'SIGHUP'] as const;
/** A launcher such as npx forwards a signal that we were sent too, so one Ctrl-C may arrive twice. */
const ECHO_MS = 1000;

export interface SubjectOptions {
  timeout: number;
  tolerance?: string;
  /** Whether the run goes on when its terminal closes. */
  ignoreHangup?: boolean;
}

/** The declared limits, and the command line, which is empty for the oracle itself. */
export type SubjectDescription = Declaration & {
  readonly command: readonly string[];
  readonly timeoutSeconds?: number;
};

/** An outside program that has been started, by this thread or by another. */
export interface RunningProgram extends Implementation {
  declared: Declaration;
  close(): Promise<void>;
}

export type ProgramStarter = (
  command: readonly string[],
  timeoutSeconds: number,
  log: LogWriter,
) => Promise<RunningProgram>;

/** What a command examines: an outside program, or the oracle if no command was given. */
export class Subject {
  readonly command: readonly string[];
  /** The signal that asked this process to stop, once one has. */
  interruptedBy?: NodeJS.Signals;
  readonly #log: ErrorLog;
  readonly #timeoutSeconds: number;
  readonly #tolerance?: string;
  readonly #programs: RunningProgram[] = [];
  #expectsEcho = false;

  constructor(
    command: readonly string[],
    { timeout, tolerance, ignoreHangup }: SubjectOptions,
    log = new ErrorLog(),
  ) {
    this.#log = log;
    this.#tolerance = tolerance;
    this.command = command;
    this.#timeoutSeconds = timeout;
    exitCleanlyAfterHangup();
    const stopping = SIGNALS.filter((signal) => !(ignoreHangup && signal === 'SIGHUP'));
    for (const signal of stopping) process.on(signal, () => this.#interrupt(signal));
  }

  /** The first signal lets results be saved, and a later one exits at once. Exiting kills the children too. */
  #interrupt(signal: NodeJS.Signals): void {
    if (this.#expectsEcho) return;
    const nothingToSave = this.command.length > 0 && this.#programs.length === 0;
    if (this.interruptedBy !== undefined || nothingToSave) {
      exitWithPrograms(128 + constants.signals[signal]);
      return;
    }
    this.interruptedBy = signal;
    this.#expectsEcho = true;
    const listenAgain = () => {
      this.#expectsEcho = false;
    };
    new RunningTimer(ECHO_MS, listenAgain).unref();
    void this.close();
  }

  /** A new process each time, for an outside program. */
  async open(start: ProgramStarter = Program.start): Promise<Implementation> {
    if (this.command.length === 0) return oracleImplementation(SUITES);
    const program = await start(this.command, this.#timeoutSeconds, this.#log);
    program.declared = { ...program.declared, tolerance: this.#tolerance ?? program.declared.tolerance };
    this.#programs.push(program);
    if (this.interruptedBy !== undefined) await this.close();
    return program;
  }

  /** What the program has written to standard error. The oracle has no log. */
  get log(): string | undefined {
    return this.command.length > 0 ? this.#log.text : undefined;
  }

  describe({ declared }: Implementation): SubjectDescription {
    return { ...declared, command: this.command, timeoutSeconds: this.#timeoutSeconds };
  }

  async close(): Promise<void> {
    await Promise.all(this.#programs.map((program) => program.close()));
  }

  /** Runs `work`, and returns why it was cut short, if it was. What it gathered until then stands. */
  async attempt(work: () => Promise<void>): Promise<string[]> {
    const problems: string[] = [];
    try {
      await work();
    } catch (error) {
      if (!(error instanceof ImplementationFailure)) {
        // A living child would keep this process from ending.
        await this.close();
        throw error;
      }
      problems.push(error.message);
    }
    return this.interruptedBy === undefined ? problems : [`interrupted by ${this.interruptedBy}`];
  }

  exitCode(passed: boolean): number {
    if (this.interruptedBy !== undefined) return 128 + constants.signals[this.interruptedBy];
    return passed ? 0 : 1;
  }
}
