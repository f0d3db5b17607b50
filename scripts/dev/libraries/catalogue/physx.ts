import { adapterRun, causesIn, type OutsideLibrary } from './library.ts';

const cause = causesIn('calls.mjs');
const AXES = cause('coinciding axes', 'two capsules on one axis');
const CENTRES = cause('a box with a shared centre', 'a ball at the centre of a cube');
const MESH = cause('a box swept past a mesh', 'a cube that passes a triangle at 0.7');
const PRECISE = cause('normals of the precise sweep', 'a cube that lands flat on another');
const CORES = cause('normals of convex cores', 'a ray at the side of a cylinder of radius 1');

export const PHYSX_LIBRARY: OutsideLibrary = {
  command: 'physx',
  title: 'PhysX',
  source: { name: 'physx', npmPackage: 'physx-js-webidl', version: '2.7.3' },
  faultPrograms: ['faults'],
  runs: [
    adapterRun(['solids'], 'defaults', {
      causes: [
        [AXES, 7],
        [CENTRES, 9],
      ],
      untraced: 1,
    }),
    adapterRun(['motion'], 'defaults', { causes: [[MESH, 2]] }),
    adapterRun(['precise-motion'], 'precise sweep', {
      causes: [
        [MESH, 2],
        [PRECISE, 2],
      ],
    }),
    adapterRun(['rays'], 'defaults', { causes: [[CORES, 7]] }),
  ],
};
