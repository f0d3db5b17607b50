import { FCL } from '../programs/cpp.ts';
import { adapterRun, causesIn, type OutsideLibrary } from './library.ts';

const cause = causesIn('faults.cpp');
const CONE = cause('a cone and a half-space', 'a cone whose tip is in z >= 2');
const HALF_SPACES = cause('opposite half-spaces', 'z >= 0 and z <= 1');
const INEXACT = cause('inexact distances', "a cylinder above a cone's apex");
const CHECKS = cause('failed internal checks', "an ellipsoid that touches a cone's rim");
const STALLS = cause('stalls', 'two spheres with one centre');
const SIGN = cause('the sign of the depth', 'a cylinder that is sunk in a box');
const TOUCHING = cause('aborts at a touch', 'a cylinder that touches a box');
const MISSED = cause('missed impacts', 'a capsule that touches another and moves into it');

const OVERLAP = {
  causes: [
    [CONE, 4],
    [HALF_SPACES, 19],
  ],
} as const;

export const FCL_LIBRARY: OutsideLibrary = {
  command: 'fcl',
  title: 'FCL',
  source: FCL,
  faultPrograms: ['faults'],
  runs: [
    adapterRun(['libccd', 'overlap'], 'libccd, overlap alone', OVERLAP),
    adapterRun(['libccd', 'solids'], 'libccd, signed distance', {
      dependsOnSpeed: true,
      causes: [[CONE, 29], [HALF_SPACES, 19], [INEXACT, 74], [CHECKS, 29], [STALLS]],
    }),
    adapterRun(['libccd', 'motion'], 'libccd', {
      causes: [
        [MISSED, 6],
        [CHECKS, 2],
      ],
      untraced: 2,
    }),
    adapterRun(['indep', 'overlap'], 'indep, overlap alone', OVERLAP),
    adapterRun(['indep', 'solids'], 'indep, signed distance', {
      causes: [
        [CONE, 29],
        [HALF_SPACES, 19],
        [SIGN, 760],
        [TOUCHING, 502],
      ],
      untraced: 2,
    }),
    adapterRun(['indep', 'motion'], 'indep', { causes: [[MISSED, 1]] }),
  ],
};
