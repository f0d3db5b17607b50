// What `check` prints: one reply, and what it came to.
import { toJson } from '../../corpus/json.ts';
import type { Case, Facts } from '../../corpus/questions/case.ts';
import { bitsOf } from '../../corpus/questions/index.ts';
import type { Declaration } from '../../properties/declaration.ts';
import { describeVerdict } from '../../properties/grading/describe.ts';
import { isSetAside, type Response, withinLimits } from '../../properties/implementation.ts';
import { SUITES } from '../../properties/suites/index.ts';
import type { Failure } from '../../properties/verdict.ts';
import { capitalised, clip, WIDTH } from '../terminal/layout.ts';
import { shownWordsOf } from './findings.ts';
import { formatError } from './measurements.ts';
import type { Result } from './result.ts';
import { limitsOf, problemLines, subjectName, verdictLine } from './summary.ts';
import { questionLines, sentence } from './text.ts';

export interface Exchange extends Failure {
  /** Absent if the question was not sent. */
  readonly response?: Response;
}

/** Why a question is beyond the declared limits. */
function limitPassed(declared: Declaration, item: Case): string {
  const { suites, maxBits } = declared;
  if (!suites.includes(item.suite)) return `its greeting does not name the suite ${item.suite}`;
  if (isSetAside(SUITES, declared, item)) return 'the question is within its tolerance of a special position';
  if (withinLimits(SUITES, { ...declared, maxBits: undefined }, item))
    return `the question has ${bitsOf(item)} bits, and its greeting has maxBits ${maxBits}`;
  const limits = limitsOf({ ...declared, maxBits: undefined }).join('; ');
  return `this question, of type ${item.type}, is beyond the limits in its greeting (${limits})`;
}

export function verdictSentence({ item, verdict, response }: Exchange, declared: Declaration): string {
  const { outcome, detail, decided, errors = {}, remarks = [] } = verdict;
  if (outcome === 'skipped')
    return response ? `Skipped: ${detail}` : `Skipped, and not sent: ${limitPassed(declared, item)}`;
  if (outcome !== 'correct') {
    const text = describeVerdict(SUITES, item, verdict);
    return text.startsWith(outcome) ? capitalised(text) : `${capitalised(outcome)}: ${text}`;
  }
  const measured = Object.entries(errors)
    .filter(([, error]) => error !== 0)
    .map(([name, error]) => `error in ${name} ${formatError(error)}`);
  return [`Correct in ${decided.join(', ')}`, ...remarks, ...measured].join('; ');
}

/** The fields of the reply, if one came. */
export function statedIn({ response }: Exchange): Facts {
  const { seq: _, ...reply } = response && 'reply' in response ? response.reply : {};
  return reply;
}

/** `saved` are lines that are laid out already, on what was saved. */
export function answerLines(result: Result, exchange: Exchange, saved: readonly string[] = []): string[] {
  const { item, verdict } = exchange;
  const reply = statedIn(exchange);
  const skipped = verdict.outcome === 'skipped';
  const isStated = !skipped && Object.keys(reply).length > 0;
  const smaller = result.counterexamples.filter(({ shrunk }) => shrunk);
  return [
    ...(isStated ? sentence(clip(toJson(reply), 3 * WIDTH), 'Reply: ') : []),
    ...sentence(verdictSentence(exchange, result.implementation)),
    ...(skipped ? sentence(`The true type is ${item.type}.`) : []),
    ...smaller.flatMap((found) => ['Shrunk to:', ...questionLines(shownWordsOf(found))]),
    ...saved,
    ...problemLines(result)
      .filter((line) => !line.endsWith('decided nothing'))
      .flatMap((line) => sentence(line)),
    skipped ? `SKIPPED: ${subjectName(result, 40)}, which is no pass` : verdictLine(result, WIDTH - 8),
  ];
}
