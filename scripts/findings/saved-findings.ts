import { existsSync, readdirSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { makeFolder, onFile } from '../../corpus/files.ts';
import type { Case } from '../../corpus/questions/case.ts';
import { regressionPath, saveRegression } from '../../corpus/regressions.ts';
import type { Finding } from '../../properties/grading/findings.ts';
import type { Failure } from '../../properties/verdict.ts';

export interface KeptFinding extends Finding {
  /**
   * Present if the example was shrunk before the end of its run. It is the smallest case of the group as it was drawn,
   * from which the shrinking at the end starts again.
   */
  readonly unshrunk?: Failure;
}

const isFinal = ({ shrunk, unshrunk }: KeptFinding) => shrunk && unshrunk === undefined;

/** The `regressions` folder of an `--out` folder, kept at one file for each finding of this run. */
export class SavedFindings {
  readonly folder: string;
  /** This run's files that are not final, and whether each is shrunk. Only these are ever replaced or removed. */
  readonly #provisional = new Map<string, boolean>();

  constructor(out: string) {
    this.folder = join(out, 'regressions');
  }

  /** Takes the files of a resumed run as this run's own. */
  adopt(resumed: readonly KeptFinding[]): void {
    for (const finding of resumed)
      if (!isFinal(finding)) this.#provisional.set(regressionPath(this.folder, finding.item), finding.shrunk);
  }

  /** How many saved counterexamples are not this run's. */
  countOthers(cases: readonly Case[]): number {
    if (!existsSync(this.folder)) return 0;
    const own = new Set([
      ...this.#provisional.keys(),
      ...cases.map((item) => regressionPath(this.folder, item)),
    ]);
    return onFile('read', this.folder, () => readdirSync(this.folder)).filter(
      (name) => /^[^.].*\.json$/i.test(name) && !own.has(join(this.folder, name)),
    ).length;
  }

  update(findings: readonly KeptFinding[]): void {
    makeFolder(this.folder);
    const superseded = new Set(this.#provisional.keys());
    for (const finding of findings) {
      const { item, verdict, shrunk } = finding;
      const path = regressionPath(this.folder, item);
      const ours = superseded.delete(path);
      const outdated = ours && shrunk && !this.#provisional.get(path);
      const written = saveRegression(path, item, { actual: verdict.actual, shrunk }, outdated);
      if (isFinal(finding)) this.#provisional.delete(path);
      else if (written) this.#provisional.set(path, shrunk);
    }
    for (const path of superseded) {
      onFile('remove', path, () => rmSync(path, { force: true }));
      this.#provisional.delete(path);
    }
  }
}
