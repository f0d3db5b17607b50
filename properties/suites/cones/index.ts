// The suite `cones`: whether two cones are apart, touch or meet.

import { checkConesWitness } from '../../../corpus/witness/cones/index.ts';
import { CONE_FAMILIES, canDrawCones, drawCones, drawSmallCone } from '../../../generators/cones/draw.ts';
import { CONE_EXAMPLES } from '../../../generators/cones/examples.ts';
import { CONE_METHODS } from '../../../oracle/cones/index.ts';
import { CONE_TYPES, isSeparate, relationOf } from '../../../oracle/cones/types.ts';
import { constructed } from '../quadrics/constructed.ts';
import { onQuadrics } from '../quadrics/definition/description.ts';
import { restating } from '../quadrics/definition/fact.ts';
import { byAffineMap, scaling, swap } from '../quadrics/laws.ts';
import { CONES_PROSE } from './prose.ts';
import { CONES_TOLERANCE } from './tolerance.ts';

const ALL = ['type', 'separate', 'relation'];

export const CONES = constructed({
  name: 'cones',
  quadrics: 2,
  prose: CONES_PROSE,
  types: CONE_TYPES,
  families: CONE_FAMILIES,
  methods: onQuadrics(CONE_METHODS),
  facts: { separate: restating(isSeparate), relation: restating(relationOf) },
  stored: [],
  tolerance: CONES_TOLERANCE,
  laws: [
    { name: 'affine map', keeps: ALL, change: byAffineMap },
    { name: 'swap', keeps: ALL, change: swap },
    { name: 'scaling', keeps: ALL, change: scaling(0n, 0n) },
  ],
  canDraw: canDrawCones,
  construct: drawCones,
  drawSmall: (random) => ({ a: drawSmallCone(random), b: drawSmallCone(random) }),
  checkWitness: checkConesWitness,
  witnessFields: ['blocks cuts factors intersection singularBlock'],
  // Such cones come from a pencil near a boundary. If only its basis showed that, the cones have replaced it, and so
  // the usual check does not apply.
  familyChecks: { 'near-boundary': () => true },
  corpusDraws: (family) => (family === 'large' ? 12 : family === 'near-boundary' ? 25 : 56),
  examples: CONE_EXAMPLES,
});
