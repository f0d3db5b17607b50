import { toJson } from '../../corpus/json.ts';
import type { Case, Facts } from '../../corpus/questions/case.ts';
import { questionOf } from '../../corpus/questions/index.ts';
import { suiteProblem } from '../../corpus/schemas.ts';
import type { Declaration } from '../declaration.ts';
import { type Implementation, type Response, withinLimits } from '../implementation.ts';
import { findSuite, type Suites } from '../suite.ts';
import { isFailure, undecided, type Verdict } from '../verdict.ts';
import { describeQuestion } from './describe.ts';

/** Many JSON libraries write null for a field that was never set. */
export function withoutNulls(reply: Facts): Facts {
  if (!Object.values(reply).includes(null)) return reply;
  return Object.fromEntries(Object.entries(reply).filter(([, value]) => value !== null));
}

/** Grades a reply on exactly what it states. If it is `quick`, the suite may acquit it without the exact oracle. */
export function grade(
  suites: Suites,
  item: Case,
  response: Response,
  declared: Declaration,
  quick = false,
): Verdict {
  if ('lost' in response) return undecided(response.lost, response.reason);
  const reply = withoutNulls(response.reply);
  const problem = suiteProblem(item.suite, 'reply', reply);
  if (problem !== undefined) return undecided('error', `bad reply: ${problem}`);
  if (reply.error) return undecided('error', String(reply.error));
  if (reply.skip) return undecided('skipped', String(reply.skip));
  const suite = findSuite(suites, item.suite);
  const acquittal = quick ? suite.acquit?.(item, reply, declared) : undefined;
  return acquittal ?? suite.grade(item, reply, declared, response.crossChecked);
}

/** What the implementation is told: the question, and never its label. */
export const requestFor = (suites: Suites, item: Case, declared: Declaration): object =>
  findSuite(suites, item.suite).request?.(questionOf(item), declared) ?? questionOf(item);

/** Checkpoints store the reply of every finding, and a curve can take a megabyte. */
const LONGEST_REPLY = 1500;

/** Without `seq`, which depends on how the run was divided. */
function textOfReply({ seq: _, ...reply }: Facts): string | undefined {
  try {
    const text = toJson(reply);
    return text.length > LONGEST_REPLY ? `${text.slice(0, LONGEST_REPLY)}…` : text;
  } catch {
    // A reply may have further fields that are circular, or nested too deeply to write.
    return undefined;
  }
}

/** Puts one case to an implementation, unless it lies beyond the declared limits. */
export async function examine(
  suites: Suites,
  implementation: Implementation,
  item: Case,
  quick = false,
): Promise<Verdict> {
  const { declared } = implementation;
  if (!withinLimits(suites, declared, item)) return undecided('skipped', 'beyond the declared limits');
  const response = await implementation.ask(item.suite, requestFor(suites, item, declared));
  const verdict = grade(suites, item, response, declared, quick);
  return isFailure(verdict.outcome) && 'reply' in response
    ? { ...verdict, reply: textOfReply(response.reply) }
    : verdict;
}

/** Throws unless all methods confirm the expected type and facts, so that no fault of ours is blamed on another. */
export function confirmExpected(suites: Suites, item: Case): void {
  const mistake = findSuite(suites, item.suite).labelMistake(item);
  if (mistake !== undefined)
    throw new Error(`a case is labelled wrongly: ${mistake}, for ${describeQuestion(suites, item)}`);
}
