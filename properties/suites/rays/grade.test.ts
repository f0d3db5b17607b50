import { describe, expect, test } from 'vitest';
import { declarationOf } from '../../declaration.ts';
import { gradeRay } from './grade.ts';

const at = (kind, sizes, centre = [0, 0, 0]) => ({ kind, centre, rotation: [1, 0, 0, 0], ...sizes });
const BALL = at('sphere', { radius: 1 });
const CUBE = at('box', { halfSizes: [1, 1, 1] });
const CONE = at('cone', { radius: 1, halfHeight: 1 });
const DISC = at('cylinder', { radius: 1, halfHeight: 0 });
const RING = at('torus', { radius: 2, tubeRadius: 1 });
const TRIANGLE = at('hull', {
  points: [
    [-1, -1, 0],
    [2, -1, 0],
    [-1, 2, 0],
  ],
});
const PARABOLOID = { kind: 'quadric', coefficients: [1, 0, 0, 0, 1, 0, 0, 0, -1, 0] };
const combined = (kind, ...parts) => ({ kind, parts });
const STACK = combined('union', CUBE, at('box', { halfSizes: [1, 1, 1] }, [0, 0, 2]));
const HOLLOW = combined('difference', CUBE, at('sphere', { radius: 0.5 }));

const ray = (shape, origin, direction = [0, 0, 1], limit = 20) => ({
  suite: 'rays',
  type: 'hit',
  families: [],
  shape,
  origin,
  direction,
  limit,
  onSurface: false,
});

function judged(item, reply, greeting = {}) {
  const { outcome, actual, remarks } = gradeRay(item, reply, declarationOf(greeting));
  return outcome === 'correct' ? (remarks[0] ?? 'right') : actual;
}

const BELOW = [0, 0, -5];
const ORIGIN = [0, 0, 0];

describe('the first crossing', () => {
  // biome-ignore format: one case on each line
  test.each([
    ['exact', ray(BALL, BELOW), { hit: true, t: 4 }, 'right'],
    ['off by 0.4 allowances', ray(BALL, BELOW), { t: 4 + 4e-7 }, 'right'],
    ['off by 0.9 allowances', ray(BALL, BELOW), { t: 4 + 9e-7 }, 'unproved'],
    ['off by 1.1 allowances', ray(BALL, BELOW), { t: 4 + 11e-7 }, 'wrong t'],
    ['the allowance is a length', ray(BALL, BELOW, [0, 0, 1000]), { t: 0.004 + 1e-8 }, 'wrong t'],
    ['the far root', ray(BALL, BELOW), { t: 6 }, 'wrong t'],
    ['a miss', ray(BALL, BELOW), { hit: false }, 'wrong hit'],
    ['a miss with stale fields', ray(BALL, [3, 0, -5]), { hit: false, t: 7, normal: ORIGIN }, 'right'],
    ['a hit behind the origin', ray(BALL, [0, 0, 5]), { hit: true, t: -4 }, 'wrong hit'],
    ['a bare hit beside the shape', ray(BALL, [3, 0, -5]), { hit: true }, 'wrong hit'],
    ['a hit beyond the limit', ray(BALL, BELOW, [0, 0, 1], 3), { hit: true, t: 77 }, 'right'],
    ['a hit beyond the limit that hides one', ray(BALL, BELOW), { hit: true, t: 77 }, 'wrong t'],
    ['a tangent as a hit', ray(BALL, [1, 0, -5]), { t: 5.0005 }, 'right'],
    ['a tangent as a miss', ray(BALL, [1, 0, -5]), { hit: false }, 'right'],
    ['a graze of three allowances as a miss', ray(BALL, [1 - 3e-6, 0, -5]), { hit: false }, 'wrong hit'],
    ['a start on the surface as the hit', ray(BALL, [0, 0, -1]), { t: 0 }, 'right'],
    ['a start on the surface passed over', ray(BALL, [0, 0, -1]), { t: 2 }, 'right'],
    ['a start on the surface that loses the exit', ray(BALL, [0, 0, -1]), { hit: false }, 'wrong hit'],
    ['any point along a face', ray(CUBE, [1, 0, -5]), { t: 5.5 }, 'right'],
    ['a seam between two parts', ray(STACK, ORIGIN), { t: 1 }, 'right'],
    ['the end beyond that seam', ray(STACK, ORIGIN), { t: 3 }, 'right'],
    ['the other nappe', ray(CONE, [0.5, 0, 5], [0, 0, -1]), { t: 3 }, 'wrong t'],
    ['a missed quadric', ray(PARABOLOID, [1, 0, -5]), { hit: false }, 'wrong hit'],
    ['a missed disc', ray(DISC, BELOW), { hit: false }, 'wrong hit'],
    ['a missed triangle', ray(TRIANGLE, BELOW), { hit: false }, 'wrong hit'],
    ['a miss at the rim of a disc', ray(DISC, [1 - 4e-7, 0, -5]), { hit: false }, 'right'],
    ['a miss within the plane of a disc', ray(DISC, [-5, 0, 0], [1, 0, 0]), { hit: false }, 'right'],
    ['a missed disc that a part keeps', ray(combined('intersection', DISC, CUBE), BELOW), { hit: false }, 'wrong hit'],
    ['a missed disc that a part removes', ray(combined('difference', DISC, BALL), BELOW), { hit: false }, 'right'],
  ])('%s', (_, item, reply, expected) => expect(judged(item, reply)).toBe(expected));
});

describe('a start inside', () => {
  // biome-ignore format: one case on each line
  test.each([
    ['exit', BALL, { t: 1 }, 'right'],
    ['exit', BALL, { t: 0 }, 'wrong t'],
    ['zero', BALL, { t: 0, normal: ORIGIN }, 'right'],
    ['zero', BALL, { t: 1 }, 'wrong t'],
    ['zero', BALL, { hit: false }, 'wrong hit'],
    ['entry', BALL, { hit: false }, 'right'],
    ['entry', BALL, { t: 1 }, 'wrong hit'],
    ['entry', at('torus', { radius: 2, tubeRadius: 1 }, [2, 0, 0]), { t: 3 }, 'right'],
    ['entry', at('torus', { radius: 2, tubeRadius: 1 }, [2, 0, 0]), { hit: false }, 'wrong hit'],
  ])('under %s, %#', (fromInside, shape, reply, expected) =>
    expect(judged(ray(shape, ORIGIN, [1, 0, 0]), reply, { fromInside })).toBe(expected));
});

describe('the other fields', () => {
  const acrossRing = ray(RING, [-4, 0, 0], [1, 0, 0]);
  const atEdge = ray(CUBE, [3, 0, 3], [-1, 0, -1]);
  const atApex = ray(CONE, [0, 0, 5], [0, 0, -1]);
  // biome-ignore format: one case on each line
  test.each([
    ['a normal of any length', ray(BALL, BELOW), { t: 4, normal: [0, 0, -1e200] }, 'right'],
    ['a reversed normal', ray(BALL, BELOW), { t: 4, normal: [0, 0, 1] }, 'wrong normal'],
    ['a normal tilted by 1e-6', ray(BALL, BELOW), { t: 4, normal: [1e-6, 0, -1] }, 'right'],
    ['a normal tilted by 1e-4', ray(BALL, BELOW), { t: 4, normal: [1e-4, 0, -1] }, 'wrong normal'],
    ['a normal between two faces', atEdge, { t: 2, normal: [1, 0, 3] }, 'right'],
    ['a normal beside two faces', atEdge, { t: 2, normal: [1, 0.01, 3] }, 'wrong normal'],
    ['a normal of an apex', atApex, { t: 4, normal: [1, 1, 1] }, 'right'],
    ['no normal of an apex', atApex, { t: 4, normal: [1, 0, 0] }, 'wrong normal'],
    ['the normal of a void', ray(HOLLOW, ORIGIN), { t: 0.5, normal: [0, 0, -1] }, 'right'],
    ["the tool's own normal", ray(HOLLOW, ORIGIN), { t: 0.5, normal: [0, 0, 1] }, 'wrong normal'],
    ['either normal of a triangle', ray(TRIANGLE, BELOW), { t: 5, normal: [0, 0, 1] }, 'right'],
    ['a normal in the plane of a triangle', ray(TRIANGLE, BELOW), { t: 5, normal: [1, 0, 0] }, 'wrong normal'],
    ['a tilted normal of a torus', acrossRing, { t: 1, normal: [-1, 0, 1e-3] }, 'wrong normal'],
    ['a tilted normal of a quadric', ray(PARABOLOID, [1, 0, -5]), { t: 6, normal: [2, 0, -1.001] }, 'wrong normal'],
    ['a normal of zero', ray(BALL, BELOW), { t: 4, normal: ORIGIN }, 'error'],
    ['crossings in any order, with a repeat', acrossRing, { crossings: [7, 1, 3, 5, 5] }, 'right'],
    ['two lost crossings', acrossRing, { crossings: [1, 7] }, 'wrong crossings'],
    ['a stray crossing', acrossRing, { crossings: [1, 3, 4, 5, 7] }, 'wrong crossings'],
    ['a true crossing behind the origin', ray(BALL, ORIGIN), { crossings: [-1, 1] }, 'right'],
    ['an origin that is inside', ray(BALL, ORIGIN), { inside: false }, 'wrong inside'],
    ['an origin that is near', ray(BALL, [0, 0, 1 - 1e-7]), { inside: false }, 'right'],
  ])('%s', (_, item, reply, expected) => expect(judged(item, reply)).toBe(expected));
});

test('the coefficients of a quadric may be rounded in the declared precision', () => {
  // A unit sphere about (1000, 0, 0). In float32 its constant term is known only to 0.03.
  const far = ray({ kind: 'quadric', coefficients: [1, 0, 0, -2000, 1, 0, 0, 1, 0, 999999] }, [1000, 0, -5]);
  expect(['float64', 'float32'].map((precision) => judged(far, { t: 4.02 }, { precision }))).toEqual([
    'wrong t',
    'right',
  ]);
});

test("a finding names the reply's number and the truth's", () => {
  expect(gradeRay(ray(BALL, BELOW), { t: 6 }, declarationOf({}))).toMatchObject({
    detail: 'the reply says 6, but the truth is 4, which comes first',
    size: 2,
  });
});

test('a right point along a face counts as no error', () => {
  const errorsOf = (origin, t) => gradeRay(ray(CUBE, origin), { t }, declarationOf({})).errors;
  expect([errorsOf([1, 0, -5], 5), errorsOf(BELOW, 4.5)]).toEqual([{}, { t: 0.5 }]);
});
