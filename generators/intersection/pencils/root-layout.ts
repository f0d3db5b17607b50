// Chooses the roots of a normal form, as irreducible factors with integer coefficients, and integers that separate the
// real ones.

import { addPolynomials, multiplyPolynomials, type Polynomial } from '../../../oracle/exact/polynomials.ts';
import { type Random, until } from '../../random.ts';
import type { ConjugateRoots, JordanForm } from './jordan-form.ts';

export interface RootLayout {
  /** One irreducible factor for each group. */
  readonly factors: readonly Polynomial[];
  readonly cuts: readonly bigint[];
}

export interface RootLayoutOptions {
  /** Move the roots of each factor of degree 2 or more off the lattice. */
  readonly irrational: boolean;
  /** Above 1, some roots cluster: the distance between clusters is about this times that within one. */
  readonly unit: bigint;
  /** The index of a real root to put at zero. */
  readonly anchor?: number;
}

/** A lattice point re + i·im. */
type Position = readonly [re: bigint, im: bigint];

/** Distinct lattice points for the roots, a few steps apart, with the real ones in increasing order. */
function spreadOut(random: Random, form: JordanForm): Position[] {
  const stride = random.pick([1, 1, 2, 5]);
  let re = random.big(-2 * stride, 0);
  let im = 0n;
  return form.roots.map(({ real }) => {
    if (!real) im += random.big(1, stride);
    else re += random.big(1, stride);
    return real ? [re, 0n] : [random.big(-stride, stride), im];
  });
}

/** Positions are coarse·unit + fine. Roots with one coarse part merge as the unit grows. */
function clustered(random: Random, form: JordanForm, unit: bigint): Position[] {
  const coarse = until(() => {
    const points: Position[] = [];
    for (const { real } of form.roots) {
      const previous = points.at(-1);
      if (real) points.push([(previous?.[0] ?? random.big(-2, 0)) + random.big(0, 1), 0n]);
      else if (previous !== undefined && random.oneIn(2)) points.push(random.pick(points));
      else points.push([random.big(-1, 1), random.big(0, 1)]);
    }
    const flatPair = points.some(([, im], i) => im === 0n && !form.roots[i].real);
    const repeats = points.some(([re, im], i) =>
      points.some((other, k) => k < i && other[0] === re && other[1] === im),
    );
    return flatPair || repeats ? points : undefined;
  });
  let fine = 0n;
  return coarse.map(([re, im], i) => {
    fine += random.big(1, 2);
    return form.roots[i].real ? [re * unit + fine, 0n] : [re * unit + random.big(0, 3), im * unit + fine];
  });
}

/**
 * Factors whose roots follow the form.
 *
 * An irrational factor starts with its roots at multiples of 2p, for a prime p. Then p·j is added to it, with
 * 0 < |j| < p, and Eisenstein's criterion makes it irreducible. Each cut is at least p from every root, so the factor
 * was at least p² in size there, which is more than was added. Its signs at the cuts therefore stay, and each real root
 * stays between its two cuts.
 */
export function layOutRoots(
  random: Random,
  form: JordanForm,
  groups: readonly ConjugateRoots[],
  { irrational, unit, anchor }: RootLayoutOptions,
): RootLayout {
  const prime = irrational ? random.pick([2, 2, 3, 5]) : 1;
  const step = BigInt(2 * prime);
  const lattice = unit === 1n ? spreadOut(random, form) : clustered(random, form, unit);
  const origin = anchor === undefined ? 0n : lattice[anchor][0];
  const positions = lattice.map(([re, im]): Position => [(re - origin) * step, im * step]);

  const factors = groups.map((group) => {
    const product = group
      .map((index): Polynomial => {
        const [re, im] = positions[index];
        return im === 0n ? [-re, 1n] : [re * re + im * im, -2n * re, 1n];
      })
      .reduce(multiplyPolynomials);
    if (!irrational || product.length === 2) return product;
    return addPolynomials(product, [random.sign() * BigInt(prime * random.int(1, prime - 1))]);
  });

  const real = positions.filter(([, im]) => im === 0n).map(([re]) => re);
  if (real.length === 0) return { factors, cuts: [0n] };
  const padded = [real[0] - step * unit, ...real, real[real.length - 1] + step * unit];
  return { factors, cuts: padded.slice(1).map((upper, i) => (padded[i] + upper) / 2n) };
}
