import { execFileSync } from 'node:child_process';
import { cpSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { readJson, scratch } from './cli.ts';

/** Copies the present build for packing. `npm pack` runs `prepare` whatever the flags say, so the copy has no scripts. */
export function copyPackage(source) {
  const { scripts, ...manifest } = readJson('package.json');
  for (const path of manifest.files.filter((entry) => !entry.startsWith('!')))
    cpSync(path, join(source, path), { recursive: true });
  writeFileSync(join(source, 'package.json'), JSON.stringify(manifest));
}

/** The path of the file that `npm pack` makes of the present build. */
export function packedArchive() {
  const source = scratch();
  copyPackage(source);
  return join(source, execFileSync('npm', ['pack', '--silent'], { cwd: source, encoding: 'utf8' }).trim());
}
