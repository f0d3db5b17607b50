import { expect, test } from 'vitest';
import { streamFor } from '../../../../generators/random.ts';
import { exceeds, fromDouble } from '../../../exact/fractions.ts';
import { multiplyPolynomials } from '../../../exact/polynomials.ts';
import { encloseRoots } from './root-enclosures.ts';

function enclosuresOf(roots) {
  const polynomial = roots.map(([above, below]) => [-above, below]).reduce(multiplyPolynomials);
  const ends = encloseRoots(
    [0, 1, 2, 3, 4].map((i) => Number(polynomial[i] ?? 0n)),
    1,
  );
  return ends.flatMap((low, i) => (i % 2 === 0 ? [[low, ends[i + 1]]] : []));
}

test('every root is enclosed, however close or repeated the roots are', () => {
  const random = streamFor('root enclosures');
  for (let round = 0; round < 500; round++) {
    const below = random.ofLength(70);
    const roots = [[random.pick([0n, below, -below, random.signed(69), random.signed(69)]), below]];
    for (let more = random.int(0, 3); more > 0; more--)
      roots.push([random.pick(roots)[0] + random.signed(random.pick([0, 10, 40, 55, 70])), below]);
    const enclosures = enclosuresOf(roots).map((ends) => ends.map(fromDouble));
    const lost = roots
      .filter(([above]) => above >= -below && above <= below)
      .filter((root) => enclosures.every(([low, high]) => exceeds(low, root) || exceeds(root, high)));
    expect(lost).toEqual([]);
  }
});

test('simple roots are enclosed tightly, and those outside the range not at all', () => {
  const enclosures = enclosuresOf([-5n, 1n, 2n, 9n].map((above) => [above, 7n]));
  expect(enclosures.map(([low, high]) => high - low < 1e-13)).toEqual([true, true, true]);
});
