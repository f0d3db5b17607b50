// All that a finding gives to paste elsewhere: its bug report, and its numbers in each language.
import { toJson } from '../../corpus/json.ts';
import type { Case } from '../../corpus/questions/case.ts';
import { revived } from '../../corpus/questions/index.ts';
import { regressionPath } from '../../corpus/regressions.ts';
import { Disagreement } from '../../oracle/errors/cross-check.ts';
import { InputError } from '../../oracle/errors/input-error.ts';
import type { ExplainedFailure } from '../../properties/explanation.ts';
import { suiteOf } from '../../properties/suites/index.ts';
import type { Failure } from '../../properties/verdict.ts';
import { addressOf } from '../playground/address.ts';
import { formatCount } from '../terminal/layout.ts';
import { bugReport } from './bug-report.ts';
import { codeIn, valuesIn } from './literals/code.ts';
import { SYNTAXES, type Syntax } from './literals/languages.ts';
import type { Counterexample, Result } from './result.ts';

export const PLAYGROUND_FILE = 'playground.html';

/** Two hulls of the most points have 1,550 numbers. Nobody pastes a shape of many hundreds of parts into a test. */
const MOST_NUMBERS = 4000;
/** Browsers take an address of about two million characters, but a report may hold hundreds of them. */
const LONGEST_ADDRESS = 100_000;

export interface Sheet {
  readonly report: string;
  readonly code: readonly { readonly language: Syntax; readonly text: string }[];
  /** Why there is no code, if there is none. */
  readonly note?: string;
}

/** The link that opens a question in the playground of the same `--out` folder, unless it is too long. */
export function playgroundLink({ suite, equations }: Pick<Counterexample, 'suite' | 'equations'>) {
  const address = addressOf(suite, equations);
  return address.length > LONGEST_ADDRESS ? undefined : PLAYGROUND_FILE + address;
}

/** Where the oracle itself is under test, a finding may be just that it cannot answer. The report is due all the same. */
function explanationOf({ item, verdict }: Failure, { implementation }: Result): ExplainedFailure | undefined {
  // A request is JSON, in which −0 is written as 0. A test needs the numbers that the program was really sent.
  const asSent: Case = revived(JSON.parse(toJson(item)));
  try {
    return suiteOf(item).explain({ item: asSent, verdict }, implementation);
  } catch (error) {
    const isOracleUnderTest = implementation.command.length === 0;
    if (isOracleUnderTest || error instanceof Disagreement || error instanceof InputError) return undefined;
    throw error;
  }
}

const numbersIn = ({ question }: ExplainedFailure): number =>
  question.flatMap(valuesIn).flatMap(([, value]) => [value].flat(2)).length;

function sheetOf(found: Counterexample, failure: Failure, result: Result): Sheet {
  const explanation = explanationOf(failure, result);
  const file = regressionPath('regressions', failure.item);
  const report = bugReport({ found, verdict: failure.verdict, file }, result, explanation);
  if (explanation !== undefined && numbersIn(explanation) <= MOST_NUMBERS)
    return { report, code: SYNTAXES.map((language) => ({ language, text: codeIn(language, explanation) })) };
  const cause = explanation
    ? `it has more than ${formatCount(MOST_NUMBERS)} numbers`
    : 'its answer is not confirmed';
  return {
    report,
    code: [],
    note: `This case has no literals, since ${cause}. A test can read it from ${file}.`,
  };
}

/** `findings` are those that the result's counterexamples came from. */
export const sheetsOf = (result: Result, findings: readonly Failure[]): Sheet[] =>
  result.counterexamples.map((found, i) => sheetOf(found, findings[i], result));

/** The text of findings/N.md. */
export function sheetMarkdown({ report, code, note }: Sheet, found: Counterexample): string {
  const link = playgroundLink(found);
  const blocks = [
    '## The numbers for a test',
    note ??
      'Each block goes into the body of a test. Its literals read back as exactly the numbers that were asked.',
    ...code.flatMap(({ language, text }) => [
      `### ${language.title}`,
      `\`\`\`${language.fence}\n${text}\`\`\``,
    ]),
    ...(link ? [`From this folder, the case also [opens in the playground](../${link}).`] : []),
  ];
  return `${report}\n${blocks.join('\n\n')}\n`;
}
