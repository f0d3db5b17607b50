// The suite `intersection`: the type of the intersection of two quadrics.

import { reviveIntegers } from '../../../corpus/json.ts';
import { type QuadricCase, type QuadricQuestion, quadricsOf } from '../../../corpus/questions/quadrics.ts';
import { demand } from '../../../corpus/witness/arithmetic.ts';
import { checkPairWitness } from '../../../corpus/witness/intersection/index.ts';
import { INTERSECTION_EXAMPLES } from '../../../generators/intersection/examples.ts';
import { drawPair } from '../../../generators/intersection/pencils/draw-pair.ts';
import {
  canDrawPair,
  PENCIL_FAMILIES,
  type PencilFamily,
} from '../../../generators/intersection/pencils/families.ts';
import { drawFamilies } from '../../../generators/intersection/samples.ts';
import { simplerPairs } from '../../../generators/intersection/simplify.ts';
import { drawSparseQuadric } from '../../../generators/quadrics/sparse.ts';
import { normalQuadrics } from '../../../generators/quadrics/witness.ts';
import type { Random } from '../../../generators/random.ts';
import { TYPE_IDS, type TypeId, typeById } from '../../../oracle/catalogue/index.ts';
import { filteredType } from '../../../oracle/intersection/dupont/filter.ts';
import type { Suite } from '../../suite.ts';
import type { Description } from '../quadrics/definition/description.ts';
import { SPARSE_FAMILY } from '../quadrics/definition/families.ts';
import { quadricSuite } from '../quadrics/index.ts';
import { intersectionCorpus } from './corpus.ts';
import { INTERSECTION_FACTS, PairAnalyses } from './facts.ts';
import { INTERSECTION_LAWS } from './laws.ts';
import {
  drawFirstNaturalCase,
  drawNaturalCase,
  hasGapBelow,
  isNaturalType,
  NATURAL_FAMILY,
  simplerNaturalCases,
  verifyNatural,
  wasNaturalType,
} from './natural.ts';
import { INTERSECTION_PROSE } from './prose.ts';
import { QUICK_INTERSECTION_DRAWING, withSharedCounts } from './quick-cases.ts';
import { verifySparse } from './sparse.ts';

type AnyFamily = PencilFamily | typeof NATURAL_FAMILY;

/** Draws pairs of any family, given the types that natural pairs can have and how those are drawn. */
const drawingWith =
  (isNatural: typeof isNaturalType, drawNatural: typeof drawNaturalCase) =>
  (random: Random, type: TypeId, family?: string): QuadricCase => {
    if (family === NATURAL_FAMILY || (family === undefined && random.oneIn(8) && isNatural(type)))
      return drawNatural(random, type);
    const families = drawFamilies(random, type, family as PencilFamily | undefined);
    const { a, b, witness } = drawPair(random, { type, families });
    return { suite: 'intersection', type, families, a, b, witness };
  };

export const INTERSECTION: Description<PairAnalyses, TypeId> = {
  name: 'intersection',
  quadrics: 2,
  prose: INTERSECTION_PROSE,
  types: TYPE_IDS,
  families: [...PENCIL_FAMILIES, NATURAL_FAMILY],
  study: (quadrics) => new PairAnalyses(quadrics),
  methods: {
    dupont: ({ dupont }) => dupont.type,
    tu: ({ tu }) => tu.type,
    filter: ({ a, b }) => filteredType(a, b),
  },
  facts: INTERSECTION_FACTS,
  stored: ['affine'],
  served: (request) => (request.shapes ? ['affine'] : []),
  laws: INTERSECTION_LAWS,
  canDraw: (type, family: AnyFamily) =>
    family === NATURAL_FAMILY ? isNaturalType(type) : canDrawPair(type, [family]),
  draw: drawingWith(isNaturalType, drawNaturalCase),
  drawSmall: (random) => ({ a: drawSparseQuadric(random), b: drawSparseQuadric(random) }),
  *simpler(item) {
    const { suite, type, families, witness } = item;
    if (item.shapes) yield* simplerNaturalCases(item);
    for (const pair of witness ? simplerPairs(reviveIntegers(witness), typeById(type).type) : [])
      yield { suite, type, families, ...pair };
  },
  corpus: intersectionCorpus,
  examples: INTERSECTION_EXAMPLES,
  checkWitness: checkPairWitness,
  witnessFields: ['blocks cuts factors singularBlock', 'example'],
  familyChecks: {
    canonical: (item) =>
      String(quadricsOf(item)) === String(normalQuadrics({ example: typeById(item.type).type })),
  },
  sourceChecks: { [NATURAL_FAMILY]: verifyNatural, [SPARSE_FAMILY]: verifySparse },
  verify: ({ shapes, families }) =>
    demand(shapes === undefined || String(families) === NATURAL_FAMILY, 'only a natural vector has shapes'),
};

const describedSuite = quadricSuite(INTERSECTION);

export const intersectionSuite: Suite<QuadricQuestion> = {
  ...describedSuite,
  quickDrawing: QUICK_INTERSECTION_DRAWING,
  // The first release had fewer configurations of natural pairs.
  firstDrawing: {
    ...describedSuite.firstDrawing,
    canDraw: (type, family) =>
      family === NATURAL_FAMILY
        ? wasNaturalType(type)
        : family !== SPARSE_FAMILY && describedSuite.canDraw(type, family),
    draw: (random, type, family) =>
      drawingWith(wasNaturalType, drawFirstNaturalCase)(random, typeById(type).type, family),
  },
  acquit(item, reply, declared) {
    // Only the affine counts take time to grade, and only where the case does not have them.
    if (reply.affine === undefined || item.facts?.affine !== undefined) return undefined;
    const verdict = describedSuite.grade(withSharedCounts(item), reply, declared);
    return verdict.outcome === 'correct' ? verdict : undefined;
  },
  typeNamed: (word) => (/^\d+$/.test(word) ? TYPE_IDS[Number(word) - 1] : undefined),
  acceptsType: ({ pencils }, type) => pencils?.includes(typeById(type).pencil) ?? true,
  setsAside: ({ tolerance }, item) => tolerance !== undefined && hasGapBelow(item, tolerance),
  familiesWithGap: [NATURAL_FAMILY],
};
