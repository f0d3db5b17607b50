import { expect, test } from 'vitest';
import { sampler } from '../../../../generators/intersection/samples.ts';
import { drawSparseQuadric } from '../../../../generators/quadrics/sparse.ts';
import { streamFor } from '../../../../generators/random.ts';
import { TYPE_IDS } from '../../../catalogue/index.ts';
import { gcd } from '../../../exact/gcd.ts';
import { sign } from '../../../exact/integers.ts';
import { characteristicForm, pencilOf } from '../../../geometry/pencils/characteristic.ts';
import { coefficientBits, combineQuadrics, scaleQuadric } from '../../../geometry/quadric.ts';
import { readPair } from '../../../notation/read.ts';
import { classifyDupont } from '../classify.ts';
import { COEFFICIENT_ERROR } from '../rounded-form.ts';
import { typeIfShort } from './classify.ts';
import { cubicSign, quadraticSign } from './discriminants.ts';
import { commonMatrix, shortMatrixOf, shortMember } from './matrices.ts';
import { DETERMINANT, minorForm, PRIMES, shortInertia } from './minors.ts';

function drawn(count, draw) {
  const random = streamFor('short', count);
  return Array.from({ length: count }, () => draw(random));
}

/** Checks the answers against the exact path, and returns those that were given. */
function answersOn(pairs) {
  const answers = pairs.map(({ a, b }) => typeIfShort(a, b));
  expect(pairs.filter(({ a, b }, i) => answers[i] && answers[i] !== classifyDupont(a, b))).toEqual([]);
  return answers.filter((answer) => answer !== undefined);
}

const transformed = sampler({ family: 'transformed', type: TYPE_IDS.slice(4) });

test('it answers most degenerate pairs, of every type but those that it leaves by design', () => {
  const answers = answersOn(drawn(750, transformed));
  expect(answers.length).toBeGreaterThan(650);
  // The first two have complex double roots, and the last a triple root of rank 2 in three variables.
  expect(TYPE_IDS.slice(4).filter((type) => !answers.includes(type))).toEqual([
    'cubic-and-non-secant-line',
    'two-skew-lines',
    'apex-line-and-triple-line',
  ]);
});

test('it is right or uncertain in every family, and on sparse pairs', () => {
  expect(answersOn(drawn(600, sampler({}))).length).toBeGreaterThan(240);
  const sparse = drawn(1000, (random) => ({ a: drawSparseQuadric(random), b: drawSparseQuadric(random) }));
  expect(answersOn(sparse).length).toBeGreaterThan(500);
});

test('it is right or uncertain one unit away from a degenerate pair, up to the longest coefficients', () => {
  const nudged = drawn(1000, (random) => {
    const { a, b } = transformed(random);
    const scale = random.ofLength(random.int(1, 53 - Math.min(52, coefficientBits(a, b))));
    const nudge = new Array(10).fill(0n).with(random.int(0, 9), 1n);
    return { a: combineQuadrics(scale, a, 1n, nudge), b: scaleQuadric(b, scale) };
  });
  expect(answersOn(nudged).length).toBeGreaterThan(80);
});

test('it takes entries up to the limit of exact doubles, and no longer ones', () => {
  const [a, b] = readPair('xy', 'zw');
  const answers = [2n ** 52n - 1n, 2n ** 52n, 2n ** 53n + 1n, 2n ** 2000n].map((scale) =>
    typeIfShort(scaleQuadric(a, -scale), b),
  );
  expect(answers).toEqual(['skew-quadrilateral', undefined, undefined, undefined]);
  const long = shortMatrixOf(scaleQuadric(a, 2n ** 51n));
  expect(shortMember(long, long, [1, 1])).toBeUndefined();
});

test('a form has the exact signs or is refused, at every length of entry', () => {
  const pairs = drawn(400, (random) => {
    const { a, b } = transformed(random);
    const scale = random.ofLength(Math.max(1, 50 - coefficientBits(a, b)));
    return [scaleQuadric(a, scale), scaleQuadric(b, scale)];
  });
  let zeros = 0;
  for (const [a, b] of pairs) {
    const [s, t] = [a, b].map(shortMatrixOf);
    const form = s?.largest && t?.largest ? minorForm(s, t, DETERMINANT) : undefined;
    if (form === undefined) continue;
    expect(form.map(Math.sign)).toEqual(characteristicForm(pencilOf(a, b)).map(sign));
    zeros += Number(form.includes(0));
  }
  expect(zeros).toBeGreaterThan(80);
});

test('a determinant that all primes but the last divide is not taken for zero', () => {
  const [p, q, r, s, t, u] = PRIMES;
  const matrix = (last) => ({ entries: [p * q, 0, 0, 0, r * s, 0, 0, t * u, 0, last], largest: p * q });
  expect([shortInertia(matrix(1)), shortInertia(matrix(0))]).toEqual([undefined, [3, 0]]);
  const primes = PRIMES.map(BigInt);
  expect(primes.every((prime, i) => primes.slice(i + 1).every((other) => gcd(prime, other) === 1n))).toBe(
    true,
  );
});

test('matrices whose products only round alike are not taken for multiples of one', () => {
  const matrix = (first) => ({ entries: [first, first - 1, 0, 0, 0, 0, 0, 0, 0, 0], largest: first });
  expect(commonMatrix(matrix(2 ** 50), matrix(2 ** 50 + 1))).toBeUndefined();
  expect(commonMatrix(matrix(2 ** 50), matrix(2 ** 50))).toEqual(matrix(2 ** 50));
});

test('no error within the bound gives a sign to a discriminant that is zero', () => {
  for (let corner = 0; corner < 16; corner++) {
    const spoilt = (form) => form.map((c, k) => c + ((corner >> k) & 1 ? 0.99 : -0.99) * COEFFICIENT_ERROR);
    expect(quadraticSign(...spoilt([1, 2, 1]))).toBe(0);
    expect(Math.abs(cubicSign(...spoilt([1, 1, -1, -1])))).toBe(0);
  }
  expect([quadraticSign(1, 2, 1 - 1e-10), cubicSign(1, 1, -1, -1 - 1e-9)]).toEqual([1, -1]);
});
