// Grades a program's reply as a set of points. This is the second method for curves: it shares only arithmetic with
// `intersect`, so each tests the other. This file is its entry.
//
// 1. setting/ puts the two quadrics into floating point, for the searches.
// 2. reply/ converts every kind of piece into rational Bézier arcs, with a bound on the rounding.
// 3. true-points/ finds points on every piece of the true curve, by exact plane slices.
// 4. rules/ searches for points of the reply that are off the surfaces, and true points that the reply misses. A flaw
//    counts only when the witness checker has confirmed it.
// 5. filter/ spares the fuzzer the exact work on a slice, where floating point proves that the reply covers it.
export { uncoveredSlices } from './filter/covered-slices.ts';
export { type CurveJudgement, judgeCurves } from './judge.ts';
export { ArcTree } from './reply/arc-tree.ts';
export { type BezierArc, deviationFromChord, endOf, startOf, subdivide } from './reply/bezier-arcs.ts';
export { toBezierArcs } from './reply/convert.ts';
export { problemWithPieces, type ReplyPiece } from './reply/pieces.ts';
export { polylinesInBox } from './reply/polylines.ts';
export { type ConvertedReply, convertReply } from './reply/read.ts';
export { allowedAtCrossing } from './rules/missing.ts';
export { formatLength, formatPoint } from './rules/result.ts';
export type { CheckedQuestion } from './setting/checker.ts';
export { type CurveSetting, depthInRegion, prepareSetting } from './setting/setting.ts';
export { findTruePoints, type Shortcuts } from './true-points/find.ts';
