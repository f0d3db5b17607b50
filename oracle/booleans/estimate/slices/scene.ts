// A region in doubles, in coordinates that are turned so that no face is likely to be parallel to the slices or the lines.

import { type Matrix, matrixProduct } from '../../../exact/matrices.ts';
import type { BoxLike } from '../../../float/boxes.ts';
import { shiftTrivariate } from '../../../float/trivariate.ts';
import {
  type Floats,
  IDENTITY3,
  maxNorm,
  scale3,
  tabulate3,
  type Vec3,
  ZERO3,
} from '../../../float/vectors.ts';
import { affineMatrixOf, faceInFrame, roundedFace } from '../../../shapes/regions/faces.ts';
import {
  coordinatesUnder,
  type FramedRegion,
  inverseOfAffine,
  roundedFrame,
} from '../../../shapes/regions/framed-region.ts';
import type { RangeFinder } from '../../../shapes/regions/ranges.ts';
import {
  boundedPrimitivesOf,
  type FaceRegion,
  type JoinedRegion,
  type ShapeRegion,
} from '../../../shapes/regions/region.ts';

/** Nearly a rotation, with no simple ratio among its entries. They are short, which keeps the exact numbers short. */
const TURN = [
  [2903, -2311, 1733],
  [2741, 1427, -2689],
  [911, 3067, 2557],
].map((row) => row.map((entry) => entry / 4096));

/** The turned cube lies within √3 of the origin. Lines and slices end here, a little beyond it. */
export const SCENE_HALF_SIDE = 1.875;

export interface SceneFace {
  readonly kind: 'face';
  readonly index: number;
  readonly degree: number;
  /** The polynomial is expanded about this point, so that a small part keeps its digits. */
  readonly origin: Vec3;
  readonly coefficients: Float64Array;
  /** Outside this box, the face is no part of the shape's boundary. */
  readonly box: BoxLike;
  /** Where the face is a facet of a hull, the hull's section is the same without it if a slice misses this box. */
  readonly facetBox: BoxLike | undefined;
}

export interface SceneJoin {
  readonly kind: JoinedRegion['operation'];
  readonly parts: readonly SceneNode[];
  /** Outside this box, the node is empty or does not matter. Only a bounded primitive has one. */
  readonly box: BoxLike | undefined;
}

export type SceneNode = SceneFace | SceneJoin;

export interface VolumeScene {
  readonly root: SceneNode;
  readonly faces: readonly SceneFace[];
  /** From the scene's coordinates to the world's. */
  readonly frame: Matrix;
}

export const meetOfBoxes = (a: BoxLike, b: BoxLike): BoxLike =>
  a.map((end, i) => (i < 3 ? Math.max(end, b[i]) : Math.min(end, b[i])));

export const boxesMeet = (a: BoxLike, b: BoxLike): boolean =>
  a[0] <= b[3] && b[0] <= a[3] && a[1] <= b[4] && b[1] <= a[4] && a[2] <= b[5] && b[2] <= a[5];

/** Sets `shifted` to the face's Taylor coefficients at a point. */
export function expandFaceAt(face: SceneFace, point: Floats, shifted: Float64Array): void {
  const { coefficients, degree, origin } = face;
  for (let i = 0; i < coefficients.length; i++) shifted[i] = coefficients[i];
  for (let axis = 0; axis < 3; axis++) shiftTrivariate(shifted, degree, axis, point[axis] - origin[axis]);
}

/** Boxes are widened by these shares of their sides. That of a facet must hold the end of its hull's. */
const MARGIN_OF_PRIMITIVE = 2 ** -40;
const MARGIN_OF_FACET = 2 ** -30;

/** An origin is rounded to this many places, for short exact numbers. */
const ORIGIN_GRID = 2 ** 40;

const NOTHING: SceneJoin = { kind: 'union', parts: [], box: undefined };

/**
 * The box of a thin ring, or of a cap that is cut from any ring, is flat. Stretched to a cube, it would make the slices nearly
 * parallel to the ring, and the roots of their resultants would cluster. So a box with a torus is widened to about a true cube.
 */
function cubeFor({ region, frame }: FramedRegion): Matrix {
  if (!boundedPrimitivesOf(region).some(({ primitive }) => primitive?.shape.kind === 'torus')) return frame;
  const rows = roundedFrame(frame);
  const sides = tabulate3((k) => Math.hypot(...rows.map((row) => row[k])));
  const widening = IDENTITY3.map((row, k) => scale3(row, Math.round(maxNorm(sides) / sides[k])));
  return matrixProduct(frame, affineMatrixOf(widening, ZERO3));
}

export function sceneOfRegion(piece: FramedRegion): VolumeScene {
  const { region } = piece;
  const frame = matrixProduct(cubeFor(piece), affineMatrixOf(TURN, ZERO3));
  const coordinates = coordinatesUnder(inverseOfAffine(frame));
  const faces: SceneFace[] = [];

  const boxOf = (range: RangeFinder, margin: number): BoxLike => {
    const ranges = coordinates.map(range);
    return [...ranges.map(([least]) => least - margin), ...ranges.map(([, most]) => most + margin)];
  };

  const faceOf = ({ face, facetRange }: FaceRegion, within: BoxLike): SceneFace => {
    const facetBox = facetRange && boxOf(facetRange, MARGIN_OF_FACET);
    const origin = tabulate3(
      (i) => Math.round(((within[i] + within[i + 3]) / 2) * ORIGIN_GRID) / ORIGIN_GRID,
    );
    const coefficients = roundedFace(
      faceInFrame(face, matrixProduct(frame, affineMatrixOf(IDENTITY3, origin))),
    );
    const box = facetBox ? meetOfBoxes(within, facetBox) : within;
    faces.push({
      kind: 'face',
      index: faces.length,
      degree: face.degree,
      origin,
      coefficients,
      box,
      facetBox,
    });
    return faces[faces.length - 1];
  };

  const primitiveBoxes = new Map<ShapeRegion, BoxLike>();
  const boxOfPrimitive = (node: ShapeRegion): BoxLike | undefined => {
    if ('face' in node || node.primitive === undefined) return undefined;
    if (!primitiveBoxes.has(node)) primitiveBoxes.set(node, boxOf(node.primitive.range, MARGIN_OF_PRIMITIVE));
    return primitiveBoxes.get(node);
  };

  const nodeOf = (node: ShapeRegion, given: BoxLike): SceneNode => {
    if ('face' in node) return faceOf(node, given);
    const limits = node.operation === 'intersection' ? [node, ...node.parts] : [node];
    const within = limits.reduce((box, limit) => meetOfBoxes(box, boxOfPrimitive(limit) ?? box), given);
    if (!boxesMeet(within, within)) return NOTHING;
    const parts = node.parts.map((part) => nodeOf(part, within));
    return { kind: node.operation, parts, box: node.primitive && within };
  };

  const root = nodeOf(
    region,
    [-1, -1, -1, 1, 1, 1].map((side) => side * SCENE_HALF_SIDE),
  );
  return { root, faces, frame };
}
