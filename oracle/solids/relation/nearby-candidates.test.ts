import { expect, test } from 'vitest';
import { negateRealVector } from '../../algebraic/real-vectors.ts';
import { signOfReal } from '../../algebraic/reals.ts';
import { readSolid } from '../../notation/read-solid.ts';
import { exactNormal, separationOf } from '../distance/separation.ts';
import { sceneOf } from '../scene/scene.ts';
import { partsContain } from './membership.ts';
import { candidatesNear, roughPlaceOf } from './nearby-candidates.ts';
import { touchOf } from './touching.ts';

test.each([
  ['two ellipsoids', 'ellipsoid((0,0,0), (1,2,3))', 'ellipsoid((3,0,0), (2,1,3), (2,1,0,0))'],
  ['the end of a capsule', 'capsule((0,0,-4), (0,0,0), 2)', 'sphere((3,0,4), 3)'],
  ['the seam of a capsule', 'capsule((0,0,-4), (0,0,0), 2)', 'sphere((3,4,0), 3)'],
  ['a capsule along a face', 'capsule((-5,0,2), (7,1,2), 1)', 'box((0,0,0), (1,1,1))'],
  ['two faces', 'box((0,0,0), (2,2,1))', 'box((2,1,2), (1,1,1), (2,0,0,1))'],
  ['parallel cylinders', 'cylinder((0,0,0), (0,0,4), 2)', 'cylinder((3,4,1), (3,4,7), 3)'],
  ['an apex', 'cone((0,0,0), (0,0,2), 1)', 'sphere((0,3,6), 5)'],
  ['a rim', 'cylinder((0,0,-1), (0,0,0), 1)', 'sphere((4,0,4), 5)'],
])('the faces near the witness point give a point of contact for %s', (_, first, second) => {
  const scene = sceneOf(readSolid(first), readSolid(second));
  const separation = separationOf(scene);
  const [parts, place] = [[scene.a.parts(), scene.b.parts()], roughPlaceOf(scene, separation)];
  const shared = [...candidatesNear(...parts, place)]
    .filter((point) => signOfReal(point[3]) !== 0)
    .map((point) => (signOfReal(point[3]) < 0 ? negateRealVector(point) : point))
    .filter((point) => parts.every((own) => partsContain(own, point)));
  expect(shared).not.toEqual([]);

  // The general search finds the touch too, with no place or with a wrong one.
  for (const other of [undefined, { point: [1000n, 0n, 0n, 1n], tolerance: 0n }])
    expect(touchOf(scene.a, scene.b, exactNormal(scene, separation), other)).toBeDefined();
});
