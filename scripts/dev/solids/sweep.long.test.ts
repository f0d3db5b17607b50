import { expect, test } from 'vitest';
import { streamFor } from '../../../generators/random.ts';
import { drawSolid, drawVelocity, MIXES } from './cases.ts';
import { errorOfClosestPoints } from './closest-points.ts';
import { checkAsLaterKind } from './constructions.ts';
import { checkCollideLaws } from './laws.ts';
import { checkNudges } from './nudges.ts';
import { checkAgainstPencils } from './pencils.ts';

test('collide agrees with the classifiers of pencils', () => {
  const relations = Array.from({ length: 80 }, (_, i) => checkAgainstPencils(streamFor('pencils', i)));
  expect(new Set(relations).size).toBe(3);
});

test.each(Object.entries(MIXES))('collide keeps its laws on %s pairs', (name, mix) => {
  for (let i = 0; i < 25; i++) {
    const random = streamFor(name, i);
    const question = [drawSolid(random, mix), drawSolid(random, mix), drawVelocity(random, mix)];
    const { faults, width } = checkCollideLaws(random, ...question);
    expect(faults, JSON.stringify(question)).toEqual([]);
    expect(width, JSON.stringify(question)).toBeLessThan(1e-12);
  }
});

test('solids that touch are apart once nudged across their plane', () => {
  const relations = Array.from({ length: 15 }, (_, i) => checkNudges(streamFor('nudges', i)));
  expect(relations).toContain('apart');
});

test('a box as a hull, and a cone as a frustum, get the same answers', () => {
  const relations = Array.from({ length: 40 }, (_, i) => checkAsLaterKind(streamFor('later kind', i)));
  expect(new Set(relations).size).toBe(3);
});

test('closest points are right to nearly their last digits', () => {
  for (let i = 0; i < 150; i++) {
    const { error, solids } = errorOfClosestPoints(streamFor('points', i));
    expect(error, JSON.stringify(solids)).toBeLessThan(1e-13);
  }
});
