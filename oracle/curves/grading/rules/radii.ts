// How near a reply has to come to a point of the true curve. That depends on how fast the surfaces separate there: at
// a flat angle, a small move of either shifts their curve a long way.
//
// Both radii are found by walking from the point along one surface, until the other is far enough away. The radius at
// a crossing is then proved by the witness checker. The radius at a contact is a convention, which
// docs/reference/curves-suite.md states, and is measured in doubles.
import { boxDiagonal } from '../../../float/boxes.ts';
import { UNIT_ROUNDOFF } from '../../../float/conversions.ts';
import {
  add3,
  addScaled3,
  distance3,
  dot3,
  type Floats,
  maxNorm,
  norm3,
  normaliseAnyLength3,
  scale3,
} from '../../../float/vectors.ts';
import type { FloatQuadric } from '../setting/float-quadric.ts';
import { perpendicularsTo } from '../setting/perpendiculars.ts';
import { type CurveSetting, depthInRegion } from '../setting/setting.ts';

/**
 * A point within the allowance of both surfaces lies where they are at most 2 allowances apart. The walk goes 5%
 * further, so that the exact test, which asks for 2, passes in spite of errors in the search.
 */
const SEPARATED = 2.1;
/** The walk doubles its step, and then bisects this often. So a radius is at most about 3% longer than it need be. */
const REFINEMENTS = 5;

/**
 * The step of the strip is this share of the move, so that it hardly adds to the radius. It is also at least
 * `STEP_ROUNDINGS` roundings of a coordinate, so that a computed point of a surface is within a step of it. The checker
 * tests both uses exactly, so a poor step could only lose a proof.
 */
const STEP_SHARE = 1 / 64;
const STEP_ROUNDINGS = 16;

/** The strip must be higher than the surface bulges over its middle: twice, for a Bernstein coefficient, and a margin. */
const HEIGHT_PER_BULGE = 2.5;

/** Where a walk starts, and the directions in which it may go. */
interface WalkFrame {
  /** The surface that is walked on, which is the flatter of the two. */
  readonly base: FloatQuadric;
  readonly other: FloatQuadric;
  readonly normal: Floats;
  /**
   * Unit tangents: first the one along which the surfaces separate to first order, then the two principal directions
   * of their relative curvature.
   */
  readonly directions: readonly Floats[];
  readonly start: Floats;
}

/** A lower bound on the surface's radius of curvature at a point. It is zero at a vertex. */
const curvatureRadius = (surface: FloatQuadric, at: Floats) =>
  surface.isLineOrPoint ? 0 : norm3(surface.halfGradient(at)) / surface.spectralRadius || 0;

function walkFrameAt({ surfaces }: CurveSetting, start: Floats): WalkFrame {
  const [base, other] = surfaces.toSorted(
    (p, q) => Math.sign(curvatureRadius(q, start) - curvatureRadius(p, start)) || 0,
  );
  const [own, theirs] = [base.halfGradient(start), other.halfGradient(start)];
  const normal = normaliseAnyLength3(own);
  const [u, v] = perpendicularsTo(normal);
  // This is the difference of the two second fundamental forms, up to a factor.
  const relative = (p: Floats, q: Floats) =>
    base.quadraticPart(p, q) * dot3(theirs, normal) - other.quadraticPart(p, q) * norm3(own);
  const angle = Math.atan2(2 * relative(u, v), relative(u, u) - relative(v, v)) / 2;
  const turned = (by: number) => addScaled3(scale3(u, Math.cos(by)), Math.sin(by), v);
  const directions = [Math.atan2(dot3(theirs, v), dot3(theirs, u)), angle, angle + Math.PI / 2].map(turned);
  return { base, other, normal, directions, start };
}

/**
 * About the first point of the base surface at which the surfaces have separated, between the lengths `from` and `to`
 * in one direction. Each point of the tangent line is lifted to the surface along the normal.
 */
function walk(
  frame: WalkFrame,
  direction: Floats,
  from: number,
  to: number,
  hasSeparated: (point: Floats) => boolean,
): Floats | undefined {
  const lifted = (s: number) => {
    const flat = addScaled3(frame.start, s, direction);
    const [height] = frame.base.roots(flat, frame.normal);
    return height === undefined ? undefined : addScaled3(flat, height, frame.normal);
  };
  for (let far = from; far < to; far *= 2) {
    let found = lifted(far);
    if (found === undefined) return undefined;
    if (!hasSeparated(found)) continue;
    for (let [near, step] = [far / 2, 0]; step < REFINEMENTS; step++) {
      const middle = lifted((near + far) / 2);
      if (middle !== undefined && hasSeparated(middle)) [found, far] = [middle, (near + far) / 2];
      else near = (near + far) / 2;
    }
    return found;
  }
  return undefined;
}

/** The nearest point found on the base surface, in the region, that is more than `depth` to one side of the other. */
function nearestOnSide(
  setting: CurveSetting,
  frame: WalkFrame,
  side: number,
  firstStep: number,
  depth: number,
): Floats | undefined {
  const hasSeparated = (point: Floats) => side * frame.other.distance(point) > (depth * SEPARATED) / 2;
  return frame.directions
    .flatMap((direction) => [direction, scale3(direction, -1)])
    .map((direction) => walk(frame, direction, firstStep, boxDiagonal(setting.box), hasSeparated))
    .filter((end) => end !== undefined)
    .filter((end) => depthInRegion(setting, end) > 0)
    .sort((p, q) => distance3(p, frame.start) - distance3(q, frame.start))
    .at(0);
}

/**
 * A radius about the point within which the surfaces still meet, in the box, when each is moved by up to `moved`.
 * It is proved exactly. There is none where they only touch, or cross by too little.
 */
export function crossingRadius(setting: CurveSetting, at: Floats, moved: number): number | undefined {
  const frame = walkFrameAt(setting, at);
  const { base, other, normal } = frame;
  const stepLength = Math.max(
    moved * STEP_SHARE,
    STEP_ROUNDINGS * UNIT_ROUNDOFF * maxNorm([...at, ...base.origin]),
  );
  // The checker proves a path whose ends are more than depth − 1.01·stepLength from the other surface, on opposite
  // sides. That is above 2·moved, so they stay on opposite sides when both surfaces move. The factor 1.01 covers the
  // rounding of the step's length.
  const depth = 2 * moved + 1.02 * stepLength;
  const [first, second] = [-1, 1].map((side) => nearestOnSide(setting, frame, side, moved, depth));
  if (first === undefined || second === undefined) return undefined;
  const middle = scale3(add3(first, second), 0.5);
  const height = HEIGHT_PER_BULGE * Math.abs(base.roots(middle, normal)[0]) + 2 * stepLength;
  const corners = [first, second].flatMap((end) => [
    addScaled3(end, height, normal),
    addScaled3(end, -height, normal),
  ]);
  // The moved surfaces meet within `moved` of the strip, and a reply may be `moved` further from there. All that must
  // be in the region that is judged, and it is why the result is 2·moved more than the radius that the checker proves.
  if (!corners.every((corner) => depthInRegion(setting, corner) > 2 * moved + stepLength)) return undefined;
  // The margin covers the rounding of the corners, which the checker computes exactly.
  const radius = 1.001 * Math.max(...corners.map((corner) => distance3(corner, at))) + stepLength;
  const crossing = {
    ends: [other.farPoint(first), other.farPoint(second)] as const,
    step: scale3(normal, stepLength),
    steps: height / stepLength,
  };
  const claim = { centre: at, radius, step: 1.01 * stepLength, depth };
  return setting.checker.isCrossing(base.quadric, other.quadric, crossing, claim)
    ? radius + 2 * moved
    : undefined;
}

/**
 * How far from a contact a reply may mark it: twice as far as the surfaces stay together, in the principal direction
 * in which they separate most slowly. A direction in which they never separate runs along the contact, and does not
 * count.
 *
 * The radius is at least √(allowance · diagonal), which is about how far a surface with the size of the box stays
 * within the allowance of its tangent plane. At a shared vertex there is nothing else to go by. It is also at least 4
 * allowances, as at a crossing.
 */
export function contactRadius(setting: CurveSetting, at: Floats): number {
  const { allowance } = setting;
  const diagonal = boxDiagonal(setting.box);
  const least = Math.max(Math.sqrt(allowance * diagonal), 4 * allowance);
  const frame = walkFrameAt(setting, at);
  if (curvatureRadius(frame.base, at) < least) return least;
  const hasSeparated = (point: Floats) => Math.abs(frame.other.distance(point)) > SEPARATED * allowance;
  const extents = frame.directions.slice(1).flatMap((direction) => {
    const ends = [direction, scale3(direction, -1)].map((sense) =>
      walk(frame, sense, allowance, 4 * diagonal, hasSeparated),
    );
    return ends.every((end) => end !== undefined) ? ends.map((end) => distance3(end, at)) : [];
  });
  return extents.length === 0 ? diagonal : Math.min(diagonal, Math.max(least, 2 * Math.max(...extents)));
}
