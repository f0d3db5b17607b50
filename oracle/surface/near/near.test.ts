import { expect, test } from 'vitest';
import { readQuadric, surface } from '../../index.ts';
import { ROUNDED_SHAPES, roundedQuadrics, TRUE_SHAPES } from '../../testing/rounded-quadrics.ts';

/** The figures in docs/reference/rounding.md are for 200. */
const COUNT = Number(process.env.ROUNDED_QUADRICS ?? 2);
const SETTINGS = [
  ['7 digits', 0, (x) => x.toPrecision(7)],
  ['7 digits', 1, (x) => x.toPrecision(7)],
  ['7 digits', 100, (x) => x.toPrecision(7)],
  ['15 digits', 1, (x) => x.toPrecision(15)],
  ['15 digits', 1e6, (x) => x.toPrecision(15)],
  ['6 decimals', 10, (x) => x.toFixed(6)],
];

const abs = (x) => (x < 0n ? -x : x);
const DEGREES = [2, 2, 2, 1, 2, 2, 1, 2, 1, 0];

/** Whether one multiple of `near` is within `change`, straight from the definition. */
function isWithin(given, near, change) {
  const one = 10n ** 60n;
  const ends = given.map((q, k) => {
    const stick = given.reduce(
      (most, c, j) => (DEGREES[j] >= DEGREES[k] && abs(c) > most ? abs(c) : most),
      0n,
    );
    const room = stick * BigInt(Math.ceil(change * (1 + 1e-12) * 1e60));
    const [centre, by] = [near[k] < 0n ? -q * one : q * one, abs(near[k])];
    return { low: centre - room, high: centre + room, by };
  });
  return ends.every((u) => ends.every((v) => u.low * v.by <= v.high * u.by));
}

test.each(SETTINGS)(
  'at %s and %d sizes from the origin, rounded shapes are found with a true claim, and others left alone',
  (_, distance, write) => {
    for (const shape of Object.keys(ROUNDED_SHAPES)) {
      for (const { text, size, slope, axes } of roundedQuadrics(shape, COUNT, distance, write)) {
        const { near, ...exact } = surface(text, { geometry: true });
        const found = near ?? exact;
        expect(found.shape, text).toBe(shape);
        if (shape === 'circular-cylinder') expect(found.radii[0] / size).toBeCloseTo(1, 1);
        if (shape === 'circular-cone') expect(found.slopes[0] / slope).toBeCloseTo(1, 1);
        if (shape.startsWith('circular'))
          expect(Math.abs(found.axes[2].reduce((sum, x, i) => sum + x * axes[2][i], 0))).toBeCloseTo(1, 9);
        if (near === undefined) continue;
        expect(surface(near.coefficients, { geometry: true })).toMatchObject({ type: near.type, shape });
        const within = (change) => isWithin(readQuadric(text), near.coefficients.map(BigInt), change);
        expect([within(near.change), within(0.9 * near.change)], text).toEqual([true, false]);
      }
    }
    const others = Object.keys(TRUE_SHAPES).flatMap((type) => roundedQuadrics(type, COUNT, distance, write));
    const alarms = others.filter(({ text }) => surface(text).near !== undefined);
    if (process.env.ROUNDED_QUADRICS)
      console.log(`${alarms.length} of ${others.length} others are near something`);
    // The waist of a very flat hyperboloid may be within the rounding.
    expect(alarms.length).toBeLessThanOrEqual(others.length / 100);
  },
  120_000,
);

test.each([
  ['x^2 + y^2 + 1e-12 z^2 = 1', 'a circular cylinder of radius 1 along (0, 0, 1) through (0, 0, 0)'],
  ['x^2 + y^2 - z^2 = 1e-12', 'a circular cone of half-angle 45° along (0, 0, 1) with apex (0, 0, 0)'],
  ['x^2 + 0.9999999 y^2 + z^2 = 4', 'a sphere of radius 2 centred at (0, 0, 0)'],
  [
    '(0.866025x + 0.5y)^2 + z^2 = 1',
    'a circular cylinder of radius 1 along (-0.5, 0.866025, 0) through (0, 0, 0)',
  ],
  ['x^2 + 1e-17 y^2 = 4', 'two parallel planes 4 apart with normal (1, 0, 0), either side of (0, 0, 0)'],
  ['x^2 + 0.6666667x + 0.1111111', 'a double plane with normal (1, 0, 0) through (-0.3333333, 0, 0)'],
  ['x^2 + y^2 + 1e-17', 'a line along (0, 0, 1) through (0, 0, 0)'],
])('%s is near %s', (equation, description) => expect(surface(equation).near.description).toBe(description));

test('short coefficients stay short, and the change is exact', () =>
  expect(surface('x^2 + y^2 + 1e-12 z^2 = 1').near).toMatchObject({
    change: 1e-12,
    coefficients: ['1', '0', '0', '0', '1', '0', '0', '0', '0', '-1'],
  }));

test.each([
  '(x - 1e6)^2 + (y - 2e6)^2 - z^2 = 1.5',
  '(x - 1000.5)^2 + y^2 - z^2 = 1',
  'x^2 + y^2 - z^2 - 2001x + 1000999.25',
  '(x - 1e9)^2 + 2y^2 + 3z^2 = 0.001',
  'x^2 + y^2 + z^2 = 1e-20',
  'x^2 + y^2 + z^2 = 1.234567e20',
  'x^2 + 2y^2 = 1.234567',
  'x^2 + y^2 + z^2/1000000000000 = 1',
  'x^2 + y^2 + 1.5',
  '1234567 gq 1000000000000 1000000000000 1 0 0 0 0 0 0 -1',
  'cone(0.123456, 0, 0, 1, 2, 3, 0.0001)',
])('%s is near nothing', (equation) => expect(surface(equation).near).toBeUndefined());

test('a tolerance bounds the change exactly', () => {
  const nearWithin = (tolerance) => surface('1000x^2 + 1000y^2 + z^2 = 1000', { tolerance }).near?.type;
  expect([undefined, 0, 0.000999, '1/1000'].map(nearWithin)).toEqual([
    undefined,
    undefined,
    undefined,
    'elliptic-cylinder',
  ]);
  for (const bad of [1, -1e-9, Number.NaN, 'tight'])
    expect(() => nearWithin(bad)).toThrow(/tolerance is a relative change/);
});

test('sizes past the range of doubles do no harm', () =>
  expect(surface([1e12, 0, 0, 1e200, -1e-20, -1e-20, 0, 0, 1, 0]).near.type).toBe('parallel-planes'));

test('a JavaScript number is as rounded as it prints', () =>
  expect(surface([0.25, 0, -0.8660254, 0, 1, 0, 0, 0.75, 0, -1]).near.shape).toBe('circular-cylinder'));

test('a radius that the digits do not fix says so', () =>
  expect(surface('1 0 0 -2000.246 1 0 0 1e-9 0 1000245').near.description).toMatch(
    /radius 1 \(lost in the rounding\)/,
  ));
