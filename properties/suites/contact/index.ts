// The suite `contact`: how an ellipsoid lies against another quadric.

import { demand } from '../../../corpus/witness/arithmetic.ts';
import { checkContactWitness, type StoredContactWitness } from '../../../corpus/witness/contact/index.ts';
import { canDrawContact, drawContact, drawSmallEllipsoid } from '../../../generators/contact/draw.ts';
import { CONTACT_EXAMPLES } from '../../../generators/contact/examples.ts';
import {
  canDrawShaped,
  drawShaped,
  equatorialExamples,
  isShapedFamily,
  SHAPED_FAMILIES,
} from '../../../generators/contact/shaped.ts';
import { similarity } from '../../../generators/maps.ts';
import { AFFINE_FAMILIES } from '../../../generators/quadrics/placement.ts';
import { drawSparseQuadric } from '../../../generators/quadrics/sparse.ts';
import {
  CONTACT_TYPES,
  type ContactType,
  oppositeSide,
  splitContactType,
} from '../../../oracle/contact/common/types.ts';
import { CONTACT_METHODS, NESTING_METHODS, SMALLNESS_METHODS } from '../../../oracle/contact/index.ts';
import { constructed } from '../quadrics/constructed.ts';
import { onQuadrics } from '../quadrics/definition/description.ts';
import { crossChecked, restating } from '../quadrics/definition/fact.ts';
import { quadricSuite } from '../quadrics/index.ts';
import { byAffineMap, scaling } from '../quadrics/laws.ts';
import { CONTACT_PROSE } from './prose.ts';
import { takingShapes, withShapes } from './shapes.ts';
import { CONTACT_TOLERANCE } from './tolerance.ts';

const AFFINE_INVARIANTS = ['type', 'contact', 'side', 'nesting'];

/** The vectors of each type in a family, where that is not the usual 26. Released ids stay, so these may only rise. */
const CORPUS_DRAWS: Readonly<Record<string, number>> = {
  rigid: 65,
  large: 12,
  planes: 60,
  spheres: 25,
  spheroids: 45,
  ellipsoids: 20,
  'principal-axis': 45,
};

export const CONTACT = constructed({
  name: 'contact',
  quadrics: 2,
  prose: CONTACT_PROSE,
  types: CONTACT_TYPES,
  families: [...AFFINE_FAMILIES, ...SHAPED_FAMILIES],
  methods: onQuadrics(CONTACT_METHODS),
  facts: {
    contact: restating((type: ContactType) => splitContactType(type).contact),
    side: restating((type: ContactType) => splitContactType(type).side),
    small: crossChecked(onQuadrics(SMALLNESS_METHODS)),
    nesting: crossChecked(onQuadrics(NESTING_METHODS), { describe: String }),
  },
  tolerance: CONTACT_TOLERANCE,
  laws: [
    { name: 'affine map', keeps: AFFINE_INVARIANTS, change: byAffineMap },
    {
      name: 'rigid motion and uniform scaling',
      keeps: [...AFFINE_INVARIANTS, 'small'],
      change: (r) => ({ congruence: similarity(r, r.int(1, 3)) }),
    },
    { name: 'scaling', keeps: [...AFFINE_INVARIANTS, 'small'], change: scaling(0n, 1n) },
    {
      name: 'negation',
      keeps: ['contact', 'small', 'nesting'],
      changes: { type: oppositeSide, side: oppositeSide },
      change: scaling(1n, -1n),
    },
  ],
  canDraw: (type, family) =>
    isShapedFamily(family) ? canDrawShaped(type, family) : canDrawContact(type, family),
  construct: (random, type, family) =>
    isShapedFamily(family) ? withShapes(drawShaped(random, type, family)) : drawContact(random, type, family),
  drawSmall: (random) => ({ a: drawSmallEllipsoid(random), b: drawSparseQuadric(random) }),
  checkWitness: (quadrics, type, witness: StoredContactWitness, facts) =>
    checkContactWitness(quadrics, type, witness, facts?.small, facts?.nesting),
  witnessFields: ['margin multiplier points quadrics'],
  familyChecks: { planes: ({ shapes }) => shapes?.[1].kind === 'plane' },
  verify({ facts, families, shapes }) {
    demand(facts?.small !== undefined, 'its fact small is missing');
    demand(
      families.some(isShapedFamily) === (shapes !== undefined),
      'its family and its shapes do not go together',
    );
  },
  corpusDraws: (family, type) =>
    type === 'tangent-zero' && isShapedFamily(family) ? 10 : (CORPUS_DRAWS[family] ?? 26),
  fixedCases: () =>
    [...equatorialExamples()].map((built) => ({
      suite: 'contact',
      type: 'none-positive',
      families: ['spheroids'],
      ...withShapes(built),
    })),
  stored: ['small'],
  examples: CONTACT_EXAMPLES,
});

const suite = takingShapes(quadricSuite(CONTACT));

export const contactSuite: typeof suite = {
  ...suite,
  // The first release had no shaped families.
  firstDrawing: {
    ...suite.firstDrawing,
    draw: (random, type, family) =>
      suite.draw(
        random,
        type,
        family ?? random.pick(AFFINE_FAMILIES.filter((name) => suite.canDraw(type, name))),
      ),
  },
};
