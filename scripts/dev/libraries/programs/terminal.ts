// How the commands for outside libraries start other programs, and how they stop.
import { $ } from 'zx';
import { warn } from '../../../terminal/print.ts';

/** Shows a command's output, and gives its exit code. */
export const runShown = async (words: readonly string[]): Promise<number> =>
  (await $({ stdio: 'inherit', nothrow: true })`${words}`).exitCode ?? 1;

export function giveUp(message: string): never {
  warn(`error: ${message}`);
  process.exit(2);
}
