// Narrows the depth of an overlap by expanding a polytope inside the difference of the cores (van den Bergen, "Proximity
// queries and penetration depth computation on 3D game objects", 2001). The face that is nearest to the origin is
// pushed out to the support point along its normal, again and again.
//
// Rounding may leave the polytope not quite convex, so the proof does not need that. It needs three facts:
//
// 1. The triangles form a closed surface. Whichever are removed, the new ones span exactly the border that is left.
// 2. Each is surely turned away from one inner point. So the surface winds around that point, and all that can be
//    reached from there without crossing it lies in the convex hull of the corners.
// 3. Each lies on or beyond a plane, whose offset is the least of its corners' along the computed normal.
//
// So the region behind all those planes is in the hull, and a ball about the origin in that region proves a depth.
import {
  add3,
  cross3,
  dot3,
  IDENTITY3,
  norm3,
  orthonormalFrameAbout,
  scale3,
  subtract3,
  type Vec3,
} from '../../float/vectors.ts';
import { directionOf } from './float-pair.ts';
import type { Narrowing } from './narrowing.ts';

/** Each step looks at every face. A depth that many directions share would need thousands, and is left wide. */
const MAX_STEPS = 200;

/**
 * With u = 2⁻⁵³, the determinant of three differences is off by under 16u times the product of their lengths: 3u for the
 * differences, 3u for the cross product and 3u for the dot product, each times at most √3.
 */
const DETERMINANT_ERROR = 2 ** -49;

/** A smaller determinant may have lost its digits to underflow. */
const LEAST_DETERMINANT = 1e-120;

/**
 * An offset is a dot product with a normalised vector, and is off by under 7u of the size. A clearance is the difference
 * of two. So this share of the pair's error bound, 16u, covers either.
 */
const PLANE_ERROR = 1 / 4;

interface Face {
  /** Anticlockwise, seen from outside. Corners are told apart by identity. */
  readonly corners: readonly [Vec3, Vec3, Vec3];
  readonly normal: Vec3;
  readonly offset: number;
}

type Edge = readonly [from: Vec3, to: Vec3];

/** Nothing unless the triangle is surely turned away from the inner point. */
function faceOf(a: Vec3, b: Vec3, c: Vec3, inner: Vec3): Face | undefined {
  const toB = subtract3(b, a);
  const toC = subtract3(c, a);
  const outwards = subtract3(a, inner);
  const across = cross3(toB, toC);
  const error = DETERMINANT_ERROR * norm3(toB) * norm3(toC) * norm3(outwards) + LEAST_DETERMINANT;
  const normal = dot3(across, outwards) > error ? directionOf(across) : undefined;
  if (normal === undefined) return undefined;
  return { corners: [a, b, c], normal, offset: Math.min(dot3(normal, a), dot3(normal, b), dot3(normal, c)) };
}

/** Of the support points along u and −u, the one that is further from the plane through a point. */
function furthestFromPlane(search: Narrowing, point: Vec3, u: Vec3): Vec3 {
  const [ahead, behind] = [search.supportPoint(u), search.supportPoint(scale3(u, -1))];
  return dot3(ahead, u) + dot3(behind, u) > 2 * dot3(point, u) ? ahead : behind;
}

/** Four support points that span a volume, unless the difference is flat. Then they have shown a gap of zero or more. */
function firstCorners(search: Narrowing): Vec3[] {
  const { normal } = search.bounds;
  const [a, b] = [search.supportPoint(normal), search.supportPoint(scale3(normal, -1))];
  const [sideways, otherwise] = orthonormalFrameAbout(directionOf(subtract3(b, a)) ?? IDENTITY3[0]);
  const c = furthestFromPlane(search, a, sideways);
  const across = directionOf(cross3(subtract3(b, a), subtract3(c, a))) ?? otherwise;
  const d = furthestFromPlane(search, a, across);
  return dot3(subtract3(d, a), across) > 0 ? [a, c, b, d] : [a, b, c, d];
}

/** Adds an edge to a border, where it cancels its own reverse. */
function addToBorder(border: Edge[], from: Vec3, to: Vec3): void {
  for (let i = 0; i < border.length; i++) {
    if (border[i][0] !== to || border[i][1] !== from) continue;
    border[i] = border[border.length - 1];
    border.pop();
    return;
  }
  border.push([from, to]);
}

/** Removes the faces beyond which the point lies by more than `noise`, and gives the border of the hole. */
function removeFacesBelow(faces: Face[], point: Vec3, noise: number): Edge[] {
  const border: Edge[] = [];
  for (let i = faces.length - 1; i >= 0; i--) {
    const { corners, normal, offset } = faces[i];
    if (!(dot3(normal, point) - offset > noise)) continue;
    for (let k = 0; k < 3; k++) addToBorder(border, corners[k], corners[(k + 1) % 3]);
    faces[i] = faces[faces.length - 1];
    faces.pop();
  }
  return border;
}

export function searchForDepth(search: Narrowing): void {
  const planeError = PLANE_ERROR * search.pair.rounding;
  const [a, b, c, d] = firstCorners(search);
  const inner = scale3(add3(add3(a, b), add3(c, d)), 1 / 4);
  const base = faceOf(a, b, c, inner);
  if (base === undefined) return;
  const faces = [base];
  /** How far the inner point is behind every plane. */
  let clearance = base.offset - dot3(base.normal, inner) - planeError;
  let apex = d;
  let border: Edge[] = [
    [b, a],
    [c, b],
    [a, c],
  ];
  for (let step = 0; step < MAX_STEPS && border.length > 0; step++) {
    for (const [from, to] of border) {
      const face = faceOf(from, to, apex, inner);
      if (face === undefined) return;
      faces.push(face);
      clearance = Math.min(clearance, face.offset - dot3(face.normal, inner) - planeError);
    }
    if (!(clearance > 0)) return;
    let nearest = faces[0];
    for (const face of faces) if (face.offset < nearest.offset) nearest = face;
    // If the origin is beyond some planes, the point that is this share of the way to the inner one is behind them all.
    const depth = nearest.offset - planeError;
    search.noteUpperBound(depth >= 0 ? -depth : (norm3(inner) * -depth) / (clearance - depth));
    apex = search.supportPoint(nearest.normal);
    if (search.isDone) return;
    border = removeFacesBelow(faces, apex, planeError);
  }
}
