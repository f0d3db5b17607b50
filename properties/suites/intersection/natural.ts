// The family `natural`: planes, spheres, cylinders and cones, in or near a special position. Its vectors have no
// witness, and are verified by drawing them again.

import { isDeepStrictEqual } from 'node:util';
import { QUADRIC_FORM, type QuadricCase } from '../../../corpus/questions/quadrics.ts';
import { demand } from '../../../corpus/witness/arithmetic.ts';
import {
  drawNatural,
  type NaturalSample,
  POSITIONS,
  type SpecialPosition,
  simplerNaturals,
  typeAt,
} from '../../../generators/intersection/natural/draw.ts';
import { type Random, streamFor } from '../../../generators/random.ts';
import { TYPE_IDS } from '../../../oracle/catalogue/index.ts';
import { parseFraction } from '../../../oracle/notation/numbers/fractions.ts';
import { isExactInDoubles } from '../../../oracle/notation/values/natural-shapes.ts';

export const NATURAL_FAMILY = 'natural';

const asCase = (sample: NaturalSample): QuadricCase => ({
  suite: 'intersection',
  families: [NATURAL_FAMILY],
  ...sample,
});

const POSITIONS_BY_TYPE = new Map<string, SpecialPosition[]>(
  TYPE_IDS.map((type) => [type, POSITIONS.filter((position) => typeAt(position) === type)]),
);

const positionsOf = (type: string) => POSITIONS_BY_TYPE.get(type) ?? [];

export const isNaturalType = (type: string): boolean => positionsOf(type).length > 0;

export const drawNaturalCase = (random: Random, type: string): QuadricCase =>
  asCase(drawNatural(random, random.pick(positionsOf(type))));

/** The configurations that came after the first release. */
const LATER_CONFIGURATIONS = new Set([
  'cones with two apexes, tangent inside along a ruling',
  'cones with two apexes, tangent outside along a ruling',
  'cones that share a ruling, with axes at a right angle',
  'cones that share a ruling, one turned about it',
]);

const firstPositionsOf = (type: string) =>
  positionsOf(type).filter(({ configuration }) => !LATER_CONFIGURATIONS.has(configuration.name));

export const wasNaturalType = (type: string): boolean => firstPositionsOf(type).length > 0;

export const drawFirstNaturalCase = (random: Random, type: string): QuadricCase =>
  asCase(drawNatural(random, random.pick(firstPositionsOf(type))));

export const simplerNaturalCases = (item: QuadricCase): QuadricCase[] => simplerNaturals(item).map(asCase);

/** Whether the pair is off its special position, but by less than the tolerance. */
export function hasGapBelow({ gap = '0' }: QuadricCase, tolerance: string): boolean {
  if (gap === '0') return false;
  const [[a, b], [c, d]] = [gap, tolerance].map(parseFraction);
  return a * d < c * b;
}

const EXACT_DRAWS = 7;
const DECADES = [0, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 14];

/** Each special position several times, once unmoved, and each decade of gap on each side of it. */
export function* naturalCorpus(): Generator<QuadricCase> {
  for (const position of POSITIONS) {
    const options =
      position.side === 0
        ? Array.from({ length: EXACT_DRAWS }, (_, i) => ({ unmoved: i === 0 }))
        : DECADES.map((decade) => ({ decade }));
    for (const [i, option] of options.entries()) {
      yield asCase(
        drawNatural(
          streamFor('corpus', 'natural', position.configuration.name, position.side, i),
          position,
          option,
        ),
      );
    }
  }
}

const drawsByQuestion = new Map<string, QuadricCase[]>();

function naturalDraws(question: QuadricCase): QuadricCase[] {
  for (const item of drawsByQuestion.size === 0 ? naturalCorpus() : []) {
    const key = QUADRIC_FORM.key(item);
    drawsByQuestion.set(key, [...(drawsByQuestion.get(key) ?? []), item]);
  }
  return drawsByQuestion.get(QUADRIC_FORM.key(question)) ?? [];
}

/** The gap is a parameter of the construction, so the vector is drawn again from its configuration. */
export function verifyNatural(vector: QuadricCase): void {
  demand(vector.shapes !== undefined, 'its shapes are missing');
  demand(vector.facts?.affine !== undefined, 'its affine counts are missing');
  demand(vector.exactInDoubles === vector.shapes.every(isExactInDoubles), 'exactInDoubles is wrong');
  const draws = naturalDraws(vector).filter(
    ({ source, shapes }) => source === vector.source && isDeepStrictEqual(shapes, vector.shapes),
  );
  demand(draws.length > 0, 'the configuration in its source does not give its shapes');
  const draw = draws.find(({ gap }) => gap === vector.gap);
  demand(draw !== undefined, `its gap is ${draws[0].gap}`);
  demand(draw.type === vector.type, 'its configuration does not give its type');
}
