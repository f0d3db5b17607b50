import type { Case } from '../../corpus/questions/case.ts';
import type { Implementation } from '../implementation.ts';
import type { Suites } from '../suite.ts';
import type { Verdict } from '../verdict.ts';
import { examine } from './grade.ts';

/** Enough questions ahead to keep an outside program busy while its answers are graded. */
const AHEAD = 256;

/** The verdicts on the cases, in their order. Leaving the loop early abandons the questions sent ahead. */
export async function* verdictsOn<T extends Case>(
  suites: Suites,
  implementation: Implementation,
  cases: Iterable<T>,
): AsyncGenerator<readonly [T, Verdict]> {
  const pending: [T, Promise<Verdict>][] = [];
  const next = async () => {
    const [item, verdict] = pending.shift() as [T, Promise<Verdict>];
    return [item, await verdict] as const;
  };
  for (const item of cases) {
    const verdict = examine(suites, implementation, item);
    // The rejection is reported when its turn comes, or not at all once the loop has ended.
    verdict.catch(() => {});
    pending.push([item, verdict]);
    if (pending.length >= AHEAD) yield next();
  }
  while (pending.length > 0) yield next();
}
