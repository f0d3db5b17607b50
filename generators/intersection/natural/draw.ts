// Draws a pair from a configuration of natural quadrics. It fills in the sizes and the gap, and then moves both shapes
// by one rational similarity. Numbers are short in base 2, so that doubles can hold them, or else in base 10, as people
// type them.

import { TYPE_IDS, type TypeId } from '../../../oracle/catalogue/index.ts';
import {
  commonDenominator,
  type Fraction,
  fraction,
  isOrdinaryDouble,
  multiplyFractions,
} from '../../../oracle/exact/fractions.ts';
import { abs, bitLength } from '../../../oracle/exact/integers.ts';
import { identity, type Matrix } from '../../../oracle/exact/matrices.ts';
import { dot } from '../../../oracle/exact/vectors.ts';
import { naturalQuadric } from '../../../oracle/geometry/natural-quadrics.ts';
import type { Quadric } from '../../../oracle/geometry/quadric.ts';
import type { SomeCounts } from '../../../oracle/intersection/affine/counts.ts';
import { formatFraction } from '../../../oracle/notation/numbers/fractions.ts';
import { type NaturalShape, shapeFrom } from '../../../oracle/notation/values/natural-shapes.ts';
import { rotation } from '../../maps.ts';
import { type Random, streamFor } from '../../random.ts';
import { CONFIGURATIONS, type Configuration } from './configurations.ts';
import { filledShape, type Letters } from './letters.ts';

export interface NaturalSample {
  readonly type: TypeId;
  readonly a: Quadric;
  readonly b: Quadric;
  readonly shapes: readonly NaturalShape[];
  /** Whether doubles hold every parameter of the shapes exactly. */
  readonly exactInDoubles: boolean;
  /** The distance or angle from the special position, as an exact fraction. */
  readonly gap: string;
  readonly facts: { readonly affine: SomeCounts };
  /** The name of the configuration. */
  readonly source: string;
}

/** A configuration, and the sign of its gap. */
export interface SpecialPosition {
  readonly configuration: Configuration;
  readonly side: -1 | 0 | 1;
}

export const POSITIONS: readonly SpecialPosition[] = CONFIGURATIONS.flatMap((configuration) =>
  ([-1, 0, 1] as const).map((side) => ({ configuration, side })),
);

export const typeAt = ({ configuration, side }: SpecialPosition): TypeId =>
  TYPE_IDS[configuration.outcomes[side + 1][0] - 1];

export interface NaturalOptions {
  /** The gap is about 10^−decade, from 3 to 14, or a plain fraction of the parts' size for 0. Drawn unless given. */
  readonly decade?: number;
  /** Leave the pair where the configuration has it, at its own size. */
  readonly unmoved?: boolean;
}

/** Right triangles with whole sides p, q and h. As p < q, a cone of slope p/q has a half-angle below 45°. */
const TRIANGLES = [
  [3, 4, 5],
  [5, 12, 13],
  [8, 15, 17],
];

const whole = (value: bigint): Fraction => [value, 1n];
const powerOf = (base: bigint, exponent: number): Fraction =>
  exponent >= 0 ? [base ** BigInt(exponent), 1n] : [1n, base ** BigInt(-exponent)];

/** X ↦ unit·(matrix·X + shift), which multiplies lengths by `scale`. */
interface Motion {
  readonly matrix: Matrix;
  readonly shift: readonly bigint[];
  readonly unit: Fraction;
  readonly scale: Fraction;
}

const UNMOVED: Motion = { matrix: identity(3), shift: [0n, 0n, 0n], unit: [1n, 1n], scale: [1n, 1n] };

/** In base 2 the rotation keeps its denominator as part of the scale, so that doubles can hold the result. */
function drawMotion(random: Random, base: bigint, smallestDecade: number): Motion {
  const { matrix, denominator } = random.oneIn(4)
    ? { matrix: identity(3), denominator: 1n }
    : rotation(random, random.int(1, 2));
  const decades = random.oneIn(4) ? random.int(smallestDecade, 5) : 0;
  const size = powerOf(base, base === 2n ? 3 * decades : decades);
  const unit = base === 2n ? size : multiplyFractions(size, [1n, denominator]);
  const shift = [0, 1, 2].map(() => random.signed(4) * denominator);
  return { matrix, shift, unit, scale: multiplyFractions(unit, whole(denominator)) };
}

interface PlacedShape {
  readonly shape: NaturalShape;
  readonly quadric: Quadric;
  readonly exactInDoubles: boolean;
}

const NO_AXIS = [0n, 0n, 0n].map(whole);

/** A configuration's shape, such as "sphere(0, 0, r + g, R)", with its letters filled in, after the motion. */
function placedShape(text: string, letters: Letters, { matrix, shift, unit, scale }: Motion): PlacedShape {
  const { kind, values } = filledShape(text, letters);
  const turned = (vector: readonly Fraction[]): Fraction[] => {
    const common = commonDenominator(vector);
    const integers = vector.map(([above, below]) => (below === common ? above : above * (common / below)));
    return matrix.map((row) => [dot(row, integers), common]);
  };
  const centre = turned(values.slice(0, 3)).map(([above, below], i) =>
    multiplyFractions(unit, [above + shift[i] * below, below]),
  );
  const axis =
    kind === 'sphere' ? [] : turned(values.slice(3, 6)).map(([above, below]) => fraction(above, below));
  const last = values[values.length - 1];
  const size = kind === 'plane' ? [] : [kind === 'cone' ? last : multiplyFractions(scale, last)];
  const parameters = centre.concat(axis, size);
  const [above, below] = size[0] ?? whole(0n);
  return {
    shape: shapeFrom(kind, parameters),
    quadric: naturalQuadric(kind, centre, kind === 'sphere' ? NO_AXIS : axis, [above * above, below * below]),
    exactInDoubles: parameters.every(isOrdinaryDouble),
  };
}

/** The size of g that makes the gap about 10^−decade once lengths are multiplied by `scale`. */
function sizeOfGap(random: Random, base: bigint, decade: number, [above, below]: Fraction): Fraction {
  if (decade === 0) return [1n, random.pick([16n, 32n])];
  const wanted = multiplyFractions(powerOf(10n, -decade), [below, above]);
  if (base === 10n) return wanted;
  let denominator = 1n;
  while (wanted[0] * denominator < wanted[1]) denominator *= 2n;
  return [1n, decade === 14 ? denominator / 2n : denominator];
}

/** Two natural quadrics in or near a special position. Their type is known from the configuration. */
export function drawNatural(
  random: Random,
  position: SpecialPosition,
  options: NaturalOptions = {},
): NaturalSample {
  const { configuration, side } = position;
  const base = random.pick([2n, 10n]);
  const decade = options.decade ?? (random.oneIn(5) ? 0 : random.int(3, 14));
  // A gap stays at least a hundred times smaller than the parts.
  const motion = options.unmoved
    ? UNMOVED
    : drawMotion(random, base, side === 0 || decade === 0 ? -5 : Math.max(-5, 2 - decade));
  const scale = configuration.angular ? whole(1n) : motion.scale;
  const g = multiplyFractions(whole(BigInt(side)), sizeOfGap(random, base, decade, scale));

  const [p, q, h] = base === 2n ? TRIANGLES[0] : random.pick(TRIANGLES);
  const r = random.int(1, 4);
  const R = random.oneIn(6) ? 1000 * r : r + random.int(1, 3);
  const values = {
    p,
    q,
    h,
    r,
    R,
    k: random.int(1, 3),
    u: random.int(1, 3),
    v: random.int(-2, 2),
    g,
  };
  const placed = configuration.shapes.map((text) => placedShape(text, values, motion));
  const [first, second] = options.unmoved ? placed : random.shuffle(placed);
  return {
    type: typeAt(position),
    a: first.quadric,
    b: second.quadric,
    shapes: [first.shape, second.shape],
    exactInDoubles: first.exactInDoubles && second.exactInDoubles,
    gap: formatFraction(multiplyFractions(fraction(abs(g[0]), g[1]), scale)),
    facts: { affine: configuration.outcomes[side + 1][1] },
    source: configuration.name,
  };
}

/** The gaps that shrinking tries. The widest are listed several times, since they give the shortest numbers. */
const PLAIN_DECADES = [0, 0, 0, 0, 3, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 14];

/** Pairs of the same configuration and type with smaller coefficients, most of them unmoved, the smallest first. */
export function simplerNaturals({
  source,
  type,
  a,
  b = [],
}: {
  source?: string;
  type: string;
  a: Quadric;
  b?: Quadric;
}): NaturalSample[] {
  const weight = (...quadrics: Quadric[]) => quadrics.flat().reduce((total, c) => total + bitLength(c), 0);
  const drawn = POSITIONS.filter(
    (position) => position.configuration.name === source && typeAt(position) === type,
  ).flatMap((position) =>
    [true, true, false].flatMap((unmoved, round) =>
      PLAIN_DECADES.map((decade, i) =>
        drawNatural(streamFor('plain', round, i), position, { decade, unmoved }),
      ),
    ),
  );
  return drawn
    .filter((sample) => weight(sample.a, sample.b) < weight(a, b))
    .sort((left, right) => weight(left.a, left.b) - weight(right.a, right.b));
}
