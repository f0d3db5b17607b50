import { expect, test } from 'vitest';
import { RAY_FAULTS } from '../../../../properties/faults/rays/index.ts';
import { SOURCE_NAMES } from './cases.ts';
import { compareOnRayFault, compareOnSource } from './compare.ts';

test.each(SOURCE_NAMES)('only replies that the exact grader proves correct are acquitted: %s', (source) => {
  const { truths, edges, others } = compareOnSource(source, 25, 'test');
  expect([...truths.faults, ...edges.faults, ...others.faults]).toEqual([]);
  expect(edges.acquitted).toBeGreaterThan(20);
  expect(others.left).toBeGreaterThan(100);
});

test('no wrong reply of a planted fault is acquitted', async () => {
  let left = 0;
  for (const fault of RAY_FAULTS) {
    const comparison = await compareOnRayFault(fault, 15, 'test');
    expect(comparison.faults, fault.name).toEqual([]);
    left += comparison.left;
  }
  expect(left).toBeGreaterThan(20);
});
