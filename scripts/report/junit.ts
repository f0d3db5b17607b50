import type { Vector } from '../../corpus/vector.ts';
import { describeVerdict } from '../../properties/describe.ts';
import type { Verdict } from '../../properties/grade.ts';
import { markup } from './markup.ts';
import type { Result } from './result.ts';

export interface Graded {
  readonly vector: Vector;
  readonly verdict: Verdict;
  /** Whether it is on the list of known failures. */
  readonly known: boolean;
}

type Element = 'failure' | 'error' | 'skipped';

function elementFor({ vector, verdict, known }: Graded): [Element, string] | undefined {
  if (verdict.outcome === 'correct') return known ? ['failure', 'a known failure now passes'] : undefined;
  if (verdict.outcome === 'skipped') return ['skipped', verdict.detail ?? ''];
  const message = describeVerdict(vector.type, verdict);
  if (known) return ['skipped', `known failure: ${message}`];
  return [verdict.outcome === 'wrong' ? 'failure' : 'error', message];
}

/** One test case for each vector, and one for each problem of the run as a whole. */
export function junitXml({ implementation, problems }: Result, graded: readonly Graded[]): string {
  const cases = [
    ...problems.map((problem, i) => ({
      group: 'run',
      name: `problem ${i + 1}`,
      element: ['failure', problem],
    })),
    ...graded.map((entry) => ({
      group: `${entry.vector.suite}.${entry.vector.type}`,
      name: `${entry.vector.id} (${entry.vector.families.join(', ')})`,
      element: elementFor(entry),
    })),
  ];
  const count = (kind: Element) => cases.filter(({ element }) => element?.[0] === kind).length;
  const lines = cases.map(
    ({ group, name, element }) =>
      markup`    <testcase classname="${group}" name="${name}">${element && markup`<${element[0]} message="${element[1]}"/>`}</testcase>\n`,
  );
  const totals = markup`tests="${cases.length}" failures="${count('failure')}" errors="${count('error')}"`;
  return markup`<?xml version="1.0" encoding="UTF-8"?>
<testsuites name="quadric-oracle" ${totals}>
  <testsuite name="${implementation.name}" ${totals} skipped="${count('skipped')}">
${lines}  </testsuite>
</testsuites>
`.text;
}
