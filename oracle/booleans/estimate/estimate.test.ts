import { expect, test } from 'vitest';
import { movedShape } from '../../../generators/shapes/index.ts';
import { readShape } from '../../notation/read-any-shape.ts';
import { volumeOfFrame } from '../../shapes/regions/framed-region.ts';
import { framedPiecesOf } from '../pieces/index.ts';
import { integrateByFlux } from './flux/index.ts';
import { estimateBySlices, estimateVolume } from './index.ts';

const { PI } = Math;
const ORIGIN = [0, 0, 0];
const LYING = [1, 1, 0, 0];
const solid = (kind, sizes, centre = ORIGIN, rotation = [1, 0, 0, 0]) => ({
  kind,
  centre,
  rotation,
  ...sizes,
});
const ball = (radius, centre) => solid('sphere', { radius }, centre);
const rod = (radius, halfHeight, ...pose) => solid('cylinder', { radius, halfHeight }, ...pose);
const box = (halfSizes, centre) => solid('box', { halfSizes }, centre);
const [union, intersection, difference] = ['union', 'intersection', 'difference'].map(
  (kind) =>
    (...parts) => ({ kind, parts }),
);
const piecesOf = (shape) => framedPiecesOf(readShape(shape).shape);
const lens = (distance) => (PI * (4 + distance) * (2 - distance) ** 2) / 12;
const HAIR = 2 ** -33;

test.each([
  ['rods that cross', intersection(rod(1, 2), rod(1, 2, ORIGIN, LYING)), 16 / 3],
  ["Viviani's solid", intersection(ball(2), rod(1, 3, [1, 0, 0])), (16 * (3 * PI - 4)) / 9],
  ['a rod less the ball that it touches', difference(rod(1, 1), ball(1)), (2 * PI) / 3],
  ['a cube less the rod that it touches', difference(box([1, 1, 1]), rod(1, 1)), 8 - 2 * PI],
  ['cubes that share a face', union(box([1, 1, 1]), box([1, 1, 1], [2, 0, 0])), 16],
  ['balls that nearly coincide', intersection(ball(1), ball(1, [HAIR, 0, 0])), lens(HAIR)],
  ['a cone in a rod', difference(rod(1, 1), solid('cone', { radius: 1, halfHeight: 1 })), (4 * PI) / 3],
  ['a tiny bite', difference(box([1, 1, 1]), ball(2 ** -7, [1, 0.25, 0.5])), 8 - (2 ** -20 * PI) / 3],
  [
    'a capsule across a rod',
    union(solid('capsule', { radius: 1, halfHeight: 2 }), rod(1, 2, ORIGIN, LYING)),
    (28 * PI - 16) / 3,
  ],
  [
    'a comb, whose lines have more spans than a word has bits',
    difference(
      box([20, 1, 1]),
      ...Array.from({ length: 15 }, (_, i) => box([0.5, 2, 1], [2 * i - 14, 0, 1])),
    ),
    130,
  ],
])('the fluxes alone measure %s, also turned', (_, shape, right) => {
  for (const own of [shape, movedShape(shape, { rotation: [5, 1, -2, 3] })]) {
    const [piece] = piecesOf(own);
    const { integrals, frame } = integrateByFlux(piece);
    expect(((integrals[0] / 8) * volumeOfFrame(frame)) / right).toBeCloseTo(1, 10);
  }
});

test.each([
  ['a torus', solid('torus', { radius: 2, tubeRadius: 1 })],
  ['a paraboloid', 'intersection(x^2 + y^2 <= z, z <= 1)'],
  ['a sliver', difference(ball(1), ball(1 - HAIR))],
])('the fluxes decline %s', (_, shape) => expect(integrateByFlux(piecesOf(shape)[0])).toBeUndefined());

test('the fluxes decline a boundary that is not closed', () => {
  const [{ frame }] = piecesOf(rod(1, 1));
  const [{ region }] = piecesOf(rod(1, 9));
  expect(integrateByFlux({ region, frame })).toBeUndefined();
});

test('no part of a slice is lost beside an apex', () => {
  const rotation = [0.06363882061924563, 0.9371829867055912, -0.29687842286008304, -0.17175957609370415];
  const centre = [-4.6402737095302244, 0.017299015834831226, 5.932897497153895];
  const pieces = piecesOf(
    difference(
      solid('cone', { radius: 6, halfHeight: 2 }, [-5, 0, 5], rotation),
      solid('frustum', { radii: [6, 3], halfHeight: 1 }, centre, rotation),
    ),
  );
  // The frustum is 1e-10 too low, and leaves a thin layer on the cone's side.
  for (const estimate of [estimateVolume, estimateBySlices])
    expect(estimate(pieces).volume / (6 * PI)).toBeCloseTo(1 + 6e-10, 11);
});

test('a tool beyond the box of a piece still cuts its tiles', () => {
  const holes = [-3, -2, -1].map((x) => ball(0.25, [x, 0, 0]));
  const shape = difference(
    box([4, 1, 1]),
    box([0.75, 2, 2], [0.75, 0, 0]),
    box([2.125, 2, 2], [3, 0, 0]),
    ...holes,
  );
  expect(estimateVolume(piecesOf(shape)).volume).toBeCloseTo(16 - PI / 16, 9);
});
