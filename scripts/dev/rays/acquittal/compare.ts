// Compares quick acquittals of rays with the exact grader.
import { RAYS_FORM, type RaysCase } from '../../../../corpus/questions/rays.ts';
import { streamFor } from '../../../../generators/random.ts';
import { InputError } from '../../../../oracle/errors/input-error.ts';
import type { Declaration } from '../../../../properties/declaration.ts';
import type { Fault } from '../../../../properties/faults/planting/fault.ts';
import { CASES_IN_BLOCK, fuzzCases } from '../../../../properties/fuzz-cases.ts';
import { requestFor } from '../../../../properties/grading/grade.ts';
import { acquitRay } from '../../../../properties/suites/rays/acquit.ts';
import { answerRay } from '../../../../properties/suites/rays/answer.ts';
import { gradeRay } from '../../../../properties/suites/rays/grade.ts';
import { rays } from '../../../../properties/suites/rays/index.ts';
import { drawFromSource, drawRayTerms } from './cases.ts';
import { otherReplies, type RayAndReply, repliesAtEdge } from './edges.ts';

export class AcquittalCounts {
  /** How many replies were acquitted, and how many were left to the exact grader. */
  acquitted = 0;
  left = 0;
  /** How many acquittals measure the errors of other fields than the exact verdict does. */
  otherErrors = 0;
  /** Each acquittal of a reply that the exact grader does not prove correct. */
  readonly faults: string[] = [];

  add({ item, reply }: RayAndReply, declared: Declaration): void {
    const quick = acquitRay(item, reply, declared);
    if (quick === undefined) {
      this.left++;
      return;
    }
    this.acquitted++;
    const exact = gradeRay(item, reply, declared);
    if (String(Object.keys(quick.errors ?? {})) !== String(Object.keys(exact.errors ?? {})))
      this.otherErrors++;
    if (JSON.stringify({ ...quick, errors: {} }) !== JSON.stringify({ ...exact, errors: {} }))
      this.faults.push(JSON.stringify({ exact, reply, declared, question: RAYS_FORM.of(item) }));
  }
}

/** Scaling may take a case past the range of doubles, or past the oracle's limit on the length of numbers. */
function unlessRefused(compare: () => void): void {
  try {
    compare();
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
  }
}

/** Each case is compared on its true answer, on replies at the edge of the acquittal, and on other replies. */
export function compareOnSource(source: string, count: number, seed: string) {
  const [truths, edges, others] = [new AcquittalCounts(), new AcquittalCounts(), new AcquittalCounts()];
  for (let i = 0; i < count; i++) {
    const random = streamFor(seed, source, i);
    unlessRefused(() => {
      const [item, declared] = [drawFromSource(random, source), drawRayTerms(random)];
      const truth = answerRay(item, 'trace', declared.fromInside);
      truths.add({ item, reply: truth }, declared);
      for (const pair of repliesAtEdge(random, item, truth, declared)) edges.add(pair, declared);
      for (const reply of otherReplies(random, item, truth)) others.add({ item, reply }, declared);
    });
  }
  return { truths, edges, others };
}

export async function compareOnRayFault(
  { implementation }: Fault,
  count: number,
  seed: string,
): Promise<AcquittalCounts> {
  const { declared } = implementation;
  const [caseAt, comparison] = [fuzzCases([rays], declared, { seed }), new AcquittalCounts()];
  for (let i = 0; i < count; i++) {
    // The first block has no variants.
    const item = caseAt(CASES_IN_BLOCK + i) as RaysCase;
    const response = await implementation.ask('rays', requestFor([rays], item, declared));
    if ('reply' in response) comparison.add({ item, reply: response.reply }, declared);
  }
  return comparison;
}
