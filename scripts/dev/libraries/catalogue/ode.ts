import { ODE } from '../programs/cpp.ts';
import { causesIn, type OutsideLibrary } from './library.ts';

const cause = causesIn('faults.cpp');
const CAPSULE = cause('the way out of a capsule', 'a ray from the middle of a capsule, out through a cap');
const FAR = cause('a far origin', 'a ray that passes a unit sphere at 1.2 from its centre');

export const ODE_LIBRARY: OutsideLibrary = {
  command: 'ode',
  title: 'ODE',
  source: ODE,
  faultPrograms: ['faults'],
  runs: [
    {
      name: 'rays',
      setting: 'defaults',
      adapter: ['adapter'],
      causes: [
        [CAPSULE, 8],
        [FAR, 14],
      ],
    },
  ],
};
