// A failure of `booleans`, explained for a bug report.
import type { BooleansQuestion } from '../../../corpus/questions/booleans.ts';
import { ALL_METHODS } from '../../../oracle/errors/cross-check.ts';
import type { Declaration } from '../../declaration.ts';
import {
  type Assertion,
  concerns,
  type ExplainedFailure,
  nearExpected,
  type ValueGroup,
} from '../../explanation.ts';
import { originOfAllowance } from '../../grading/allowance.ts';
import type { Failure } from '../../verdict.ts';
import { shapeGroups, shapeInWords } from '../shapes/explanation.ts';
import { BooleanAllowance } from './allowance.ts';
import { answerBoolean } from './answer.ts';
import { type BooleanEvidence, type BooleanReply, gradeBoolean } from './grade.ts';

/** A few probes make a test. */
const MOST_PROBES = 8;

/** The probes to assert: those that the reply misjudged, or else those about which only one answer passes. */
function probesToAssert(
  { item, verdict }: Failure<BooleansQuestion>,
  inside: readonly boolean[],
  declared: Declaration,
): readonly number[] {
  const misjudgedIn = (evidence: Partial<BooleanEvidence> = {}) => evidence.misjudged ?? [];
  if (verdict.outcome === 'wrong') return misjudgedIn(verdict.evidence);
  return misjudgedIn(gradeBoolean(item, { inside: inside.map((side) => !side) }, declared).evidence);
}

export function explainBoolean(failure: Failure<BooleansQuestion>, declared: Declaration): ExplainedFailure {
  const { item, verdict } = failure;
  const { volume = 0, centroid, inside = [] }: BooleanReply = answerBoolean(item, ALL_METHODS);
  const allowed = new BooleanAllowance(item.shape, declared);
  const question = shapeGroups(item.shape);
  const answer: ValueGroup[] = [
    {
      text: centroid
        ? "The volume and the centroid are estimates, to about 1e-8 of the shape's own scale. Proven bounds stand behind each finding."
        : 'The shape has no volume, and so no centroid.',
      values: {
        expected_volume: volume,
        expected_centroid: centroid && concerns(verdict, 'centroid') ? centroid : undefined,
      },
    },
  ];
  const allowance: ValueGroup[] = [
    {
      text: `The allowance is the length by which a surface may be off. ${originOfAllowance(declared)} The volume may be off by all that lies so near to a surface.`,
      values: { allowance: allowed.margins.length, volume_allowance: allowed.volume },
    },
  ];
  const assertions: Assertion[] = concerns(verdict, 'volume')
    ? [{ condition: 'abs(actual_volume - expected_volume) <= volume_allowance' }]
    : [];

  if (centroid && concerns(verdict, 'centroid')) {
    allowance.push({
      text: 'The centroid may be off by as far as that much volume could move it.',
      values: { centroid_allowance: allowed.centroid(volume, [...centroid, ...centroid]) },
    });
    assertions.push(nearExpected('centroid', 'centroid_allowance'));
  }
  if (item.probes.length > 0 && concerns(verdict, 'inside')) {
    question.push({
      text: 'The probes are points, each in the shape or not.',
      values: { probes: item.probes },
    });
    answer.push({
      text: 'For a probe within the allowance of a surface or of a seam between parts, either answer may pass.',
      values: { expected_inside: inside },
    });
    for (const i of probesToAssert(failure, inside, declared).slice(0, MOST_PROBES))
      assertions.push({ condition: `actual_inside[${i}] == expected_inside[${i}]` });
  }
  return {
    subject: shapeInWords(item.shape),
    task: 'The question was what the volume and the centroid of a solid shape are, and which points lie in it.',
    question,
    answer,
    allowance,
    assertions,
  };
}
