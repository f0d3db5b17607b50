import { existsSync, readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';

/** Sources and their build sit at different depths, so the root is found rather than assumed. */
function findRoot(folder: string): string {
  return existsSync(join(folder, 'package.json')) || dirname(folder) === folder
    ? folder
    : findRoot(dirname(folder));
}

export const PACKAGE_ROOT = findRoot(import.meta.dirname);
export const CLI_PATH = join(PACKAGE_ROOT, 'dist', 'cli.cjs');
export const CORPUS_FOLDER = join(PACKAGE_ROOT, 'corpus');
export const SCHEMA_FOLDER = join(CORPUS_FOLDER, 'schemas');
export const REGRESSION_FOLDER = join(CORPUS_FOLDER, 'regressions');

export const toolVersion = (): string =>
  JSON.parse(readFileSync(join(PACKAGE_ROOT, 'package.json'), 'utf8')).version;
