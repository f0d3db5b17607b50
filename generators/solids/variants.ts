// Variants of a case: others of the same type, by similarities that are exact in doubles. Even an exact touch stays one.
// The axes are permuted and reflected, the solids are scaled, shifted and swapped, and each is described anew by its own
// symmetries. So a program takes other branches and sums in another order, and its roundings fall otherwise.
import { type Floats, type Vec3, ZERO3 } from '../../oracle/float/vectors.ts';
import { everyLengthOf } from '../../oracle/shapes/lengths.ts';
import type { PlacedSolid } from '../../oracle/shapes/solid.ts';
import { AXIS_MAPS, type AxisMap, keepsZAxis, mappedByAxes } from '../kinds/index.ts';
import { isScalable } from '../numbers.ts';
import type { Random } from '../random.ts';
import { drawExactImage, exactSum } from './exact-images.ts';

/** As much of a case as its variants keep or change. */
export interface VariedCase {
  readonly suite: string;
  readonly type: string;
  readonly families: readonly string[];
  readonly solids: readonly PlacedSolid[];
  readonly velocity?: Floats;
}

/** Each solid of a variant is exactly one of the original's, under x ↦ scale · axes(x) + offset. */
export interface VariantLink {
  readonly original: VariedCase;
  readonly axes: AxisMap;
  /** It multiplies every distance. */
  readonly scale: number;
  readonly offset: Vec3;
  /** Whether the first solid is the image of the second. A normal and a velocity are then reversed. */
  readonly isSwapped: boolean;
  /** A further factor of the velocity. It is above 1 only for a hit, and below 1 only for a miss. */
  readonly speed: number;
}

export interface VariantLimits {
  /** Whether the program takes the two kinds in the other order. */
  readonly maySwap: boolean;
  /** Whether a number may get more significant bits. */
  readonly mayLengthen: boolean;
}

/** A link is no field of its case, so it is never stored or sent, and a changed copy of the case does not inherit it. */
const LINKS = new WeakMap<object, VariantLink>();

/** Where a variant came from, so that a costly fact need be found only once for each construction. */
export const linkOfVariant = (item: object): VariantLink | undefined => LINKS.get(item);

/** The normal of a variant, for one from the original's first solid to its second. */
export const normalInVariant = ({ axes, isSwapped }: VariantLink, normal: Floats): Vec3 =>
  mappedByAxes(axes, normal, isSwapped ? -1 : 1);

/** These say which of the solids moves. */
const FAMILIES_WITH_ROLES = ['ray', 'tunnelling', 'behind'];
/** These say what happens at time 1, which another speed would change. */
const FAMILIES_WITH_AN_END = ['late', 'just-missing'];
/** These have their centres in special places. */
const FAMILIES_IN_PLACE = ['off-centre'];

const MAPS_KEEPING_Z = AXIS_MAPS.filter(keepsZAxis);
/** They span two decades, so that variants of one gap fall on both sides of a threshold in a program. */
const POWERS_OF_TWO = [1 / 16, 1 / 8, 1 / 4, 1 / 2, 1, 2, 4, 8];
/** Unlike a power of two, a factor of 3 or 5 changes the digits. */
const OTHER_SCALES = [5 / 64, 3 / 16, 5 / 8, 3 / 2, 3, 5, 10];
const ALL_SCALES = [...POWERS_OF_TWO, ...OTHER_SCALES];
const SPEEDS = [1, 1, 2, 4];

const everyLength = ({ solids, velocity = [] }: VariedCase, holds: (length: number) => boolean): boolean =>
  velocity.every(holds) && solids.every((solid) => everyLengthOf(solid, holds));

const hasBitsToSpare = (length: number) =>
  !Number.isNaN(exactSum(2 * length, length) + exactSum(4 * length, length));

/** A small whole number along each axis, or 0 where that would round one of the centres. */
function drawOffset(random: Random, first: Vec3, second: Vec3): Vec3 {
  const along = (axis: number) => {
    const shift = random.int(-3, 3);
    return Number.isNaN(exactSum(first[axis], shift) + exactSum(second[axis], shift)) ? 0 : shift;
  };
  return [along(0), along(1), along(2)];
}

const shifted = (u: Vec3, offset: Vec3): Vec3 => [u[0] + offset[0], u[1] + offset[1], u[2] + offset[2]];

/** Prepares to draw variants of a case. They have no witness. */
export function exactVariantsOf(original: VariedCase, limits: VariantLimits): (random: Random) => VariedCase {
  const { suite, type, families, solids, velocity } = original;
  const isIn = (names: readonly string[]) => families.some((family) => names.includes(family));
  const mayScale = everyLength(original, isScalable);
  const scales = limits.mayLengthen && everyLength(original, hasBitsToSpare) ? ALL_SCALES : POWERS_OF_TWO;
  const maySwap = limits.maySwap && !isIn(FAMILIES_WITH_ROLES);
  const mayShift = limits.mayLengthen && !isIn(FAMILIES_IN_PLACE);
  const mayChangeSpeed = velocity !== undefined && mayScale && !isIn(FAMILIES_WITH_AN_END);

  function variantUnder(random: Random, axes: AxisMap): VariedCase {
    const scale = mayScale ? random.pick(scales) : 1;
    const centres = solids.map(({ centre }) => mappedByAxes(axes, centre, scale));
    const offset = mayShift && random.oneIn(2) ? drawOffset(random, centres[0], centres[1]) : ZERO3;
    const first = drawExactImage(random, solids[0], axes, scale, shifted(centres[0], offset));
    const second = first && drawExactImage(random, solids[1], axes, scale, shifted(centres[1], offset));
    if (first === undefined || second === undefined) return variantUnder(random, random.pick(MAPS_KEEPING_Z));

    const isSwapped = maySwap && random.oneIn(2);
    const images = isSwapped ? [second, first] : [first, second];
    // A longer way still has the hit, and a shorter way still has none.
    const change = mayChangeSpeed ? random.pick(SPEEDS) : 1;
    const speed = type === 'hit' ? change : 1 / change;
    const moved = velocity && mappedByAxes(axes, velocity, (isSwapped ? -scale : scale) * speed);
    const variant = moved
      ? { suite, type, families, solids: images, velocity: moved }
      : { suite, type, families, solids: images };
    LINKS.set(variant, { original, axes, scale, offset, isSwapped, speed });
    return variant;
  }
  return (random) => variantUnder(random, random.pick(AXIS_MAPS));
}
