import { expect, test } from 'vitest';
import { fuzzCases } from '../../fuzz-cases.ts';
import { acquitRay } from './acquit.ts';
import { answerRay } from './answer.ts';
import { gradeRay } from './grade.ts';
import { rays } from './index.ts';

const declaring = (terms = {}) => ({ name: 'test', suites: ['rays'], ...terms });
const POSE = { centre: [0, 0, 0], rotation: [1, 0, 0, 0] };
const BALL = { kind: 'sphere', ...POSE, radius: 1 };
const DISC = { kind: 'cylinder', ...POSE, radius: 1, halfHeight: 0 };
const upwards = (shape, origin) => ({
  suite: 'rays',
  type: 'hit',
  families: [],
  shape,
  origin,
  direction: [0, 0, 1],
  limit: 100,
  onSurface: false,
});
const isAcquitted = (item, reply, terms) => acquitRay(item, reply, declaring(terms)) !== undefined;

const CASES = Array.from({ length: 200 }, (_, i) => i).map(fuzzCases([rays], declaring(), { seed: 'test' }));

test.each([
  { fromInside: 'exit' },
  { fromInside: 'zero', tolerance: '0' },
  { fromInside: 'entry', precision: 'float32' },
])('nearly every true answer is acquitted, whole or as `hit` alone, under %o', (terms) => {
  const left = CASES.filter((item) => {
    const truth = answerRay(item, 'trace', terms.fromInside);
    return !isAcquitted(item, truth, terms) || !isAcquitted(item, { hit: truth.hit }, terms);
  });
  expect(left.length).toBeLessThan(5);
});

test('an acquittal has the fields of the exact verdict, and nearly its errors', () => {
  const item = upwards(BALL, [0.6, 0, -5]);
  const reply = {
    hit: true,
    t: 4.2 + 1e-7,
    normal: [0.6, 2e-7, -0.8],
    crossings: [4.2, 5.8 - 2e-7],
    inside: false,
  };
  const exact = gradeRay(item, reply, declaring());
  const { t, normal, crossings } = exact.errors;
  expect(acquitRay(item, reply, declaring())).toEqual({
    ...exact,
    errors: {
      t: expect.closeTo(t, 12),
      normal: expect.closeTo(normal, 12),
      crossings: expect.closeTo(crossings, 12),
    },
  });
});

test('a tangent ray may hit or miss, but one that passes further off or deeper may not', () => {
  const verdicts = [1 + 1e-5, 1 + 1e-7, 1, 1 - 1e-7, 1 - 1e-5].map((x) =>
    [true, false].filter((hit) => isAcquitted(upwards(BALL, [x, 0, -5]), { hit })),
  );
  expect(verdicts).toEqual([[false], [true, false], [true, false], [true, false], [true]]);
});

test('a flat solid may be missed only at its edge, or where another part takes it away', () => {
  const holed = { kind: 'difference', parts: [DISC, { ...BALL, radius: 0.5 }] };
  const misses = (shape, x) => isAcquitted(upwards(shape, [x, 0, -5]), { hit: false, crossings: [] });
  expect([misses(DISC, 0), misses(DISC, 1), misses(holed, 0), misses(holed, 0.75)]).toEqual([
    false,
    true,
    true,
    false,
  ]);
});

test('a malformed reply, or a number beyond the error bounds, is left to the exact grader', () => {
  const item = upwards(BALL, [0, 0, -5]);
  const replies = [
    {},
    { normal: [0, 0, -1] },
    { t: 4, normal: [0, 0, 0] },
    { t: 4, normal: [0, Number.NaN, -1] },
    { t: 4, normal: [0, 0, -Infinity] },
    { t: Number.NaN },
    { t: -Infinity },
    { crossings: [4, Number.NaN, 6] },
  ];
  expect(replies.filter((reply) => isAcquitted(item, reply))).toEqual([]);
  const scaled = (size) => upwards({ ...BALL, radius: size }, [0, 0, 0]);
  const sizes = [1e-170, 1e-20, 1e20, 1e170];
  expect(sizes.filter((size) => isAcquitted(scaled(size), { inside: true }, { tolerance: '0' }))).toEqual([
    1e-20, 1e20,
  ]);
});
