// A region as a formula over its distinct surfaces. Faces that coincide, in either sense, become one surface, and so they
// need no further decision. That is found exactly.
import type { Vector } from '../../../exact/vectors.ts';
import { faceInFrame, roundedFace } from '../../../shapes/regions/faces.ts';
import type { FramedRegion } from '../../../shapes/regions/framed-region.ts';
import type { ShapeRegion } from '../../../shapes/regions/region.ts';

/** It holds where the polynomial of a surface has this sign. */
interface SideOfSurface {
  readonly surface: number;
  readonly sign: number;
}

interface JoinedFormula {
  readonly isUnion: boolean;
  readonly parts: readonly (SideOfSurface | JoinedFormula)[];
}

export type SurfaceFormula = boolean | SideOfSurface | JoinedFormula;

export interface FormulaSurface {
  readonly exact: Vector;
  readonly rounded: Float64Array;
  /** For each surface that nearly coincides with this one, a polynomial that has its sign on this one, and more digits. */
  readonly close: Map<number, Float64Array>;
}

function joined(isUnion: boolean, all: readonly SurfaceFormula[]): SurfaceFormula {
  const parts: (SideOfSurface | JoinedFormula)[] = [];
  for (const part of all) {
    if (part === isUnion) return isUnion;
    if (typeof part !== 'boolean') parts.push(part);
  }
  if (parts.length === 0) return !isUnion;
  return parts.length === 1 ? parts[0] : { isUnion, parts };
}

/** What is left if each surface has the given sign. A sign of 0 is not known. */
export function formulaGiven(formula: SurfaceFormula, signs: Int8Array): SurfaceFormula {
  if (typeof formula === 'boolean') return formula;
  if ('surface' in formula)
    return signs[formula.surface] === 0 ? formula : signs[formula.surface] === formula.sign;
  return joined(
    formula.isUnion,
    formula.parts.map((part) => formulaGiven(part, signs)),
  );
}

export function addSurfacesOf(formula: SurfaceFormula, surfaces: Set<number>): Set<number> {
  if (typeof formula === 'boolean') return surfaces;
  if ('surface' in formula) return surfaces.add(formula.surface);
  for (const part of formula.parts) addSurfacesOf(part, surfaces);
  return surfaces;
}

/** The formula at 32 points at once, one for each bit. `negative` tells where each surface's polynomial is negative. */
export function bitsOfFormula(formula: SurfaceFormula, negative: Int32Array): number {
  if (typeof formula === 'boolean') return formula ? -1 : 0;
  if ('surface' in formula) return formula.sign < 0 ? negative[formula.surface] : ~negative[formula.surface];
  let bits = formula.isUnion ? 0 : -1;
  for (const part of formula.parts) {
    const own = bitsOfFormula(part, negative);
    bits = formula.isUnion ? bits | own : bits & own;
  }
  return bits;
}

/** Surfaces nearly coincide if their rounded coefficients are in proportion but for this much. */
const CLOSE = 1e-2;

/** The index of f's largest coefficient, if g is nearly a multiple of f. */
function pivotIfClose(f: Float64Array, g: Float64Array): number | undefined {
  if (f.length !== g.length) return undefined;
  let pivot = 0;
  for (let i = 1; i < f.length; i++) if (Math.abs(f[i]) > Math.abs(f[pivot])) pivot = i;
  for (let i = 0; i < f.length; i++)
    if (Math.abs(g[i] - (g[pivot] / f[pivot]) * f[i]) > CLOSE) return undefined;
  return pivot;
}

/** A positive multiple of g, less the multiple of f that cancels the pivot. Where f is 0, it has the sign of g. */
const reducedBy = (f: Vector, g: Vector, pivot: number): Vector =>
  g.map((entry, i) => (f[pivot] > 0n ? 1n : -1n) * (f[pivot] * entry - g[pivot] * f[i]));

/** The polynomials are in the coordinates of the frame. */
export function formulaOfPiece({ region, frame }: FramedRegion): {
  formula: SurfaceFormula;
  surfaces: FormulaSurface[];
} {
  const surfaces: FormulaSurface[] = [];

  const sideOf = (exact: Vector, sign: number): SideOfSurface => {
    const rounded = roundedFace(exact);
    const pivots = new Map<number, number>();
    const close = new Map<number, Float64Array>();
    for (let surface = 0; surface < surfaces.length; surface++) {
      const known = surfaces[surface];
      const pivot = pivotIfClose(rounded, known.rounded);
      if (pivot === undefined) continue;
      const reduced = reducedBy(exact, known.exact, pivot);
      if (reduced.every((entry) => entry === 0n))
        return { surface, sign: sign * Math.sign(rounded[pivot] * known.rounded[pivot]) };
      pivots.set(surface, pivot);
      close.set(surface, roundedFace(reduced));
    }
    for (const [surface, pivot] of pivots)
      surfaces[surface].close.set(
        surfaces.length,
        roundedFace(reducedBy(surfaces[surface].exact, exact, pivot)),
      );
    surfaces.push({ exact, rounded, close });
    return { surface: surfaces.length - 1, sign };
  };

  // By De Morgan's laws, a complement only changes the signs and the operations below it.
  const formulaOf = (node: ShapeRegion, sign: number): SurfaceFormula => {
    if ('face' in node) return sideOf(faceInFrame(node.face, frame), sign);
    if (node.operation === 'complement') return formulaOf(node.parts[0], -sign);
    return joined(
      (node.operation === 'union') === sign < 0,
      node.parts.map((part) => formulaOf(part, sign)),
    );
  };

  return { formula: formulaOf(region, -1), surfaces };
}
