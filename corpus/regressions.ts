import { existsSync, readdirSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { InputError } from '../oracle/input-error.ts';
import { onFile, writeAtomically } from './files.ts';
import { readChecked, toJson } from './json.ts';
import { REGRESSION_FOLDER } from './package-files.ts';
import { type Case, fromStored, idOf, type Question, questionOf, type Stored } from './vector.ts';

interface Regression extends Question {
  readonly suite: string;
  readonly expected: string;
  readonly shrunk?: boolean;
}

export interface SavedCase extends Case {
  /** The path of its file. */
  readonly source: string;
  readonly shrunk: boolean;
}

/** Named after the question, so that saving it twice leaves one file. */
export const regressionPath = (folder: string, item: Case): string =>
  join(folder, `${idOf(item.suite, item)}.json`);

/** An existing file stays, with any note a user added, unless `replace` is set. Returns whether it wrote. */
export function saveRegression(
  path: string,
  item: Case,
  found: { actual: string; shrunk: boolean },
  replace = false,
): boolean {
  if (existsSync(path) && !replace) return false;
  const { suite, type: expected } = item;
  const saved = {
    format: 'quadric-oracle/regression',
    formatVersion: 1,
    suite,
    ...questionOf(item),
    expected,
    ...found,
  };
  writeAtomically(path, `${toJson(saved)}\n`);
  return true;
}

function filesIn(place: string): string[] {
  if (!onFile('read', place, () => statSync(place)).isDirectory()) return [place];
  const inner = join(place, 'regressions');
  const folder = existsSync(inner) ? inner : place;
  const names = onFile('read', folder, () => readdirSync(folder)).filter((name) =>
    /^[^.].*\.json$/i.test(name),
  );
  // An empty folder of an --out folder means a clean run. Any other is more likely the wrong one.
  if (names.length === 0 && folder !== inner) throw new InputError(`${place} holds no saved counterexample`);
  return names.sort().map((name) => join(folder, name));
}

/** The counterexamples in an `--out` folder, a folder of them or one file. */
export function readRegressions(place = REGRESSION_FOLDER): SavedCase[] {
  const distinct = new Map<string, SavedCase>();
  for (const path of filesIn(place)) {
    const saved = fromStored(readChecked<Stored<Regression>>(path, 'regression'));
    const item = {
      suite: saved.suite,
      type: saved.expected,
      families: ['regression'],
      ...questionOf(saved),
      source: path,
      shrunk: saved.shrunk ?? true,
    };
    distinct.set(`${idOf(saved.suite, saved)} ${saved.expected}`, item);
  }
  return [...distinct.values()];
}
