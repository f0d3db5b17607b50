// Prepares the sweep of one surface: which other surfaces decide where it is boundary, and how they cut its curves. A surface
// that has one sign all over the sweep is settled at once, and that often settles others.
import type { SweepCut } from './cut.ts';
import { addSurfacesOf, type FormulaSurface, formulaGiven, type SurfaceFormula } from './formula.ts';
import { sweptSurfaceOf } from './surface.ts';
import { type SurfaceSweep, sampleBetween } from './sweep.ts';

/** A cut, with the values of u at which it changes by itself. */
export interface TracedCut {
  /** Its number in the formulas. */
  readonly surface: number;
  readonly sweep: SurfaceSweep;
  readonly cut: SweepCut;
  readonly tangencies: readonly number[];
  /** Its exits and tangencies in order, from one end of the sweep to the other. */
  readonly changes: readonly number[];
}

export interface SweptFace {
  readonly sweep: SurfaceSweep;
  readonly traces: readonly TracedCut[];
  /** The shape just behind the sweep's normals, and just before them. */
  readonly behind: SurfaceFormula;
  readonly before: SurfaceFormula;
}

function tracedCut(sweep: SurfaceSweep, surface: number, polynomial: Float64Array): TracedCut | undefined {
  const cut = sweep.cutBy(polynomial);
  if (cut === undefined) return undefined;
  const tangencies: number[] = [];
  sweep.addTangencies(cut, tangencies);
  const changes = [-sweep.halfWidth, sweep.halfWidth];
  for (const u of tangencies) changes.push(u);
  sweep.addExits(cut, changes);
  return { surface, sweep, cut, tangencies, changes: changes.sort((a, b) => a - b) };
}

/** The sign of the cut if it has the same on the whole sweep, and otherwise 0. */
function constantSignOf({ sweep, cut, changes }: TracedCut): number {
  let sign = 0;
  for (let i = 1; i < changes.length; i++) {
    sweep.moveTo(sampleBetween(changes[i - 1], changes[i]));
    sweep.solve(cut);
    if (cut.sign === 0 && Math.min(Math.abs(cut.falling), Math.abs(cut.rising)) < sweep.halfLength) return 0;
    if (cut.signAt(0) === -sign) return 0;
    sign = cut.signAt(0);
  }
  return sign;
}

/** Nothing if no sweep suits the surface and all that cut it. */
export function sweptFaceOf(
  formula: SurfaceFormula,
  all: readonly FormulaSurface[],
  own: number,
): SweptFace | undefined {
  const swept = sweptSurfaceOf(all[own].rounded);
  if (swept === undefined) return undefined;
  const polynomialOf = (surface: number) => all[own].close.get(surface) ?? all[surface].rounded;
  const traceOn = (sweep: SurfaceSweep, surface: number) => tracedCut(sweep, surface, polynomialOf(surface));

  const signs = new Int8Array(all.length);
  const crossing: TracedCut[] = [];
  for (const surface of addSurfacesOf(formula, new Set())) {
    if (surface === own) continue;
    const trace =
      traceOn(swept.sweep, surface) ??
      (swept.sweepAcross && traceOn(swept.sweepAcross(polynomialOf(surface)), surface));
    if (trace === undefined) return undefined;
    signs[surface] = constantSignOf(trace);
    if (signs[surface] === 0) crossing.push(trace);
  }
  const nearby = formulaGiven(formula, signs);
  if (!addSurfacesOf(nearby, new Set()).has(own))
    return { sweep: swept.sweep, traces: [], behind: false, before: false };
  signs[own] = -swept.outerSign;
  const behind = formulaGiven(nearby, signs);
  signs[own] = swept.outerSign;
  const before = formulaGiven(nearby, signs);

  // If a deciding cut needs a sweep of its own, the others must make do with that.
  const deciding = addSurfacesOf(behind, addSurfacesOf(before, new Set()));
  const { sweep } =
    crossing.find((trace) => trace.sweep !== swept.sweep && deciding.has(trace.surface)) ?? swept;
  const traces: TracedCut[] = [];
  for (const trace of crossing) {
    if (!deciding.has(trace.surface)) continue;
    const again = trace.sweep === sweep ? trace : traceOn(sweep, trace.surface);
    if (again === undefined) return undefined;
    traces.push(again);
  }
  return { sweep, traces, behind, before };
}
