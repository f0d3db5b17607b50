import { BULLET } from '../programs/cpp.ts';
import { adapterRun, causesIn, type OutsideLibrary } from './library.ts';

const cause = causesIn('faults.cpp');
const OVERLAPS = cause('depths and points of overlaps', 'a capsule that is sunk in a box');
const HULLS = cause('normals of touching hulls', 'two tetrahedra that share a corner');

export const BULLET_LIBRARY: OutsideLibrary = {
  command: 'bullet',
  title: 'Bullet',
  source: BULLET,
  faultPrograms: ['faults'],
  runs: [
    adapterRun(['solids'], 'default margin', {
      causes: [
        [OVERLAPS, 7],
        [HULLS, 6],
      ],
    }),
    adapterRun(['solids', 'small-margin'], 'margin 0.001', {
      causes: [
        [OVERLAPS, 11],
        [HULLS, 9],
      ],
    }),
    adapterRun(['motion'], 'default margin'),
    adapterRun(['motion', 'small-margin'], 'margin 0.001'),
  ],
};
