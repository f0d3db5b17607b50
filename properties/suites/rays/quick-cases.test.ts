import { expect, test } from 'vitest';
import { RAYS_FORM } from '../../../corpus/questions/rays.ts';
import { binaryScale } from '../../../generators/numbers.ts';
import { streamFor } from '../../../generators/random.ts';
import { everyLengthOf } from '../../../oracle/shapes/lengths.ts';
import { CASES_IN_BLOCK, fuzzCases } from '../../fuzz-cases.ts';
import { traceOf, typeOfRay } from './answer.ts';
import { drawRaysCase, drawSparseRaysCase, startsOnSurface } from './cases.ts';
import { rays } from './index.ts';
import { QUICK_RAYS } from './quick-cases.ts';

const DECLARED = { name: 'test', suites: ['rays'] };

function variantsOf(item, count, declared = DECLARED) {
  const draw = QUICK_RAYS.variantsOf(item, declared);
  return Array.from({ length: count }, (_, i) => draw(streamFor('variant', RAYS_FORM.key(item), i)));
}

/** A touch has equal ends only if it is still exact. */
const spansAsShares = (item) =>
  traceOf(item).spans.map(([from, to]) => ({
    from: from / item.limit,
    to: to / item.limit,
    isTouch: from === to,
  }));

test.each(rays.families)('the variants of a case have its type and its spans: %s', (family) => {
  for (let i = 0; i < (family === 'many-parts' ? 1 : 6); i++) {
    const random = streamFor(family, i);
    const item = drawRaysCase(
      random,
      random.pick(rays.types.filter((type) => rays.canDraw(type, family))),
      family,
    );
    const spans = spansAsShares(item).map(({ from, to, isTouch }) => ({
      from: expect.closeTo(from, 14),
      to: expect.closeTo(to, 14),
      isTouch,
    }));
    for (const variant of variantsOf(item, 3)) {
      expect([variant.type, typeOfRay(variant), variant.families]).toEqual([item.type, item.type, [family]]);
      expect(spansAsShares(variant)).toEqual(spans);
      expect(!variant.onSurface || startsOnSurface(variant)).toBe(true);
    }
  }
});

test('the oracle confirms the labels of a fuzz run, moved cases and their variants included', () => {
  const caseAt = fuzzCases([rays], DECLARED, { seed: 'labels' });
  for (let column = 0; column < 60; column++)
    for (const item of [1, 1.5].map((blocks) => caseAt(column + blocks * CASES_IN_BLOCK)))
      expect(typeOfRay(item)).toBe(item.type);
});

test('variants differ from each other, in their digits too', () => {
  const item = drawRaysCase(streamFor('digits'), 'hit', 'tangent');
  const variants = variantsOf(item, 40);
  expect(new Set(variants.map(RAYS_FORM.key)).size).toBeGreaterThan(37);
  expect(new Set(variants.map(({ limit }) => limit * binaryScale(limit))).size).toBeGreaterThan(2);
});

test('a generic direction keeps its unit length, and sparse numbers stay whole', () => {
  for (const { direction } of variantsOf(drawRaysCase(streamFor('unit'), 'hit', 'generic'), 10))
    expect(Math.hypot(...direction)).toBeCloseTo(1, 14);
  const isWhole = ({ shape, origin }) =>
    origin.every(Number.isInteger) && everyLengthOf(shape, Number.isInteger);
  const whole = Array.from({ length: 20 }, (_, i) => drawSparseRaysCase(streamFor('whole', i))).filter(
    isWhole,
  );
  expect(whole.length).toBeGreaterThan(5);
  expect(whole.flatMap((item) => variantsOf(item, 4)).every(isWhole)).toBe(true);
});
