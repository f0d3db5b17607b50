// The surfaces of a question about quadrics as named values. Their numbers are integers and fractions of any size, and
// none is rounded without saying so.
import { type QuadricQuestion, quadricsOf } from '../../../corpus/questions/quadrics.ts';
import { isOrdinaryDouble } from '../../../oracle/exact/fractions.ts';
import { nearestDouble } from '../../../oracle/float/conversions.ts';
import { formatQuadric } from '../../../oracle/notation/format.ts';
import { parseFraction } from '../../../oracle/notation/numbers/fractions.ts';
import type { NaturalShape } from '../../../oracle/notation/values/natural-shapes.ts';
import { kindsInWords, type NamedValue, type ValueGroup, withArticle } from '../../explanation.ts';
import { COEFFICIENT_ORDER } from '../shapes/explanation.ts';

const NAMES = ['a', 'b'];
/** A longer equation is no easier to read than its coefficients. */
const LONGEST_EQUATION = 160;
/** Doubles hold every integer up to this. */
const LARGEST_SAFE = 2n ** 53n;

const CONVENTION_BY_KIND: Readonly<Record<string, string>> = {
  plane: ' It passes through its centre, and its axis is its normal, of any length.',
  sphere: '',
  cylinder: ' It is unbounded. Its axis passes through its centre, and has any length.',
  cone: ' It is unbounded, and its centre is its apex. Its axis has any length, and its slope is the tangent of its half-angle.',
  ellipsoid:
    ' Its radii lie along its own x, y and z axes. Its rotation turns those into place, and is a quaternion in the order w, x, y, z.',
};

function coefficientGroup(question: QuadricQuestion): ValueGroup {
  const quadrics = quadricsOf(question);
  const equations = quadrics.map((quadric, i) => `${NAMES[i].toUpperCase()} = ${formatQuadric(quadric)}`);
  const surfaces = quadrics.length === 1 ? 'The surface is A = 0' : 'The surfaces are A = 0 and B = 0';
  const isShort = equations.every((equation) => equation.length <= LONGEST_EQUATION);
  const spelt = isShort ? `, with ${equations.map((equation) => `\`${equation}\``).join(' and ')}` : '';
  const fitsDoubles = quadrics.flat().every((entry) => -LARGEST_SAFE <= entry && entry <= LARGEST_SAFE);
  const size = fitsDoubles ? '' : ' Some of these integers are beyond 2^53, so doubles may not hold them.';
  return {
    text: `${surfaces}${spelt}. The coefficients are those of ${COEFFICIENT_ORDER}.${size}`,
    values: Object.fromEntries(
      quadrics.map((quadric, i) => [`${NAMES[i]}_coefficients`, fitsDoubles ? quadric.map(Number) : quadric]),
    ),
  };
}

function shapeGroup({ kind, ...fields }: NaturalShape, name: string): ValueGroup {
  const values: Record<string, NamedValue> = {};
  let isRounded = false;
  for (const [field, texts] of Object.entries<string | readonly string[]>(fields)) {
    const fractions = [texts].flat().map(parseFraction);
    const doubles = fractions.map(([above, below]) => nearestDouble(above, below));
    const nearest = typeof texts === 'string' ? doubles[0] : doubles;
    const key = `${name}_${field === 'rotation' ? 'rotation_wxyz' : field}`;
    const isExact = fractions.every(isOrdinaryDouble);
    Object.assign(
      values,
      isExact ? { [key]: nearest } : { [`${key}_exact`]: texts, [`${key}_rounded`]: nearest },
    );
    isRounded ||= !isExact;
  }
  const rounding = isRounded
    ? ' Doubles cannot hold all of its numbers. Those are given as exact fractions in strings, and also rounded. The right answer is that for the exact ones.'
    : '';
  return {
    text: `${name.toUpperCase()} is ${withArticle(kind)}.${CONVENTION_BY_KIND[kind]}${rounding}`,
    values,
  };
}

/** The shapes, if the question has them, and the coefficients. */
export const surfaceGroups = (question: QuadricQuestion): ValueGroup[] => [
  ...(question.shapes ?? []).map((shape, i) => shapeGroup(shape, NAMES[i])),
  coefficientGroup(question),
];

/** Such as "a sphere and a cone", for a question that has shapes. */
export const shapesInWords = ({ shapes }: QuadricQuestion): string | undefined =>
  shapes && kindsInWords(shapes);
