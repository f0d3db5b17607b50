import { expect, test } from 'vitest';
import { decimalText, numbersInText, slideAround, withNumber } from './sliding.ts';

const valuesIn = (text) => numbersInText(text).map(({ digits, exponent }) => decimalText(digits, exponent));

test('decimals can slide, but not powers, the digits of names or hexadecimal numbers', () => {
  expect(valuesIn('2x^2 + y**2 − 0.50z^{2} = 1/4')).toEqual(['2', '-0.5', '1', '4']);
  expect(valuesIn('triangle(v0=(1e-9,-.5,0x1p-2), v1=1e999999)')).toEqual(['1e-9', '-0.5']);
});

test.each([
  [30n, -2, '0.3'],
  [-5n, -3, '-0.005'],
  [12n, 2, '1200'],
  [12n, 30, '12e30'],
  [10n ** 30n + 1n, -30, '1.000000000000000000000000000001'],
])('%s times ten to the %s is written %s', (digits, exponent, text) => {
  expect(decimalText(digits, exponent)).toBe(text);
});

test.each([
  ['(x - 0.3)^2', 0, '0.2', '(x + 0.2)^2'],
  ['(x+0.3)^2', 0, '-0.2', '(x-0.2)^2'],
  ['[0,-1]', 1, '2', '[0,2]'],
  ['x = 1', 0, '-2', 'x = -2'],
])('the sign in %s follows the value', (text, ordinal, value, expected) => {
  expect(withNumber(text, numbersInText(text)[ordinal], value)).toBe(expected);
});

test('the steps are multiples of a power of ten, so a rounded number can slide to a round one', () => {
  expect(slideAround(['x = -0.29999999999999993'], 0, 0)).toEqual({
    field: 0,
    ordinal: 0,
    middle: -3n,
    exponent: -1,
  });
  expect(slideAround(['x = 250'], 0, 0)).toMatchObject({ middle: 25n, exponent: 1 });
  expect(slideAround(['x = y'], 0, 0)).toBeUndefined();
});
