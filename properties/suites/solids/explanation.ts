// A failure of `solids` or `motion`, explained for a bug report.
import type { SolidsQuestion } from '../../../corpus/questions/solids.ts';
import { ALL_METHODS } from '../../../oracle/errors/cross-check.ts';
import { dot3, normN } from '../../../oracle/float/vectors.ts';
import type { Declaration } from '../../declaration.ts';
import {
  type Assertion,
  assertionsOnHit,
  concerns,
  type ExplainedFailure,
  kindsInWords,
  NEAR_EXPECTED_NORMAL,
  nearExpected,
  type ValueGroup,
} from '../../explanation.ts';
import { originOfAllowance } from '../../grading/allowance.ts';
import { roundedText } from '../../grading/number-text.ts';
import type { Failure } from '../../verdict.ts';
import { POSE_CONVENTION, primitiveGroups } from '../shapes/explanation.ts';
import { answerSolids } from './answer.ts';
import { allowanceIn } from './checks.ts';
import { gradeAtRest, type RestReply } from './grade-at-rest.ts';
import { gradeMotion, type MotionReply } from './grade-motion.ts';

const SIDES = ['first', 'second'];

function sharedParts({ item, verdict }: Failure<SolidsQuestion>, declared: Declaration) {
  const names = (side: number) => ({ prefix: SIDES[side], title: `The ${SIDES[side]} solid` });
  return {
    subject: kindsInWords(item.solids),
    question: [...primitiveGroups(item.solids, names), POSE_CONVENTION],
    allowance: [
      {
        text: `The allowance is the length by which a reply may be off. ${originOfAllowance(declared)}`,
        values: { allowance: allowanceIn(item, declared) },
      },
    ],
    error: verdict.size
      ? `Measured as a length, the reply is off by ${roundedText(verdict.size, 3)}.`
      : undefined,
  };
}

const ONE_OF_SEVERAL =
  'This asks for the point above, but others may be right too. The rule beside it decides.';
const POINTS_RULE =
  'Other pairs of points may be right too. Each point must be within the allowance of the boundary of its solid. They may be at most twice the allowance further apart than the distance says, and moving the second solid until they meet may leave an overlap of at most twice the allowance.';
const NORMAL_RULE =
  'The normal points from the first solid to the second, and may have any length. Other normals may be right too: the gap between the solids along it must be within twice the allowance of the distance.';

export function explainAtRest(failure: Failure<SolidsQuestion>, declared: Declaration): ExplainedFailure {
  const { item, verdict } = failure;
  const { overlap, distance, points, normal }: RestReply = answerSolids(item, ALL_METHODS);
  const isOverlapSure = gradeAtRest(item, { overlap: !overlap }, declared).outcome === 'wrong';
  const nearContact = isOverlapSure
    ? ''
    : ' They are so near contact that either answer to "overlap" passes.';
  const depth =
    distance === undefined
      ? 'No translation parts them, so only the sign of a distance is judged.'
      : 'The distance is the gap, or else minus the length of the shortest translation that parts them.';
  const answer: ValueGroup[] = [
    {
      text: `The solids are ${item.type}. ${depth}${nearContact}`,
      values: { expected_overlap: overlap, expected_distance: distance },
    },
  ];
  if (points && concerns(verdict, 'points'))
    answer.push({
      text: POINTS_RULE,
      values: { expected_point_on_first: points[0], expected_point_on_second: points[1] },
    });
  if (normal && concerns(verdict, 'normal'))
    answer.push({ text: NORMAL_RULE, values: { expected_normal: normal } });

  const assertions: Assertion[] = [];
  if (isOverlapSure && concerns(verdict, 'overlap'))
    assertions.push({ condition: 'actual_overlap == expected_overlap' });
  if (distance !== undefined && concerns(verdict, 'distance'))
    assertions.push({ condition: 'abs(actual_distance - expected_distance) <= allowance' });
  if (points && verdict.actual === 'wrong points')
    assertions.push(...SIDES.map((side) => nearExpected(`point_on_${side}`, 'allowance', ONE_OF_SEVERAL)));
  if (normal && verdict.actual === 'wrong normal') assertions.push(NEAR_EXPECTED_NORMAL);
  return {
    ...sharedParts(failure, declared),
    task: 'The question was whether two solids overlap, and how far apart or how deep in each other they are.',
    answer,
    assertions,
  };
}

export function explainMotion(failure: Failure<SolidsQuestion>, declared: Declaration): ExplainedFailure {
  const { item, verdict } = failure;
  const { hit, time, impact }: MotionReply = answerSolids(item, ALL_METHODS);
  const isHitSure = gradeMotion(item, { hit: !hit }, declared).outcome === 'wrong';
  const truth = hit ? (time === 0 ? 'are in contact from the start' : 'meet') : 'never meet';
  const grazing = isHitSure
    ? ''
    : ' They pass so near contact that either answer to "hit" passes. A stated time must still be right.';
  const answer: ValueGroup[] = [{ text: `The solids ${truth}.${grazing}`, values: { expected_hit: hit } }];
  const assertions = assertionsOnHit(hit, isHitSure);

  if (time !== undefined) {
    const { velocity = [0, 0, 0] } = item;
    // Solids that start in contact have no normal of impact, and there the grader uses the whole speed.
    const speed = impact?.normal ? Math.abs(dot3(velocity, impact.normal)) : normN(velocity);
    answer.push({
      text: `This is the time of the first contact. Any time is right at which the solids are within the allowance of contact, if they have not overlapped by more than that before. The speed ${impact?.normal ? 'along the normal of the contact ' : ''}turns an error in time into a length.`,
      values: { expected_time: time, speed },
    });
    if (concerns(verdict, 'time'))
      assertions.push({
        condition: 'abs(actual_time - expected_time) * speed <= allowance',
        caveat:
          'This is the rule for the time to first order. If the solids graze or slide, use the rule itself.',
      });
  }
  const { impact: stated }: MotionReply = verdict.evidence ?? {};
  if (verdict.actual === 'wrong impact' && impact) {
    if (stated?.point) assertions.push(nearExpected('point', 'allowance', ONE_OF_SEVERAL));
    if (stated?.normal) assertions.push(NEAR_EXPECTED_NORMAL);
  }
  if (impact && concerns(verdict, 'impact'))
    answer.push({
      text: `At the stated time, the point of the impact must be within the allowance of both boundaries, so others may be right too. ${NORMAL_RULE}`,
      values: { expected_point: impact.point ?? undefined, expected_normal: impact.normal ?? undefined },
    });
  const shared = sharedParts(failure, declared);
  const velocity = {
    text: 'The first solid rests. The second moves by its velocity from time 0 to time 1, without turning.',
    values: { second_velocity: item.velocity },
  };
  return {
    ...shared,
    task: 'The question was whether a moving solid hits a resting one, and when.',
    question: [...shared.question, velocity],
    answer,
    assertions,
  };
}
