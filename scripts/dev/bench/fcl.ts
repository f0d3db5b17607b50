import { type PlacedSolid, sizesOf } from '../../../oracle/shapes/solid.ts';
import { FCL } from '../libraries/programs/cpp.ts';
import { timesInLibrary } from './outside-library.ts';

/** fcl-time.cpp reads three sizes for every kind, in the order of its fields, and ignores those that it lacks. */
const lineOf = (solid: PlacedSolid) =>
  [solid.kind, ...[...sizesOf(solid), 0, 0].slice(0, 3), ...solid.centre, ...solid.rotation].join(' ');

/** Microseconds for each pair of bounded solids, or NaN where FCL fails. Undefined without FCL. */
export const timesInFcl = (pairs: readonly (readonly PlacedSolid[])[]): Promise<number[] | undefined> =>
  timesInLibrary(
    { title: 'FCL', library: FCL, program: 'fcl-time' },
    pairs.map((pair) => pair.map(lineOf).join('\n')),
  );
