import { expect, test } from 'vitest';
import { movedShape } from '../../generators/shapes/index.ts';
import { Disagreement } from '../errors/cross-check.ts';
import { readShape } from '../notation/read-any-shape.ts';
import { confirmEstimate, estimateVolume, framedPiecesOf, VolumeBounds } from './index.ts';
import { volume } from './volume.ts';

const { PI, sqrt } = Math;
const ORIGIN = [0, 0, 0];
const UPRIGHT = [1, 0, 0, 0];
const LYING = [1, 1, 0, 0];
const solid = (kind, sizes, centre = ORIGIN, rotation = UPRIGHT) => ({ kind, centre, rotation, ...sizes });
const ball = (radius, centre) => solid('sphere', { radius }, centre);
const rod = (radius, halfHeight, ...pose) => solid('cylinder', { radius, halfHeight }, ...pose);
const ring = (radius, tubeRadius) => solid('torus', { radius, tubeRadius });
const cube = (half, centre) => solid('box', { halfSizes: [half, half, half] }, centre);
const [union, intersection, difference] = ['union', 'intersection', 'difference'].map(
  (kind) =>
    (...parts) => ({ kind, parts }),
);
const piecesOf = (shape) => framedPiecesOf(readShape(shape).shape);
const lens = (overlap) => (PI * (6 - overlap) * overlap ** 2) / 12;
const CORNERS = [ORIGIN, [1, 0, 0], [0, 2, 0], [0, 0, 3], [0.1, 0.1, 0.1]];
const THIN = 2 ** -20;

/** The shape, its volume, and its centroid. */
const CLOSED_FORMS = {
  ellipsoid: [solid('ellipsoid', { radii: [1, 2, 3] }), 8 * PI, ORIGIN],
  cone: [solid('cone', { radius: 3, halfHeight: 2 }), 12 * PI, [0, 0, -1]],
  frustum: [solid('frustum', { radii: [2, 1], halfHeight: 1.5 }), 7 * PI, [0, 0, -9 / 28]],
  capsule: [solid('capsule', { radius: 1, halfHeight: 1 }), (10 * PI) / 3, ORIGIN],
  hull: [solid('hull', { points: CORNERS }), 1, [1 / 4, 2 / 4, 3 / 4]],
  needle: [rod(THIN, 1), 2 * PI * THIN * THIN, ORIGIN],
  'thin ring': [ring(1, 0.01), 2e-4 * PI * PI, ORIGIN],
  'spindle torus': [ring(1, 2), 6 * sqrt(3) * PI + (16 * PI * PI) / 3, ORIGIN],
  hemisphere: [intersection(ball(2), solid('half-space', {})), (16 * PI) / 3, [0, 0, -3 / 4]],
  lens: [intersection(ball(1), ball(1, [1, 0, 0])), lens(1), [0.5, 0, 0]],
  'thin lens': [intersection(ball(1), ball(1, [2 - THIN, 0, 0])), lens(THIN), [1 - THIN / 2, 0, 0]],
  'thin shell': [
    difference(ball(1), ball(1 - THIN)),
    (4 * PI * THIN * (3 - 3 * THIN + THIN ** 2)) / 3,
    ORIGIN,
  ],
  "Steinmetz's solid": [intersection(rod(1, 2), rod(1, 2, ORIGIN, LYING)), 16 / 3, ORIGIN],
  "Viviani's solid": [intersection(ball(2), rod(1, 3, [1, 0, 0])), (16 * (3 * PI - 4)) / 9],
  'napkin ring': [difference(ball(5), rod(4, 9)), 36 * PI, ORIGIN],
  'tangent void': [difference(ball(2), ball(1, [1, 0, 0])), (28 * PI) / 3, [-1 / 7, 0, 0]],
  'coaxial rods': [union(rod(1, 1), rod(1, 1, [0, 0, 1])), 3 * PI, [0, 0, 0.5]],
  'nested cubes': [
    difference(cube(2), difference(cube(1, [1, 1, 1]), cube(1))),
    57,
    Array(3).fill(-7.5 / 57),
  ],
  'row of holes': [
    difference(solid('box', { halfSizes: [5, 1, 1] }), ...[-4, -2, 0, 2, 4].map((x) => ball(0.5, [x, 0, 0]))),
    40 - (5 * PI) / 6,
    ORIGIN,
  ],
  'repeated part': [difference(ball(1), difference(ball(1), ball(1))), (4 * PI) / 3, ORIGIN],
  // By Pappus's rule, for the segment of the tube's circle that subtends the angle 1/8.
  'cap of a ring': [
    difference(ring(5, 2), cube(8, [0, 0, 2 * Math.cos(1 / 16) - 8])),
    20 * PI * (1 / 8 - Math.sin(1 / 8)),
  ],
  'small far part': [
    union(ball(1), ball(2 ** -10, [2 ** 30, 0, 0])),
    (4 * PI * (1 + 2 ** -30)) / 3,
    [1 / (1 + 2 ** -30), 0, 0],
  ],
};

function expectClosedForm(shape, right, centroid, size = 1) {
  const pieces = piecesOf(shape);
  const estimate = estimateVolume(pieces);
  const bounds = new VolumeBounds(pieces);
  bounds.refineTo(right / 100, 10_000);
  expect(estimate.volume / right).toBeCloseTo(1, 8);
  expect(bounds.volume[0]).toBeLessThanOrEqual(right);
  expect(bounds.volume[1]).toBeGreaterThanOrEqual(right);
  for (const [i, coordinate] of (centroid ?? []).entries()) {
    expect((estimate.centroid[i] - coordinate) / size).toBeCloseTo(0, 7);
    const [least, most] = bounds.centroid?.[i] ?? [-Infinity, Infinity];
    expect(least <= coordinate && coordinate <= most).toBe(true);
  }
}

test.each(Object.keys(CLOSED_FORMS))('%s has its closed form, also turned', (name) => {
  const [shape, right, centroid] = CLOSED_FORMS[name];
  expectClosedForm(shape, right, centroid);
  expectClosedForm(movedShape(shape, { rotation: [5, 1, -2, 3] }), right);
});

test.each([2 ** -300, 2 ** 300])('a shape that is scaled by %d keeps its digits', (factor) => {
  const [shape, right, centroid] = CLOSED_FORMS['tangent void'];
  expectClosedForm(
    movedShape(shape, { factor }),
    right * factor ** 3,
    centroid.map((own) => own * factor),
    factor,
  );
});

test.each([
  ['a ball far beyond the digits of a double', 'sphere((1e30,0,0), 1)', (4 * PI) / 3],
  ['an ellipsoid as a quadric', 'x^2 + 4*y^2 + 9*z^2 <= 36', 48 * PI],
  ['half-spaces', 'intersection(x >= 0, y >= 0, z >= 0, x + y + z <= 1)', 1 / 6],
  ['a far cylinder between planes', 'intersection((x-1000)^2 + y^2 <= 1, z >= 0, z <= 2)', 2 * PI],
  ['a paraboloid below a plane', 'intersection(x^2 + y^2 <= z, z <= 1)', PI / 2],
  ['two endless cylinders', 'intersection(x^2 + y^2 <= 1, x^2 + z^2 <= 1)', 16 / 3],
  ['all but the outside of a ball', 'difference(z <= 5, x^2 + y^2 + z^2 >= 1)', (4 * PI) / 3],
])('a box is found for %s', (_, shape, right) => expectClosedForm(shape, right));

test.each([
  'z <= 0',
  'x^2 + y^2 <= z',
  'intersection(x^2 + y^2 <= 1, z >= 0)',
  'union(sphere((0,0,0), 1), x >= 1e50)',
])('%s is unbounded, and needs a box', (shape) =>
  expect(() => volume(shape)).toThrow(/unbounded.*give a box/),
);

test.each([
  ['a ball less itself', difference(ball(1), ball(1))],
  ['cubes that share a face', intersection(cube(1), cube(1, [2, 0, 0]))],
  ['a disc', rod(1, 0)],
  ['a double plane', 'x^2 <= 0'],
])('%s has no volume and no centroid', (_, shape) => {
  expect(volume(shape)).toEqual({ volume: 0, centroid: null, bounds: [0, 0] });
});

test('the bounds are as close as was asked, also within a box', () => {
  for (const precision of [undefined, 1e-4]) {
    const { bounds, warnings } = volume('x^2 + y^2 <= 1', { box: [-2, -2, 0, 2, 2, '1/3'], precision });
    expect(bounds[0] <= PI / 3 && PI / 3 <= bounds[1]).toBe(true);
    expect(bounds[1] - bounds[0]).toBeLessThan((precision ?? 1e-3) * bounds[0]);
    expect(warnings).toBeUndefined();
  }
});

test('the bounds close faster than the work grows, at edges too, and keep to a budget', () => {
  const bounds = new VolumeBounds(piecesOf(CLOSED_FORMS.lens[0]));
  const products = [10_000, 160_000].map((budget) => {
    bounds.refineTo(0, budget);
    expect(bounds.work).toBeLessThan(1.05 * budget);
    return bounds.width * budget;
  });
  expect(products[1] / products[0]).toBeLessThan(0.5);
});

test('an estimate outside the bounds is a disagreement', () => {
  const bounds = new VolumeBounds(piecesOf(cube(1)));
  confirmEstimate({ volume: 8, centroid: ORIGIN }, bounds);
  expect(() => confirmEstimate({ volume: 8.000001, centroid: ORIGIN }, bounds)).toThrow(Disagreement);
  expect(() => confirmEstimate({ volume: 8, centroid: [0, 1e-6, 0] }, bounds)).toThrow(Disagreement);
});

test.each([
  [{ box: [0, 0, 0, 1] }, /six numbers/],
  [{ box: [0, 1, 0, 1, 0, 1] }, /y0 must be less than y1/],
  [{ precision: 0 }, /share of the volume/],
  [{ tolerance: 1 }, /unknown option "tolerance"/],
])('the options %j are refused', (options, message) =>
  expect(() => volume(ball(1), options)).toThrow(message),
);
