import { stripVTControlCharacters } from 'node:util';
import { printable } from '../terminal/print.ts';
import { standardError } from '../terminal/standard-streams.ts';

export const LOG_FILE = 'stderr.log';
/** The characters kept from the start of a run, and again from its end. */
export const KEPT = 32_768;

/** Colours and the like are dropped, and any other control but a tab or a line's end is shown as an escape. */
const plain = (text: string): string =>
  stripVTControlCharacters(text)
    .replace(/\r\n?/g, '\n')
    .replace(/[^\n\t]+/g, printable);

const ended = (text: string) => (text === '' || text.endsWith('\n') ? text : `${text}\n`);

export type LogWriter = Pick<ErrorLog, 'write'>;

/** What a program's processes wrote to standard error: its start and its end, as plain text. */
export class ErrorLog {
  readonly #echoes: boolean;
  #head = '';
  #tail = '';
  #hasGap = false;

  /** If it `echoes`, the start goes to our own standard error as it comes, and the rest at `finish`. */
  constructor(echoes = false) {
    this.#echoes = echoes;
  }

  write(text: string): void {
    const room = KEPT - this.#head.length;
    let rest = text;
    if (room > 0) {
      const shown = plain(text.slice(0, KEPT));
      this.#head += shown.slice(0, room);
      if (this.#echoes) standardError().write(shown.slice(0, room));
      rest = shown.slice(room) + text.slice(KEPT);
    }
    this.#hasGap ||= this.#tail.length + rest.length > KEPT;
    this.#tail = (this.#tail + rest).slice(-KEPT);
  }

  get #rest(): string {
    const tail = plain(this.#tail);
    const gap = this.#hasGap || tail.length > KEPT ? '\n[quadric-oracle left out the middle]\n' : '';
    return gap + tail.slice(-KEPT);
  }

  get text(): string {
    return ended(this.#head + this.#rest);
  }

  finish(): void {
    if (this.#echoes) standardError().write(this.text.slice(this.#head.length));
  }
}
