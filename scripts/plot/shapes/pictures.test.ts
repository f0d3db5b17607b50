import { expect, test } from 'vitest';
import { streamFor } from '../../../generators/random.ts';
import { ALL_KINDS, drawSparseShape, movedShape } from '../../../generators/shapes/index.ts';
import { distance3, dot3, subtract3 } from '../../../oracle/float/vectors.ts';
import { picturesOfBoolean } from './boolean-picture.ts';
import { legendOfShape } from './legend.ts';
import { picturesOfRay } from './ray-picture.ts';

const ball = (centre, radius) => ({ kind: 'sphere', centre, rotation: [1, 0, 0, 0], radius });
const cube = (centre, half) => ({
  kind: 'box',
  centre,
  rotation: [1, 0, 0, 0],
  halfSizes: [half, half, half],
});
const quadric = (...coefficients) => ({ kind: 'quadric', coefficients });
const of = (kind, ...parts) => ({ kind, parts });
const ORIGIN = [0, 0, 0];
const upFrom = (z) => ({ origin: [0, 0, z], direction: [0, 0, 1], limit: 1e12 });

const namesIn = ({ scene }) => scene.marks.map(({ name }) => name);
const legendText = (picture) =>
  legendOfShape(picture, 'It')
    .map(([text]) => `${text} `)
    .join('');

test.each([
  ['a solid', ball(ORIGIN, 1)],
  ['a quadric', quadric(1, 0, 0, 0, 1, 0, 0, 1, 0, -1)],
  ['an endless cylinder', quadric(0, 0, 0, 0, 1, 0, 0, 1, 0, -1)],
])('a far origin and an absurd reply leave the picture on %s', (_, shape) => {
  const [picture, ...others] = picturesOfRay({
    shape,
    ray: upFrom(-1e9),
    truth: { t: 1e9 - 1, normal: [0, 0, -1], crossings: [1e9 - 1, 1e9 + 1] },
    reply: { t: -1e308, normal: [0, Number.NaN, 0], crossings: [1e300, null, '<b>'] },
  });
  expect(picture.frame.radius).toBeLessThan(2);
  expect([namesIn(picture), others]).toEqual([['ray', 'true normal', 'true crossing', 'true hit'], []]);
  expect(legendText(picture)).toContain(
    "The origin is outside the picture. The reply's hit, at t = -1e308, is outside",
  );
  expect(legendText(picture)).not.toMatch(/green|square|yellow/);
});

test('hits that overlap in the picture get a close-up, and digits that tell them apart', () => {
  const [, closeUp] = picturesOfRay({
    shape: ball(ORIGIN, 1),
    ray: upFrom(-3),
    truth: { t: 2 },
    reply: { t: 2 + 3e-8 },
  });
  const hits = closeUp.scene.marks.filter(({ label }) => label);
  expect(hits.map(({ label }) => label)).toEqual(['true: t = 2', 'reply: t = 2.00000003']);
  expect(distance3(hits[0].at, hits[1].at)).toBeGreaterThan(0.5);
  expect(closeUp.scene.region).toBeDefined();
});

test('the close-up is of the crossing that is furthest off', () => {
  const [, closeUp] = picturesOfRay({
    shape: ball(ORIGIN, 1),
    ray: upFrom(-3),
    truth: { t: 2, crossings: [2, 4] },
    reply: { t: 2 + 1e-9, crossings: [2 + 1e-9, 4 + 1e-6] },
  });
  expect(namesIn(closeUp)).toEqual(['ray', 'true crossing', 'stated crossing']);
});

test('the section holds the ray and the true normal', () => {
  const ray = { origin: [0.6, 0, -3], direction: [0, 0, 1], limit: 9 };
  const [{ scene }] = picturesOfRay({
    shape: ball(ORIGIN, 1),
    ray,
    truth: { t: 2.2, normal: [0.6, 0, -0.8] },
  });
  for (const { at, to = at } of scene.marks)
    expect(dot3(subtract3(to, scene.section.point), scene.section.normal)).toBeCloseTo(0, 12);
});

test('a cell of unbounded parts is framed where it is', () => {
  const slab = quadric(0, 0, 0, 0, 0, 0, 0, 1, -200, 9999);
  const [{ frame }] = picturesOfBoolean({
    shape: of('intersection', quadric(1, 0, 0, -100, 1, 0, 0, 0, 0, 2499), slab),
  });
  expect(distance3(frame.centre, [50, 0, 100])).toBeLessThan(0.5);
  expect(frame.radius).toBeGreaterThan(Math.SQRT2);
  expect(frame.radius).toBeLessThan(3);
});

test('a boolean is cut open at a void or a misjudged probe, and otherwise left whole', () => {
  const sectionOf = (tool, probes) =>
    picturesOfBoolean({ shape: of('difference', cube(ORIGIN, 1), tool), probes })[0].scene.section;
  const probe = { point: [0.1, 0.1, 0.1], inside: true };
  expect(sectionOf(ball(ORIGIN, 0.5))).toBeDefined();
  expect(sectionOf(ball([0, 0, 1], 0.5), [{ ...probe, isMisjudged: false }])).toBeUndefined();
  expect(sectionOf(ball([0, 0, 1], 0.5), [{ ...probe, isMisjudged: true }])).toBeDefined();
});

test('an empty result is said in words, and only as surely as it is known', () => {
  const shape = of('intersection', ball(ORIGIN, 1), ball([3, 0, 0], 1));
  const [unknown, known] = [undefined, true].map((isEmpty) =>
    legendText(picturesOfBoolean({ shape, isEmpty })[0]),
  );
  expect(unknown).toBe('The parts are pale yellow. The true result is empty, or too thin to draw. ');
  expect(known).toBe('The parts are pale yellow. The true result is empty. ');
});

test('of thousands of parts, the picture shows some and says so', () => {
  const parts = Array.from({ length: 2500 }, (_, i) => cube([i % 50, Math.floor(i / 50), 0], 0.3));
  const ray = { origin: [25, 25, -3], direction: [0, 0, 1], limit: 9 };
  const [picture] = picturesOfRay({ shape: of('union', ...parts), ray, truth: { t: 2.7 } });
  expect(picture.scene.region.parts.length).toBeLessThanOrEqual(2000);
  expect(namesIn(picture)).toContain('true hit');
  expect(legendText(picture)).toContain('shows only some of it');
});

test('any shape at any scale is drawn with finite numbers', () => {
  const random = streamFor('pictures');
  for (let i = 0; i < 15; i++) {
    const factor = 2 ** [0, -100, 100][i % 3];
    const shape = movedShape(drawSparseShape(random, ALL_KINDS), {
      factor,
    });
    const pictures = [
      ...picturesOfRay({ shape, ray: upFrom(-factor), truth: {} }),
      ...picturesOfBoolean({ shape }),
    ];
    expect(JSON.stringify(pictures), JSON.stringify(shape)).not.toContain('null');
  }
});
