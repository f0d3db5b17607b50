// How two solids lie to each other. Every step is written once against support functions, and has a folder:
//
//   scene/         the solids in integers, their Minkowski difference, and the gap along a direction
//   cores/         the same in doubles, with the bounds on rounding
//   descent/       a local search for the direction of the largest gap, and its witness points
//   penetration/   searches over all directions, for the depth of an overlap
//   distance/      the proven bounds on the signed distance that those two give
//   relation/      the exact sign of the distance, where the bounds hold zero
//   motion/        whether a moving solid hits, and the time and place of its impact
//   certificate/   the proof as text that a user can check
//
// filter/ stands apart, and `collide` does not use it. It bounds a distance from doubles alone, for the fuzzer.
import { InputError, quoted, within } from '../errors/input-error.ts';
import type { Coefficient, ReadOptions } from '../notation/read.ts';
import { readNumbers, readSolid, type SolidInput } from '../notation/read-solid.ts';
import { type Collision, collideSolids } from './collision.ts';

export { type Collision, collideSolids, collisionIn, outcomeOfMotion } from './collision.ts';
export {
  pointsFromCentre,
  refinedSeparationOf,
  type Separation,
  separationOf,
} from './distance/separation.ts';
export type { Impact } from './motion/impact.ts';
export { type Motion, relationAt, sceneAt, sceneUntil } from './motion/motion.ts';
export { meetsBy } from './motion/swept-test.ts';
export { firstContact, TIME_ERROR } from './motion/time-of-impact.ts';
export type { Relation } from './relation/relation.ts';
export { gapAlong } from './scene/gap.ts';
export { differenceAtRest } from './scene/minkowski.ts';
export type { Scene } from './scene/scene.ts';

export interface CollideOptions extends Pick<ReadOptions, 'doubles'> {
  /** That of the second solid, from time 0 to 1. */
  readonly velocity?: readonly Coefficient[];
  /** Adds the certificate. */
  readonly explain?: boolean;
}

const OPTION_NAMES = ['velocity', 'explain', 'doubles'];

function settingsOf(options: CollideOptions | readonly Coefficient[]): CollideOptions {
  if (typeof options !== 'object' || options === null)
    throw new InputError('expected options, or a velocity');
  if ('length' in options) return { velocity: options };
  const unknown = Object.keys(options).find((name) => !OPTION_NAMES.includes(name));
  if (unknown !== undefined)
    throw new InputError(`unknown option ${quoted(unknown)}; the options are ${OPTION_NAMES.join(', ')}`);
  return options;
}

/**
 * How two solids lie: apart, touching or overlapping, exactly, and their signed distance within proven bounds.
 * @throws InputError if an argument is no solid, or is past a limit.
 */
export function collide(
  first: SolidInput,
  second: SolidInput,
  options: CollideOptions | readonly Coefficient[] = {},
): Collision {
  const settings = settingsOf(options);
  const { velocity, explain } = settings;
  return collideSolids(
    within('first solid', () => readSolid(first, settings)),
    within('second solid', () => readSolid(second, settings)),
    velocity === undefined ? undefined : within('velocity', () => readNumbers(velocity, 3, settings)),
    explain,
  );
}
