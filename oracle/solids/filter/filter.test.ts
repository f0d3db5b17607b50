import { expect, test } from 'vitest';
import { coredSolidOf, floatPairOf, pointDistanceBounds, roundedGapAlong } from './index.ts';

const placed = (kind, sizes, centre = [0, 0, 0]) =>
  coredSolidOf({ kind, centre, rotation: [1, 0, 0, 0], ...sizes });

test.each([
  ['sphere', { radius: 1 }, [3, 4, 0], 4],
  ['capsule', { radius: 1, halfHeight: 2 }, [0, 0, 1], -1],
  ['box', { halfSizes: [1, 2, 3] }, [4, -6, 0], 5],
  ['cylinder', { radius: 2, halfHeight: 1 }, [0, 5, -5], 5],
  ['cone', { radius: 3, halfHeight: 2 }, [0, 0, 1], -0.6],
  ['frustum', { radii: [1, 2], halfHeight: 0 }, [3, 0, 0], 1],
  ['ellipsoid', { radii: [1, 2, 3] }, [0, 0, 0], -1],
  ['ellipsoid', { radii: [2, 2, 0] }, [3, 4, 4], 5],
  ['half-space', {}, [7, 8, -2], -2],
])('the distance of a point from a %s %j', (kind, sizes, point, distance) => {
  const { low, high } = pointDistanceBounds(placed(kind, sizes), point);
  expect(low).toBeLessThan(distance);
  expect(high).toBeGreaterThan(distance);
  expect(high - low).toBeLessThan(1e-12);
});

test('the gap allows for a shift and a path', () => {
  const [cone, ball] = [
    placed('cone', { radius: 1, halfHeight: 2 }),
    placed('sphere', { radius: 1 }, [0, 0, 9]),
  ];
  expect(roundedGapAlong(floatPairOf(cone, ball, [0, 0, -1], [5, 0, -2]), [0, 0, 1])).toBe(3);
});
