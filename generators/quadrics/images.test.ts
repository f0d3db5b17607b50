import { expect, test } from 'vitest';
import { content } from '../../oracle/exact/gcd.ts';
import { tabulate } from '../../oracle/exact/matrices.ts';
import { MONOMIALS, mixQuadrics, scaleQuadric, substitute } from '../../oracle/geometry/quadric.ts';
import { streamFor } from '../random.ts';
import { primitiveImages, substituted } from './images.ts';

test('the images are those of bigint arithmetic, on both sides of the limit of doubles', () => {
  const random = streamFor('images');
  for (let bits = 1; bits <= 44; bits++) {
    // Positive numbers just below a power of two make every sum nearly as large as its bound.
    const nearlyFull = (length) => (1n << BigInt(length)) - random.big(1, 2);
    for (const draw of [nearlyFull, (length) => random.signed(length)]) {
      const pair = [0, 1].map(() => MONOMIALS.map(() => draw(bits)));
      const [congruence, basis] = [tabulate(4, () => draw(6)), tabulate(2, () => draw(4))];
      const exact = basis.map((row) => substitute(mixQuadrics(row, pair), congruence));
      const { quadrics, divisors } = primitiveImages(pair, congruence, basis);
      expect(divisors).toEqual(exact.map((quadric) => content(quadric)));
      expect(quadrics.map((quadric, i) => scaleQuadric(quadric, divisors[i]))).toEqual(exact);
      expect(substituted(pair, congruence)).toEqual(pair.map((quadric) => substitute(quadric, congruence)));
    }
  }
});
