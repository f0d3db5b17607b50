// Puts questions to the oracle's worker, one at a time. So replies come in the order of their questions.
import type { OracleMessage } from '../messages.ts';
import type { TypedQuestion } from '../modes.ts';
import { workerAddress } from './dom.ts';

/** How many milliseconds an outdated question may still take. Quick ones finish, so the answer follows a moving slider. */
const GRACE_TIME = 600;

type Listener = (message: OracleMessage, question: TypedQuestion) => void;

export class OracleClient {
  readonly #address = workerAddress('oracle-worker');
  readonly #listener: Listener;
  #worker: Worker | undefined;
  #running: TypedQuestion | undefined;
  #waiting: TypedQuestion | undefined;
  #timer: ReturnType<typeof setTimeout> | undefined;

  constructor(listener: Listener) {
    this.#listener = listener;
  }

  ask(question: TypedQuestion): void {
    this.#waiting = question;
    if (this.#running === undefined) this.#startWaiting();
    else this.#timer ??= setTimeout(() => this.#replaceWorker(), GRACE_TIME);
  }

  /** Nothing more is heard of any question asked so far. */
  cancel(): void {
    this.#waiting = undefined;
    if (this.#running !== undefined) this.#replaceWorker();
  }

  #replaceWorker(): void {
    this.#worker?.terminate();
    this.#worker = undefined;
    this.#startWaiting();
  }

  #startWaiting(): void {
    clearTimeout(this.#timer);
    [this.#running, this.#waiting, this.#timer] = [this.#waiting, undefined, undefined];
    if (this.#running === undefined) return;
    this.#worker ??= this.#newWorker();
    this.#worker.postMessage(this.#running);
  }

  #newWorker(): Worker {
    const worker = new Worker(this.#address);
    const hear = (message: OracleMessage, onEnd: () => void) => {
      const question = this.#running;
      if (worker !== this.#worker || question === undefined) return;
      if (message.kind !== 'answer') onEnd();
      this.#listener(message, question);
    };
    worker.onmessage = ({ data }) => hear(data, () => this.#startWaiting());
    worker.onerror = ({ message = 'the browser did not start it' }) =>
      hear({ kind: 'error', message: `The oracle's worker failed: ${message}` }, () => this.#replaceWorker());
    return worker;
  }
}
