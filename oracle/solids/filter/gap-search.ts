// Narrows the distance of two cores that do not overlap, by the method of Gilbert, Johnson and Keerthi ("A fast procedure
// for computing the distance between complex objects in three-dimensional space", 1988). It keeps up to three support
// points of their difference, and adds the one that lies furthest towards the origin from the nearest point between them.
//
// Every point that it measures is a convex combination of support points, and that is all that the proof needs.
import {
  addScaled3,
  cross3,
  dot3,
  IDENTITY3,
  norm3,
  scale3,
  subtract3,
  type Vec3,
} from '../../float/vectors.ts';
import { directionOf } from './float-pair.ts';
import type { Narrowing } from './narrowing.ts';

/** A search that is cut short only leaves the bounds wider. */
const MAX_STEPS = 100;

/** The point of a corner, an edge or a triangle that is nearest to the origin. */
interface Projection {
  readonly corners: readonly Vec3[];
  readonly distance: number;
  /** Towards the origin, and of any length. Near contact it is far more accurate than that point's own direction. */
  readonly direction: Vec3;
}

const ontoCorner = (a: Vec3): Projection => ({ corners: [a], distance: norm3(a), direction: scale3(a, -1) });

function ontoEdge(a: Vec3, b: Vec3): Projection | undefined {
  const edge = subtract3(b, a);
  const square = dot3(edge, edge);
  const share = -dot3(a, edge) / square;
  if (!(share > 0 && share < 1)) return undefined;
  const point = addScaled3(a, share, edge);
  const direction = subtract3(scale3(edge, dot3(point, edge) / square), point);
  return { corners: [a, b], distance: norm3(point), direction };
}

/** The triangles are often slivers, so two sides are first made orthogonal. */
function ontoTriangle(a: Vec3, b: Vec3, c: Vec3): Projection | undefined {
  const toB = subtract3(b, a);
  const toC = subtract3(c, a);
  const square = dot3(toB, toB);
  const slant = dot3(toC, toB) / square;
  const height = addScaled3(toC, -slant, toB);
  const along = -dot3(a, toB) / square;
  const ofC = -dot3(addScaled3(a, along, toB), height) / dot3(height, height);
  const ofB = along - slant * ofC;
  if (!(ofB > 0 && ofC > 0 && ofB + ofC < 1)) return undefined;
  const point = addScaled3(addScaled3(a, ofB, toB), ofC, toC);
  const normal = cross3(toB, height);
  return {
    corners: [a, b, c],
    distance: norm3(point),
    direction: dot3(normal, point) > 0 ? scale3(normal, -1) : normal,
  };
}

const nearerOf = (best: Projection, other: Projection | undefined): Projection =>
  other !== undefined && other.distance <= best.distance ? other : best;

/** The nearest of the corners, edges and triangles that hold the new point. */
function projectWith(newest: Vec3, corners: readonly Vec3[]): Projection {
  let best = ontoCorner(newest);
  for (let i = 0; i < corners.length; i++) {
    best = nearerOf(best, ontoEdge(newest, corners[i]));
    for (let j = 0; j < i; j++) best = nearerOf(best, ontoTriangle(newest, corners[i], corners[j]));
  }
  return best;
}

/** It ends when it gets no nearer, as happens once four support points surround the origin. */
export function searchForGap(search: Narrowing): void {
  let nearest = ontoCorner(search.supportPoint(directionOf(search.pair.offset) ?? IDENTITY3[0]));
  for (let step = 0; step < MAX_STEPS; step++) {
    search.noteUpperBound(nearest.distance);
    const direction = directionOf(nearest.direction);
    if (direction === undefined || search.isDone) return;
    const next = projectWith(search.supportPoint(direction), nearest.corners);
    if (!(next.distance < nearest.distance)) return;
    nearest = next;
  }
}
