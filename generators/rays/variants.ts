// Variants of a ray and its shape: others of the same type, by similarities that are exact in doubles. Even an exact touch
// stays one. The axes are permuted and reflected, the whole is scaled, each primitive is described anew by its own
// symmetries, and the parts change places. So a program takes other branches, and its roundings fall otherwise.
import type { Floats } from '../../oracle/float/vectors.ts';
import { everyLengthOf } from '../../oracle/shapes/lengths.ts';
import { AXIS_MAPS, type AxisMap, keepsZAxis, mappedByAxes } from '../kinds/index.ts';
import { isScalable } from '../numbers.ts';
import type { Random } from '../random.ts';
import { drawImageOfShape } from '../shapes/index.ts';
import type { ShapeAndRay } from './simplify.ts';

export interface RayVariantLimits {
  /** Whether a number may get more significant bits. */
  readonly mayLengthen: boolean;
  /** Whether whole numbers must stay whole. */
  readonly staysWhole: boolean;
  /** Whether the direction must keep its length. */
  readonly keepsSpeed: boolean;
}

const MAPS_KEEPING_Z = AXIS_MAPS.filter(keepsZAxis);

/** They are near 1, so that a case stays in the range of sizes that its family names. */
const POWERS_OF_TWO = [1 / 2, 1, 2];
/** Unlike a power of two, an odd factor changes the digits. */
const ALL_SCALES = [1 / 2, 5 / 8, 3 / 4, 7 / 8, 1, 5 / 4, 3 / 2, 7 / 4, 2];
const WHOLE_SCALES = [1, 2, 3];

/** Veltkamp's factor for the leading 47 bits. That leaves room for the square of a scale, which is at most 49 times a power of two. */
const SPLITTER = 2 ** 6 + 1;
const hasBitsToSpare = (value: number) => SPLITTER * value - (SPLITTER * value - value) === value;

function scalesFor({ shape, origin, direction, limit }: ShapeAndRay, limits: RayVariantLimits): Floats {
  const holdsForAll = (holds: (value: number) => boolean) =>
    holds(limit) && origin.every(holds) && direction.every(holds) && everyLengthOf(shape, holds);
  if (!holdsForAll(isScalable)) return [1];
  const mayLengthen = limits.mayLengthen && holdsForAll(hasBitsToSpare);
  const scales = mayLengthen ? ALL_SCALES : POWERS_OF_TWO;
  return limits.staysWhole ? WHOLE_SCALES.filter((scale) => mayLengthen || scale !== 3) : scales;
}

/** Prepares to draw variants. The ray of each is the image of the original's, up to the same point. */
export function rayVariantsOf(
  original: ShapeAndRay,
  limits: RayVariantLimits,
): (random: Random) => ShapeAndRay {
  const scales = scalesFor(original, limits);

  function variantUnder(random: Random, axes: AxisMap): ShapeAndRay {
    const scale = random.pick(scales);
    const shape = drawImageOfShape(random, original.shape, axes, scale);
    if (shape === undefined) return variantUnder(random, random.pick(MAPS_KEEPING_Z));
    // Either the direction is scaled with the shape and every t stays, or it keeps its length and every t is scaled.
    const speed = limits.keepsSpeed || random.oneIn(2) ? 1 : scale;
    return {
      shape,
      origin: mappedByAxes(axes, original.origin, scale),
      direction: mappedByAxes(axes, original.direction, speed),
      limit: original.limit * (scale / speed),
    };
  }
  return (random) => variantUnder(random, random.pick(AXIS_MAPS));
}
