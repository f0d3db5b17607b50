// What the answer of `surface` says beyond the type.
import { describeSurface } from '../../oracle/surface/measures/words.ts';
import type { SurfaceAnswer } from '../../oracle/surface/surface.ts';

/** The nearby quadric if there is one, since the exact one's sizes are then an accident of rounding. */
export function measuresInWords({ near, shape, ...measures }: SurfaceAnswer): string {
  if (near !== undefined)
    return `nearly ${near.description}, after a change of ${near.change.toExponential()}`;
  return shape && measures.centre ? describeSurface({ shape, ...measures }) : '';
}
