import { type Quadric, scaleQuadric } from '../exact/quadric.ts';
import { requireSurface } from '../surface/by-inertia.ts';

/** The ellipsoid with the sign that is negative inside. Refuses anything else. */
export function asEllipsoid(quadric: Quadric): Quadric {
  requireSurface(quadric, 'ellipsoid', 'the first quadric');
  return quadric[0] > 0n ? quadric : scaleQuadric(quadric, -1n);
}
