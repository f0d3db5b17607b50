// A failure of `rays`, explained for a bug report.
import type { RaysQuestion } from '../../../corpus/questions/rays.ts';
import { ALL_METHODS } from '../../../oracle/errors/cross-check.ts';
import { dot3 } from '../../../oracle/float/vectors.ts';
import { type PlacedPrimitive, primitivesOf } from '../../../oracle/shapes/shape.ts';
import type { Declaration, FromInside } from '../../declaration.ts';
import {
  assertionsOnHit,
  concerns,
  type ExplainedFailure,
  NEAR_EXPECTED_NORMAL,
  type ValueGroup,
} from '../../explanation.ts';
import { originOfAllowance } from '../../grading/allowance.ts';
import { roundedText } from '../../grading/number-text.ts';
import type { Failure, Verdict } from '../../verdict.ts';
import { shapeGroups, shapeInWords } from '../shapes/explanation.ts';
import { lengthOfDirection, marginOf } from './allowance.ts';
import { answerRay } from './answer.ts';
import { gradeRay, type RayReply } from './grade.ts';

/** A ray through a lattice has thousands, and the first few show how a test goes on. */
const MOST_CROSSINGS = 8;

const HIT_BY_CONVENTION: Readonly<Record<FromInside, string>> = {
  exit: 'The hit is the first crossing of the boundary, inwards or outwards, so a ray that starts inside hits where it leaves.',
  zero: 'The hit is the first crossing of the boundary, but a ray that starts inside hits at t = 0.',
  entry:
    'The hit is the first crossing of the boundary inwards, so a ray that starts inside does not hit where it leaves.',
};

function rayGroup({ origin, direction, limit, onSurface }: RaysQuestion, fromInside: FromInside): ValueGroup {
  const hint = onSurface
    ? ' The program was told that the origin lies on the surface, but for rounding.'
    : '';
  return {
    text: `The ray is origin + t * direction, for t from 0 to the limit. The direction need not have unit length. ${HIT_BY_CONVENTION[fromInside]}${hint}`,
    values: { origin, direction, limit },
  };
}

function allowanceGroup(question: RaysQuestion, declared: Declaration): ValueGroup {
  const { atOrigin, growth, coefficientShare } = marginOf(question, declared);
  const hasQuadric = primitivesOf<PlacedPrimitive>(question.shape).some(({ kind }) => kind === 'quadric');
  const quadric = hasQuadric ? ' Each coefficient of a quadric may also change by this share of itself.' : '';
  return {
    text: `The allowance is the length by which a point may be off at the origin. ${originOfAllowance(declared)} At t it is larger by allowance_growth * t.${quadric}`,
    values: {
      allowance: atOrigin,
      allowance_growth: growth,
      coefficient_share: hasQuadric ? coefficientShare : undefined,
    },
  };
}

/** The size of a wrong normal is no length, and its detail already states it. */
const errorOf = ({ actual, size }: Verdict): string | undefined =>
  size && actual !== 'wrong normal'
    ? `Measured as a length along the ray, the reply is off by ${roundedText(size, 3)}.`
    : undefined;

export function explainRay(
  { item, verdict }: Failure<RaysQuestion>,
  declared: Declaration,
): ExplainedFailure {
  const { fromInside = 'exit' } = declared;
  const { hit, t, normal, crossings = [], inside }: RayReply = answerRay(item, ALL_METHODS, fromInside);
  const isRefused = (reply: Record<string, unknown>) => gradeRay(item, reply, declared).outcome === 'wrong';
  const isHitSure = isRefused({ hit: !hit });
  const grazing = isHitSure
    ? ''
    : ' A move within the allowance could change that, so either answer to "hit" passes. A stated t must still be right.';
  const isStartSure = isRefused({ inside: !inside });
  const start = isStartSure ? (inside ? 'inside' : 'outside') : 'within the allowance of the boundary of';
  const answer: ValueGroup[] = [
    {
      text: `The ray starts ${start} the shape, and has ${hit ? 'a' : 'no'} hit.${grazing}`,
      values: { expected_hit: hit, expected_inside: concerns(verdict, 'inside') ? inside : undefined },
    },
  ];
  const assertions = assertionsOnHit(hit, isHitSure);
  if (concerns(verdict, 'inside') && isStartSure)
    assertions.push({ condition: 'actual_inside == expected_inside' });

  if (t !== undefined) {
    const lengthPerT = normal ? Math.abs(dot3(item.direction, normal)) : lengthOfDirection(item);
    answer.push({
      text: `Any t is right whose point is within the allowance of the boundary, if the ray did not surely have a hit before it. An error in t becomes a length by length_per_t, which is the ${normal ? 'part of the direction along the normal' : 'length of the direction'}.`,
      values: { expected_t: t, length_per_t: lengthPerT },
    });
    if (concerns(verdict, 't'))
      assertions.push({
        condition: 'abs(actual_t - expected_t) * length_per_t <= allowance + allowance_growth * expected_t',
        caveat:
          'This is the rule for t to first order. If the ray grazes the shape or starts on it, use the rule itself.',
      });
  }
  if (normal && concerns(verdict, 'normal')) {
    answer.push({
      text: 'The normal points out of the shape, also where the ray leaves it, and may have any length. Any normal of the boundary within the allowance of the hit is right, and at an edge any between those of the faces.',
      values: { expected_normal: normal },
    });
    if (verdict.actual === 'wrong normal') assertions.push(NEAR_EXPECTED_NORMAL);
  }
  if (concerns(verdict, 'crossings')) {
    answer.push({
      text: 'These are the values of t at which the ray crosses the boundary. The point of each stated one must be within the allowance of the boundary, and no passage from surely outside to surely inside, or back, may be left out.',
      values: { expected_crossings: crossings, direction_length: lengthOfDirection(item) },
    });
    if (verdict.actual === 'wrong crossings')
      assertions.push(
        ...crossings.slice(0, MOST_CROSSINGS).map((_, i) => ({
          condition: `abs(actual_crossings[${i}] - expected_crossings[${i}]) * direction_length <= allowance + allowance_growth * expected_crossings[${i}]`,
          caveat:
            'This asks for the crossings above, in order. Where the ray meets the surface at a slant, the rule allows more.',
        })),
      );
  }
  return {
    subject: `a ray and ${shapeInWords(item.shape)}`,
    task: 'The question was where a ray meets a solid shape.',
    question: [...shapeGroups(item.shape), rayGroup(item, fromInside)],
    answer,
    allowance: [allowanceGroup(item, declared)],
    error: errorOf(verdict),
    assertions,
  };
}
