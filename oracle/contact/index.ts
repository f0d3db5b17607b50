import { agreedAnswer } from '../cross-check.ts';
import { type QuadricInput, readPair } from '../notation/read.ts';
import { contactByType } from './by-type.ts';
import { contactByDiscriminants } from './discriminants.ts';
import { contactByFinsler } from './finsler.ts';
import { isSmall } from './smallness.ts';
import { type ContactKind, partsOf, type Side } from './types.ts';

export const CONTACT_METHODS = {
  finsler: contactByFinsler,
  dupont: contactByType,
  discriminants: contactByDiscriminants,
};

export interface Contact {
  /** Transversal where the other quadric changes sign on the ellipsoid, tangent where it only vanishes. */
  readonly contact: ContactKind;
  /** The sign of the other quadric on the ellipsoid's surface, zeros aside. */
  readonly side: Side;
  /** Whether no rigid placement makes the two meet in two curves. */
  readonly small: boolean;
}

/**
 * How a real ellipsoid lies against any quadric, exactly, by methods that must agree.
 * @throws InputError if the first argument is no real ellipsoid.
 */
export function contact(ellipsoid: QuadricInput, other: QuadricInput): Contact {
  const pair = readPair(ellipsoid, other);
  return { ...partsOf(agreedAnswer(CONTACT_METHODS, ...pair)), small: isSmall(...pair) };
}
