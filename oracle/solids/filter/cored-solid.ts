// A solid of a request in doubles, with no exact arithmetic. It is a core in its own frame, with a margin around it.
import {
  dot3,
  type Floats,
  IDENTITY3,
  type Mat3,
  norm3,
  normalise3,
  toVec3,
  type Vec3,
  ZERO3,
} from '../../float/vectors.ts';
import type { SolidKind } from '../../shapes/index.ts';
import type { PlacedSolid } from '../../shapes/solid.ts';

/** Any size may be zero. A frustum lies about z, with its first radius at −halfHeight. */
export type FloatCore =
  | { readonly form: 'box'; readonly halfSizes: Floats }
  | { readonly form: 'ellipsoid'; readonly radii: Floats }
  | { readonly form: 'frustum'; readonly radii: Floats; readonly halfHeight: number }
  | { readonly form: 'hull'; readonly points: readonly Floats[] };

export interface CoredSolid {
  readonly centre: Floats;
  /** Its own x, y and z. */
  readonly axes: Mat3;
  /** That of a half-space is one point of its plane, and stands for it only along its normal, which is its own z. */
  readonly core: FloatCore;
  readonly margin: number;
  readonly isBounded: boolean;
  /** Of a ball about the centre that holds the core and its margin. */
  readonly radius: number;
}

const POINT: FloatCore = { form: 'box', halfSizes: ZERO3 };

type CoreAndMargin = readonly [core: FloatCore, margin: number];

/** A kind that is not listed is left to the exact method. */
const CORES: Partial<Record<SolidKind, (solid: PlacedSolid) => CoreAndMargin>> = {
  sphere: ({ radius = 0 }) => [POINT, radius],
  capsule: ({ radius = 0, halfHeight = 0 }) => [{ form: 'box', halfSizes: [0, 0, halfHeight] }, radius],
  box: ({ halfSizes = ZERO3 }) => [{ form: 'box', halfSizes }, 0],
  ellipsoid: ({ radii = ZERO3 }) => [{ form: 'ellipsoid', radii }, 0],
  cylinder: ({ radius = 0, halfHeight = 0 }) => [{ form: 'frustum', radii: [radius, radius], halfHeight }, 0],
  cone: ({ radius = 0, halfHeight = 0 }) => [{ form: 'frustum', radii: [radius, 0], halfHeight }, 0],
  frustum: ({ radii = ZERO3, halfHeight = 0 }) => [{ form: 'frustum', radii, halfHeight }, 0],
  hull: ({ points = [ZERO3] }) => [{ form: 'hull', points }, 0],
  'half-space': () => [POINT, 0],
};

function radiusOf(core: FloatCore): number {
  switch (core.form) {
    case 'box':
      return norm3(core.halfSizes);
    case 'ellipsoid':
      return Math.max(core.radii[0], core.radii[1], core.radii[2]);
    case 'frustum':
      return norm3([Math.max(core.radii[0], core.radii[1]), 0, core.halfHeight]);
    case 'hull':
      return core.points.reduce((most: number, point) => Math.max(most, norm3(point)), 0);
  }
}

/** Nothing unless the quaternion is of about unit length, as that of a request is. */
function axesOf(rotation: Floats): Mat3 | undefined {
  const w = rotation[0];
  const x = rotation[1];
  const y = rotation[2];
  const z = rotation[3];
  const square = w * w + x * x + y * y + z * z;
  if (!(square > 0.5 && square < 2)) return undefined;
  const half = square / 2;
  return [
    [(w * w + x * x - y * y - z * z) / square, (x * y + w * z) / half, (x * z - w * y) / half],
    [(x * y - w * z) / half, (w * w - x * x + y * y - z * z) / square, (y * z + w * x) / half],
    [(x * z + w * y) / half, (y * z - w * x) / half, (w * w - x * x - y * y + z * z) / square],
  ];
}

/** Nothing if the solid is left to the exact method. */
export function coredSolidOf(solid: PlacedSolid): CoredSolid | undefined {
  const parts = CORES[solid.kind]?.(solid);
  const axes = axesOf(solid.rotation);
  if (parts === undefined || axes === undefined) return undefined;
  const [core, margin] = parts;
  const isBounded = solid.kind !== 'half-space';
  return { centre: solid.centre, axes, core, margin, isBounded, radius: radiusOf(core) + margin };
}

export const coredPointAt = (centre: Floats): CoredSolid => ({
  centre,
  axes: IDENTITY3,
  core: POINT,
  margin: 0,
  isBounded: true,
  radius: 0,
});

/** A point of the core that is furthest along u, which is of about unit length. Both are in the solid's own frame. */
export function coreSupportPoint(core: FloatCore, u: Vec3): Vec3 {
  switch (core.form) {
    case 'box': {
      const { halfSizes } = core;
      return [
        u[0] < 0 ? -halfSizes[0] : halfSizes[0],
        u[1] < 0 ? -halfSizes[1] : halfSizes[1],
        u[2] < 0 ? -halfSizes[2] : halfSizes[2],
      ];
    }
    case 'ellipsoid': {
      const { radii } = core;
      const onBall = normalise3([radii[0] * u[0], radii[1] * u[1], radii[2] * u[2]]);
      return [radii[0] * onBall[0], radii[1] * onBall[1], radii[2] * onBall[2]];
    }
    case 'frustum': {
      const { radii, halfHeight } = core;
      const outwards = normalise3([u[0], u[1], 0]);
      const isTop = (radii[1] - radii[0]) * dot3(outwards, u) + 2 * halfHeight * u[2] > 0;
      const radius = radii[isTop ? 1 : 0];
      return [radius * outwards[0], radius * outwards[1], isTop ? halfHeight : -halfHeight];
    }
    case 'hull': {
      let best = core.points[0];
      let most = -Infinity;
      for (const point of core.points) {
        const extent = dot3(point, u);
        if (extent <= most) continue;
        best = point;
        most = extent;
      }
      return toVec3(best);
    }
  }
}

export const isBall = ({ core, isBounded }: CoredSolid): boolean => isBounded && core === POINT;
