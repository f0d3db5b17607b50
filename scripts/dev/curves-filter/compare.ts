// Compares the fuzzer's acquittals of curves with the exact grader: on the planted faults, on right programs, and on
// replies that are spoiled by about as much as is allowed.
import { isDeepStrictEqual } from 'node:util';
import type { Facts } from '../../../corpus/questions/case.ts';
import type { CurveCase } from '../../../corpus/questions/curves.ts';
import { type Random, streamFor } from '../../../generators/random.ts';
import {
  ArcTree,
  type BezierArc,
  deviationFromChord,
  endOf,
  findTruePoints,
  startOf,
  subdivide,
} from '../../../oracle/curves/grading/index.ts';
import { addScaled3, distance3, type Floats, normalise3 } from '../../../oracle/float/vectors.ts';
import { type Declaration, declarationOf, type Greeting } from '../../../properties/declaration.ts';
import { arcsIn, CURVE_FAULTS, pieceOfArc } from '../../../properties/faults/curves.ts';
import { HONEST_KERNELS, MOVED_SHAPES } from '../../../properties/faults/curves-honest.ts';
import { fuzzCases } from '../../../properties/fuzz-cases.ts';
import { requestFor } from '../../../properties/grading/grade.ts';
import { type Implementation, withinLimits } from '../../../properties/implementation.ts';
import { answerCurves, type CurveRequest } from '../../../properties/suites/curves/answer.ts';
import { acquitCurves, gradeCurves } from '../../../properties/suites/curves/grade.ts';
import { settingOf } from '../../../properties/suites/curves/terms.ts';
import { SUITES } from '../../../properties/suites/index.ts';

export interface Comparisons {
  acquitted: number;
  convicted: number;
  /** Each acquittal that is not the exact verdict, and each right reply that was not acquitted. */
  readonly problems: string[];
}

export const noComparisons = (): Comparisons => ({ acquitted: 0, convicted: 0, problems: [] });

const GREETINGS: readonly Greeting[] = [
  {},
  { tolerance: 1e-3 },
  { tolerance: 1e-9 },
  { nappes: 1 },
  { tangentPoints: false },
  { precision: 'float32' },
];

const drawDeclaration = (random: Random): Declaration =>
  declarationOf({ name: 'filter', suites: ['curves'], ...random.pick(GREETINGS) });

export const drawUnitVector = (random: Random): Floats =>
  normalise3([random.int(1, 9), random.int(-9, 9), random.int(-9, 9)]);

/** The cases of a fuzz run, each with a stream for its spoiling. */
export function* seededCases(seed: string, count: number): Generator<[CurveCase, Random]> {
  const declared = declarationOf({ name: 'filter', suites: ['curves'] });
  const caseAt = fuzzCases(SUITES, declared, { seed });
  for (let index = 0; index < count; index++)
    yield [caseAt(index) as CurveCase, streamFor('curves filter', seed, index)];
}

function compare(
  item: CurveCase,
  reply: Facts,
  declared: Declaration,
  name: string,
  tally: Comparisons,
): void {
  const exact = gradeCurves(item, reply, declared);
  const quick = acquitCurves(item, reply, declared);
  if (quick !== undefined) tally.acquitted++;
  if (exact.outcome === 'wrong') tally.convicted++;
  const isSame = isDeepStrictEqual(quick, exact.outcome === 'correct' ? exact : undefined);
  // The filter may prove a point covered that the exact rules, with their other rounding, leave unproved.
  const isSharper = exact.outcome === 'correct' && isDeepStrictEqual(quick, { ...exact, remarks: [] });
  if (!isSame && !isSharper)
    tally.problems.push(
      `${name}: ${quick?.outcome ?? 'not acquitted'}, but ${exact.outcome} for ${item.type}`,
    );
}

/** The arc without its points that are within about `radius` of the centre. */
function outsideBall(arc: BezierArc, centre: Floats, radius: number): BezierArc[] {
  if (new ArcTree([arc]).distanceBounds(centre, radius).high > radius) return [arc];
  const extent = distance3(startOf(arc), endOf(arc)) + deviationFromChord(arc);
  const isInside = distance3(startOf(arc), centre) + 2 * extent < radius;
  return isInside || extent < radius / 256
    ? []
    : subdivide(arc).flatMap((half) => outsideBall(half, centre, radius));
}

function shifted(arc: BezierArc, step: Floats): BezierArc {
  return { ...arc, net: arc.net.map((x, i) => x + (step[i % 4] ?? 0)) };
}

/**
 * The right reply, and then that reply with a gap about one of the grader's true points, shifted, and without one of
 * its pieces. A gap counts from about 4 allowances in radius, and a shift from about one.
 */
export function compareAtTheEdge(item: CurveCase, random: Random, tally: Comparisons): void {
  const declared = drawDeclaration(random);
  const request = requestFor(SUITES, item, declared) as CurveRequest;
  const { curves, coincident } = answerCurves(request);
  const { allowance, question } = settingOf(item, declared);
  const check = (name: string, pieces: readonly object[]) =>
    compare(item, { curves: pieces, coincident }, declared, name, tally);
  check('the right reply', curves);
  if (coincident) compare(item, { curves }, declared, 'a lost area', tally);
  if (curves.length === 0) return;

  const arcs = curves.flatMap((curve) => arcsIn(curve, request));
  const { points } = findTruePoints(question);
  if (points.length > 0) {
    const centre = random.pick(points).at.map(Number);
    const radius = allowance * random.pick([3.9, 4.05, 4.3, 4.6, 5, 6, 9]);
    check('a gap', arcs.flatMap((arc) => outsideBall(arc, centre, radius)).map(pieceOfArc));
  }
  const step = addScaled3([0, 0, 0], allowance * random.pick([0.9, 1, 1.1, 1.5]), drawUnitVector(random));
  check(
    'a shift',
    arcs.map((arc) => pieceOfArc(shifted(arc, step))),
  );
  check('a lost piece', curves.toSpliced(random.int(0, curves.length - 1), 1));
}

export const KERNELS: readonly Implementation[] = [
  ...CURVE_FAULTS.map(({ implementation }) => implementation),
  ...HONEST_KERNELS,
  MOVED_SHAPES,
];

export async function compareOnKernel(
  item: CurveCase,
  kernel: Implementation,
  tally: Comparisons,
): Promise<void> {
  const { declared } = kernel;
  if (!withinLimits(SUITES, declared, item)) return;
  const response = await kernel.ask('curves', requestFor(SUITES, item, declared));
  if ('reply' in response) compare(item, response.reply, declared, declared.name, tally);
}
