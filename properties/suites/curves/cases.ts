// The cases of the suite: those that the fuzzer draws, and those that the corpus stores.
import type { CurveCase } from '../../../corpus/questions/curves.ts';
import { CURVE_BUG_REPORTS } from '../../../generators/curves/bug-reports.ts';
import {
  type BoxedPair,
  drawConditionedPair,
  drawNaturalPair,
  drawPositionToRound,
  drawRoundedPair,
  drawSparsePair,
  PLAIN_BOX,
} from '../../../generators/curves/draw.ts';
import type { SpecialPosition } from '../../../generators/intersection/index.ts';
import { POSITIONS, typeAt } from '../../../generators/intersection/natural/draw.ts';
import { textbookPairs } from '../../../generators/intersection/textbook.ts';
import { type Random, streamFor } from '../../../generators/random.ts';
import { TYPE_IDS, typeById } from '../../../oracle/catalogue/index.ts';
import { findTruePoints } from '../../../oracle/curves/grading/index.ts';
import { classifyDupont } from '../../../oracle/intersection/dupont/classify.ts';
import { EXAMPLE_FAMILY, SPARSE_FAMILY } from '../quadrics/definition/families.ts';
import { withChecker } from './terms.ts';
import { readCurveQuestion } from './wording.ts';

export const CURVE_FAMILIES = ['natural', 'rounded', 'textbook', 'conditioned'];

const caseOf = (family: string, type: string, pair: BoxedPair): CurveCase => ({
  suite: 'curves',
  type,
  families: [family],
  ...pair,
});

/** For a pair whose construction does not give its type. Confirm the label before blaming anyone. */
export const classifiedCase = (family: string, pair: BoxedPair): CurveCase =>
  caseOf(family, classifyDupont(pair.a, pair.b), pair);

/** Sorts a list by type, when it is first needed. */
function byType<T extends { readonly type: string }>(
  list: () => readonly T[],
): (type: string) => readonly T[] {
  let groups: Map<string, T[]> | undefined;
  return (type) => {
    if (groups === undefined) {
      groups = new Map();
      for (const item of list()) groups.set(item.type, [...(groups.get(item.type) ?? []), item]);
    }
    return groups.get(type) ?? [];
  };
}

// Released ids stay in the corpus for good: add streams here, and never change what an old one draws.
const ROUNDED_VECTORS = 100;
const TEXTBOOK_VECTORS_PER_TYPE = 5;
const CONDITIONED_VECTORS_PER_TYPE = 3;
/** How often a pair is drawn again in search of a type, or of points in the box. */
const ATTEMPTS = 20;

export const textbookCases = byType(() =>
  textbookPairs().map((pair) => classifiedCase('textbook', { ...pair, box: PLAIN_BOX })),
);

const drawRounded = (random: Random, position?: SpecialPosition) =>
  classifiedCase('rounded', drawRoundedPair(random, position));

/** The rounded cases of the corpus, each with the position that it came from. */
const storedRounded = byType(() =>
  Array.from({ length: ROUNDED_VECTORS }, (_, i) => {
    const random = streamFor('corpus', 'curves', 'rounded', i);
    const position = drawPositionToRound(random);
    const item = drawRounded(random, position);
    return { type: item.type, item, position };
  }),
);

const positionsOf = byType(() => POSITIONS.map((position) => ({ type: typeAt(position), position })));

/** Whether a family has cases of a type. */
export function curveFamilyHasType(type: string, family: string): boolean {
  if (family === 'natural') return positionsOf(type).length > 0;
  if (family === 'rounded') return storedRounded(type).length > 0;
  return family === 'textbook' ? textbookCases(type).length > 0 : family === 'conditioned';
}

/** Natural pairs are drawn most often, since they are what kernels are written for. */
function drawFamily(random: Random, type: string): string {
  const family = random.pick([
    'natural',
    'natural',
    'natural',
    'natural',
    'rounded',
    'textbook',
    'conditioned',
  ]);
  return curveFamilyHasType(type, family) ? family : 'conditioned';
}

export function drawCurveCase(random: Random, type: string, family = drawFamily(random, type)): CurveCase {
  if (family === 'natural')
    return caseOf(family, type, drawNaturalPair(random, random.pick(positionsOf(type)).position));
  if (family === 'textbook') return random.pick(textbookCases(type));
  if (family === 'conditioned') return caseOf(family, type, drawConditionedPair(random, typeById(type).type));
  return drawRoundedOfType(random, type, ATTEMPTS);
}

/**
 * Rounding decides the type, so pairs are drawn until one has it. The first `freeAttempts` start from any position, and
 * the rest from one that gave this type in the corpus.
 */
function drawRoundedOfType(random: Random, type: string, freeAttempts: number): CurveCase {
  const stored = storedRounded(type);
  for (let attempt = 0; attempt < ATTEMPTS; attempt++) {
    const item = drawRounded(random, attempt < freeAttempts ? undefined : random.pick(stored).position);
    if (item.type === type) return item;
  }
  return random.pick(stored).item;
}

/** As `drawCurveCase`, but it does not try many positions that seldom round to the type. */
export const drawCurveCaseQuickly = (
  random: Random,
  type: string,
  family = drawFamily(random, type),
): CurveCase =>
  family === 'rounded' ? drawRoundedOfType(random, type, 1) : drawCurveCase(random, type, family);

export const drawSparseCurveCase = (random: Random): CurveCase =>
  classifiedCase(SPARSE_FAMILY, drawSparsePair(random));

const witnessed = (item: CurveCase) => ({ ...item, witness: findTruePoints(withChecker(item)) });

/** Each special position twice, and on each side of it a plain gap and one from each band of decades. */
function* naturalCases(): Generator<CurveCase> {
  for (const position of POSITIONS) {
    const stream = (i: number) =>
      streamFor('corpus', 'curves', 'natural', position.configuration.name, position.side, i);
    const options =
      position.side === 0
        ? [{ unmoved: true }, {}]
        : [
            [0, 0],
            [3, 5],
            [6, 8],
            [9, 14],
          ].map(([low, high], i) => ({ decade: stream(-1 - i).int(low, high) }));
    for (const [i, option] of options.entries())
      yield caseOf('natural', typeAt(position), drawNaturalPair(stream(i), position, option));
  }
}

/** A pair with real points is drawn again until some are in the box. */
function conditionedCase(type: string, index: number): CurveCase {
  const random = streamFor('corpus', 'curves', 'conditioned', type, index);
  for (let attempt = 0; ; attempt++) {
    const item = witnessed(drawCurveCase(random, type, 'conditioned'));
    const { points, shared = [] } = item.witness;
    if (typeById(type).empty || points.length + shared.length > 0 || attempt === ATTEMPTS) return item;
  }
}

export function* curveCorpus(): Generator<CurveCase> {
  for (const [source, ...words] of CURVE_BUG_REPORTS)
    yield witnessed(
      classifiedCase(EXAMPLE_FAMILY, {
        ...readCurveQuestion(words),
        source: `a kernel's bug report: ${source}`,
      }),
    );
  for (const item of naturalCases()) yield witnessed(item);
  for (const type of TYPE_IDS) {
    const textbook = streamFor('corpus', 'curves', 'textbook', type).shuffle(textbookCases(type));
    for (const item of [
      ...storedRounded(type).map((stored) => stored.item),
      ...textbook.slice(0, TEXTBOOK_VECTORS_PER_TYPE),
    ])
      yield witnessed(item);
    for (let i = 0; i < CONDITIONED_VECTORS_PER_TYPE; i++) yield conditionedCase(type, i);
  }
}
