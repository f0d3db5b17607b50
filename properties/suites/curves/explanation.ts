// A failure of `curves`, explained for a bug report. A true curve can take thousands of numbers, and a reply may split it
// in any way. So a test gets the one point at which the reply was proved wrong, and the pieces that have a closed form.
import type { CurveQuestion } from '../../../corpus/questions/curves.ts';
import type { Curve } from '../../../oracle/curves/index.ts';
import type { Floats } from '../../../oracle/float/vectors.ts';
import type { Declaration } from '../../declaration.ts';
import { type Assertion, type ExplainedFailure, type ValueGroup, withArticle } from '../../explanation.ts';
import { originOfAllowance } from '../../grading/allowance.ts';
import type { Failure, Verdict } from '../../verdict.ts';
import { shapesInWords, surfaceGroups } from '../quadrics/surface-values.ts';
import { answerCurves } from './answer.ts';
import { curveTermsOf, settingOf } from './terms.ts';

const FORMULA_BY_KIND: Readonly<Record<string, string>> = {
  line: 'origin + t * u',
  ellipse: 'origin + cos(t) * u + sin(t) * v',
  parabola: 'origin + t^2 * u + t * v',
  hyperbola: 'origin + cosh(t) * u + sinh(t) * v',
};

function pieceGroup(curve: Curve, index: number): ValueGroup {
  const [title, prefix] = [`Piece ${index + 1}`, `expected_piece${index + 1}`];
  if (curve.kind === 'nurbs')
    return {
      text: `${title} is a curve of degree 3 or 4, which \`npx quadric-oracle intersect\` gives as a spline. It passes through this point.`,
      values: { [`${prefix}_point`]: curve.points[0] },
    };
  const { kind, ...fields } = curve;
  const formula =
    kind in FORMULA_BY_KIND ? `: ${FORMULA_BY_KIND[kind]}, for t in its range if it has one` : '';
  return {
    text: `${title} is ${withArticle(kind)}${formula}.`,
    values: Object.fromEntries(Object.entries(fields).map(([field, value]) => [`${prefix}_${field}`, value])),
  };
}

/** The place at which the reply was proved wrong, and the condition that it broke there. */
function flawOf({ actual, evidence }: Verdict): { group: ValueGroup; assertion: Assertion } | undefined {
  // Checkpoints of earlier releases have no radius.
  const { mark, radius }: { mark?: Floats; radius?: number } = evidence ?? {};
  if (mark === undefined || actual === 'a false coincidence') return undefined;
  if (actual === 'a stray part')
    return {
      group: {
        text: 'This point of the reply is too far from one of the surfaces. In a test, let actual_stray be the greatest distance from either surface of any point of your result in the box.',
        values: { stray_point: mark },
      },
      assertion: {
        condition: 'actual_stray <= allowance',
        caveat: 'For the chords of a polyline, add the deflection.',
      },
    };
  return {
    group: {
      text: 'This point is on the true intersection, and the reply does not come near it. A result must come within a radius of it that is a few allowances where the surfaces cross steeply, and larger where they barely cross or touch. In a test, let actual_gap be the distance from this point to your result.',
      values: { missed_point: mark, missed_radius: radius },
    },
    assertion:
      radius === undefined
        ? {
            condition: 'actual_gap <= 4.0 * allowance',
            caveat: 'Where the surfaces barely cross or touch, more is allowed.',
          }
        : { condition: 'actual_gap <= missed_radius' },
  };
}

export function explainCurves(
  { item, verdict }: Failure<CurveQuestion>,
  declared: Declaration,
): ExplainedFailure {
  const { a, b, shapes, box } = item;
  const { tolerance, nappes, deflection, tangentPoints } = curveTermsOf(declared);
  const { curves, coincident } = answerCurves({ a, b, shapes, box, tolerance, nappes });
  const oneNappe = nappes === 1 ? 'only the nappe that its axis points into' : 'both nappes';
  const cones = shapes?.some(({ kind }) => kind === 'cone') ? ` A cone has ${oneNappe}.` : '';
  const pieces = `${curves.length === 0 ? 'no' : curves.length} ${curves.length === 1 ? 'piece' : 'pieces'}`;
  // A shared area that was lost needs `coincident`, and no curve near its point.
  const flaw = coincident && verdict.actual === 'a lost contact' ? undefined : flawOf(verdict);
  const isAboutArea = coincident || verdict.actual === 'a false coincidence';
  return {
    subject: shapesInWords(item) ?? 'two quadric surfaces',
    task: 'The question was in which curves and points two surfaces meet within a box.',
    question: [
      ...surfaceGroups(item),
      {
        text: `Nothing outside the box is judged.${cones}`,
        values: { box_min: box.slice(0, 3), box_max: box.slice(3) },
      },
    ],
    answer: [
      {
        text: `The surfaces share ${coincident ? 'an' : 'no'} area, and their intersection in the box has ${pieces}${coincident ? ' besides' : ''}. A result is judged as a set of points, so the kind, number and order of its pieces are free.`,
        values: { expected_coincident: coincident },
      },
      ...curves.map(pieceGroup),
      ...(flaw ? [flaw.group] : []),
    ],
    allowance: [
      {
        text: `The allowance is the length by which a point of the reply may be off each surface. ${originOfAllowance(declared)} The chords of a polyline may stray by the deflection more.${tangentPoints ? '' : ' The program declared that it leaves out isolated points of contact.'}`,
        values: { allowance: settingOf(item, declared).allowance, deflection },
      },
    ],
    assertions: [
      ...(isAboutArea ? [{ condition: 'actual_coincident == expected_coincident' }] : []),
      ...(flaw ? [flaw.assertion] : []),
    ],
  };
}
