// How the fuzzer saves time in `intersection`. It takes four cases from each construction by symmetry, and finds
// their affine counts once, and only if a reply states them.

import type { Facts } from '../../../corpus/questions/case.ts';
import { type QuadricCase, type QuadricQuestion, quadricsOf } from '../../../corpus/questions/quadrics.ts';
import {
  drawSymmetry,
  imageOfPair,
  imageOfShapes,
  imageOfWitness,
  type PairSymmetry,
} from '../../../generators/intersection/symmetries.ts';
import { drawSparseQuadric } from '../../../generators/quadrics/sparse.ts';
import type { Witness } from '../../../generators/quadrics/witness.ts';
import type { Random } from '../../../generators/random.ts';
import type { Quadric } from '../../../oracle/geometry/quadric.ts';
import { affineByInfinity } from '../../../oracle/intersection/affine/by-infinity.ts';
import { classify } from '../../../oracle/intersection/classify.ts';
import type { NaturalShape } from '../../../oracle/notation/values/natural-shapes.ts';
import type { QuickDrawing } from '../../suite.ts';
import { SPARSE_FAMILY } from '../quadrics/definition/families.ts';

/** The image of a case that has no shapes. Only a failure is asked for its witness, so that is made on demand. */
class Variant implements QuadricCase {
  readonly suite: string;
  readonly type: string;
  readonly families: readonly string[];
  readonly a: Quadric;
  readonly b: Quadric;
  readonly facts?: Facts;
  declare readonly witness?: Witness;
  readonly #original: QuadricCase;
  readonly #symmetry: PairSymmetry;

  /** A getter of the class would be lost when a case is copied or stored, so each variant has this one as its own. */
  static readonly #WITNESS = {
    enumerable: true,
    get(this: Variant) {
      const { witness } = this.#original;
      return witness && imageOfWitness(this.#symmetry, witness as Witness);
    },
  };

  constructor(original: QuadricCase, symmetry: PairSymmetry) {
    this.suite = original.suite;
    this.type = original.type;
    this.families = original.families;
    [this.a, this.b] = imageOfPair(symmetry, quadricsOf(original));
    this.facts = original.facts;
    this.#original = original;
    this.#symmetry = symmetry;
    Object.defineProperty(this, 'witness', Variant.#WITNESS);
  }

  get original(): QuadricCase {
    return this.#original;
  }
}

function naturalVariant(item: QuadricCase, shapes: readonly NaturalShape[], random: Random): QuadricCase {
  const symmetry = drawSymmetry(random, true);
  const [a, b] = imageOfPair(symmetry, quadricsOf(item));
  return { ...item, a, b, shapes: imageOfShapes(symmetry, shapes) };
}

/** Unlike the sparse cases of the corpus, it comes without its affine counts. */
function drawSparse(random: Random): QuadricCase {
  const [a, b] = [drawSparseQuadric(random), drawSparseQuadric(random)];
  return { suite: 'intersection', type: classify(a, b).type, families: [SPARSE_FAMILY], a, b };
}

export const QUICK_INTERSECTION_DRAWING: QuickDrawing<QuadricQuestion> = {
  // Most rare faults show only in a rare construction, so more variants would gain speed but find less.
  casesPerConstruction: 4,
  drawSparse,
  variantsOf: (item) => (random) =>
    item.shapes ? naturalVariant(item, item.shapes, random) : new Variant(item, drawSymmetry(random, false)),
};

const countsOfOriginals = new WeakMap<QuadricCase, Facts>();

/** The case with the affine counts that it shares with its variants. One method finds them, so they can only acquit. */
export function withSharedCounts(item: QuadricCase): QuadricCase {
  const original = item instanceof Variant ? item.original : item;
  let facts = countsOfOriginals.get(original);
  if (facts === undefined) {
    facts = { affine: affineByInfinity(original.a, original.b as Quadric) };
    countsOfOriginals.set(original, facts);
  }
  return { suite: item.suite, type: item.type, families: item.families, a: item.a, b: item.b, facts };
}
