// A sweep covers a surface with lines or circles. The parameter u chooses the curve, and v runs along it. Any other
// surface cuts such a curve in two points at most, which are closed forms.
import type { Integrals } from '../numerics/quadrature.ts';
import type { SweepCut } from './cut.ts';

/** A turning point of a discriminant is nearly a double root if its value is this share of the largest one. */
export const NEARLY_TANGENT = 1e-3;

/** A value that stands for all between two others. At the middle, a symmetric shape may have two roots that touch. */
export const sampleBetween = (from: number, to: number): number => from + 0.4817 * (to - from);

export interface SurfaceSweep {
  /** u runs from minus this to this, and so does v with `halfLength`. */
  readonly halfWidth: number;
  readonly halfLength: number;
  /** Whether the last curve is the first again. */
  readonly isClosed: boolean;
  /** Nothing if the surface may cut a curve in more than two points. */
  cutBy(polynomial: Float64Array): SweepCut | undefined;
  /** Adds the values of u at which a root of the cut passes an end of the curve. */
  addExits(cut: SweepCut, values: number[]): void;
  /** Adds those at which its two roots meet, or nearly do. */
  addTangencies(cut: SweepCut, values: number[]): void;
  /** Adds those at which two cuts have a root in common. */
  addCrossings(first: SweepCut, second: SweepCut, values: number[]): void;
  /** Makes this the present curve. */
  moveTo(u: number): void;
  /** Sets the roots and the sign of the cut. */
  solve(cut: SweepCut): void;
  /** Adds the weight times the flux through a span of the curve, for each unit of u. */
  addSpan(from: number, to: number, weight: number, fluxes: Integrals): void;
}
