// A failure of a suite that asks for a type, explained for a bug report.
import type { Facts } from '../../../corpus/questions/case.ts';
import type { QuadricQuestion } from '../../../corpus/questions/quadrics.ts';
import type { Declaration } from '../../declaration.ts';
import { concerns, type ExplainedFailure, type NamedValue, type ValueGroup } from '../../explanation.ts';
import { toleranceOf } from '../../grading/allowance.ts';
import type { Failure } from '../../verdict.ts';
import type { Description } from './definition/description.ts';
import { shapesInWords, surfaceGroups } from './surface-values.ts';

/** The numbers among the facts are counts. A fact may also be several counts, of which most are zero. */
function valuesOfFact(name: string, value: unknown, withZeros: boolean): [string, NamedValue][] {
  if (typeof value !== 'object' || value === null)
    return [[name, typeof value === 'number' ? BigInt(value) : (value as string | boolean)]];
  return Object.entries(value).flatMap(([part, count]) =>
    count === 0 && !withZeros ? [] : valuesOfFact(`${name}_${part}`, count, withZeros),
  );
}

/** `truth` is the oracle's reply, with every fact that applies. */
export function explainType<Study, Type extends string>(
  { prose, types }: Description<Study, Type>,
  { item, verdict }: Failure<QuadricQuestion>,
  truth: Facts,
  declared: Declaration,
): ExplainedFailure {
  const inWords = (type: Type) => `\`${type}\`, which means that ${prose.meaningOf(type)}.`;
  const stated = types.find((type) => type === verdict.actual);
  const facts = Object.keys(prose.facts).filter((name) => name in truth && concerns(verdict, name));
  const answer: ValueGroup[] = [
    {
      text: `The type is ${inWords(truth.type as Type)}${stated ? ` The reply's type is ${inWords(stated)}` : ''}`,
      values: { expected_type: truth.type as Type },
    },
    ...facts.map((name) => ({
      text: prose.facts[name],
      // If the counts are what is wrong, it may be one that should be zero.
      values: Object.fromEntries(
        valuesOfFact(`expected_${name}`, truth[name], verdict.actual.startsWith(`${name}:`)),
      ),
    })),
  ];

  const hasTolerance =
    prose.withinTolerance !== undefined && toleranceOf(declared) > 0 && declared.tolerance !== undefined;
  const allowance: ValueGroup = hasTolerance
    ? {
        text: `A reply may also be the exact answer to any question within the declared tolerance. ${prose.withinTolerance}`,
        values: { tolerance: toleranceOf(declared) },
      }
    : { text: 'There is no allowance: the question is exact, and only the exact answer is right.' };
  const caveat = hasTolerance
    ? 'This asks for the exact answer. Within the tolerance, others may be right too.'
    : undefined;
  const isTypeGraded = concerns(verdict, 'type') || concerns(verdict, 'types');
  const asserted = isTypeGraded ? answer : answer.slice(1);
  return {
    subject: shapesInWords(item) ?? prose.subject,
    task: prose.task,
    question: surfaceGroups(item),
    answer,
    allowance: [allowance],
    error: verdict.size
      ? `In the units of the tolerance, any question for which the reply would be right is more than ${verdict.size} from this one.`
      : undefined,
    assertions: asserted
      .flatMap(({ values = {} }) => Object.keys(values))
      .map((name) => ({ condition: `${name.replace('expected', 'actual')} == ${name}`, caveat })),
  };
}
