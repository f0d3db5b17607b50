import { expect, test } from 'vitest';
import { streamFor } from '../../../generators/random.ts';
import { CellFace, CROSSED } from './cell-face.ts';
import { clauseHolds } from './formula.ts';
import { boundOneFace } from './one-face.ts';
import { ShareBounds } from './share-bounds.ts';
import { boundTwoFaces } from './two-faces.ts';

const random = streamFor('share bounds');
/** Zeros and equal slopes are common, as they are where the formulas change. */
const term = (size) => size * (random.oneIn(3) ? random.int(-1, 1) : random.int(-1000, 1000) / 1000);

/** The slope along z is the steepest, so that the reference has a smooth height to integrate. */
function drawQuadric(curving) {
  for (;;) {
    const terms = Array.from({ length: 10 }, (_, i) =>
      i === 3 ? random.pick([-1, 1]) : term(i < 4 ? 1 : curving),
    );
    if (CellFace.ofWholeCube(Float64Array.from(terms)).side === CROSSED) return terms;
  }
}

/** The same face with x, y and z renamed as y, z and x, this many times. */
function faceOf(terms, turns) {
  const turned = (own) => [0, 3, 1, 2, 9, 6, 8, 4, 5, 7].map((i) => own[i]);
  return turns > 0 ? faceOf(turned(terms), turns - 1) : CellFace.ofWholeCube(Float64Array.from(terms));
}

const LINES = 60;

/** The share and the moments, by the midpoint rule over vertical lines that are cut at their roots. */
function reference(quadrics, clause) {
  const sums = [0, 0, 0, 0];
  for (let i = 0; i < LINES * LINES; i++) {
    const [x, y] = [i % LINES, Math.floor(i / LINES)].map((k) => (2 * k + 1) / LINES - 1);
    const onLine = quadrics.map((q) => [
      q[0] + x * (q[1] + q[4] * x + q[5] * y) + y * (q[2] + q[7] * y),
      q[3] + q[6] * x + q[8] * y,
      q[9],
    ]);
    const roots = onLine.map(([c, b, a]) => (-2 * c) / (b + Math.sign(b) * Math.sqrt(b * b - 4 * a * c)));
    const ends = [-1, ...roots.filter((z) => Math.abs(z) < 1).sort((a, b) => a - b), 1];
    for (let k = 1; k < ends.length; k++) {
      const z = (ends[k - 1] + ends[k]) / 2;
      const insides = onLine.reduce((bits, [c, b, a], n) => bits | (+(c + z * (b + z * a) <= 0) << n), 0);
      const share = clauseHolds(clause, insides) ? (ends[k] - ends[k - 1]) / (2 * LINES * LINES) : 0;
      for (const [n, weight] of [1, x, y, z].entries()) sums[n] += share * weight;
    }
  }
  return sums;
}

/** The midpoint rule is off by less than this, mostly at the kinks where a face leaves the cell. */
const ERROR_OF_REFERENCE = 1.5e-4;

function expectToHold(bounds, [share, ...moments], turns) {
  expect(bounds.low).toBeLessThan(share + ERROR_OF_REFERENCE);
  expect(bounds.high).toBeGreaterThan(share - ERROR_OF_REFERENCE);
  for (const [i, moment] of moments.entries())
    expect(Math.abs(bounds.moments[(i + turns) % 3] - moment)).toBeLessThan(
      bounds.momentError + 2 * ERROR_OF_REFERENCE,
    );
}

test('one face is bounded truly, and far more closely than by its two planes', () => {
  const bounds = new ShareBounds();
  for (let i = 0; i < 60; i++) {
    const curving = [0.1, 0.03, 0.01][i % 3];
    const [terms, turns, isInside] = [drawQuadric(curving), random.int(0, 2), random.oneIn(2)];
    boundOneFace(faceOf(terms, turns), isInside, bounds);
    expectToHold(bounds, reference([terms], Number(!isInside)), turns);
    if (curving === 0.01) expect(bounds.high - bounds.low).toBeLessThan(curving / 3);
  }
});

test('two faces are bounded truly under every formula', () => {
  const bounds = new ShareBounds();
  const both = (first, second) => ({ isUnion: false, parts: [first, second] });
  const clauses = [
    ...[0, 1, 2, 3, 4, 5, 6, 7].map((k) => ({ isUnion: k > 3, parts: [k & 1, 2 + ((k >> 1) & 1)] })),
    { isUnion: true, parts: [both(0, 3), both(1, 2)] },
  ];
  for (const clause of [...clauses, ...clauses, ...clauses]) {
    const [quadrics, turns] = [[drawQuadric(0.01), drawQuadric(0.01)], random.int(0, 2)];
    boundTwoFaces(
      quadrics.map((terms) => faceOf(terms, turns)),
      clause,
      bounds,
    );
    expectToHold(bounds, reference(quadrics, clause), turns);
  }
});

test('a plane is bounded closely, even in the place of a curved face', () => {
  const face = faceOf(drawQuadric(0.1), 0);
  face.setToHalf(CellFace.ofWholeCube(Float64Array.of(0, 0, 2, 0)), 0, 1);
  const bounds = new ShareBounds();
  boundOneFace(face, true, bounds);
  for (const end of [bounds.low, bounds.high]) expect(end).toBeCloseTo(1 / 2, 10);
  expect(bounds.moments[1]).toBeCloseTo(-1 / 4, 10);
});
