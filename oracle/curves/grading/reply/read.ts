import { ArcTree } from './arc-tree.ts';
import type { BezierArc } from './bezier-arcs.ts';
import { type ConversionTerms, toBezierArcs } from './convert.ts';
import type { ReplyPiece } from './pieces.ts';

/** A reply as the rules see it. */
export interface ConvertedReply {
  /** The arcs of each piece, in order. */
  readonly pieces: readonly (readonly BezierArc[])[];
  /** The same arcs in one list. */
  readonly arcs: readonly BezierArc[];
  readonly tree: ArcTree;
  /** Whether any piece is a polyline. */
  readonly hasChords: boolean;
  readonly coincident: boolean;
}

/** The pieces must be well formed, as `problemWithPieces` tells. */
export function convertReply(
  curves: readonly ReplyPiece[],
  coincident: boolean,
  terms: ConversionTerms,
): ConvertedReply {
  const pieces = curves.map((piece) => toBezierArcs(piece, terms));
  const arcs: BezierArc[] = [];
  for (const piece of pieces) for (const arc of piece) arcs.push(arc);
  return {
    pieces,
    arcs,
    tree: new ArcTree(arcs),
    hasChords: pieces.some(([arc]) => arc?.isChord),
    coincident,
  };
}
