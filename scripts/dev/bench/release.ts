import { spawnSync } from 'node:child_process';
import { existsSync, mkdirSync, rmSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { PACKAGE_ROOT } from '../../../corpus/package-files.ts';
import { warn } from '../../terminal/print.ts';

export const RELEASE = 'd7dcc31';

/** The last file that its build writes. */
const BUILT = join('dist', 'viewer.js');
/** Without its tests and lint settings, which our own tools would pick up. */
const SOURCES = [
  'package.json',
  'tsconfig.json',
  'oracle',
  'generators',
  'properties',
  'corpus',
  'scripts',
  ':!*.test.ts',
];

/** Runs a program, and says how it failed, if it did. */
function failureOf(cwd: string, program: string, ...args: string[]): string | undefined {
  const { error, status, stdout, stderr } = spawnSync(program, args, { cwd, encoding: 'utf8' });
  if (status === 0) return undefined;
  return `${program} failed: ${error?.message ?? (stderr || stdout).trim().split('\n').at(-1)}`;
}

function build(folder: string): string | undefined {
  if (failureOf(PACKAGE_ROOT, 'git', 'cat-file', '-e', `${RELEASE}^{commit}`) !== undefined)
    return `it is not in this copy's git history; in a shallow clone, run "git fetch --unshallow"`;
  warn(`building ${RELEASE} in ${folder}`);
  rmSync(folder, { recursive: true, force: true });
  mkdirSync(folder, { recursive: true });
  symlinkSync(join(PACKAGE_ROOT, 'node_modules'), join(folder, 'node_modules'), 'junction');
  return (
    failureOf(PACKAGE_ROOT, 'git', 'archive', '-o', join(folder, 'sources.tar'), RELEASE, '--', ...SOURCES) ??
    failureOf(folder, 'tar', '-xf', 'sources.tar') ??
    failureOf(folder, 'npm', 'run', '--silent', 'build')
  );
}

/** The `dist` folder of the release, built once from git history with today's packages, or why there is none. */
export function builtRelease(): { dist: string } | { skipped: string } {
  const folder = join(PACKAGE_ROOT, 'build', RELEASE);
  const failure = existsSync(join(folder, BUILT)) ? undefined : build(folder);
  return failure === undefined
    ? { dist: join(folder, 'dist') }
    : { skipped: `${RELEASE} is skipped: ${failure}` };
}
