// The integrals over a piece as fluxes through its boundary, by the divergence theorem (fields.ts).
//
// Each distinct surface (formula.ts) is swept by lines or circles (surface.ts, face.ts). Along such a curve, the spans that are
// boundary (spans.ts) and their fluxes are closed forms. That leaves one integral across the curves, which is split wherever
// the spans change (stretches.ts).
//
// Each edge is found twice, once from each of its surfaces. Where rounding makes the two disagree, the boundary has a gap or
// an overlap, and fields without divergence have a flux through it. The result is given only if those fluxes vanish.
import type { FramedRegion } from '../../../shapes/regions/framed-region.ts';
import type { FaceRegion, ShapeRegion } from '../../../shapes/regions/region.ts';
import {
  type FramedIntegrals,
  integrateStretches,
  noIntegrals,
  type Stretch,
} from '../numerics/quadrature.ts';
import { sweptFaceOf } from './face.ts';
import { leakOf, noFluxes } from './fields.ts';
import { addSurfacesOf, formulaOfPiece } from './formula.ts';
import { MAX_SURFACES } from './spans.ts';
import { addStretchesOf } from './stretches.ts';

/** The error that is asked for is that of the lower rule, and the result is that of the higher. */
const ACCURACY = { relative: 1e-9, noise: 1e-14 };
const HALVINGS_FOR_EACH_STRETCH = 12;

/** The flux that may leak, as a share of the volume. */
const MAX_LEAK = 1e-10;

/** The fluxes through the two sides of a thinner sliver cancel in too many digits. The cube has the volume 8. */
const LEAST_VOLUME = 1e-5;

/** Slices know where each facet of a hull lies, and so are quicker if there are more than this. */
const MAX_FACETS = 36;

const facesOfRegion = (region: ShapeRegion): FaceRegion[] =>
  'face' in region ? [region] : region.parts.flatMap(facesOfRegion);

function isWorthSweeping(region: ShapeRegion): boolean {
  const faces = facesOfRegion(region);
  return (
    faces.length <= MAX_SURFACES &&
    faces.every(({ face }) => face.degree <= 2) &&
    faces.filter(({ facetRange }) => facetRange !== undefined).length <= MAX_FACETS
  );
}

/** The sign that a polynomial has on the whole cube, or 0 if its terms do not show one. */
function signOnCube(polynomial: Float64Array): number {
  let change = 0;
  for (let i = 1; i < polynomial.length; i++) change += Math.abs(polynomial[i]);
  return Math.abs(polynomial[0]) > 1.001 * change ? Math.sign(polynomial[0]) : 0;
}

/** Nothing if the piece has too many faces or one without a sweep, or if the result may have too few digits. */
export function integrateByFlux(piece: FramedRegion): FramedIntegrals | undefined {
  if (!isWorthSweeping(piece.region)) return undefined;
  const { formula, surfaces } = formulaOfPiece(piece);
  const stretches: Stretch[] = [];
  for (const surface of addSurfacesOf(formula, new Set())) {
    if (signOnCube(surfaces[surface].rounded) !== 0) continue;
    const face = sweptFaceOf(formula, surfaces, surface);
    if (face === undefined) return undefined;
    addStretchesOf(face, stretches);
  }
  if (stretches.length === 0) return { integrals: noIntegrals(), frame: piece.frame };
  const fluxes = noFluxes();
  integrateStretches(
    stretches,
    { ...ACCURACY, maxHalvings: HALVINGS_FOR_EACH_STRETCH * stretches.length },
    fluxes,
  );
  const [measure, x, y, z] = fluxes;
  const isSound = measure >= LEAST_VOLUME && leakOf(fluxes) <= MAX_LEAK * measure;
  return isSound ? { integrals: [measure, x, y, z], frame: piece.frame } : undefined;
}
