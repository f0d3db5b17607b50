// Builds the blocks of a normal form, so that each root gets the Jordan blocks and the signs that a canonical form asks
// for. `Block` in quadrics/witness.ts says how a rational function stands for Jordan blocks.

import type { Block } from '../../quadrics/witness.ts';
import type { Random } from '../../random.ts';
import type { ConjugateRoots, JordanForm } from './jordan-form.ts';

/**
 * A power of one irreducible factor. It gives one Jordan block at each root of a group: the `layer`-th of those that
 * the form lists there.
 */
interface ElementaryDivisor {
  readonly group: number;
  readonly layer: number;
}

/**
 * The scales of blocks. Those that are no squares keep a pair from being rationally congruent to a form with entries
 * ±1.
 */
const SCALES = [1n, 1n, 1n, 2n, 3n, 5n, 6n, 7n];

/**
 * How often powers of different factors share a block. Only roots in one block can merge into one Jordan block as they
 * come close.
 */
export type Joining = 'never' | 'sometimes' | 'always';

/** Shares the elementary divisors out among blocks, with no two of the same factor in one block. */
function groupCoprime(
  random: Random,
  divisors: readonly ElementaryDivisor[],
  joining: Joining,
): ElementaryDivisor[][] {
  const blocks: ElementaryDivisor[][] = [];
  for (const divisor of random.shuffle(divisors)) {
    const open =
      joining === 'never'
        ? []
        : blocks.filter((others) => others.every(({ group }) => group !== divisor.group));
    const joins = open.length > 0 && (joining === 'always' || !random.oneIn(3));
    if (joins) random.pick(open).push(divisor);
    else blocks.push([divisor]);
  }
  return blocks;
}

/** Blocks that give each root the sizes and signs of the form, with scales that need not be squares. */
export function drawBlocks(
  random: Random,
  form: JordanForm,
  groups: readonly ConjugateRoots[],
  joining: Joining,
): Block[] {
  const divisors: ElementaryDivisor[] = [];
  for (let group = 0; group < groups.length; group++) {
    const layers = form.roots[groups[group][0]].sizes.length;
    for (let layer = 0; layer < layers; layer++) divisors.push({ group, layer });
  }
  return groupCoprime(random, divisors, joining).map((members) => {
    const powers = groups.map(() => 0);
    const poles: { index: number; size: number; sign: number }[] = [];
    for (const { group, layer } of members) {
      for (const index of groups[group]) {
        const { real, sizes, signs } = form.roots[index];
        powers[group] = sizes[layer];
        if (real) poles.push({ index, size: sizes[layer], sign: signs[layer] });
      }
    }
    poles.sort((left, right) => right.index - left.index);

    // From the top down, the function changes sign at each pole of odd order. Where that gives the
    // next pole the wrong sign, a zero at the cut above it changes the sign once more.
    const zeros: number[] = [];
    for (let i = 1; i < poles.length; i++) {
      const below = poles[i - 1].size % 2 === 0 ? poles[i - 1].sign : -poles[i - 1].sign;
      if (below !== poles[i].sign) zeros.push(poles[i].index + 1);
    }
    if (poles.length === 0 && random.oneIn(3)) zeros.push(0);
    const sign = poles.length === 0 ? random.sign() : BigInt(poles[0].sign);
    return { scale: sign * random.pick(SCALES), zeros, powers };
  });
}
