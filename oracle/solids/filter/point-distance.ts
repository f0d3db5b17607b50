// Bounds on the signed distance of a point from a solid, by a formula for each form of core. Outside the core, the upper
// bound is the distance to some point of it. The lower bound is the gap along a direction. So neither rests on finding
// the nearest point, and a poor one only leaves the bounds wide. rounding.ts bounds the error.
import {
  applyMat3,
  applyTransposeMat3,
  distance3,
  dot3,
  type Floats,
  IDENTITY3,
  norm3,
  normalise3,
  scale3,
  subtract3,
  tabulate3,
  type Vec3,
  ZERO3,
} from '../../float/vectors.ts';
import { type CoredSolid, coreSupportPoint, type FloatCore } from './cored-solid.ts';
import { directionOf } from './float-pair.ts';
import { type DistanceBounds, roundingFor } from './rounding.ts';

/** What a formula finds, in the solid's own frame. */
interface Location {
  /** The signed distance from the core is at most this, but for rounding. */
  readonly atMost: number;
  /** Of any length. The gap along one of them should be that distance. */
  readonly directions: readonly Floats[];
}

const clamp = (value: number, low: number, high: number) => Math.min(Math.max(value, low), high);

/** One of the solid's axes, pointing to the side on which the point lies. */
const axisTowards = (p: Vec3, axis: number): Vec3 => scale3(IDENTITY3[axis], p[axis] < 0 ? -1 : 1);

function locateAtBox(halfSizes: Floats, p: Vec3): Location {
  const beyond = tabulate3((i) => Math.abs(p[i]) - halfSizes[i]);
  const most = Math.max(beyond[0], beyond[1], beyond[2]);
  const face = axisTowards(p, Math.max(beyond.indexOf(most), 0));
  if (most <= 0) return { atMost: most, directions: [face] };
  const away = tabulate3((i) => p[i] - clamp(p[i], -halfSizes[i], halfSizes[i]));
  return { atMost: norm3(away), directions: [away] };
}

/** The work is done in the half-plane through the axis and the point, where the frustum is a trapezium. */
function locateAtFrustum(radii: Floats, halfHeight: number, p: Vec3, rounding: number): Location {
  const across = normalise3([p[0], p[1], 0]);
  const outwards = across === ZERO3 ? IDENTITY3[0] : across;
  const inSpace = (u: Floats): Vec3 => [u[0] * outwards[0], u[0] * outwards[1], u[2]];
  const point: Vec3 = [dot3(p, outwards), 0, p[2]];
  const side: Vec3 = [radii[1] - radii[0], 0, 2 * halfHeight];
  const sideNormal = normalise3([side[2], 0, -side[0]]);
  const fromRim = subtract3(point, [radii[0], 0, -halfHeight]);
  const beyondSide = dot3(fromRim, sideNormal);
  const beyondCap = Math.abs(p[2]) - halfHeight;
  const face = beyondSide > beyondCap && sideNormal !== ZERO3 ? inSpace(sideNormal) : axisTowards(p, 2);
  // Beside a sharp rim, a point can be near both faces' planes and yet far outside. So it must be surely inside.
  const most = Math.max(beyondSide, beyondCap);
  if (most < -rounding) return { atMost: most, directions: [face] };

  const share = sideNormal === ZERO3 ? 0 : clamp(dot3(fromRim, side) / dot3(side, side), 0, 1);
  const fromSide = subtract3(fromRim, scale3(side, share));
  const fromCap = (end: number): Vec3 => [
    Math.max(point[0] - radii[end], 0),
    0,
    p[2] - (2 * end - 1) * halfHeight,
  ];
  const away = [fromCap(0), fromCap(1)].reduce(
    (best, next) => (dot3(next, next) < dot3(best, best) ? next : best),
    fromSide,
  );
  return { atMost: norm3(away), directions: [face, inSpace(away)] };
}

/** A point on the boundary takes one step. A search that is cut short only leaves the bounds wider. */
const MAX_NEWTON_STEPS = 40;

/**
 * The nearest point of an ellipsoid with radii r is r·w, where w = r·p / (r² + t) for the t that makes |w| = 1. Newton's
 * method finds that t quickly from 1 / |w|, which is concave and nearly linear (Moré and Sorensen, "Computing a trust
 * region step", 1983).
 */
function locateAtEllipsoid(radii: Floats, p: Vec3): Location {
  const shortest = Math.min(radii[0], radii[1], radii[2]);
  const over = (u: Floats, t: number) =>
    tabulate3((i) => (u[i] === 0 ? 0 : u[i] / (radii[i] * radii[i] + t)));
  const stretched = tabulate3((i) => radii[i] * p[i]);
  // Below this, one entry of w alone is more than 1.
  const least = Math.max(...tabulate3((i) => Math.abs(stretched[i]) - radii[i] * radii[i]));
  let t = Math.max(least, 0);
  let w = over(stretched, t);
  for (let step = 0; step < MAX_NEWTON_STEPS; step++) {
    const length = norm3(w);
    const next = Math.max(least, t + ((length - 1) * length * length) / dot3(w, over(w, t)));
    if (!(Math.abs(length - 1) > 2 * Number.EPSILON && Math.abs(next - t) > 0)) break;
    t = next;
    w = over(stretched, t);
  }
  const directions = [over(p, t), axisTowards(p, Math.max(radii.indexOf(shortest), 0))];
  // The ellipsoid holds the ball of its shortest radius. By convexity, a point that is a share of the way from the
  // centre to the boundary is the centre of a ball that is smaller by that share.
  const share = norm3(tabulate3((i) => p[i] / radii[i]));
  if (share < 1) return { atMost: (share - 1) * shortest, directions };
  const inBall = scale3(w, 1 / Math.max(norm3(w), 1));
  const nearest = tabulate3((i) => radii[i] * inBall[i]);
  return { atMost: distance3(p, nearest), directions };
}

function locate(core: FloatCore, p: Vec3, rounding: number): Location | undefined {
  switch (core.form) {
    case 'box':
      return locateAtBox(core.halfSizes, p);
    case 'ellipsoid':
      return locateAtEllipsoid(core.radii, p);
    case 'frustum':
      return locateAtFrustum(core.radii, core.halfHeight, p, rounding);
    case 'hull':
      return undefined;
  }
}

/**
 * For the point at `offset` from the solid's centre. `rounding` is at least `roundingFor` the solid's radius and all
 * that the offset was computed from. The normal points out of the solid. A hull has no formula, and gives nothing.
 */
export function offsetDistanceBounds(
  { axes, core, margin, isBounded }: CoredSolid,
  offset: Floats,
  rounding: number,
): DistanceBounds | undefined {
  const p = applyMat3(axes, offset);
  if (!isBounded) return { low: p[2] - rounding, high: p[2] + rounding, normal: axes[2] };
  const location = locate(core, p, rounding);
  if (location === undefined) return undefined;
  let gap = -Infinity;
  let normal = IDENTITY3[0];
  for (const direction of location.directions) {
    const u = directionOf(direction);
    if (u === undefined) continue;
    const along = dot3(subtract3(p, coreSupportPoint(core, u)), u);
    if (!(along > gap)) continue;
    gap = along;
    normal = u;
  }
  return {
    low: gap - margin - rounding,
    high: location.atMost - margin + rounding,
    normal: applyTransposeMat3(axes, normal),
  };
}

/** For a point of the world, and the solid moved by `shift`, which may be off by one rounding. A hull gives nothing. */
export function pointDistanceBounds(
  solid: CoredSolid,
  point: Floats,
  shift: Floats = ZERO3,
): DistanceBounds | undefined {
  const between = subtract3(point, solid.centre);
  const rounding = roundingFor(solid.radius + norm3(between) + norm3(shift));
  return offsetDistanceBounds(solid, subtract3(between, shift), rounding);
}
