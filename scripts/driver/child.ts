import type { ChildProcess } from 'node:child_process';
import { onFile } from '../../corpus/files.ts';
import type { LogWriter } from './error-log.ts';
import { beginKilling, track } from './living.ts';
import { processTrees } from './process-tree.ts';
import { RunningTimer } from './running-timer.ts';

const MAX_LINE = 1 << 20;
const STDERR_KEPT = 300;
/** Lines are logged whole, so that those of two processes do not mix, unless they are longer than this. */
const MAX_LOG_LINE = 4096;
/** How long to wait for the second of the exit and the end of the output, once the first has come. */
const SETTLE_MS = 200;

export interface ChildEvents {
  line(text: string): void;
  overlongLine(): void;
  /** Called once, with how the process ended. */
  ended(how: string, startError?: NodeJS.ErrnoException): void;
}

/** One run of an outside program: lines in, lines out, bounded memory, and nothing left once it is killed. */
export class Child {
  /** Whoever is waiting on the process at the moment. */
  events: Partial<ChildEvents> = {};
  readonly #process: ChildProcess;
  #partialLine = '';
  readonly #log?: LogWriter;
  #stderr = '';
  #unlogged = '';
  #unsent = '';
  #dead = false;

  constructor([file, ...args]: readonly string[], log?: LogWriter) {
    this.#log = log;
    // Node throws some failures to start, and reports the others as an event.
    this.#process = onFile('run', file, () => processTrees.start(file, args));
    track(this, this.#process.pid);
    this.#watch(this.#process);
  }

  #watch(child: ChildProcess): void {
    let timer: RunningTimer | undefined;
    const end = (startError?: NodeJS.ErrnoException) => {
      timer?.cancel();
      if (this.#dead) return;
      const { exitCode, signalCode } = child;
      const how = signalCode
        ? `was killed by ${signalCode}`
        : exitCode === null
          ? 'closed its output'
          : `exited with code ${exitCode}`;
      this.kill();
      this.events.ended?.(how, startError);
    };
    const endSoon = () => {
      timer ??= new RunningTimer(SETTLE_MS, end);
    };
    child
      .on('error', end)
      .on('exit', endSoon)
      .on('close', () => end());
    child.stdout?.setEncoding('utf8').on('data', (chunk: string) => this.#read(chunk));
    child.stdout?.on('end', () => {
      if (this.#partialLine.trim() !== '') this.#read('\n');
      endSoon();
    });
    child.stderr?.setEncoding('utf8').on('data', (chunk: string) => this.#readError(chunk));
    // A write to a process that has died is reported through its exit.
    child.stdin?.on('error', () => {});
  }

  #read(chunk: string): void {
    const lines = chunk.split('\n');
    lines[0] = this.#partialLine + lines[0];
    this.#partialLine = lines.pop() as string;
    for (const line of lines) {
      if (!this.#dead && line.trim() !== '') this.events.line?.(line.trim());
    }
    if (this.#partialLine.length > MAX_LINE && !this.#dead) {
      this.#partialLine = '';
      this.events.overlongLine?.();
    }
  }

  #readError(chunk: string): void {
    this.#stderr = (this.#stderr + chunk.slice(-STDERR_KEPT)).slice(-STDERR_KEPT);
    const text = this.#unlogged + chunk;
    const lineEnd = text.lastIndexOf('\n') + 1;
    const end = text.length - lineEnd > MAX_LOG_LINE ? text.length : lineEnd;
    this.#unlogged = text.slice(end);
    if (end > 0) this.#log?.write(text.slice(0, end));
  }

  /** The end of its standard error, as a clause for a message. */
  get lastWords(): string {
    const text = this.#stderr.trim();
    return text === '' ? '' : `; standard error ended with: ${text}`;
  }

  /** Lines sent in one turn of the event loop go out in one write. */
  send(line: string): void {
    if (this.#unsent === '') setImmediate(() => this.#flush());
    this.#unsent += `${line}\n`;
  }

  #flush(): void {
    if (this.#unsent !== '' && this.#process.stdin?.writable) this.#process.stdin.write(this.#unsent);
    this.#unsent = '';
  }

  /** Ends its input, kills it once it has had time to stop, and returns the first line it wrote meanwhile. */
  finish(patienceMs: number): Promise<string | undefined> {
    if (this.#dead) return Promise.resolve(undefined);
    return new Promise((resolve) => {
      let first: string | undefined;
      const done = () => {
        timer.cancel();
        this.kill();
        resolve(first);
      };
      const timer = new RunningTimer(patienceMs, done);
      this.events = { line: (text) => (first ??= text), ended: done, overlongLine: done };
      this.#flush();
      this.#process.stdin?.end();
    });
  }

  /** Kills it together with all that it started. */
  kill(): void {
    if (this.#dead) return;
    this.#dead = true;
    if (this.#unlogged !== '') this.#log?.write(`${this.#unlogged}\n`);
    const child = this.#process;
    const killed = beginKilling(this, child.pid);
    // The pipes close last: a root that ended at the end of its input would no longer lead to its descendants.
    processTrees.kill(child, () => {
      for (const stream of [child.stdin, child.stdout, child.stderr]) stream?.destroy();
      killed();
    });
  }
}
