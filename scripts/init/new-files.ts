// Writes a set of new files: all of them or none, and never over anything that is there.
import {
  closeSync,
  lstatSync,
  mkdirSync,
  openSync,
  rmdirSync,
  rmSync,
  statSync,
  writeFileSync,
} from 'node:fs';
import { dirname } from 'node:path';
import { fileError } from '../../corpus/files.ts';
import { InputError } from '../../oracle/errors/input-error.ts';

/** A link counts even if it leads nowhere, since writing to it would create its target. */
export function isTaken(path: string): boolean {
  try {
    lstatSync(path);
    return true;
  } catch {
    return false;
  }
}

/** Makes the missing folders of a path one by one, and adds to `undo` how to remove each. */
function makeFolders(folder: string, undo: (() => void)[]): void {
  if (isTaken(folder)) {
    if (!statSync(folder, { throwIfNoEntry: false })?.isDirectory())
      throw new InputError(`${folder} is not a folder, so nothing was written`);
    return;
  }
  if (dirname(folder) !== folder) makeFolders(dirname(folder), undo);
  mkdirSync(folder);
  undo.push(() => rmdirSync(folder));
}

export function writeNewFiles(files: ReadonlyMap<string, string>): void {
  const undo: (() => void)[] = [];
  for (const [path, text] of files) {
    try {
      makeFolders(dirname(path), undo);
      // "wx" fails if the file has appeared since it was looked for.
      const file = openSync(path, 'wx');
      undo.push(() => rmSync(path));
      try {
        writeFileSync(file, text);
      } finally {
        closeSync(file);
      }
    } catch (error) {
      for (const step of undo.reverse()) step();
      if (error instanceof InputError) throw error;
      throw new InputError(`${fileError('write', path, error).message}, so nothing was written`);
    }
  }
}
