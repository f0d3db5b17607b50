// What `init` needs to know about the folders around the one that it writes to.
import { existsSync, realpathSync } from 'node:fs';
import { basename, delimiter, dirname, join, resolve } from 'node:path';
import { CLI_PATH, PACKAGE_ROOT } from '../../corpus/package-files.ts';
import { LAUNCHER } from '../report/findings.ts';

/** The folder itself and all above it, nearest first. */
export function foldersUpFrom(folder: string): string[] {
  const absolute = resolve(folder);
  return dirname(absolute) === absolute ? [absolute] : [absolute, ...foldersUpFrom(dirname(absolute))];
}

/** The top of the Git repository that holds the folder, which need not exist yet. */
export const repositoryTop = (folder: string): string | undefined =>
  foldersUpFrom(folder).find((above) => existsSync(join(above, '.git')));

/**
 * The words that start this package from the current folder. Where npx would not find it, npx would ask the registry
 * for a package of this name, which is not ours.
 */
export function workingLauncher(): readonly string[] {
  const folders = foldersUpFrom('.');
  const project = folders.find((folder) => existsSync(join(folder, 'package.json')));
  const isInstalledIn = (folder: string) =>
    existsSync(join(folder, 'node_modules', '.bin', 'quadric-oracle'));
  if (folders.some(isInstalledIn) || project === realpathSync(PACKAGE_ROOT)) return LAUNCHER;
  // npx puts a folder named .bin on the PATH, but only for the command that it runs.
  const isOnPath = (process.env.PATH ?? '')
    .split(delimiter)
    .some((folder) => basename(folder) !== '.bin' && existsSync(join(folder, 'quadric-oracle')));
  return isOnPath ? ['quadric-oracle'] : ['node', CLI_PATH];
}
