// Compares `acquit` with the exact grader, and the filter's bounds with the independent checker.
import type { Facts } from '../../../corpus/questions/case.ts';
import { questionOf } from '../../../corpus/questions/index.ts';
import type { SolidsCase, SolidsQuestion } from '../../../corpus/questions/solids.ts';
import { provesAbove, provesGapBelow } from '../../../corpus/witness/solids/distance.ts';
import { drawDirection } from '../../../generators/numbers.ts';
import { type Random, streamFor } from '../../../generators/random.ts';
import { addScaled3, type Floats } from '../../../oracle/float/vectors.ts';
import { pointSolid } from '../../../oracle/shapes/solid.ts';
import { caseSource } from '../../../properties/case-source.ts';
import { type Declaration, declarationOf } from '../../../properties/declaration.ts';
import type { Fault } from '../../../properties/faults/planting/fault.ts';
import { SUITES, suiteNamed } from '../../../properties/suites/index.ts';
import { answerSolids, solidsTypeOf } from '../../../properties/suites/solids/answer.ts';
import { CheckedDistance, sizeOfPair } from '../../../properties/suites/solids/checked-distance.ts';
import type { RestReply } from '../../../properties/suites/solids/grade-at-rest.ts';
import { quickSolidsTypeOf } from '../../../properties/suites/solids/quick-cases.ts';
import { boundsByFilter } from '../../../properties/suites/solids/shared-bounds.ts';
import { FILTER_SOURCES } from './cases.ts';

const acquit = (item: SolidsCase, reply: Facts, declared: Declaration) =>
  suiteNamed(item.suite).acquit?.(item, reply, declared);

/** How an acquittal of this reply differs from the exact verdict, if there is one and it does. */
export function acquittalFault(item: SolidsCase, reply: Facts, declared: Declaration): string | undefined {
  const quick = acquit(item, reply, declared);
  if (quick === undefined) return undefined;
  const graded = suiteNamed(item.suite).grade(item, reply, declared);
  // The exact grader does not go on to an impact if it cannot prove the time, or that the reply may say hit.
  if (item.suite === 'motion' && graded.remarks?.includes('unproved')) return undefined;
  const [ours, exact] = [quick, graded].map(
    ({ outcome, actual, decided, errors = {} }) =>
      `${outcome} (${actual}; ${decided}; ${Object.keys(errors)})`,
  );
  const asked = JSON.stringify({ ...questionOf(item), reply, declared });
  return ours === exact ? undefined : `acquitted as ${ours}, but graded as ${exact}: ${asked}`;
}

/** An acquittal trusts a case's type, so both that and the fuzzer's quick way to find one must agree with the oracle. */
export function labelFault(item: SolidsCase): string | undefined {
  const type = solidsTypeOf(item);
  const agree = item.type === type && quickSolidsTypeOf(item) === type;
  return agree ? undefined : `a label differs from the oracle's, ${type}: ${JSON.stringify(item)}`;
}

/** The checker has 80 bits, so it sees a bound that is off by one rounding, as the exact grader does not. */
function boundsFault(question: SolidsQuestion): string | undefined {
  const bounds = boundsByFilter(question);
  if (bounds === undefined) return undefined;
  const { low, high, normal } = bounds;
  const exact = new CheckedDistance(question, { at: 0, refined: true }).bounds;
  const isFalse =
    (Number.isFinite(low) && provesGapBelow(question, normal, low)) ||
    (Number.isFinite(high) && [normal, exact.normal].some((u) => provesAbove(question, u, high)));
  return isFalse ? `the bounds ${low} to ${high} are false: ${JSON.stringify(question.solids)}` : undefined;
}

/** Replies that are each wrong in one way, by about a share of the size. */
function spoiltReplies(random: Random, truth: RestReply, size: number): RestReply[] {
  const { overlap, distance = 0, points, normal } = truth;
  const share = Number(random.sign()) * 10 ** -random.int(0, 11);
  const error = share * size;
  const ofNumbers = [{ overlap: !overlap }, { distance: distance + error }];
  if (points === undefined || normal === undefined) return ofNumbers;
  const side = random.int(0, 1);
  const withOneMoved = (along: Floats) => points.with(side, addScaled3(points[side], error, along));
  const sideways = drawDirection(random);
  return [
    ...ofNumbers,
    { points: withOneMoved(normal) },
    { points: withOneMoved(sideways) },
    { points: points.map((point) => addScaled3(point, error, sideways)) },
    { points: points.map((point, i) => addScaled3(point, i === 0 ? error : -error, normal)) },
    { points: points.toReversed() },
    { normal: addScaled3(normal, share, sideways).map((entry) => entry * 10 ** (100 * (side - 1))) },
  ];
}

/** Halving the exponent's range this often reaches the last bits of a double. */
const BISECTIONS = 60;

/** The least tolerance under which the reply is acquitted, so that its error is at the very edge of the allowance. */
export function edgeDeclaration(item: SolidsCase, reply: Facts): Declaration | undefined {
  const acquitsUnder = (tolerance: number) => acquit(item, reply, declarationOf({ tolerance })) !== undefined;
  let [low, high] = [1e-110, 1e40];
  if (!acquitsUnder(high)) return undefined;
  for (let step = 0; step < BISECTIONS; step++) {
    const middle = Math.sqrt(low * high);
    [low, high] = acquitsUnder(middle) ? [low, middle] : [middle, high];
  }
  return declarationOf({ tolerance: high });
}

export interface Comparison {
  /** How many true answers were acquitted, under the default tolerance. */
  acquitted: number;
  /** How many spoilt replies were compared at the edge of the allowance. */
  edges: number;
  readonly faults: string[];
}

export function compareAcquittals(source: string, count: number, seed: string): Comparison {
  const found: Comparison = { acquitted: 0, edges: 0, faults: [] };
  const note = (fault: string | undefined) => fault !== undefined && found.faults.push(fault);
  const usual = declarationOf({});
  for (let i = 0; i < count; i++) {
    const random = streamFor('solids filter', seed, source, i);
    const item = FILTER_SOURCES[source](random);
    const truth: RestReply = answerSolids(item, 'collide');
    if (acquit(item, { ...truth }, usual) !== undefined) found.acquitted++;
    note(acquittalFault(item, { ...truth }, usual));
    note(boundsFault(item));
    note(labelFault(item));
    for (const reply of spoiltReplies(random, truth, sizeOfPair(item))) {
      const declared = edgeDeclaration(item, { ...reply });
      if (declared === undefined) continue;
      found.edges++;
      note(acquittalFault(item, { ...reply }, declared));
      if (reply.points) note(boundsFault({ solids: [item.solids[0], pointSolid(reply.points[0])] }));
    }
  }
  return found;
}

/** For the replies of a planted fault. `refused` counts those that were left to the exact grader. */
export async function compareOnFault(
  { name, implementation }: Fault,
  count: number,
  seed: string,
): Promise<{ refused: number; faults: string[] }> {
  const { declared } = implementation;
  const found = { refused: 0, faults: [] as string[] };
  const source = caseSource(SUITES, declared);
  for (let i = 0; i < count; i++) {
    const item = source.mixed(streamFor('solids filter', seed, name, i)) as SolidsCase;
    const response = await implementation.ask(item.suite, questionOf(item));
    if ('lost' in response || response.reply.skip) continue;
    if (acquit(item, response.reply, declared) === undefined) found.refused++;
    const fault = acquittalFault(item, response.reply, declared);
    if (fault !== undefined) found.faults.push(fault);
  }
  return found;
}
