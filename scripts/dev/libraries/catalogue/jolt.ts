import { adapterRun, causesIn, type OutsideLibrary } from './library.ts';

const cause = causesIn('faults.mjs');
const FLAT_HULLS = cause('flat hulls', 'a ball whose centre is a corner of a flat convex hull');
const SHALLOW = cause('shallow overlaps', 'two cones whose sides cross');
const PLANE = cause('a turned plane', 'a ball that is cast at the wall x = 0');
const NORMALS = cause('normals of impacts', 'a box that lands flat on a cylinder');
const FAR = cause('a far origin', 'a ray that passes 0.1 from a ball of radius 0.5');

export const JOLT_LIBRARY: OutsideLibrary = {
  command: 'jolt',
  title: 'Jolt',
  source: { name: 'jolt', npmPackage: 'jolt-physics', version: '1.1.2' },
  faultPrograms: ['faults'],
  runs: [
    adapterRun(['solids'], 'default convex radius', {
      causes: [
        [FLAT_HULLS, 2],
        [SHALLOW, 2],
      ],
    }),
    adapterRun(['solids-no-radius'], 'no convex radius', { causes: [[SHALLOW, 25]] }),
    adapterRun(['motion'], 'default convex radius', {
      causes: [
        [PLANE, 36],
        [NORMALS, 10],
      ],
    }),
    adapterRun(['rays'], 'solid', { causes: [[FAR]] }),
    adapterRun(['hollow-rays'], 'hollow', { causes: [[FAR]] }),
  ],
};
