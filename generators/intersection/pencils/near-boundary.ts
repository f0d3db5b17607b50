// The family `near-boundary`: pairs that have one type exactly, and lie about 1/U from a more degenerate one, for a
// large unit U. The blocks and the variables of a normal form are multiplied by powers of U. That keeps the type, but
// the pair divided by its largest power of U has a limit of another type.

import { type Block, type BlockForm, sizeOfBlock } from '../../quadrics/witness.ts';
import type { Random } from '../../random.ts';
import type { Joining } from './blocks.ts';
import { type JordanForm, variablesOf } from './jordan-form.ts';

/**
 * How a pair tends to a more degenerate type as a large unit U grows:
 * - close-roots: roots come within about 1/U of each other;
 * - small-block: one block shrinks by 1/U, towards a common singular point;
 * - small-nilpotent-part: a Jordan block's nilpotent part shrinks by 1/U, so the rank at its root nearly drops;
 * - singular-block: a block of size 3 or 4 tends to the singular block;
 * - proportional: the two quadrics tend to one.
 */
export type Degeneration =
  'close-roots' | 'small-block' | 'small-nilpotent-part' | 'singular-block' | 'proportional';

/** For each degeneration, whether different roots may share a block. */
export const JOINING: Readonly<Record<Degeneration, Joining>> = {
  'close-roots': 'sometimes',
  'small-block': 'sometimes',
  'small-nilpotent-part': 'never',
  'singular-block': 'sometimes',
  proportional: 'never',
};

function listDegenerations(form: JordanForm): Degeneration[] {
  const { roots, hasSingularBlock } = form;
  const severalRoots = roots.length > 1 || roots.some((root) => !root.real);
  const coincident = !hasSingularBlock && !severalRoots && roots.every((root) => root.sizes[0] === 1);
  const when = (allowed: boolean, ...degenerations: Degeneration[]) => (allowed ? degenerations : []);
  return [
    ...when(severalRoots, ...new Array<Degeneration>(6).fill('close-roots')),
    ...when(variablesOf(form) > 1, 'small-block'),
    ...when(
      roots.some((root) => root.real && root.sizes[0] > 1),
      'small-nilpotent-part',
      'small-nilpotent-part',
    ),
    ...when(!hasSingularBlock && variablesOf(form) > 2, 'singular-block'),
    ...when(!coincident, 'proportional'),
  ];
}

const degenerationsByForm = new Map<JordanForm, readonly Degeneration[]>();

/** The degenerations that a form allows, to be drawn from. Close roots are listed most often, as they matter most. */
export function degenerationsOf(form: JordanForm): readonly Degeneration[] {
  const degenerations = degenerationsByForm.get(form) ?? listDegenerations(form);
  degenerationsByForm.set(form, degenerations);
  return degenerations;
}

/** The power of U that multiplies each variable of a block, and the power that this puts on the block. */
type Weighting = readonly [variables: readonly number[], gained: number];

const unweighted = (size: number, gained = 0): Weighting => [new Array<number>(size).fill(0), gained];
/** There are at most four blocks, and at most four variables in one. */
const ascending = (size: number) => [0, 1, 2, 3].slice(0, size);

function weightings(random: Random, form: BlockForm, degeneration: Degeneration): Weighting[] | undefined {
  const sizes = form.blocks.map((block) => sizeOfBlock(form.factors, block));
  const weighOneBlock = (
    fits: (block: Block, size: number) => boolean,
    weigh: (size: number) => Weighting,
  ) => {
    const candidates = ascending(sizes.length).filter((i) => fits(form.blocks[i], sizes[i]));
    if (candidates.length === 0) return undefined;
    const chosen = random.pick(candidates);
    return sizes.map((size, i) => (i === chosen ? weigh(size) : unweighted(size)));
  };
  switch (degeneration) {
    case 'close-roots':
      // These weights turn the expansion in t into the expansion in t/U, whose terms stay bounded.
      return sizes.map((size, i) => [ascending(size).reverse(), size - 1 + form.blocks[i].zeros.length]);
    case 'small-block':
      return weighOneBlock(
        () => sizes.length > 1 || form.singularBlock,
        (size) => unweighted(size, 1),
      );
    case 'small-nilpotent-part':
      return weighOneBlock(
        ({ powers }) => powers.some((power, i) => power > 1 && String(form.factors[i]) === '0,1'),
        (size) => [ascending(size), size - 1],
      );
    case 'singular-block':
      return weighOneBlock(
        ({ zeros }, size) => size > 2 && zeros.length === 0,
        (size) => [[1, ...unweighted(size - 1)[0]], 1],
      );
    case 'proportional':
      return sizes.map((size) => unweighted(size));
  }
}

/**
 * Scales blocks and variables so that the pair, divided by a power of U, has a limit of another type.
 * Returns nothing if these blocks do not suit the degeneration.
 */
export function weighTowardsBoundary(
  random: Random,
  form: BlockForm,
  degeneration: Degeneration,
  unit: bigint,
): { form: BlockForm; weights: bigint[] } | undefined {
  const chosen = weightings(random, form, degeneration);
  if (chosen === undefined) return undefined;
  const level = Math.max(0, ...chosen.map(([, gained]) => gained));
  const powerOfUnit = (exponent: number) => (exponent === 0 ? 1n : unit ** BigInt(exponent));
  const blocks = form.blocks.map(({ scale, zeros, powers }, i) => ({
    scale: scale * powerOfUnit(level - chosen[i][1]),
    zeros,
    powers,
  }));
  // The singular block has no scale of its own, but each of its terms has the first variable.
  const exponents = (form.singularBlock ? [level, 0, 0] : []).concat(...chosen.map(([weights]) => weights));
  const { factors, cuts, singularBlock } = form;
  return {
    form: { factors, cuts, blocks, singularBlock },
    weights: [0, 1, 2, 3].map((i) => powerOfUnit(exponents[i] ?? 0)),
  };
}
