// The limits of `contact --model`. Its time depends on the pieces, their bounds and the length of their numbers
// together, so one limit is on an estimate of the work. The estimate only admits a model; it decides no answer.
import { InputError, within } from '../errors/input-error.ts';
import { rank } from '../exact/matrices.ts';
import { coefficientBits, type Quadric } from '../geometry/quadric.ts';
import { asEllipsoid } from './common/ellipsoid.ts';
import { type Piece, zoneOf } from './model.ts';

/** A piece that is cut by a bound takes about ten seconds at this size, and three times as long at twice the size. */
const MAX_CUT_BITS = 32_768;
/** A unit of work took about a millisecond where the constants below were measured. */
const MAX_MODEL_WORK = 300_000;

/** A piece whose quadric and planes have been read. */
export interface ExactPiece extends Piece {
  readonly quadric: Quadric;
  readonly bounds: readonly { readonly plane: Quadric; readonly side: 'positive' | 'negative' }[];
}

const WORK_OF_CONTACT = 2;
const WORK_OF_CURVE = 8;
const WORK_OF_BOUND = 1;

/** The work on a piece with so many bounds, however short its numbers are. */
const leastWork = (bounds: number): number =>
  WORK_OF_CONTACT + (bounds > 0 ? WORK_OF_CURVE + bounds * WORK_OF_BOUND : 0);

/**
 * The work on a piece if every bound cuts it. The powers and factors are fitted to measured times; docs/reference/input.md gives
 * some. Long planes cost far more on a piece of the ellipsoid's own surface, which is clipped as an area.
 */
function workOn(ellipsoid: Quadric, { quadric, bounds }: ExactPiece): number {
  const size = coefficientBits(ellipsoid, quadric) / 1000;
  const contact = leastWork(bounds.length) + 17 * size ** 1.35;
  if (bounds.length === 0) return contact;
  const factor = rank([ellipsoid, quadric]) === 1 ? 14 : 0.25;
  const planes = bounds.reduce((sum, { plane }) => sum + factor * (coefficientBits(plane) / 1000) ** 1.3, 0);
  return contact + (70 + 12 * bounds.length) * size ** 1.5 + planes;
}

function requireWork(work: number, pieces: number): void {
  if (work <= MAX_MODEL_WORK) return;
  throw new InputError(
    `the model is past the limit on work, about five minutes, at piece ${pieces}; split it, or use fewer bounds or shorter numbers`,
  );
}

function requireCutSize(ellipsoid: Quadric, { quadric, bounds }: ExactPiece): void {
  const bits = coefficientBits(ellipsoid, quadric);
  if (bits <= MAX_CUT_BITS) return;
  const inside = asEllipsoid(ellipsoid);
  const zones = bounds.map((bound, i) => within(`bound ${i + 1}`, () => zoneOf(inside, bound)));
  if (zones.includes('straddling') && !zones.includes('outside'))
    throw new InputError(
      `a coefficient of it or of the ellipsoid has ${bits} bits, past the limit of ${MAX_CUT_BITS} where a bound cuts the ellipsoid`,
    );
}

/** Reads each piece with `read`, and stops as soon as it is clear that the model is past a limit. */
export function piecesWithinLimits(
  ellipsoid: Quadric,
  pieces: readonly Piece[],
  read: (piece: Piece, index: number) => ExactPiece,
): ExactPiece[] {
  // Counting the bounds is quicker than reading them.
  let least = 0;
  for (const [i, { bounds = [] }] of pieces.entries()) {
    least += leastWork(bounds.length);
    requireWork(least, i + 1);
  }
  let work = 0;
  return pieces.map((piece, i) => {
    const exact = within(`piece ${i + 1}`, () => read(piece, i));
    work += workOn(ellipsoid, exact);
    requireWork(work, i + 1);
    within(`piece ${i + 1}`, () => requireCutSize(ellipsoid, exact));
    return exact;
  });
}
