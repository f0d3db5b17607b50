import { agreedAnswer } from '../cross-check.ts';
import { type QuadricInput, readQuadric } from '../notation/read.ts';
import { surfaceByInertia } from './by-inertia.ts';
import { surfaceByEberly } from './eberly.ts';
import type { SurfaceType } from './types.ts';

export const SURFACE_METHODS = { inertia: surfaceByInertia, eberly: surfaceByEberly };

/** The exact type of one quadric in ordinary 3D space, by two methods that must agree. */
export function surface(quadric: QuadricInput): { readonly type: SurfaceType } {
  return { type: agreedAnswer(SURFACE_METHODS, readQuadric(quadric)) };
}
