import { spawnSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { PACKAGE_ROOT } from '../../corpus/package-files.ts';
import type { Pair } from '../../generators/witness.ts';

/** Microseconds for each pair in PARI/GP, or undefined if `gp` is not installed. */
export function timeInPari(pairs: readonly Pair[]): number | undefined {
  const script = readFileSync(join(PACKAGE_ROOT, 'scripts', 'bench', 'roots.gp'), 'utf8');
  const input = `${script}\ntimePairs([${pairs.map(([a, b]) => `[[${a}],[${b}]]`)}]);\n`;
  const { error, stdout, stderr } = spawnSync('gp', ['-q', '-f', '-s', '500M'], { input, encoding: 'utf8' });
  if ((error as NodeJS.ErrnoException | undefined)?.code === 'ENOENT') return undefined;
  if (!(Number(stdout) > 0)) throw new Error(`gp failed: ${stderr}`);
  return Number(stdout);
}
