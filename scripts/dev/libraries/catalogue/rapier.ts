import { adapterRun, causesIn, type OutsideLibrary } from './library.ts';

const cause = causesIn('faults.mjs');
const HALF_SPACE = cause('a half-space as the second solid', 'a ball that rests on the ground');
const TOUCHING = cause('normals at a touch', 'a capsule that stands on a cylinder');
const ZERO_DEPTH = cause('depths of zero', 'two cylinders in one place');
const TRIANGLES = cause('very large triangles', 'a cone whose tip is 0.05 below a triangle');
const NOT_UNIT = cause(
  'a direction not of unit length',
  'a ray from the middle of a hollow cylinder, with a direction of length 2',
);
const SHORT = cause('a short direction', 'a ray that starts in a solid cylinder');
const FAR = cause('a far origin', 'a ray that passes a unit ball at 2 from its centre');

export const RAPIER_LIBRARY: OutsideLibrary = {
  command: 'rapier',
  title: 'Rapier',
  source: { name: 'rapier', npmPackage: '@dimforge/rapier3d-compat', version: '0.21.0' },
  faultPrograms: ['faults'],
  runs: [
    adapterRun(['overlap'], 'overlap alone', { causes: [[TRIANGLES, 1]] }),
    adapterRun(['solids'], 'contacts', {
      causes: [
        [HALF_SPACE, 245],
        [TOUCHING, 181],
        [ZERO_DEPTH, 17],
        [TRIANGLES, 6],
      ],
      untraced: 11,
    }),
    adapterRun(['motion'], 'casts', { causes: [[TRIANGLES, 5]] }),
    adapterRun(['rays'], 'solid', {
      causes: [
        [SHORT, 18],
        [FAR, 4],
      ],
      untraced: 2,
    }),
    adapterRun(['hollow-rays'], 'hollow', {
      causes: [
        [NOT_UNIT, 196],
        [FAR, 3],
      ],
      untraced: 5,
    }),
  ],
};
