import { OCCT } from '../programs/cpp.ts';
import { causesIn, type OutsideLibrary } from './library.ts';

/** Volumes are costly to grade, so CI takes only these. */
export const QUICK_BOOLEAN_FAMILIES = ['example', 'tangent-point', 'several-tools', 'torus'];

const cause = causesIn('boolean-faults.cpp');
const RULING = cause(
  'a shared ruling',
  'Common of cones that share a ruling, one turned about it by 1e-6 degrees',
);
const TORUS = cause('a torus that touches along a circle', 'Common of a torus and a pipe that continues it');
const AXES = cause('axes that nearly coincide', 'Common of opposed cones whose axes are 1e-9 apart');
const VIVIANI = cause(
  'a near miss of a figure eight',
  "Common of a sphere and a cylinder that miss Viviani's curve by 0.001",
);
const PROBES = cause('misjudged points', 'a point in the void of a cube less its inscribed sphere');
const POLES = cause('poles and rims', 'Common of two spheres, one through the pole of the other');
const CENTROID = cause('a lost centroid', 'the centroid of a box less its middle');

export const OCCT_BOOLEANS: OutsideLibrary = {
  command: 'occt-booleans',
  title: 'Open CASCADE',
  source: OCCT,
  faultPrograms: ['boolean-faults'],
  runs: [
    {
      name: 'booleans',
      setting: 'defaults',
      adapter: ['booleans'],
      dependsOnSpeed: true,
      quickFamilies: QUICK_BOOLEAN_FAMILIES,
      causes: [[RULING, 11], [TORUS, 4], [AXES, 3], [VIVIANI, 2], [PROBES, 6], [POLES], [CENTROID]],
      noFault: 12,
      untraced: 15,
    },
    {
      name: 'fuzzy',
      setting: 'fuzzy value 1e-5',
      adapter: ['booleans', '--fuzzy', '1e-5'],
      dependsOnSpeed: true,
      quickFamilies: QUICK_BOOLEAN_FAMILIES,
      causes: [
        [RULING, 9],
        [TORUS, 3],
        [AXES, 3],
        [VIVIANI, 1],
        [PROBES, 5],
      ],
      noFault: 3,
      untraced: 17,
    },
  ],
};
