import { expect, test } from 'vitest';
import { readVectors } from '../../../corpus/read.ts';
import { streamFor } from '../../../generators/random.ts';
import { TYPE_IDS } from '../../../oracle/catalogue/index.ts';
import { curves as suite } from '../../../properties/suites/curves/index.ts';
import { shortcutsForType } from '../../../properties/suites/curves/known-parts.ts';
import { compareAtTheEdge, compareOnKernel, KERNELS, noComparisons, seededCases } from './compare.ts';
import { compareSlices } from './slices.ts';

function expectSound({ acquitted, convicted, problems }, least) {
  expect(problems).toEqual([]);
  expect(Math.min(acquitted, convicted)).toBeGreaterThanOrEqual(least);
}

test('an acquittal is the exact verdict, at the edge of the allowance', () => {
  const tally = noComparisons();
  for (const [item, random] of seededCases('edge', 12)) compareAtTheEdge(item, random, tally);
  expectSound(tally, 8);
});

test('and on each planted fault and each right program', async () => {
  const tally = noComparisons();
  for (const [i, [item]] of [...seededCases('kernels', 2 * KERNELS.length)].entries())
    await compareOnKernel(item, KERNELS[i % KERNELS.length], tally);
  expectSound(tally, 2);
});

test('a slice is passed over only if the reply is near each of its points', () => {
  const tally = noComparisons();
  for (const [item, random] of seededCases('slices', 40)) compareSlices(item, random, tally);
  expectSound(tally, 100);
});

test('no vector has a part that its type rules out', () => {
  for (const { id, type, witness } of readVectors({ suites: ['curves'] }).vectors) {
    const { hasNoCurve, hasNoArea, hasNoSingularPoint } = shortcutsForType(type);
    if (hasNoArea) expect(witness.shared, id).toBeUndefined();
    if (hasNoCurve)
      expect(
        witness.points.filter(({ on }) => on === undefined),
        id,
      ).toEqual([]);
    if (hasNoCurve) expect(witness.points.length, id).toBeLessThanOrEqual(2);
    if (hasNoSingularPoint) expect(type).toMatch(/^smooth-quartic/);
  }
});

test('the oracle confirms the types of the rounded cases that the fuzzer draws', () => {
  const types = TYPE_IDS.filter((type) => suite.canDraw(type, 'rounded'));
  expect(types.length).toBeGreaterThan(3);
  for (const type of types) {
    const item = suite.quickDrawing.draw(streamFor('rounded', type), type, 'rounded');
    expect([item.type, item.families, suite.labelMistake(item)]).toEqual([type, ['rounded'], undefined]);
  }
});
