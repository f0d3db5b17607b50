import { expect, test } from 'vitest';
import { streamFor } from '../../../generators/random.ts';
import { grade } from '../../../properties/grading/grade.ts';
import { SUITES } from '../../../properties/suites/index.ts';
import { answerSolids } from '../../../properties/suites/solids/answer.ts';
import { labelledByOracle } from '../../../properties/suites/solids/cases.ts';
import { motion } from '../../../properties/suites/solids/index.ts';
import { FAULTS_IN_MOTION, MOVING_SOURCES } from './cases.ts';
import { compareOnFault } from './compare.ts';
import { compareInMotion } from './in-motion.ts';

const given = (...words) => labelledByOracle(['given'], motion.read(words, {}));

test.each(Object.keys(MOVING_SOURCES))(
  'nothing wrong is acquitted at the edge of the allowance: %s',
  (source) => {
    const { edges, faults } = compareInMotion(source, 3, 'test');
    expect(faults).toEqual([]);
    expect(edges).toBeGreaterThan(3);
  },
);

test('no wrong reply of a planted fault is acquitted', async () => {
  let refused = 0;
  for (const fault of FAULTS_IN_MOTION) {
    const found = await compareOnFault(fault, 5, 'test');
    expect(found.faults, fault.name).toEqual([]);
    refused += found.refused;
  }
  expect(refused).toBeGreaterThan(5);
});

test('a true answer is acquitted, whichever of its fields are stated', () => {
  for (let i = 0; i < 100; i++) {
    const item = MOVING_SOURCES.variant(streamFor('true answers', i));
    if (item.solids.every(({ kind }) => kind === 'half-space')) continue;
    const { hit, time, impact } = answerSolids(item, 'collide');
    const impacts = impact ? [impact, { point: impact.point }, { normal: impact.normal }] : [];
    for (const reply of [{ hit }, { hit, time }, ...impacts.map((part) => ({ time, impact: part }))])
      expect(motion.acquit(item, reply, {})?.outcome, `case ${i}`).toBe('correct');
  }
});

/** They meet at time 0.5 in (1, 0, 0), and part again at time 1. */
const THROUGH = given('ellipsoid((0,0,0), (1,2,3))', 'box((6,0,0), (1,1,1))', '-8,0,0');
const IMPACT = { point: [1, 0, 0], normal: [1, 0, 0] };

test.each([1e-5, -1e-5])('an acquittal measures the errors as the exact grader does: %d late', (delay) => {
  const reply = { time: 0.5 + delay, impact: { point: [1.0002, 0, 0], normal: [1, 1e-5, 0] } };
  const [quick, exact] = [motion.acquit, motion.grade].map((judge) =>
    judge(THROUGH, reply, { tolerance: '1/100' }),
  );
  expect({ ...quick, errors: {} }).toEqual({ ...exact, errors: {} });
  expect(exact.errors.time).toBeCloseTo(8e-5, 10);
  for (const field of ['time', 'impact'])
    expect(quick.errors[field] / exact.errors[field], field).toBeCloseTo(0.96, 1);
});

test.each([
  {},
  { hit: false },
  { hit: true, impact: IMPACT },
  { time: 1 },
  { time: 0 },
  { time: -1 },
  { time: Number.NaN },
  { time: Infinity },
  { time: 1, impact: { point: [-1, 0, 0], normal: [-1, 0, 0] } },
  { time: 0.5, impact: { ...IMPACT, normal: [0, 0, 0] } },
  { time: 0.5, impact: { ...IMPACT, normal: [-5e-324, 0, 0] } },
  { time: 0.5, impact: { ...IMPACT, normal: [1, Number.NaN, 0] } },
  { time: 0.5, impact: { ...IMPACT, point: [1, 0.5, 0] } },
  { time: 0.5, impact: { ...IMPACT, point: [0, 2, 0] } },
  { time: 0.5, impact: { ...IMPACT, point: [1, 0, Number.NaN] } },
  { time: 0.5, impact: { ...IMPACT, point: [1e100, 0, 0] } },
])('a reply that is not right is not acquitted: %j', (reply) => {
  expect(grade(SUITES, THROUGH, { reply }, {}).outcome).not.toBe('correct');
  expect(motion.acquit(THROUGH, reply, {})).toBeUndefined();
});

test('an impact is left ungraded for solids that start within the allowance, and only for those', () => {
  const near = given('sphere((0,0,0), 1)', 'sphere((2.001,0,0), 1)', '-1,0,0');
  const reply = { time: 0.001, impact: { point: [9, 9, 9] } };
  expect(motion.acquit(near, reply, { tolerance: '11/10000' })?.decided).toEqual(['hit', 'time']);
  expect(motion.acquit(near, reply, { tolerance: '9/10000' })).toBeUndefined();
});
