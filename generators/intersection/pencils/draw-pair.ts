// Draws a pair of quadrics whose type of intersection is known by construction. The steps are these:
//
// - Choose a real canonical form of the type (jordan-form.ts, families.ts).
// - Choose where its roots lie (root-layout.ts).
// - Build integer matrices that have those Jordan blocks (blocks.ts).
// - In `near-boundary`, scale them towards a more degenerate type (near-boundary.ts).
// - Choose a basis of the pencil (pencil-basis.ts) and a congruence (special-position.ts).
//
// The corpus and the cases of a seed depend on the order of the draws, which must not change.

import type { TypeId } from '../../../oracle/catalogue/index.ts';
import { InputError } from '../../../oracle/errors/input-error.ts';
import type { Matrix } from '../../../oracle/exact/matrices.ts';
import { scaleVector, type Vector } from '../../../oracle/exact/vectors.ts';
import { coefficientBits, MONOMIALS, type Quadric } from '../../../oracle/geometry/quadric.ts';
import type { QuadricPair } from '../../../oracle/geometry/quadric-pair.ts';
import { invertibleMatrix, scaledPermutation } from '../../maps.ts';
import { drawLargeSize, scaledToSize } from '../../quadrics/large.ts';
import {
  type BlockForm,
  construct,
  type NormalForm,
  normalQuadrics,
  rescale,
  type WitnessedPair,
} from '../../quadrics/witness.ts';
import { type Random, until } from '../../random.ts';
import { drawBlocks } from './blocks.ts';
import { witnessedExample } from './example-witnesses.ts';
import { type GroupedForm, groupedFormsFor, type PencilFamily } from './families.ts';
import { type Degeneration, degenerationsOf, JOINING, weighTowardsBoundary } from './near-boundary.ts';
import { nearlyParallel, offLatticeBasis, rootMembers, withSpecialMembers } from './pencil-basis.ts';
import { layOutRoots } from './root-layout.ts';
import { specialCongruence } from './special-position.ts';

export interface PairRequest {
  readonly type: TypeId;
  readonly families: readonly PencilFamily[];
  /** The size of the entries of the congruence and the basis. Drawn unless given. */
  readonly mapBits?: number;
  /** In `near-boundary`, the pair is about 2^−gapBits from a more degenerate one. Drawn unless given. */
  readonly gapBits?: number;
}

/** The longest coefficients of the family `large`. This is well past the range of a double. */
const MAX_GENERATED_BITS = 4096;

/** A normal form, with the choices that led to it. */
interface StartingForm {
  readonly form: NormalForm;
  readonly grouped?: GroupedForm;
  readonly degeneration?: Degeneration;
  /** Factors for the variables, which become part of the congruence. */
  readonly weights?: Vector;
}

function drawStartingForm(
  random: Random,
  groupedForms: readonly GroupedForm[],
  families: readonly PencilFamily[],
  unit: bigint,
): StartingForm {
  return until(() => {
    const grouped = random.pick(groupedForms);
    const { roots, hasSingularBlock } = grouped.form;
    const degeneration = families.includes('near-boundary')
      ? random.pick(degenerationsOf(grouped.form))
      : undefined;
    const { factors, cuts } = layOutRoots(random, grouped.form, grouped.groups, {
      irrational: families.includes('irrational'),
      unit: degeneration === 'close-roots' ? unit : 1n,
      anchor:
        degeneration === 'small-nilpotent-part'
          ? roots.indexOf(random.pick(roots.filter((r) => r.sizes[0] > 1)))
          : undefined,
    });
    const blocks = drawBlocks(
      random,
      grouped.form,
      grouped.groups,
      degeneration ? JOINING[degeneration] : 'never',
    );
    // The fields are listed one by one, since a spread followed by more fields costs V8 microseconds.
    const form: BlockForm = { factors, cuts, blocks, singularBlock: hasSingularBlock };
    if (degeneration === undefined) return { form, grouped };
    const weighted = weighTowardsBoundary(random, form, degeneration, unit);
    return weighted && { form: weighted.form, weights: weighted.weights, grouped, degeneration };
  });
}

function drawBasis(
  random: Random,
  start: StartingForm,
  pair: QuadricPair,
  request: PairRequest,
  unit: bigint,
  bits: number,
): Matrix {
  const { form, grouped, degeneration } = start;
  const sparse = request.families.includes('special-position') && random.oneIn(2);
  let basis = sparse
    ? scaledPermutation(random, 2, bits)
    : degeneration
      ? offLatticeBasis(random, bits)
      : invertibleMatrix(random, 2, bits);
  if (degeneration === 'close-roots') basis = basis.map(([s, t]) => [s * unit, t]);
  if (grouped !== undefined && 'blocks' in form && request.families.includes('special-members')) {
    basis = withSpecialMembers(random, basis, grouped, form, pair);
  }
  return random.shuffle(degeneration === 'proportional' ? nearlyParallel(basis, unit) : basis);
}

/** The quadric with each variable multiplied by its weight. */
const withWeights = (quadric: Quadric, weights: Vector): Quadric =>
  quadric.map((c, k) => (c === 0n ? c : c * weights[MONOMIALS[k][0]] * weights[MONOMIALS[k][1]]));

/** A pair that has the type by construction: a normal form, then a congruence and a change of basis. */
export function drawPair(random: Random, request: PairRequest): WitnessedPair {
  const { type, families } = request;
  const groupedForms = groupedFormsFor(type, families);
  if (groupedForms.length === 0) throw new InputError(`no pair of type ${type} is ${families.join(' and ')}`);
  if (families.length === 1 && families[0] === 'canonical') return witnessedExample(type);

  const drawnGap = families.includes('near-boundary') ? random.logUniform(10, 200) : 0;
  const unit = 1n << BigInt(request.gapBits ?? drawnGap);
  const start: StartingForm = families.includes('canonical')
    ? { form: { example: type } }
    : drawStartingForm(random, groupedForms, families, unit);
  const plain = normalQuadrics(start.form);
  const { weights } = start;
  const pair: QuadricPair = weights
    ? [withWeights(plain[0], weights), withWeights(plain[1], weights)]
    : [plain[0], plain[1]];

  const special = families.includes('special-position');
  const size = families.includes('large') ? drawLargeSize(random, MAX_GENERATED_BITS) : undefined;
  // Each coefficient is a sum of products of two entries of the congruence and one of the basis. So each entry gets a
  // third of the bits that are left, after 6 have been set aside for the sums.
  const bitsForSize = size && Math.max(1, Math.floor((size - coefficientBits(...pair) - 6) / 3));
  const bits = request.mapBits ?? bitsForSize ?? (special ? random.int(1, 2) : random.logUniform(1, 10));

  const basis = drawBasis(random, start, pair, request, unit, bits);
  const singular = 'blocks' in start.form ? rootMembers(start.form) : [];
  const map = special
    ? specialCongruence(random, pair, basis, singular, bits)
    : invertibleMatrix(random, 4, bits);
  const congruence = weights
    ? map.map((row, i) => (weights[i] === 1n ? row : scaleVector(row, weights[i])))
    : map;
  const built = construct(start.form, congruence, basis, plain);

  if (size !== undefined) return scaledToSize(random, built, size);
  return random.oneIn(4) ? rescale(built, [random.big(1, 6), random.big(1, 6)]) : built;
}
