// The symmetries of a pair that only reorder its coefficients and change their signs. They map the axes to each other,
// swap the quadrics, and negate either. So they keep the type, the plane at infinity, the lengths of the coefficients,
// and any special member or special position.

import { negateVector, type Vector } from '../../oracle/exact/vectors.ts';
import { COEFFICIENT_POSITIONS, MONOMIALS, type Quadric } from '../../oracle/geometry/quadric.ts';
import type { NaturalShape } from '../../oracle/notation/values/natural-shapes.ts';
import { AXIS_MAPS, type AxisMap } from '../kinds/index.ts';
import type { Witness } from '../quadrics/witness.ts';
import type { Random } from '../random.ts';

/** Entry i of an image is `signs[i]` times entry `from[i]`. */
interface SignedPermutation {
  readonly from: readonly number[];
  readonly signs: readonly number[];
}

/** What a map of the axes does to the four variables, and to the ten coefficients. */
function actionsOf(axes: AxisMap): Pick<PairSymmetry, 'variables' | 'coefficients'> {
  const variables = { from: [...axes.from, 3], signs: [...axes.signs, 1] };
  const coefficients = {
    from: MONOMIALS.map(([i, j]) => COEFFICIENT_POSITIONS[variables.from[i]][variables.from[j]]),
    signs: MONOMIALS.map(([i, j]) => variables.signs[i] * variables.signs[j]),
  };
  return { variables, coefficients };
}

export interface PairSymmetry {
  readonly variables: SignedPermutation;
  readonly coefficients: SignedPermutation;
  readonly members: SignedPermutation;
}

/** The identity is left out, so that a variant is seldom the pair itself. */
const ACTIONS = AXIS_MAPS.slice(1).map(actionsOf);

/** A shape fixes the sign of its quadric, so a pair that `hasShapes` is not negated. */
export function drawSymmetry(random: Random, hasShapes: boolean): PairSymmetry {
  const { variables, coefficients } = random.pick(ACTIONS);
  const drawSign = () => (hasShapes || random.oneIn(2) ? 1 : -1);
  const members = { from: random.oneIn(2) ? [0, 1] : [1, 0], signs: [drawSign(), drawSign()] };
  return { variables, coefficients, members };
}

const permuted = ({ from, signs }: SignedPermutation, values: Vector, sign = 1): Vector =>
  from.map((source, i) => (signs[i] === sign ? values[source] : -values[source]));

export const imageOfPair = ({ coefficients, members }: PairSymmetry, pair: readonly Quadric[]): Quadric[] =>
  members.from.map((source, i) => permuted(coefficients, pair[source], members.signs[i]));

export const imageOfWitness = ({ variables, members }: PairSymmetry, witness: Witness): Witness => ({
  normalForm: witness.normalForm,
  congruence: witness.congruence.map((row) => permuted(variables, row)),
  basis: members.from.map((source, i) =>
    members.signs[i] > 0 ? witness.basis[source] : negateVector(witness.basis[source]),
  ),
  divisors: members.from.map((source) => witness.divisors[source]),
});

const negatedText = (text: string) => (text === '0' ? text : text[0] === '-' ? text.slice(1) : `-${text}`);

export function imageOfShapes(symmetry: PairSymmetry, shapes: readonly NaturalShape[]): NaturalShape[] {
  const { from, signs } = symmetry.variables;
  const moved = (vector: readonly string[]) =>
    vector.map((_, i) => (signs[i] > 0 ? vector[from[i]] : negatedText(vector[from[i]])));
  return symmetry.members.from.map((source) => {
    const shape = shapes[source];
    const image = { ...shape, centre: moved(shape.centre) };
    if (shape.axis) image.axis = moved(shape.axis);
    return image;
  });
}
