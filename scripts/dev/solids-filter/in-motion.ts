// Compares `acquit` of the suite `motion` with the exact grader.
import type { SolidsCase } from '../../../corpus/questions/solids.ts';
import { drawDirection } from '../../../generators/numbers.ts';
import { type Random, streamFor } from '../../../generators/random.ts';
import { addScaled3, norm3, scale3 } from '../../../oracle/float/vectors.ts';
import { declarationOf } from '../../../properties/declaration.ts';
import { acquitMotion } from '../../../properties/suites/solids/acquit-motion.ts';
import { answerSolids } from '../../../properties/suites/solids/answer.ts';
import { sizeOfPair } from '../../../properties/suites/solids/checked-distance.ts';
import type { MotionReply } from '../../../properties/suites/solids/grade-motion.ts';
import { MOVING_SOURCES } from './cases.ts';
import { acquittalFault, type Comparison, edgeDeclaration, labelFault } from './compare.ts';

/** Replies that are each wrong in one way, by about a share of the size. */
function spoiltInMotion(random: Random, item: SolidsCase, { hit, time, impact }: MotionReply): MotionReply[] {
  const { velocity = [] } = item;
  const share = Number(random.sign()) * 10 ** -random.int(0, 11);
  const error = share * sizeOfPair(item);
  // A time that is drawn at random may be one at which the solids part again, after they have overlapped.
  const ofAny = [{ hit: !hit }, { time: random.int(-1, 9) / 8 }];
  if (time === undefined) return ofAny;
  const delay = error / (norm3(velocity) || 1);
  const { point, normal } = impact ?? {};
  if (!point || !normal) return [...ofAny, { time: time + delay }];
  const sideways = drawDirection(random);
  const turned = scale3(addScaled3(normal, share, sideways), random.pick([1, 1e-100, 1e100]));
  const spoiltImpacts = [
    { point: addScaled3(point, error, normal) },
    { point: addScaled3(point, error, sideways), normal },
    { normal: turned },
    { point, normal: turned },
  ];
  return [
    ...ofAny,
    { time: time + delay },
    { time: time + delay, impact },
    { time: time + delay, impact: { point: addScaled3(point, delay / 2, velocity), normal } },
    ...spoiltImpacts.map((spoilt) => ({ time, impact: spoilt })),
  ];
}

export function compareInMotion(source: string, count: number, seed: string): Comparison {
  const found: Comparison = { acquitted: 0, edges: 0, faults: [] };
  const note = (fault: string | undefined) => fault !== undefined && found.faults.push(fault);
  const usual = declarationOf({});
  for (let i = 0; i < count; i++) {
    const random = streamFor('motion filter', seed, source, i);
    const item = MOVING_SOURCES[source](random);
    const truth = answerSolids(item, 'collide');
    if (acquitMotion(item, truth, usual) !== undefined) found.acquitted++;
    note(acquittalFault(item, truth, usual));
    note(labelFault(item));
    for (const reply of spoiltInMotion(random, item, truth)) {
      const declared = edgeDeclaration(item, { ...reply });
      if (declared === undefined) continue;
      found.edges++;
      note(acquittalFault(item, { ...reply }, declared));
    }
  }
  return found;
}
