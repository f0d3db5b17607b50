import type { Fraction } from '../exact/polynomials.ts';
import { MONOMIALS, type Quadric } from '../exact/quadric.ts';
import { InputError, within } from '../input-error.ts';
import { degreeOf, valueOfConstant } from './expansion.ts';
import { withinLimit } from './limits.ts';
import { parseExpression } from './parse.ts';
import { clearDenominators, fraction, fromDouble } from './rationals.ts';
import { quadricOfShape, type Shape, shapeFrom } from './shapes.ts';

/**
 * An equation in x, y, z, a form in x, y, z, w, or the ten coefficients of x², xy, xz, xw, y², yz, yw,
 * z², zw, w². A string means exactly the decimal it spells, and a number exactly that double.
 */
export type QuadricInput = string | readonly (bigint | number | string)[];

/** The shape that a text such as "sphere(0, 0, 0, 2)" names, or undefined for any other input. */
export function readShape(input: unknown): Shape | undefined {
  const [, name, list] =
    (typeof input === 'string' && /^\s*(plane|sphere|cylinder|cone)\s*\((.*)\)\s*$/is.exec(input)) || [];
  if (name === undefined) return undefined;
  const values = list.split(',').map((text, i) => within(`argument ${i + 1}`, () => readCoefficient(text)));
  return shapeFrom(name.toLowerCase() as Shape['kind'], values);
}

function readEquation(text: string): Quadric {
  const shape = readShape(text);
  if (shape !== undefined) return quadricOfShape(shape);
  const terms = parseExpression(text);
  if (degreeOf(terms) > 2) throw new InputError(`the degree is ${degreeOf(terms)}; a quadric has degree 2`);
  const monomials = [...terms.keys()];
  const homogeneous = monomials.some((monomial) => monomial.includes('w'));
  if (homogeneous && monomials.some((monomial) => monomial.length < 2)) {
    throw new InputError('with w, every term must have degree 2');
  }
  const keyOf = (letters: string[]) =>
    letters
      .filter((letter) => homogeneous || letter !== 'w')
      .sort()
      .join('');
  return clearDenominators(MONOMIALS.map(([i, j]) => terms.get(keyOf(['xyzw'[i], 'xyzw'[j]])) ?? [0n, 1n]));
}

function readCoefficient(value: unknown): Fraction {
  if (typeof value === 'bigint') return fraction(value);
  if (typeof value === 'number') return fromDouble(value);
  if (typeof value !== 'string') throw new InputError('expected a number or a string');
  return valueOfConstant(parseExpression(value), 'a coefficient');
}

/** The common case, without the cost of fractions. */
function wholeNumbers(values: readonly unknown[]): Quadric | undefined {
  const integers: bigint[] = [];
  for (const value of values) {
    if (typeof value === 'bigint') integers.push(withinLimit(value));
    else if (typeof value === 'string' ? /^-?\d{1,19000}$/.test(value) : Number.isInteger(value))
      integers.push(BigInt(value as string | number));
    else return undefined;
  }
  return integers;
}

/** Integer coefficients of the same quadric, scaled by a positive number where there were fractions. */
export function readQuadric(input: unknown): Quadric {
  if (typeof input === 'string') return readEquation(input);
  if (!Array.isArray(input)) throw new InputError('expected an equation or a list of ten coefficients');
  if (input.length !== 10) throw new InputError(`expected ten coefficients, found ${input.length}`);
  return (
    wholeNumbers(input) ??
    clearDenominators(
      Array.from(input, (value, i) => within(`coefficient ${i + 1}`, () => readCoefficient(value))),
    )
  );
}

export const readPair = (a: unknown, b: unknown): [Quadric, Quadric] => [
  within('first quadric', () => readQuadric(a)),
  within('second quadric', () => readQuadric(b)),
];
