// Times of a C++ library that need not be installed.
import { spawnSync } from 'node:child_process';
import { join } from 'node:path';
import { PACKAGE_ROOT } from '../../../corpus/package-files.ts';
import { warn } from '../../terminal/print.ts';
import { build, type CppLibrary } from '../libraries/programs/cpp.ts';

interface TimingProgram {
  readonly title: string;
  readonly library: CppLibrary;
  /** The name of its source in this folder. It prints a line for each input: a time, or a word if there is none. */
  readonly program: string;
}

/** A time for each input, or NaN. Undefined, after a warning, if the program cannot be built. */
export async function timesInLibrary(
  { title, library, program }: TimingProgram,
  inputs: readonly string[],
): Promise<number[] | undefined> {
  const { path, problem } = await build(library, program, 'scripts/dev/bench');
  if (problem !== undefined) return void warn(`${title} is left out: ${problem}`);
  const { status, stdout } = spawnSync(join(PACKAGE_ROOT, path), {
    input: inputs.join('\n'),
    encoding: 'utf8',
    stdio: ['pipe', 'pipe', 'ignore'],
  });
  const times = stdout.trim().split('\n').map(Number);
  if (status !== 0 || times.length !== inputs.length) throw new Error(`${path} did not time every pair`);
  return times;
}
