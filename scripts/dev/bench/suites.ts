import { CASES_IN_BLOCK, fuzzCases } from '../../../properties/fuzz-cases.ts';
import { grade, requestFor } from '../../../properties/grading/grade.ts';
import { oracleImplementation, type Response } from '../../../properties/implementation.ts';
import { SUITES } from '../../../properties/suites/index.ts';
import { isFailure } from '../../../properties/verdict.ts';
import { print, table, warn } from '../../terminal/print.ts';
import { processorTime } from './timing.ts';

const ROUND_MICROSECONDS = 3e6;

/** Rounds double until one is long enough. Each has new cases, and those before the last warm the compiler up. */
async function row(suite: string): Promise<string[]> {
  const oracle = oracleImplementation(SUITES);
  const { declared } = oracle;
  const caseAt = fuzzCases(SUITES, declared, { seed: 'bench', selection: { suites: [suite] } });
  // The first block has no variants, so it is unlike a long run.
  for (let first = CASES_IN_BLOCK, count = 8; ; first += count, count *= 2) {
    const marks = [processorTime()];
    const cases = Array.from({ length: count }, (_, i) => caseAt(first + i));
    marks.push(processorTime());
    const responses: Response[] = [];
    for (const item of cases) responses.push(await oracle.ask(suite, requestFor(SUITES, item, declared)));
    marks.push(processorTime());
    const verdicts = cases.map((item, i) => grade(SUITES, item, responses[i], declared));
    marks.push(processorTime());
    const quickVerdicts = cases.map((item, i) => grade(SUITES, item, responses[i], declared, true));
    marks.push(processorTime());
    for (const [i, { outcome, actual, detail }] of [...verdicts.entries(), ...quickVerdicts.entries()]) {
      if (!isFailure(outcome)) continue;
      warn(
        `error: the oracle fails case ${first + i} of "fuzz --seed bench --suite ${suite}": ${detail ?? actual}`,
      );
      process.exitCode = 1;
    }

    const whole = marks[4] - marks[0];
    const times = marks.slice(1).map((mark, i) => mark - marks[i]);
    if (whole >= ROUND_MICROSECONDS)
      return [suite, String(count), ...times.map((time) => (time / count).toFixed(0))];
  }
}

export async function benchSuites(): Promise<void> {
  const rows = [
    ['µs of processor time a fuzz case', 'cases', 'draw', 'answer', 'exact grade', 'quick grade'],
  ];
  for (const { name } of SUITES) rows.push(await row(name));
  print(...table(rows));
}
