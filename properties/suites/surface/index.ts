// The suite `surface`: the affine type of one quadric.

import { checkSurfaceWitness } from '../../../corpus/witness/surface/index.ts';
import { AFFINE_FAMILIES } from '../../../generators/quadrics/placement.ts';
import { drawSparseQuadric } from '../../../generators/quadrics/sparse.ts';
import { canDrawSurface, drawSurface } from '../../../generators/surface/draw.ts';
import { SURFACE_EXAMPLES } from '../../../generators/surface/examples.ts';
import { SURFACE_TYPES } from '../../../oracle/surface/classification/types.ts';
import { SURFACE_METHODS } from '../../../oracle/surface/index.ts';
import { constructed } from '../quadrics/constructed.ts';
import { onQuadrics } from '../quadrics/definition/description.ts';
import { byAffineMap, scaling } from '../quadrics/laws.ts';
import { SURFACE_PROSE } from './prose.ts';
import { SURFACE_TOLERANCE } from './tolerance.ts';

export const SURFACE = constructed({
  name: 'surface',
  quadrics: 1,
  prose: SURFACE_PROSE,
  types: SURFACE_TYPES,
  families: AFFINE_FAMILIES,
  methods: onQuadrics(SURFACE_METHODS),
  facts: {},
  stored: [],
  tolerance: SURFACE_TOLERANCE,
  laws: [
    { name: 'affine map', keeps: ['type'], change: byAffineMap },
    { name: 'scaling', keeps: ['type'], change: scaling(0n) },
  ],
  canDraw: canDrawSurface,
  construct: drawSurface,
  drawSmall: (random) => ({ a: drawSparseQuadric(random) }),
  checkWitness: checkSurfaceWitness,
  witnessFields: ['quadrics'],
  corpusDraws: (family) => (family === 'large' ? 8 : 15),
  examples: SURFACE_EXAMPLES,
});
