// How the generators of quadrics know their answers. Each question starts as a normal form whose answer can be read
// off, and is then disguised by a change of variables and of the pencil's basis. The witness records all three, so that
// corpus/witness can repeat the construction with its own arithmetic.

import { type TypeId, typeById } from '../../oracle/catalogue/index.ts';
import type { Matrix } from '../../oracle/exact/matrices.ts';
import { multiplyPolynomials, type Polynomial } from '../../oracle/exact/polynomials.ts';
import { COEFFICIENT_POSITIONS, MONOMIALS, type Quadric } from '../../oracle/geometry/quadric.ts';
import type { QuadricPair } from '../../oracle/geometry/quadric-pair.ts';
import { readPair } from '../../oracle/notation/read.ts';
import { primitiveImages } from './images.ts';

/**
 * One block of a normal form, given as the rational function scale · Π (t − cuts[z]) / Π factors[i]^powers[i], where z
 * runs over `zeros`. Let its series be Σ sₖ·t^(−k−1). The pair of Hankel matrices (sᵢ₊ⱼ) and (sᵢ₊ⱼ₊₁) then has one
 * Jordan block at each pole. That is as large as the pole's order, and has the sign of the function just above the
 * pole. The entries are integers even if the poles are irrational.
 */
export interface Block {
  readonly scale: bigint;
  readonly zeros: readonly number[];
  readonly powers: readonly number[];
}

/** A direct sum of blocks, after the singular block (2xy, 2xz) if there is one. */
export interface BlockForm {
  /** Monic, with no repeated root among them all. */
  readonly factors: readonly Polynomial[];
  /** One integer below, between and above the real roots. */
  readonly cuts: readonly bigint[];
  readonly blocks: readonly Block[];
  readonly singularBlock: boolean;
}

/** Quadrics so plain that their type can be read off. */
export interface ExplicitForm {
  readonly quadrics: readonly Quadric[];
}

/** For an intersection, a sum of blocks or the catalogue's example of a type. Only blocks prove a type. */
export type NormalForm = BlockForm | { readonly example: TypeId } | ExplicitForm;

/** Quadric i is (basis[i][0]·A + basis[i][1]·B)(congruence·X) / divisors[i], for the normal form (A, B). */
export interface Witness {
  readonly normalForm: NormalForm;
  readonly congruence: Matrix;
  readonly basis: Matrix;
  readonly divisors: readonly bigint[];
  /** For two cones, the type of their intersection. */
  readonly intersection?: TypeId;
}

export const sizeOfBlock = (factors: readonly Polynomial[], { powers }: Block): number =>
  powers.reduce((size, power, i) => size + power * (factors[i].length - 1), 0);

/** The first terms of the series of a block, as many as its two Hankel matrices need. */
function expansionOf({ factors, cuts }: BlockForm, block: Block): bigint[] {
  let denominator: Polynomial = [1n];
  for (let i = 0; i < factors.length; i++) {
    for (let k = 0; k < block.powers[i]; k++)
      denominator = denominator.length === 1 ? factors[i] : multiplyPolynomials(denominator, factors[i]);
  }
  const numerator = block.zeros.reduce<Polynomial>(
    (p, zero) => multiplyPolynomials(p, [-cuts[zero], 1n]),
    [block.scale],
  );
  const size = denominator.length - 1;
  const terms: bigint[] = [];
  for (let k = 0; k < 2 * size; k++) {
    let term = numerator[size - 1 - k] ?? 0n;
    for (let j = 1; j <= Math.min(k, size); j++) term -= denominator[size - j] * terms[k - j];
    terms.push(term);
  }
  return terms;
}

const ZERO_QUADRIC: Quadric = MONOMIALS.map(() => 0n);

function pairOfBlocks(form: BlockForm): QuadricPair {
  const [a, b] = [ZERO_QUADRIC.slice(), ZERO_QUADRIC.slice()];
  if (form.singularBlock) a[COEFFICIENT_POSITIONS[0][1]] = b[COEFFICIENT_POSITIONS[0][2]] = 2n;
  let offset = form.singularBlock ? 3 : 0;
  for (const block of form.blocks) {
    const terms = expansionOf(form, block);
    const size = terms.length / 2;
    for (let i = 0; i < size; i++) {
      for (let j = i; j < size; j++) {
        // An entry off the diagonal stands twice in the matrix.
        const position = COEFFICIENT_POSITIONS[offset + i][offset + j];
        a[position] = i === j ? terms[i + j] : 2n * terms[i + j];
        b[position] = i === j ? terms[i + j + 1] : 2n * terms[i + j + 1];
      }
    }
    offset += size;
  }
  return [a, b];
}

const examplesRead = new Map<TypeId, QuadricPair>();

/** The quadrics that a normal form stands for. */
export function normalQuadrics(form: NormalForm): readonly Quadric[] {
  if ('blocks' in form) return pairOfBlocks(form);
  if ('quadrics' in form) return form.quadrics;
  let pair = examplesRead.get(form.example);
  if (pair === undefined) {
    const { a, b } = typeById(form.example).example;
    pair = readPair(a, b);
    examplesRead.set(form.example, pair);
  }
  return pair.map((quadric) => quadric.slice());
}

/** One or two quadrics, with the construction that proves their type. */
export interface Constructed {
  readonly a: Quadric;
  readonly b?: Quadric;
  readonly witness: Witness;
}

export interface WitnessedPair extends Constructed {
  readonly b: Quadric;
}

/** Carries out a construction, and takes the common factor out of each quadric. */
export function construct(
  normalForm: NormalForm,
  congruence: Matrix,
  basis: Matrix,
  normal = normalQuadrics(normalForm),
): WitnessedPair {
  const { quadrics, divisors } = primitiveImages(normal, congruence, basis);
  return { a: quadrics[0], b: quadrics[1], witness: { normalForm, congruence, basis, divisors } };
}

/** Multiplies each quadric by a non-zero integer of its own. */
export function rescale<T extends Constructed>(built: T, factors: readonly bigint[]): T {
  const { a, b, witness } = built;
  const times = (values: readonly bigint[], i: number) => values.map((value) => value * factors[i]);
  return {
    ...built,
    a: times(a, 0),
    b: b && times(b, 1),
    witness: { ...witness, basis: witness.basis.map(times) },
  };
}
