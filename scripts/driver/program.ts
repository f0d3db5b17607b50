import { toJson } from '../../corpus/json.ts';
import { quoted } from '../../oracle/errors/input-error.ts';
import type { Declaration } from '../../properties/declaration.ts';
import {
  type Implementation,
  ImplementationFailure,
  type Response,
} from '../../properties/implementation.ts';
import { Child } from './child.ts';
import type { LogWriter } from './error-log.ts';
import { FLUSH_ADVICE, greet, PATIENCE_MS, parseObject } from './greeting.ts';
import { RunningTimer } from './running-timer.ts';

/** A program that has never answered is given up on after this many restarts. */
const MAX_FRUITLESS_RESTARTS = 100;
const MAX_LATE_REPLIES = 2;

interface Request {
  readonly seq: number;
  readonly line: string;
  readonly resolve: (response: Response) => void;
  readonly reject: (error: unknown) => void;
}

/**
 * An outside program behind the protocol. A program flushes each reply before it starts on the next
 * request, so a crash, a hang or garbage is charged to the oldest open request. The others are sent
 * again to a new process.
 */
export class Program implements Implementation {
  declared!: Declaration;
  readonly #command: readonly string[];
  readonly #timeoutSeconds: number;
  readonly #log?: LogWriter;
  /** Unanswered requests, the oldest first. */
  readonly #open = new Map<number, Request>();
  #child?: Child;
  #ready = false;
  /** Until its first reply a process gets one request, which shows whether it flushes. */
  #sendsAhead = false;
  #timer?: RunningTimer;
  #replies = 0;
  #losses = 0;
  #lateReplies = 0;
  #seq = 0;
  #failure?: unknown;

  private constructor(command: readonly string[], timeoutSeconds: number, log?: LogWriter) {
    this.#log = log;
    this.#command = command;
    this.#timeoutSeconds = timeoutSeconds;
  }

  static async start(command: readonly string[], timeoutSeconds: number, log?: LogWriter): Promise<Program> {
    const program = new Program(command, timeoutSeconds, log);
    program.declared = await program.#launch();
    return program;
  }

  ask(suite: string, question: object): Promise<Response> {
    if (this.#failure !== undefined) return Promise.reject(this.#failure);
    return new Promise((resolve, reject) => {
      const seq = ++this.#seq;
      const request = { seq, line: toJson({ seq, suite, ...question }), resolve, reject };
      this.#open.set(seq, request);
      if (this.#child === undefined) this.#relaunch();
      else if (this.#ready && (this.#sendsAhead || this.#open.size === 1)) this.#send([request]);
    });
  }

  /** Fails the open requests and ends the process, gently if it is idle. */
  async close(reason = 'the program was closed'): Promise<void> {
    const idle = this.#ready && this.#open.size === 0;
    const child = this.#child;
    if (idle) this.#child = undefined;
    this.#giveUp(new ImplementationFailure(reason));
    if (idle) await child?.finish(PATIENCE_MS);
  }

  async #launch(): Promise<Declaration> {
    const child = new Child(this.#command, this.#log);
    this.#child = child;
    this.#ready = this.#sendsAhead = false;
    const declared = await greet(child, this.#command[0], this.#timeoutSeconds, {
      line: (text) => this.#receive(text),
      overlongLine: () => this.#lose('error', 'it wrote a line of more than a million characters'),
      ended: (how) => this.#lose('crash', `it ${how}${child.lastWords}`),
    });
    if (this.#child === child) {
      this.#ready = true;
      this.#send([...this.#open.values()].slice(0, 1));
    }
    return declared;
  }

  #relaunch(): void {
    this.#launch().catch((error) =>
      this.#giveUp(new ImplementationFailure(`on a restart, ${error.message}`)),
    );
  }

  #send(requests: readonly Request[]): void {
    for (const { line } of requests) this.#child?.send(line);
    if (requests.length > 0)
      this.#timer ??= new RunningTimer(this.#timeoutSeconds * 1000, () => this.#expire());
  }

  #stopTimer(): void {
    this.#timer?.cancel();
    this.#timer = undefined;
  }

  #receive(text: string): void {
    const reply = parseObject(text);
    const request = this.#open.get(reply?.seq as number);
    if (reply === undefined || request === undefined) {
      const fault = reply === undefined ? 'is not a JSON object' : 'has no "seq" of an open request';
      this.#lose('error', `the line ${quoted(text)} ${fault}`);
      return;
    }
    this.#open.delete(request.seq);
    this.#replies++;
    if (this.#open.size === 0) this.#stopTimer();
    else this.#timer?.restart();
    if (!this.#sendsAhead) this.#send([...this.#open.values()]);
    this.#sendsAhead = true;
    request.resolve({ reply });
  }

  async #expire(): Promise<void> {
    const child = this.#child;
    if (child === undefined) return;
    if (this.#replies === 0) {
      this.#ready = false;
      if ((await child.finish(PATIENCE_MS)) !== undefined && ++this.#lateReplies >= MAX_LATE_REPLIES) {
        this.#giveUp(new ImplementationFailure(`no reply within ${this.#timeoutSeconds} s: ${FLUSH_ADVICE}`));
      }
    }
    this.#lose('timeout', `no reply within ${this.#timeoutSeconds} s${child.lastWords}`);
  }

  #dropChild(): void {
    this.#stopTimer();
    this.#child?.kill();
    this.#child = undefined;
    this.#ready = false;
  }

  #lose(lost: 'error' | 'crash' | 'timeout', reason: string): void {
    this.#dropChild();
    const [oldest] = this.#open.values();
    if (oldest === undefined) return;
    this.#open.delete(oldest.seq);
    oldest.resolve({ lost, reason });
    if (this.#replies === 0 && ++this.#losses >= MAX_FRUITLESS_RESTARTS) {
      this.#giveUp(
        new ImplementationFailure(
          `gave up after ${this.#losses} requests without one reply; last, ${reason}`,
        ),
      );
    } else if (this.#open.size > 0) {
      this.#relaunch();
    }
  }

  #giveUp(failure: unknown): void {
    this.#failure ??= failure;
    this.#dropChild();
    for (const request of this.#open.values()) request.reject(this.#failure);
    this.#open.clear();
  }
}
