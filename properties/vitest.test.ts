import { expect, test } from 'vitest';
import { describeClassifier, describeImplementation } from './vitest.ts';

test('the earlier name describeClassifier still registers the same tests', () => {
  expect(describeImplementation).toBeTypeOf('function');
  expect(describeClassifier).toBe(describeImplementation);
});
