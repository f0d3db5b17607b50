import { classify } from '../classify.ts';
import { type QuadricInput, readPair } from '../notation/read.ts';
import { affineComponents } from './components.ts';
import type { Affine } from './counts.ts';

/** What two quadrics have in common in ordinary 3D space: how many lines, ellipses, points and so on. */
export function affine(a: QuadricInput, b: QuadricInput): Affine {
  const pair = readPair(a, b);
  return affineComponents(...pair, classify(...pair));
}
