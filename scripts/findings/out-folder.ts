import { existsSync, readdirSync, rmSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { makeFolder, onFile, writeAtomically } from '../../corpus/files.ts';
import type { Finding } from '../../properties/grading/findings.ts';
import { type FolderLock, lockFolder } from './folder-lock.ts';
import { SavedFindings } from './saved-findings.ts';
import { retireSealed, writeSealed } from './sealed-files.ts';

/** What `writeAtomically` leaves of one of our files if it is killed. */
const LEFTOVER =
  /^((checkpoint|result|certificate|[0-9a-f]{16})\.json(\.bak)?|summary\.md|(report|playground)\.html|\d+\.md|junit\.xml|failures\.txt|stderr\.log)\.\d+\.tmp$/;

export const FINDINGS_FOLDER = 'findings';

/** The bug report of the finding that has this number in the reports, from 1. */
export const findingFile = (number: number): string => `${FINDINGS_FOLDER}/${number}.md`;

function removeLeftovers(folder: string): void {
  if (!existsSync(folder)) return;
  onFile('tidy', folder, () => {
    for (const name of readdirSync(folder)) if (LEFTOVER.test(name)) rmSync(join(folder, name));
  });
}

/** A file of that name may be a user's, and is in the way only of a run that has findings. */
const isFolder = (path: string) =>
  onFile('read', path, () => statSync(path, { throwIfNoEntry: false }))?.isDirectory() ?? false;

/** The `--out` folder of a run, which no other run writes while this one lives. */
export class OutFolder {
  readonly path: string;
  readonly regressions: SavedFindings;
  readonly #lock: FolderLock;

  private constructor(path: string, lock: FolderLock) {
    this.path = path;
    this.#lock = lock;
    this.regressions = new SavedFindings(path);
    for (const folder of [path, this.regressions.folder]) removeLeftovers(folder);
    if (isFolder(join(path, FINDINGS_FOLDER))) removeLeftovers(join(path, FINDINGS_FOLDER));
  }

  static async claim(path: string | undefined): Promise<OutFolder | undefined> {
    return path === undefined ? undefined : new OutFolder(path, await lockFolder(path));
  }

  write(name: string, content: string | Uint8Array): void {
    this.#lock.assertHeld();
    writeAtomically(join(this.path, name), content);
  }

  /** For a file that a user may have edited. Without a text, that of an earlier run is taken away. */
  replace(name: string, text: string | undefined): void {
    this.#lock.assertHeld();
    const path = join(this.path, name);
    if (text === undefined) retireSealed(path);
    else writeSealed(path, text);
  }

  /** Leaves one file in findings/ for each of these, and none of an earlier run. */
  saveBugReports(texts: readonly string[]): void {
    const folder = join(this.path, FINDINGS_FOLDER);
    const names = isFolder(folder) ? onFile('read', folder, () => readdirSync(folder)) : [];
    // The old ones go first, so that a failure to write leaves none that could pass for this run's.
    for (const name of names)
      if (/^\d+\.md$/.test(name)) this.replace(`${FINDINGS_FOLDER}/${name}`, undefined);
    if (texts.length > 0) makeFolder(folder);
    for (const [i, text] of texts.entries()) this.replace(findingFile(i + 1), text);
  }

  saveFindings(findings: readonly Finding[]): void {
    this.#lock.assertHeld();
    this.regressions.update(findings);
  }
}
