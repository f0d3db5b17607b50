import type { SurfaceType } from '../../../oracle/surface/classification/types.ts';
import type { Prose } from '../quadrics/definition/description.ts';

const REAL_POINTS: Readonly<Record<SurfaceType, string>> = {
  empty: 'the empty set',
  point: 'a single point',
  line: 'a single line',
  plane: 'a plane, from an equation of degree 1',
  'double-plane': 'a plane that counts twice, as in x^2 = 0',
  'parallel-planes': 'two parallel planes',
  'intersecting-planes': 'two planes that cross',
  'parabolic-cylinder': 'a parabolic cylinder',
  'elliptic-cylinder': 'an elliptic cylinder',
  'hyperbolic-cylinder': 'a hyperbolic cylinder',
  'elliptic-cone': 'an elliptic cone',
  'elliptic-paraboloid': 'an elliptic paraboloid',
  'hyperbolic-paraboloid': 'a hyperbolic paraboloid',
  'hyperboloid-one-sheet': 'a hyperboloid of one sheet',
  'hyperboloid-two-sheets': 'a hyperboloid of two sheets',
  ellipsoid: 'an ellipsoid',
  'all-space': 'all of space',
};

export const SURFACE_PROSE: Prose<SurfaceType> = {
  subject: 'a quadric surface',
  task: 'The question was which kind of surface an equation of degree at most 2 describes.',
  meaningOf: (type) => `the real solutions form ${REAL_POINTS[type]}`,
  facts: {},
  withinTolerance: 'Each coefficient may change by the tolerance times the largest coefficient.',
};
