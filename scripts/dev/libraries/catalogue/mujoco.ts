import { MUJOCO } from '../programs/cpp.ts';
import { causesIn, type OutsideLibrary } from './library.ts';

const cause = causesIn('faults.cpp');
const FAR = cause('a far origin', 'an origin 1e8 away');
const SHORT = cause('a short direction', 'a direction of length 1e-8');

export const MUJOCO_LIBRARY: OutsideLibrary = {
  command: 'mujoco',
  title: 'MuJoCo',
  source: MUJOCO,
  faultPrograms: ['faults'],
  runs: [
    {
      name: 'rays',
      setting: 'none to choose',
      adapter: ['adapter'],
      causes: [
        [FAR, 12],
        [SHORT, 10],
      ],
    },
  ],
};
