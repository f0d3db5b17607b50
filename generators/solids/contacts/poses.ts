// Rational rotations of two solids, and a normal of contact, under which the planned features can touch exactly.
// A quaternion of integers takes a vector of integers whose length is an integer to another such vector. So the
// normal has an integer length in each solid's own frame too, which is what a rational point of contact needs.
import {
  IDENTITY_QUATERNION,
  multiplyQuaternions,
  rotateByQuaternion,
} from '../../../oracle/float/quaternions.ts';
import {
  addScaled3,
  cross3,
  dot3,
  dotN,
  type Floats,
  scale3,
  scaleN,
} from '../../../oracle/float/vectors.ts';
import { KIND_GENERATORS } from '../../kinds/index.ts';
import { AXIS_ALIGNED_ROTATIONS, dividedByCommonFactor, quaternionsUpTo } from '../../numbers.ts';
import { type Random, until } from '../../random.ts';
import type { SolidPlan } from './plans.ts';

/** Quaternions of small integers for the two solids, and the normal in integers of a whole length. */
export interface ContactPoses {
  readonly rotations: readonly Floats[];
  readonly normal: Floats;
}

/** The normal of contact points out of the first solid (side 0), and into the second. */
export const outwardNormal = (normal: Floats, side: number) => scaleN(normal, side === 0 ? 1 : -1);

/** A normal in the frame of a solid with this rotation. Both are of integers, so this short formula is exact too. */
export function ownNormal(rotation: Floats, normal: Floats): Floats {
  const w = rotation[0];
  const axis = rotation.slice(1);
  const unturned = addScaled3(scale3(normal, w * w - dot3(axis, axis)), 2 * dot3(axis, normal), axis);
  return dividedByCommonFactor(addScaled3(unturned, 2 * w, cross3(normal, axis)));
}

export const plannedFeaturesFacing = ({ kind, feature }: SolidPlan, own: Floats) =>
  KIND_GENERATORS[kind].featuresFacing(own).filter((found) => (feature ?? found) === found);

const fits = (plans: readonly SolidPlan[], { rotations, normal }: ContactPoses): boolean =>
  plans.every(
    (plan, side) =>
      plannedFeaturesFacing(plan, ownNormal(rotations[side], outwardNormal(normal, side))).length > 0,
  );

/** Each is an axis turned by a quaternion so small that every feature can face it. */
const NORMALS = [
  [0, 0, 1],
  [1, 0, 0],
  [0, 1, 0],
  [0, 4, 3],
  [2, 2, 1],
  [-2, 1, 2],
];

// Trying all small quaternions is slow, so the results are kept.
const rotationsFacing = new Map<string, Floats[]>();
const posesByNormal = new Map<string, { rotation: Floats; own: Floats }[]>();
let smallRotations: readonly Floats[] | undefined;

function posesFacing(normal: Floats) {
  smallRotations ??= quaternionsUpTo(4);
  const poses =
    posesByNormal.get(String(normal)) ??
    smallRotations.map((rotation) => ({ rotation, own: ownNormal(rotation, normal) }));
  posesByNormal.set(String(normal), poses);
  return poses;
}

/** Any two small rotations under which the wanted features meet. */
export function drawPoses(random: Random, plans: readonly SolidPlan[]): ContactPoses {
  const normal = scaleN(random.pick(NORMALS), random.pick([1, -1]));
  const rotations = plans.map((plan, side) => {
    const facing = outwardNormal(normal, side);
    const key = `${plan.kind} ${plan.feature} ${facing}`;
    const found =
      rotationsFacing.get(key) ??
      posesFacing(facing)
        .filter((pose) => plannedFeaturesFacing(plan, pose.own).length > 0)
        .map(({ rotation }) => rotation);
    rotationsFacing.set(key, found);
    return random.pick(found);
  });
  return { rotations, normal };
}

const withDrawnSigns = (random: Random, u: Floats) => u.map((entry) => entry * random.pick([1, -1]) + 0);
const drawNormal = (random: Random, oblique: boolean) =>
  withDrawnSigns(random, random.shuffle(oblique ? random.pick(NORMALS) : NORMALS[0]));

function drawUntilFitting(plans: readonly SolidPlan[], draw: () => ContactPoses): ContactPoses {
  return until(() => {
    const poses = draw();
    return fits(plans, poses) ? poses : undefined;
  });
}

/** Each axis of each solid lies along one of the world, either way. */
export const drawAligned = (random: Random, plans: readonly SolidPlan[], oblique = false): ContactPoses =>
  drawUntilFitting(plans, () => ({
    rotations: plans.map(() => (random.oneIn(4) ? IDENTITY_QUATERNION : random.pick(AXIS_ALIGNED_ROTATIONS))),
    normal: drawNormal(random, oblique),
  }));

const OBLIQUE_ROTATIONS = quaternionsUpTo(2).filter((q) => dotN(q, q) > 4 || dotN(q, q) === 3);

/** The same poses after one more rotation of both, which takes the axes off those of the world. */
export function rotatedTogether(random: Random, { rotations, normal }: ContactPoses): ContactPoses {
  const shared = random.pick(OBLIQUE_ROTATIONS);
  return {
    rotations: rotations.map((rotation) => dividedByCommonFactor(multiplyQuaternions(shared, rotation))),
    normal: dividedByCommonFactor(rotateByQuaternion(shared, normal)),
  };
}

/** Each keeps the z axis, or reverses it. */
const ROTATIONS_KEEPING_Z = [
  [1, 0, 0, 0],
  [1, 0, 0, 1],
  [2, 0, 0, 1],
  [0, 1, 0, 0],
  [0, 1, 1, 0],
  [0, 2, 1, 0],
];

/** The two z axes are parallel, and the normal is along them or anywhere. */
export function drawParallel(random: Random, plans: readonly SolidPlan[], isEndToEnd: boolean): ContactPoses {
  const poses = drawUntilFitting(plans, () => ({
    rotations: [
      random.pick([ROTATIONS_KEEPING_Z[0], ROTATIONS_KEEPING_Z[3]]),
      random.pick(ROTATIONS_KEEPING_Z),
    ],
    normal: isEndToEnd ? withDrawnSigns(random, NORMALS[0]) : drawNormal(random, true),
  }));
  return random.oneIn(2) ? poses : rotatedTogether(random, poses);
}
