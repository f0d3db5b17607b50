// Divides the sweep of one surface into stretches, in each of which the boundary's spans end on the same roots. They can
// change only where a root passes an end of the curve, where a cut is tangent to the curve, or where two cuts cross. All
// those values of u are found, and one curve between each two of them tells the spans. So no patch is too small to be seen.
import type { Integrand, Stretch } from '../quadrature.ts';
import { addSurfacesOf, type FormulaSurface, formulaGiven, type SurfaceFormula } from './formula.ts';
import { type BoundarySpan, boundarySpansAt, positionOf, type SweptFace, signOfCut } from './spans.ts';
import { type SweptSurface, sweptSurfaceOf } from './surface.ts';
import type { SurfaceSweep, SweepCut } from './sweep.ts';

/** A cut, with the values of u at which it changes by itself. */
interface TracedCut {
  readonly sweep: SurfaceSweep;
  readonly cut: SweepCut;
  readonly tangencies: readonly number[];
  /** Its exits and tangencies. */
  readonly changes: readonly number[];
}

function tracedCut(sweep: SurfaceSweep, polynomial: Float64Array): TracedCut | undefined {
  const cut = sweep.cutBy(polynomial);
  if (cut === undefined) return undefined;
  const tangencies = sweep.tangenciesOf(cut);
  return { sweep, cut, tangencies, changes: sweep.exitsOf(cut).concat(tangencies) };
}

/** The values in order, between the ends of the sweep. */
const dividedBy = ({ halfWidth }: SurfaceSweep, values: readonly number[]): Float64Array =>
  new Float64Array(values.concat(-halfWidth, halfWidth)).sort();

/** Not the middle, where a symmetric shape may have two roots that meet without crossing. */
const sampleBetween = (from: number, to: number) => from + 0.4817 * (to - from);

/** The sign of the cut if it has the same on the whole sweep, and otherwise 0. */
function constantSignOf({ sweep, cut, changes }: TracedCut): number {
  const ends = dividedBy(sweep, changes);
  let sign = 0;
  for (let i = 1; i < ends.length; i++) {
    sweep.moveTo(sampleBetween(ends[i - 1], ends[i]));
    sweep.solve(cut);
    if (cut.sign === 0 && Math.min(Math.abs(cut.falling), Math.abs(cut.rising)) < sweep.halfLength) return 0;
    if (signOfCut(cut, 0) === -sign) return 0;
    sign = signOfCut(cut, 0);
  }
  return sign;
}

const areSameSpans = (a: readonly BoundarySpan[], b: readonly BoundarySpan[]) =>
  a.length === b.length &&
  a.every(({ from, to, weight }, i) => from === b[i].from && to === b[i].to && weight === b[i].weight);

function fluxThrough(face: SweptFace, spans: readonly BoundarySpan[], cuts: readonly SweepCut[]): Integrand {
  const { sweep } = face;
  return (u, fluxes) => {
    for (let k = 0; k < fluxes.length; k++) fluxes[k] = 0;
    sweep.moveTo(u);
    for (const cut of cuts) sweep.solve(cut);
    for (const { from, to, weight } of spans)
      sweep.addSpan(positionOf(face, from), positionOf(face, to), weight, fluxes);
  };
}

function stretchesOfFace(face: SweptFace, traced: readonly TracedCut[]): Stretch[] {
  const { sweep, cuts } = face;
  const changes: number[] = [];
  for (let i = 0; i < cuts.length; i++) {
    for (const u of traced[i].changes) changes.push(u);
    for (let j = 0; j < i; j++) for (const u of sweep.crossingsOf(cuts[j], cuts[i])) changes.push(u);
  }
  const ends = dividedBy(sweep, changes);
  const runs: { from: number; to: number; spans: BoundarySpan[] }[] = [];
  for (let i = 1; i < ends.length; i++) {
    if (ends[i] === ends[i - 1]) continue;
    const spans = boundarySpansAt(face, sampleBetween(ends[i - 1], ends[i]));
    if (runs.length > 0 && areSameSpans(runs[runs.length - 1].spans, spans))
      runs[runs.length - 1].to = ends[i];
    else runs.push({ from: ends[i - 1], to: ends[i], spans });
  }
  const period = 2 * sweep.halfWidth;
  if (sweep.isClosed && runs.length > 1 && areSameSpans(runs[0].spans, runs[runs.length - 1].spans))
    runs[0].from = runs.splice(-1)[0].from - period;

  const stretches: Stretch[] = [];
  for (const { from, to, spans } of runs) {
    if (spans.length === 0) continue;
    const used = traced.filter((_, i) => spans.some((span) => span.from >> 1 === i || span.to >> 1 === i));
    const integrand = fluxThrough(
      face,
      spans,
      used.map(({ cut }) => cut),
    );
    // Where the two roots of a cut meet and part again, they keep their labels but have a kink.
    const kinks: number[] = [];
    for (const { tangencies } of used)
      for (const u of tangencies)
        for (const own of [u, u - period]) if (own > from && own < to) kinks.push(own);
    let start = from;
    for (const end of [...kinks.sort((a, b) => a - b), to]) {
      stretches.push({ from: start, to: end, integrand });
      start = end;
    }
  }
  return stretches;
}

function tracedOn({ sweep, sweepAcross }: SweptSurface, polynomial: Float64Array): TracedCut | undefined {
  return tracedCut(sweep, polynomial) ?? (sweepAcross && tracedCut(sweepAcross(polynomial), polynomial));
}

/** The stretches of the boundary that lies on one of the surfaces. Nothing if no sweep suits it and all that cut it. */
export function stretchesOfSurface(
  formula: SurfaceFormula,
  all: readonly FormulaSurface[],
  own: number,
): Stretch[] | undefined {
  const swept = sweptSurfaceOf(all[own].rounded);
  if (swept === undefined) return undefined;
  const polynomialOf = (surface: number) => all[own].close.get(surface) ?? all[surface].rounded;
  const signs = new Int8Array(all.length);
  const sidesOf = () =>
    [-swept.outerSign, swept.outerSign].map((sign) => {
      signs[own] = sign;
      return formulaGiven(formula, signs);
    });

  const traces = new Map<number, TracedCut>();
  for (const surface of addSurfacesOf(formula, new Set())) {
    if (surface === own) continue;
    const trace = tracedOn(swept, polynomialOf(surface));
    if (trace === undefined) return undefined;
    traces.set(surface, trace);
    signs[surface] = constantSignOf(trace);
  }
  signs[own] = 0;
  if (!addSurfacesOf(formulaGiven(formula, signs), new Set()).has(own)) return [];
  const [behind, before] = sidesOf();
  const surfaces = [...addSurfacesOf(behind, addSurfacesOf(before, new Set()))];

  const first = surfaces.map((surface) => traces.get(surface) as TracedCut);
  const { sweep } = first.find((trace) => trace.sweep !== swept.sweep) ?? swept;
  const traced: TracedCut[] = [];
  for (const [i, trace] of first.entries()) {
    const again = trace.sweep === sweep ? trace : tracedCut(sweep, polynomialOf(surfaces[i]));
    if (again === undefined) return undefined;
    traced.push(again);
  }
  return stretchesOfFace({ sweep, cuts: traced.map(({ cut }) => cut), surfaces, behind, before }, traced);
}
