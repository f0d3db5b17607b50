import type { Quadric } from '../exact/quadric.ts';
import { InputError, within } from '../input-error.ts';
import { type QuadricInput, readQuadric } from '../notation/read.ts';
import { requireSurface } from '../surface/by-inertia.ts';
import { againstPlane } from './discriminants.ts';
import { asEllipsoid } from './ellipsoid.ts';
import { contact } from './index.ts';
import { type ContactKind, partsOf } from './types.ts';

/** The closed half-space in which the plane's left side less its right side has the given sign. */
export interface Bound {
  readonly plane: QuadricInput;
  readonly side: 'positive' | 'negative';
}

/** The part of a quadric that lies within all its bounds. */
export interface Piece {
  readonly name?: string;
  readonly quadric: QuadricInput;
  readonly bounds?: readonly Bound[];
}

/** "possible" means contact with the whole quadric, perhaps only where it is cut away. */
export type PieceContactKind = ContactKind | 'possible';

export interface PieceContact {
  readonly name: string;
  readonly zone: 'inside' | 'outside' | 'straddling';
  readonly contact: PieceContactKind;
  readonly small: boolean;
}

export interface ModelContact {
  readonly contact: PieceContactKind;
  readonly pieces: readonly PieceContact[];
}

/** Algorithm 1. An ellipsoid that touches the plane from outside still reaches the piece's rim. */
function zoneOf(ellipsoid: Quadric, { plane, side }: Bound): PieceContact['zone'] {
  if (side !== 'positive' && side !== 'negative')
    throw new InputError('the side must be "positive" or "negative"');
  const boundary = readQuadric(plane);
  requireSurface(boundary, 'plane', 'it');
  const found = partsOf(againstPlane(ellipsoid, boundary));
  if (found.side === side) return 'inside';
  return found.contact === 'none' ? 'outside' : 'straddling';
}

/** Algorithm 2, with the general method in place of Corollary 10 so that no piece needs smallness. */
function contactWithPiece(ellipsoid: Quadric, { quadric, bounds = [] }: Piece, name: string): PieceContact {
  const zones = bounds.map((bound, i) => within(`bound ${i + 1}`, () => zoneOf(ellipsoid, bound)));
  const zone = zones.includes('outside') ? 'outside' : zones.includes('straddling') ? 'straddling' : 'inside';
  const { contact: whole, small } = contact(ellipsoid, readQuadric(quadric));
  if (zone === 'outside' || whole === 'none') return { name, zone, contact: 'none', small };
  return { name, zone, contact: zone === 'inside' ? whole : 'possible', small };
}

/** "possible" outranks "tangent", which would claim that nothing is crossed. */
const STRONGEST_FIRST: readonly PieceContactKind[] = ['transversal', 'possible', 'tangent'];

/** Contact between an ellipsoid and a model made of quadrics parted by planes. */
export function modelContact(
  ellipsoid: QuadricInput,
  model: { readonly pieces: readonly Piece[] },
): ModelContact {
  const inside = asEllipsoid(within('the ellipsoid', () => readQuadric(ellipsoid)));
  if (!Array.isArray(model?.pieces)) throw new InputError('a model needs a list of pieces');
  const pieces = model.pieces.map((piece: Piece, i) =>
    within(`piece ${i + 1}`, () => contactWithPiece(inside, piece, piece.name ?? `piece ${i + 1}`)),
  );
  return {
    contact: STRONGEST_FIRST.find((kind) => pieces.some((piece) => piece.contact === kind)) ?? 'none',
    pieces,
  };
}
