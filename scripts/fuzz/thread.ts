import { join } from 'node:path';
import { Piscina } from 'piscina';
import { PACKAGE_ROOT } from '../../corpus/package-files.ts';
import type { Declaration } from '../../properties/declaration.ts';
import type { TallyData } from '../../properties/grading/tally.ts';
import type { LogWriter } from '../driver/error-log.ts';
import { killProcessIn, processSlot } from '../driver/living.ts';
import type { ProgramStarter } from '../driver/subject.ts';
import type { FuzzPlan } from './checkpoint.ts';
import { collect, mailboxFor } from './mailbox.ts';
import { receivedError } from './thread-errors.ts';
import { type CaseRange, LARGEST_RANGE } from './work-list.ts';
import type { Report, TaskResult, Tasks, WorkerSetup } from './worker.ts';

/** One worker thread of the fuzzer, as the main thread sees it. */
export class FuzzThread {
  readonly #setup: WorkerSetup = { mailbox: mailboxFor(LARGEST_RANGE), slot: processSlot() };
  // A pool of one, because each call must reach the thread that has the program and the latest constructions.
  readonly #pool = new Piscina<unknown[], TaskResult>({
    filename: join(PACKAGE_ROOT, 'dist', 'fuzz-worker.js'),
    minThreads: 1,
    maxThreads: 1,
    // The thread's event loop must turn between calls, and a program can be closed while a call waits for it.
    atomics: 'disabled',
    concurrentTasksPerWorker: Number.MAX_SAFE_INTEGER,
    recordTiming: false,
    // A worker keeps little, but left alone V8 lets its heap grow with the length of the run. The young generation is
    // large, so that most cases are counted, and most constructions used up, before a collection has to copy them.
    resourceLimits: { maxYoungGenerationSizeMb: 96, maxOldGenerationSizeMb: 256 },
    workerData: this.#setup,
  });
  #log?: LogWriter;
  #closing?: Promise<void>;

  async #call<Name extends keyof Tasks>(
    name: Name,
    ...args: Parameters<Tasks[Name]>
  ): Promise<Awaited<ReturnType<Tasks[Name]>>> {
    const { value, error, logged } = await this.#pool.run([name, ...args]);
    this.#log?.write(logged);
    if (error !== undefined) throw receivedError(error);
    return value as Awaited<ReturnType<Tasks[Name]>>;
  }

  /** Starts the thread's own process of a program. A thread that has none checks the oracle. */
  readonly startProgram: ProgramStarter = async (command, timeoutSeconds, log) => {
    this.#log = log;
    return {
      declared: await this.#call('startProgram', command, timeoutSeconds),
      ask: (suite, question) => this.#call('ask', suite, question),
      close: () => this.#closeProgram(),
    };
  };

  #closeProgram(): Promise<void> {
    // If the thread itself has failed, its program can only be killed from here.
    this.#closing ??= this.#call('closeProgram').catch(() => killProcessIn(this.#setup.slot));
    return this.#closing;
  }

  prepare(plan: FuzzPlan, declared: Declaration): Promise<void> {
    return this.#call('prepare', plan, declared);
  }

  /** Checks cases from the start of the range, and reports after about this long, however slow the program is. */
  async check(range: CaseRange, ms: number): Promise<Report & { tally: TallyData }> {
    const report = await this.#call('check', range, ms);
    return { ...report, tally: JSON.parse(collect(this.#setup.mailbox, report.posted)) };
  }

  /** Ends the program and the thread. It may be called again. */
  async end(): Promise<void> {
    await this.#closeProgram();
    await this.#pool.destroy();
    killProcessIn(this.#setup.slot);
  }
}
