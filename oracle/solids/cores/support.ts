// The support function of the cores, in doubles. rounding.ts bounds its error.
import { addScaled3, applyMat3, dot3, norm3, normalise3, type Vec3, ZERO3 } from '../../float/vectors.ts';
import type { Core, CoreCopy, CorePair } from './cores.ts';

/** The point corner + stretch·onBall of a core. It stays in the core however `onBall` is rotated. */
export interface CorePoint {
  readonly corner: Vec3;
  readonly onBall: Vec3;
  readonly point: Vec3;
}

/** The first of the copies that extend furthest along u. `extent` is the length of the core's `stretch` times u. */
export function supportingCopy({ copies }: Core, u: Vec3, extent: number): CoreCopy {
  if (copies.length === 1) return copies[0];
  let [best, most] = [copies[0], Number.NEGATIVE_INFINITY];
  for (const copy of copies) {
    const support = dot3(copy.centre, u) + copy.scale * extent;
    if (support <= most) continue;
    best = copy;
    most = support;
  }
  return best;
}

/** The point that is furthest along u. If a whole face or edge is, this is its centre. */
function supportPointOfCore(core: Core, u: Vec3): CorePoint {
  const image = applyMat3(core.stretch, u);
  const { centre, scale } = supportingCopy(core, u, norm3(image));
  let corner = centre;
  for (const segment of core.segments) corner = addScaled3(corner, Math.sign(dot3(segment, u)), segment);
  const onBall = scale === 1 ? normalise3(image) : addScaled3(ZERO3, scale, normalise3(image));
  return { corner, onBall, point: addScaled3(corner, 1, applyMat3(core.stretch, onBall)) };
}

/** The support function of the sum of the cores, evaluated at one unit direction. */
export interface SupportSample {
  readonly direction: Vec3;
  /** The support point of each core. */
  readonly terms: readonly [CorePoint, CorePoint];
  /** Their sum. */
  readonly point: Vec3;
  /** point·direction, which is minus the gap between the cores. */
  readonly support: number;
}

export function sampleSupport(pair: CorePair, direction: Vec3): SupportSample {
  const terms = [supportPointOfCore(pair[0], direction), supportPointOfCore(pair[1], direction)] as const;
  const point = addScaled3(terms[0].point, 1, terms[1].point);
  return { direction, terms, point, support: dot3(point, direction) };
}
