import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { addScaled3, dot3, normalise3, scale3 } from '../../../float/vectors.ts';
import { readSolid } from '../../../notation/read-solid.ts';
import { coresOf } from '../../cores/cores.ts';
import { sampleSupport } from '../../cores/support.ts';
import { findLocalMinimum } from '../../descent/local-minimum.ts';
import { differenceAtRest } from '../../scene/minkowski.ts';
import { sceneOf } from '../../scene/scene.ts';
import { BranchAndBound } from '../branch-and-bound.ts';
import { Incumbent } from '../incumbent.ts';
import { isNowhereNegative } from './bernstein.ts';
import { CubicBound } from './cubic-bound.ts';
import { meridianOf } from './meridian.ts';
import { cornerAt } from './triangle.ts';
import { TriangleSearch } from './triangle-search.ts';

function coresFor(first, second) {
  const scene = sceneOf(readSolid(first), readSolid(second));
  return coresOf(differenceAtRest(scene), scene.unit);
}

const SPECIAL_POSITIONS = [
  ['concentric ellipsoids', 'ellipsoid((0,0,0), (6,2,4))', 'ellipsoid((0,0,0), (1,2,3), (3,1,0,1))'],
  ['concentric boxes', 'box((0,0,0), (1,2,3))', 'box((0,0,0), (3,1,2), (2,1,1,0))'],
  ['a box in a cylinder', 'cylinder((0,0,-4), (0,0,4), 3)', 'box((0,0,1), (1,1,1), (2,1,0,0))'],
  ['crossed cylinders', 'cylinder((0,0,-4), (0,0,4), 2)', 'cylinder((-4,0,0), (4,0,0), 2)'],
  ['parallel cylinders', 'cylinder((0,0,-4), (0,0,4), 2)', 'cylinder((1,1,-4), (1,1,5), 1)'],
  ['coaxial cones', 'cone((0,0,0), (0,0,4), 3)', 'cone((0,0,3), (0,0,1), 1)'],
  ['a ball on the axis of a cone', 'cone((0,0,0), (0,0,8), 6)', 'sphere((0,0,4), 1)'],
  ['a small cone in a large one', 'cone((0,0,0), (0,0,80), 60)', 'cone((0,0,40), (1,0,41), 1)'],
  ['the sides of two cones', 'cone((0,0,0), (0,0,4), 3)', 'cone((2,-2,2), (2,2,2), 1)'],
  ['a rim through a rim', 'ellipsoid((-1,0,0), (2,2,0))', 'cylinder((0,0,0), (0,2,0), 3)'],
  ['a thin ellipsoid on a cap', 'ellipsoid((0,0,0), (3,2,0.001))', 'cylinder((1,0,-0.1), (1,0,2), 1)'],
  ['a needle through a triangle', 'ellipsoid((1,1,0), (0.01,0.02,3))', 'triangle((0,0,0), (4,0,0), (0,4,1))'],
];

describe.each(SPECIAL_POSITIONS)('%s', (_, first, second) => {
  const cores = coresFor(first, second);
  const { pair, size } = cores;
  const newIncumbent = () => new Incumbent(cores, findLocalMinimum(cores), Infinity);

  test('a few triangles give the depth that the branch and bound does', () => {
    const [byTriangles, byCells] = [newIncumbent(), newIncumbent()];
    const atLeast = new TriangleSearch(cores, byTriangles).refine(600);
    const layout = { pole: pair[0].axes[2], spins: [true, meridianOf(cores) !== undefined] };
    const plain = new BranchAndBound(pair, { ...layout, spins: [false, false] }, byCells).refine(1500);
    const spinning = new BranchAndBound(pair, layout, byCells).refine(1500);
    expect(Math.abs(atLeast - Math.max(plain, spinning))).toBeLessThan(1e-13 * size);
  });

  test('a goal just above the depth is not proved', () => {
    const incumbent = newIncumbent();
    const goal = new TriangleSearch(cores, incumbent).refine(600) + 2e-13 * size;
    const stubborn = { goal, isBeatenBy: () => false, sampleAtMinimum: incumbent.sampleAtMinimum };
    expect(new TriangleSearch(cores, stubborn).refine(1000)).toBe(-Infinity);
  });

  test('no triangle is proved to be above a value that is taken in it', () => {
    const bound = new CubicBound(pair);
    const vector = fc.tuple(...[0, 1, 2].map(() => fc.integer({ min: -8, max: 8 })));
    const weights = fc.tuple(...[0, 1, 2].map(() => fc.integer({ min: 1, max: 8 })));
    const centres = vector.filter((centre) => dot3(centre, centre) > 0).map(normalise3);
    fc.assert(
      fc.property(centres, fc.tuple(vector, vector, vector), weights, (centre, offsets, shares) => {
        const corners = offsets.map((offset) => normalise3(addScaled3(centre, 0.05, offset)));
        const inside = corners
          .map((corner, i) => scale3(corner, shares[i]))
          .reduce((sum, term) => addScaled3(sum, 1, term));
        const { support } = sampleSupport(pair, normalise3(inside));
        return !bound.proves(
          corners.map((corner) => cornerAt(pair, corner)),
          support + 1e-13 * size,
        );
      }),
      { seed: 1, numRuns: 100 },
    );
  });
});

test.each([
  ['cylinder((0,0,0), (1,2,2), 1)', 'cone((5,0,0), (6,2,2), 1)', true],
  ['sphere((3,1,2), 1)', 'ellipsoid((0,0,0), (2,1,2), (1,2,3,4))', true],
  ['sphere((3,1,2), 1)', 'ellipsoid((0,0,0), (2,1,2.000000000001))', false],
  ['cylinder((0,0,0), (0,0,1), 1)', 'capsule((0,0,0), (1e-12,0,1), 1)', false],
  ['cylinder((0,0,0), (0,0,1), 1)', 'triangle((0,0,0), (0,0,1), (1e-12,0,2))', false],
])('one meridian is enough for %s and %s: %s', (first, second, isEnough) => {
  expect(meridianOf(coresFor(first, second)) !== undefined).toBe(isEnough);
});

test.each([
  ['an edge', (b) => [2, 2, 2, b, 1.5, 0, 0, 0, 0, 0], -Math.SQRT2],
  ['the middle', (b) => [1e-9, 1e-9, 1e-9, 1, 1, 1, 1, 1, 1, b], -3],
])('a negative coefficient in %s is made up for, up to a limit', (_, cubicWith, limit) => {
  expect([0.999, 1.001].map((share) => isNowhereNegative(cubicWith(share * limit)))).toEqual([true, false]);
});
