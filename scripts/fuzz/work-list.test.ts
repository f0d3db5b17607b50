import { expect, test } from 'vitest';
import { CASES_IN_BLOCK } from '../../properties/fuzz-cases.ts';
import { LARGEST_RANGE, rangeSizeFor, WorkList } from './work-list.ts';

function rangesOf(work, casesPerSecond) {
  const ranges = [];
  const take = () => work.take(rangeSizeFor(casesPerSecond), 2);
  for (let range = take(); range !== undefined; range = take()) ranges.push(range);
  return ranges;
}

test.each([0, 1, 500, 9000, 1e6])('ranges leave no gap, and end small, at %d cases a second', (speed) => {
  const ranges = rangesOf(new WorkList({ next: 250, open: [] }, 100_000), speed);
  expect([...ranges.map(({ from }) => from), 100_000]).toEqual([250, ...ranges.map(({ to }) => to)]);
  const sizes = ranges.map(({ from, to }) => to - from);
  expect([Math.min(...sizes) > 0, Math.max(...sizes) <= LARGEST_RANGE, sizes.at(-1) <= 25]).toEqual([
    true,
    true,
    true,
  ]);
});

test('a fast thread gets whole blocks, and a slow one short ranges', () => {
  const firstEnds = (speed) =>
    rangesOf(new WorkList({ next: 250, open: [] }, 100_000), speed)
      .slice(0, 2)
      .map(({ to }) => to);
  expect(firstEnds(500)).toEqual([CASES_IN_BLOCK, 2 * CASES_IN_BLOCK]);
  expect(firstEnds(9000)).toEqual([2 * CASES_IN_BLOCK, 4 * CASES_IN_BLOCK]);
  expect(firstEnds(10)).toEqual([500, 750]);
});
