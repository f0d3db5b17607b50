import { abs, signVariations } from './integers.ts';
import {
  degree,
  derivative,
  type Fraction,
  leading,
  type Polynomial,
  pseudoDivide,
  signAt,
} from './polynomials.ts';

/**
 * The signed remainder sequence of two polynomials of falling degree, each term up to a positive
 * factor. Its last term is their gcd. The divisions are exact (Collins's reduced sequence).
 */
export function sturmSequence(first: Polynomial, second: Polynomial = derivative(first)): Polynomial[] {
  const sequence = [first];
  let previous = first;
  let current = second;
  let divisor = -1n;
  while (current.length > 0) {
    sequence.push(current);
    if (current.length === 1) break;
    const next = pseudoDivide(previous, current).remainder.map((value) => value / divisor);
    divisor = -(abs(leading(current)) ** BigInt(degree(previous) - degree(current) + 1));
    previous = current;
    current = next;
  }
  return sequence;
}

/**
 * The sign variations lost between two points that are not roots of the first term. For the
 * sequence of p and p′ this counts the distinct real roots of p.
 */
export function variationsLost(sequence: readonly Polynomial[], lower: Fraction, upper: Fraction): number {
  const variationsAt = (point: Fraction) => signVariations(sequence.map((term) => signAt(term, point)));
  return variationsAt(lower) - variationsAt(upper);
}
