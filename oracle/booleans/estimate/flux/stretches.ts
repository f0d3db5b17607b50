// Divides the sweep of one surface into stretches, in each of which the boundary's spans end on the same roots. They can
// change only where a root passes an end of the curve, where a cut is tangent to the curve, or where two cuts cross. All
// those values of u are found, and one curve between each two of them tells the spans. So no patch is too small to be seen.
import type { Integrand, Stretch } from '../numerics/quadrature.ts';
import type { SweptFace, TracedCut } from './face.ts';
import { type BoundarySpan, boundarySpansAt, positionOf } from './spans.ts';
import { sampleBetween } from './sweep.ts';

/** A range of u in which the spans end on the same roots. */
interface SpanRun {
  from: number;
  to: number;
  readonly spans: readonly BoundarySpan[];
}

const areSameSpans = (a: readonly BoundarySpan[], b: readonly BoundarySpan[]) =>
  a.length === b.length &&
  a.every(({ from, to, weight }, i) => from === b[i].from && to === b[i].to && weight === b[i].weight);

function changesOf({ sweep, traces }: SweptFace): number[] {
  const changes = [-sweep.halfWidth, sweep.halfWidth];
  for (let i = 0; i < traces.length; i++) {
    const own = traces[i].changes;
    for (let k = 1; k < own.length - 1; k++) changes.push(own[k]);
    for (let j = 0; j < i; j++) sweep.addCrossings(traces[j].cut, traces[i].cut, changes);
  }
  return changes.sort((a, b) => a - b);
}

/** Most changes are hidden inside or outside the shape, and leave the spans as they were. */
function runsOf(face: SweptFace): SpanRun[] {
  const changes = changesOf(face);
  const runs: SpanRun[] = [];
  for (let i = 1; i < changes.length; i++) {
    if (changes[i] === changes[i - 1]) continue;
    const spans = boundarySpansAt(face, sampleBetween(changes[i - 1], changes[i]));
    const last = runs.at(-1);
    if (last !== undefined && areSameSpans(last.spans, spans)) last.to = changes[i];
    else runs.push({ from: changes[i - 1], to: changes[i], spans });
  }
  const last = runs[runs.length - 1];
  if (face.sweep.isClosed && runs.length > 1 && areSameSpans(runs[0].spans, last.spans)) {
    runs[0].from = last.from - 2 * face.sweep.halfWidth;
    runs.pop();
  }
  return runs;
}

function fluxThrough(face: SweptFace, spans: readonly BoundarySpan[], used: readonly TracedCut[]): Integrand {
  const { sweep } = face;
  return (u, fluxes) => {
    for (let k = 0; k < fluxes.length; k++) fluxes[k] = 0;
    sweep.moveTo(u);
    for (let i = 0; i < used.length; i++) sweep.solve(used[i].cut);
    for (let i = 0; i < spans.length; i++) {
      const { from, to, weight } = spans[i];
      sweep.addSpan(positionOf(face, from), positionOf(face, to), weight, fluxes);
    }
  };
}

function addRun(face: SweptFace, { from, to, spans }: SpanRun, stretches: Stretch[]): void {
  const used = face.traces.filter((_, i) => spans.some((span) => span.from >> 1 === i || span.to >> 1 === i));
  const integrand = fluxThrough(face, spans, used);
  // Where the two roots of a cut meet and part again, they keep their labels but have a kink.
  const ends = [from, to];
  for (const { tangencies } of used) {
    for (const u of tangencies) {
      const own = u < to ? u : u - 2 * face.sweep.halfWidth;
      if (own > from) ends.push(own);
    }
  }
  ends.sort((a, b) => a - b);
  for (let i = 1; i < ends.length; i++) stretches.push({ from: ends[i - 1], to: ends[i], integrand });
}

/** Adds those that have any boundary. */
export function addStretchesOf(face: SweptFace, stretches: Stretch[]): void {
  for (const run of runsOf(face)) if (run.spans.length > 0) addRun(face, run, stretches);
}
