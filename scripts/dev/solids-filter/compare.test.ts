import { expect, test } from 'vitest';
import { streamFor } from '../../../generators/random.ts';
import { linkOfVariant } from '../../../generators/solids/variants.ts';
import { grade } from '../../../properties/grading/grade.ts';
import { SUITES } from '../../../properties/suites/index.ts';
import { answerSolids } from '../../../properties/suites/solids/answer.ts';
import { labelledByOracle } from '../../../properties/suites/solids/cases.ts';
import { solids } from '../../../properties/suites/solids/index.ts';
import { FAULTS_AT_REST, FILTER_SOURCES } from './cases.ts';
import { compareAcquittals, compareOnFault } from './compare.ts';

const given = (...words) => labelledByOracle(['given'], solids.read(words, {}));

test.each(Object.keys(FILTER_SOURCES))(
  'nothing wrong is acquitted at the edge of the allowance: %s',
  (source) => {
    const { edges, faults } = compareAcquittals(source, 2, 'test');
    expect(faults).toEqual([]);
    expect(edges).toBeGreaterThan(1);
  },
);

test('no wrong reply of a planted fault is acquitted', async () => {
  let refused = 0;
  for (const fault of FAULTS_AT_REST) {
    const found = await compareOnFault(fault, 2, 'test');
    expect(found.faults, fault.name).toEqual([]);
    refused += found.refused;
  }
  expect(refused).toBeGreaterThan(5);
});

test('each field of a true answer is acquitted, alone and with the others', () => {
  for (let i = 0; i < 60; i++) {
    const item = FILTER_SOURCES.variant(streamFor('true answers', i));
    const truth = answerSolids(item, 'collide');
    for (const reply of [truth, ...Object.entries(truth).map((field) => Object.fromEntries([field]))])
      expect(solids.acquit(item, reply, { tolerance: '1/1000000000' })?.decided, `case ${i}`).toEqual(
        Object.keys(reply),
      );
  }
});

test('an acquittal measures the errors as the exact grader does', () => {
  const item = given('ellipsoid((0,0,0), (1,2,3))', 'cylinder((1.5,0,-2), (1.5,0,2), 1)');
  const points = [
    [0.9998, 0, 0],
    [0.5, 0, 0],
  ];
  const reply = { overlap: true, distance: -0.5003, points, normal: [1, 0.01, 0] };
  const [quick, exact] = [solids.acquit, solids.grade].map((judge) =>
    judge(item, reply, { tolerance: '1/100' }),
  );
  expect({ ...quick, errors: {} }).toEqual({ ...exact, errors: {} });
  expect(exact.errors.distance).toBeCloseTo(0.0003, 10);
  for (const field in reply) expect(quick.errors[field], field).toBeCloseTo(exact.errors[field], 11);
});

test('points that leave an overlap are acquitted only if that is within twice the allowance', () => {
  const item = given('sphere((0,0,0), 5)', 'sphere((6,0,0), 5)');
  const onBoth = [3, 4, 0];
  const outcomeUnder = (tolerance) =>
    solids.acquit(item, { points: [onBoth, onBoth] }, { tolerance })?.outcome;
  expect(['1999/1000', '2001/1000'].map(outcomeUnder)).toEqual([undefined, 'correct']);
});

test("a variant is held to its own distance, and not to its original's", () => {
  const original = given('box((0,0,0), (1,2,3))', 'ellipsoid((1.5,0,0), (1,2,3))');
  const drawVariant = solids.quickDrawing.variantsOf(original, {});
  for (let i = 0; i < 20; i++) {
    const variant = drawVariant(streamFor('scales', i));
    const distance = -0.5 * linkOfVariant(variant).scale;
    const outcomes = [-2e-6, 0, 2e-6].map(
      (error) => solids.acquit(variant, { distance: distance + error }, {})?.outcome,
    );
    expect(outcomes).toEqual([undefined, 'correct', undefined]);
  }
});

const BALLS = given('sphere((0,0,0), 1)', 'sphere((3,0,0), 1)');
const PLANES = given(
  ...['[0,0,1]', '[0,1,0]'].map((n) => `{"kind":"half-space","point":[0,0,0],"normal":${n}}`),
);

test.each([
  [BALLS, {}],
  [BALLS, { distance: Number.NaN }],
  [BALLS, { distance: Infinity }],
  [BALLS, { distance: -Number.MAX_VALUE }],
  [BALLS, { normal: [0, 0, 0] }],
  [BALLS, { normal: [1, Number.NaN, 0] }],
  [BALLS, { normal: [Infinity, 0, 0] }],
  [BALLS, { normal: [-5e-324, 0, 0] }],
  [
    BALLS,
    {
      points: [
        [1e100, 0, 0],
        [1e100, 0, 0],
      ],
    },
  ],
  [
    BALLS,
    {
      points: [
        [1, 0, 0],
        [2, Number.NaN, 0],
      ],
    },
  ],
  [PLANES, { overlap: false }],
  [PLANES, { distance: 1 }],
  [PLANES, { overlap: true, normal: [0, 0, 0] }],
  [PLANES, { normal: [0, 0, 1] }],
])('a reply that is not right is not acquitted: %#', (item, reply) => {
  expect(grade(SUITES, item, { reply }, {}).outcome).not.toBe('correct');
  expect(solids.acquit(item, reply, {})).toBeUndefined();
});

test.each([5e-324, Number.MAX_VALUE])('a normal of length %d is acquitted', (length) => {
  expect(solids.acquit(BALLS, { normal: [length, 0, 0] }, {})?.outcome).toBe('correct');
});
