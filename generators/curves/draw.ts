// Draws pairs of quadrics with a box. No answer is built in: the true points are found by slicing, and then proved.
import { type TypeId, typeById } from '../../oracle/catalogue/index.ts';
import { fromDouble } from '../../oracle/exact/fractions.ts';
import { primitivePart } from '../../oracle/exact/gcd.ts';
import { tabulate } from '../../oracle/exact/matrices.ts';
import { combineQuadrics, type Quadric, substitute } from '../../oracle/geometry/quadric.ts';
import { readQuadric } from '../../oracle/notation/read.ts';
import { type NaturalShape, quadricOfShape, shapeFrom } from '../../oracle/notation/values/natural-shapes.ts';
import {
  drawNatural,
  type NaturalOptions,
  type NaturalSample,
  POSITIONS,
  type SpecialPosition,
} from '../intersection/index.ts';
import { rotation } from '../maps.ts';
import { drawSparseQuadric } from '../quadrics/sparse.ts';
import { type Random, until } from '../random.ts';
import { boxAround, boxForShapes, parameterValue } from './boxes.ts';

export interface BoxedPair {
  readonly a: Quadric;
  readonly b: Quadric;
  readonly shapes?: readonly NaturalShape[];
  readonly box: readonly number[];
  readonly source?: string;
  readonly gap?: string;
}

/** The box of equations with small coefficients. */
export const PLAIN_BOX = boxAround([0, 0, 0], 4);

/** A length means little in a model that is not far larger than the tolerance, or is a billion times that. */
const SIDES = { least: 0.1, most: 5000 };

export const inItsBox = ({ a, b, shapes, source, gap }: NaturalSample): BoxedPair => ({
  a,
  b,
  shapes,
  box: boxForShapes(shapes),
  source,
  gap,
});

export function drawNaturalPair(
  random: Random,
  position: SpecialPosition,
  options?: NaturalOptions,
): BoxedPair {
  return until(() => {
    const pair = inItsBox(drawNatural(random, position, options));
    const side = pair.box[3] - pair.box[0];
    return side >= SIDES.least && side <= SIDES.most ? pair : undefined;
  });
}

export const pairOfShapes = (shapes: readonly NaturalShape[]) => ({
  a: quadricOfShape(shapes[0]),
  b: quadricOfShape(shapes[1]),
  shapes,
});

function drawSmallShape(random: Random): NaturalShape {
  const kind = random.pick(['plane', 'sphere', 'cylinder', 'cone'] as const);
  const small = () => [0, 1, 2].map(() => (random.oneIn(2) ? 0 : random.int(-2, 2)));
  const axis = small().with(random.int(0, 2), random.pick([-1, 1]));
  const values = [
    ...small(),
    ...(kind === 'sphere' ? [] : axis),
    ...(kind === 'plane' ? [] : [random.int(1, 3)]),
  ];
  return shapeFrom(kind, values.map(fromDouble));
}

/** Small integers, many of them zero: as shapes half of the time, for programs that read nothing else. */
export const drawSparsePair = (random: Random): BoxedPair => ({
  ...(random.oneIn(2)
    ? pairOfShapes([drawSmallShape(random), drawSmallShape(random)])
    : { a: drawSparseQuadric(random), b: drawSparseQuadric(random) }),
  box: PLAIN_BOX,
});

const PARALLEL = POSITIONS.filter(({ configuration }) =>
  /parallel|coaxial|cylinder/.test(configuration.name),
);

export const drawPositionToRound = (random: Random): SpecialPosition => random.pick(PARALLEL);

/**
 * A natural pair as a modeller leaves it: turned and moved in doubles, with unit axes that are off in their last
 * bits. What was parallel or tangent is so but for rounding, and the type is not known.
 */
export function drawRoundedPair(random: Random, position = drawPositionToRound(random)): BoxedPair {
  const { shapes, source } = drawNatural(random, position, { unmoved: true, decade: 0 });
  const { matrix, denominator } = rotation(random, 4);
  const turn = (vector: readonly string[]) =>
    matrix.map(
      (row) =>
        row.reduce((sum, entry, j) => sum + Number(entry) * parameterValue(vector[j]), 0) /
        Number(denominator),
    );
  const largestShift = random.pick([1, 10, 1000]);
  const shift = [0, 1, 2].map(() => (largestShift * random.int(-999, 999)) / 1000);
  const rounded = shapes.map(({ kind, centre, axis, radius, slope }) => {
    const direction = axis === undefined ? [] : turn(axis);
    const length = Math.sqrt(direction.reduce((sum, x) => sum + x * x, 0));
    const values = [
      ...turn(centre).map((x, i) => x + shift[i]),
      ...direction.map((x) => (x / length) * (1 + random.int(-2, 2) * Number.EPSILON)),
      ...[radius, slope].flatMap((text) => (text === undefined ? [] : [parameterValue(text)])),
    ];
    return shapeFrom(kind, values.map(fromDouble));
  });
  return { ...pairOfShapes(rounded), box: boxForShapes(rounded), source: `${source}, rounded` };
}

const examples = new Map<TypeId, readonly Quadric[]>();

/** The catalogue's pair of a type. It is kept, since reading it costs more than the rest of a draw. */
function exampleOf(type: TypeId): readonly Quadric[] {
  const { a, b } = typeById(type).example;
  const pair = examples.get(type) ?? [readQuadric(a), readQuadric(b)];
  examples.set(type, pair);
  return pair;
}

/**
 * The catalogue's pair after a projective map and a change of basis. Each is a signed permutation plus at most
 * three quarters of that, so neither squeezes anything flat.
 */
export function drawConditionedPair(random: Random, type: TypeId): BoxedPair {
  const order = random.shuffle([0, 1, 2, 3]);
  const map = tabulate(4, (i, j) => (order[i] === j ? 4n * random.sign() : random.big(-1, 1)));
  const [f, g] = exampleOf(type).map((quadric) => substitute(quadric, map));
  const [a, b] = random.oneIn(2)
    ? [f, g]
    : [combineQuadrics(2n, f, random.big(-1, 1), g), combineQuadrics(random.big(-1, 1), f, 2n, g)];
  return { a: primitivePart(a), b: primitivePart(b), box: boxAround([0, 0, 0], random.int(3, 6)) };
}
