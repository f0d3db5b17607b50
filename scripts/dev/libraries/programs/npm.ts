// The libraries from npm that we certify. None is a dependency of this package: each is installed in a folder of its own.
import { existsSync, mkdirSync, readFileSync } from 'node:fs';
import { giveUp, runShown } from './terminal.ts';

export interface NpmLibrary {
  /** Its folder in examples, and in build. */
  readonly name: string;
  readonly npmPackage: string;
  readonly version: string;
}

export async function install({ name, npmPackage, version }: NpmLibrary): Promise<void> {
  const [folder, wanted] = [`build/${name}`, `${npmPackage}@${version}`];
  const manifest = `${folder}/node_modules/${npmPackage}/package.json`;
  if (existsSync(manifest) && JSON.parse(readFileSync(manifest, 'utf8')).version === version) return;
  mkdirSync(folder, { recursive: true });
  if ((await runShown(['npm', 'install', '--prefix', folder, '--no-save', '--ignore-scripts', wanted])) !== 0)
    giveUp(`npm could not install ${wanted} in ${folder}`);
}
