import { rmSync } from 'node:fs';
import { join } from 'node:path';
import { makeFolder } from '../corpus/files.ts';
import { regressionPath, saveRegression } from '../corpus/regressions.ts';
import type { Finding } from '../properties/findings.ts';

/** The `regressions` folder of an `--out` folder, kept at one file for each finding of this run. */
export class SavedFindings {
  readonly #folder: string;
  /** Unshrunk files of this run. Only these are ever replaced or removed. */
  #provisional: Set<string>;

  constructor(out: string, resumed: readonly Finding[] = []) {
    this.#folder = join(out, 'regressions');
    makeFolder(this.#folder);
    this.#provisional = new Set(
      resumed.filter(({ shrunk }) => !shrunk).map(({ item }) => regressionPath(this.#folder, item)),
    );
  }

  update(findings: readonly Finding[]): void {
    const superseded = this.#provisional;
    this.#provisional = new Set();
    for (const { item, verdict, shrunk } of findings) {
      const path = regressionPath(this.#folder, item);
      const ours = superseded.delete(path);
      const written = saveRegression(path, item, { actual: verdict.actual, shrunk }, ours && shrunk);
      if (!shrunk && (ours || written)) this.#provisional.add(path);
    }
    for (const path of superseded) rmSync(path, { force: true });
  }
}
