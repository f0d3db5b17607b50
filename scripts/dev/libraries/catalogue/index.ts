import { BULLET_LIBRARY } from './bullet.ts';
import { FCL_LIBRARY } from './fcl.ts';
import { JOLT_LIBRARY } from './jolt.ts';
import type { OutsideLibrary } from './library.ts';
import { MANIFOLD_LIBRARY } from './manifold.ts';
import { MUJOCO_LIBRARY } from './mujoco.ts';
import { OCCT_INTERSECTORS } from './occt.ts';
import { OCCT_BOOLEANS } from './occt-booleans.ts';
import { ODE_LIBRARY } from './ode.ts';
import { PHYSX_LIBRARY } from './physx.ts';
import { RAPIER_LIBRARY } from './rapier.ts';

/** In the order of docs/libraries.md. */
export const OUTSIDE_LIBRARIES: readonly OutsideLibrary[] = [
  FCL_LIBRARY,
  BULLET_LIBRARY,
  RAPIER_LIBRARY,
  JOLT_LIBRARY,
  PHYSX_LIBRARY,
  MUJOCO_LIBRARY,
  ODE_LIBRARY,
  OCCT_INTERSECTORS,
  OCCT_BOOLEANS,
  MANIFOLD_LIBRARY,
];
