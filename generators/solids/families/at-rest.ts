// The families of the suite `solids`. Most start from two solids that touch, and then leave them so, move them apart
// along the normal, or move them into each other. docs/reference/solids-suite.md says what each family holds.
import { rotateByQuaternion } from '../../../oracle/float/quaternions.ts';
import { addScaledN, type Floats, scaleN } from '../../../oracle/float/vectors.ts';
import type { SolidKind } from '../../../oracle/shapes/index.ts';
import { isGivenByPoints } from '../../../oracle/shapes/solid.ts';
import {
  KIND_GENERATORS,
  localSupportPoint,
  movedSolid,
  placeShape,
  triangleDesign,
} from '../../kinds/index.ts';
import { AXIS_ALIGNED_ROTATIONS, drawDirection, exactlyUnit, tenTo } from '../../numbers.ts';
import { type Random, until } from '../../random.ts';
import { anyContact, axialContact, drawCentre, featureContact, genericContact } from '../contacts/draw.ts';
import { drawSideOfHull } from '../contacts/hull-contacts.ts';
import { isBoundedKind, plannedShape, reproportioned, type SolidPlan } from '../contacts/plans.ts';
import { drawAligned, drawParallel, drawPoses, rotatedTogether } from '../contacts/poses.ts';
import { exactContact, movedApart, movedIntoOverlap, type TouchingPair } from '../contacts/touching-pair.ts';
import { hullFamilies, type SolidsConstruction, type SolidsFamily } from './family.ts';

export const REST_TYPES = ['apart', 'touching', 'overlapping'] as const;

const overlapped = (contact: TouchingPair, depth: number): SolidsConstruction => {
  const { solids, point } = movedIntoOverlap(contact, depth);
  return { solids, witness: { point } };
};

/** The touching pair as it is, or with a gap or a depth of this amount. */
function ofType(contact: TouchingPair, type: string, amount: number): SolidsConstruction {
  const { solids, point, normal: direction } = contact;
  if (type === 'touching') return { solids, witness: { direction, point } };
  return type === 'apart'
    ? { solids: movedApart(contact, amount), witness: { direction } }
    : overlapped(contact, amount);
}

/** A gap or depth that is plain to see beside the smaller solid. */
const drawClearAmount = (random: Random, type: string, plans: readonly SolidPlan[]) =>
  Math.min(1, ...plans.map(({ size }) => size)) *
  random.pick(type === 'apart' ? [0.25, 0.5, 1, 2, 4] : [0.125, 0.25, 0.5, 1]);

/** The family that takes one sort of touching pair to each type. */
const familyFrom = (
  contactOf: (random: Random, plans: readonly SolidPlan[]) => TouchingPair,
  types: readonly string[] = REST_TYPES,
): SolidsFamily => ({
  types,
  draw: (random, type, plans) => ofType(contactOf(random, plans), type, drawClearAmount(random, type, plans)),
});

/** One solid, or both, gets extreme proportions. Only an exact contact can be `touching`. */
function extremeFamily(
  applies: (kind: SolidKind) => boolean,
  change: (random: Random, plan: SolidPlan) => SolidPlan,
): SolidsFamily {
  return {
    types: REST_TYPES,
    suits: (kinds) => kinds.some(applies),
    draw(random, type, ordinary) {
      const chosen = random.pick(ordinary.filter(({ kind }) => applies(kind)));
      const plans = ordinary.map((plan) =>
        plan === chosen || (applies(plan.kind) && random.oneIn(4)) ? change(random, plan) : plan,
      );
      const contact = (type === 'touching' || random.oneIn(2) ? axialContact : genericContact)(random, plans);
      return ofType(contact, type, drawClearAmount(random, type, plans) / random.pick([1, 64]));
    },
  };
}

const ASPECT_RATIOS = [30, 100, 1000, 10_000];

export const flattened = (random: Random, plan: SolidPlan): SolidPlan =>
  reproportioned(random, plan, random.pick(ASPECT_RATIOS), 1);

const drawRotation = (random: Random) =>
  random.oneIn(3) ? drawDirection(random, 4) : exactlyUnit(random.pick(AXIS_ALIGNED_ROTATIONS));

/** The inner solid is so small that it fits wherever its centre is put. */
function drawNested(random: Random, plans: readonly SolidPlan[]): SolidsConstruction {
  const inside = plans.indexOf(random.pick(plans.filter(({ kind }) => isBoundedKind(kind))));
  const outer = plannedShape(plans[1 - inside], (size) => Math.max(size, 2));
  const [centre, rotation] = [drawCentre(random), drawRotation(random)];
  // Half way to its boundary, the outer one still has room of more than 0.4 all round.
  const towards = isBoundedKind(outer.kind)
    ? localSupportPoint(
        outer,
        [0, 1, 2].map(() => random.int(-1, 1)),
      )
    : [0, 0, -4];
  const point = addScaledN(
    centre,
    random.pick([0.125, 0.25, 0.5]),
    rotateByQuaternion(rotation, towards),
  ).map((entry) => Math.round(64 * entry) / 64 + 0);
  const solids = [
    placeShape(outer, centre, rotation),
    placeShape(
      plannedShape(plans[inside], (size) => size / 32),
      point,
      drawRotation(random),
    ),
  ];
  return { solids: inside === 1 ? solids : solids.toReversed(), witness: { point } };
}

/** Two half-spaces that both hold a point at a depth of 1. */
function drawCrossedHalfSpaces(random: Random): SolidsConstruction {
  const point = drawCentre(random);
  const solids = [drawDirection(random, 4), drawDirection(random, 4)].map((rotation) =>
    placeShape(
      { kind: 'half-space', sizes: [] },
      addScaledN(point, 1, rotateByQuaternion(rotation, [0, 0, 1])),
      rotation,
    ),
  );
  return { solids, witness: { point } };
}

/** A touch is drawn again until its translation has no rounding. */
function drawFar(random: Random, type: string, plans: readonly SolidPlan[]): SolidsConstruction {
  const offset = [0, 1, 2].map(() => random.int(-1e6, 1e6));
  const shift = offset.map((entry) => Math.trunc(entry / random.pick([1, 1, 100])));
  const isMovedExactly = (point: Floats) => point.every((entry, i) => entry + shift[i] - shift[i] === entry);
  const { solids, point, ...contact } = until(() => {
    const near = (type === 'touching' ? axialContact : anyContact)(random, plans);
    return type !== 'touching' || [near.point, near.solids[1].centre].every(isMovedExactly)
      ? near
      : undefined;
  });
  const far = {
    ...contact,
    solids: solids.map((solid) => movedSolid(solid, 1, shift)),
    point: addScaledN(point, 1, shift),
  };
  return ofType(far, type, drawClearAmount(random, type, plans));
}

/** Widths and lengths. */
const SEGMENT = [0, 1];
const FLAT = [1, 0];
const POINT = [0, 0];

/** One solid loses a size or more, and is a point, a segment or flat. The other keeps its interior. */
function drawDegenerate(random: Random, type: string, ordinary: readonly SolidPlan[]): SolidsConstruction {
  const chosen = random.pick(ordinary.filter(({ kind }) => isBoundedKind(kind)));
  const [width, length] = KIND_GENERATORS[chosen.kind].canBeSlender
    ? random.pick([SEGMENT, FLAT, POINT])
    : POINT;
  const plans = ordinary.map((plan) =>
    plan === chosen ? reproportioned(random, plan, width, length) : plan,
  );
  return ofType(axialContact(random, plans), type, drawClearAmount(random, type, plans));
}

/** The middle of a long solid lies within a triangle, which it passes through with its ends well clear. */
function drawPierced(random: Random, plans: readonly SolidPlan[]): SolidsConstruction {
  const [side, point] = [drawSideOfHull(random, plans), drawCentre(random)];
  const { feature } = triangleDesign(random, 3);
  const shapes = plans.map((plan, i) =>
    i === side
      ? { kind: plan.kind, sizes: scaleN(feature.flat(), 2 * plan.size) }
      : plannedShape(reproportioned(random, plan, 1, 16), (size) => size / 8),
  );
  return {
    solids: shapes.map((shape) => placeShape(shape, point, drawRotation(random))),
    witness: { point },
  };
}

export const REST_FAMILIES: Readonly<Record<string, SolidsFamily>> = {
  generic: familyFrom(genericContact, ['apart', 'overlapping']),
  'axis-aligned': familyFrom((random, plans) =>
    exactContact(
      random,
      plans,
      drawAligned(random, plans, random.oneIn(2)),
      drawCentre(random),
      random.oneIn(3),
    ),
  ),
  turned: familyFrom((random, plans) =>
    exactContact(
      random,
      plans,
      rotatedTogether(random, drawAligned(random, plans, random.oneIn(2))),
      drawCentre(random),
      random.oneIn(3),
    ),
  ),
  parallel: familyFrom((random, plans) =>
    exactContact(random, plans, drawParallel(random, plans, false), drawCentre(random), random.oneIn(3)),
  ),
  coaxial: familyFrom((random, plans) =>
    exactContact(random, plans, drawParallel(random, plans, true), drawCentre(random), true),
  ),
  features: familyFrom(featureContact),
  // Where two straight lines cross, the normal is that of no face.
  skew: {
    types: REST_TYPES,
    suits: (kinds) => kinds.every((kind) => KIND_GENERATORS[kind].ruledFeature !== undefined),
    draw(random, type, ordinary) {
      const plans = ordinary.map((plan) => ({ ...plan, feature: KIND_GENERATORS[plan.kind].ruledFeature }));
      const contact = exactContact(random, plans, drawPoses(random, plans), drawCentre(random), true);
      return ofType(contact, type, drawClearAmount(random, type, plans) / 32);
    },
  },
  'near-contact': {
    types: ['apart', 'overlapping'],
    draw: (random, type, plans, { decade = random.int(1, 12), features }) =>
      ofType((features ? featureContact : anyContact)(random, plans), type, tenTo(-decade)),
  },
  concentric: {
    types: ['overlapping'],
    suits: (kinds) => kinds.some(isBoundedKind),
    draw(random, _, plans) {
      const point = drawCentre(random);
      return {
        solids: plans.map((plan) =>
          placeShape(
            plannedShape(plan, (size) => size * (plan.size / 2)),
            point,
            drawRotation(random),
          ),
        ),
        witness: { point },
      };
    },
  },
  nested: {
    types: ['overlapping'],
    suits: (kinds) => kinds.some(isBoundedKind),
    draw: (random, _, plans) => drawNested(random, plans),
  },
  deep: {
    types: ['overlapping'],
    draw: (random, _, plans) =>
      plans.some(({ kind }) => isBoundedKind(kind))
        ? overlapped(anyContact(random, plans), random.pick([1, 1.5, 2]))
        : drawCrossedHalfSpaces(random),
  },
  needle: extremeFamily(
    (kind) => KIND_GENERATORS[kind].canBeSlender,
    (random, plan) => reproportioned(random, plan, 1, random.pick(ASPECT_RATIOS)),
  ),
  disc: extremeFamily((kind) => KIND_GENERATORS[kind].canBeFlat, flattened),
  unequal: {
    types: REST_TYPES,
    suits: (kinds) => kinds.every(isBoundedKind),
    draw(random, type, ordinary) {
      const sizes = random.shuffle([128, 1 / 128]);
      const plans = ordinary.map((plan, side) => ({ ...plan, size: sizes[side] }));
      const contact = (type === 'touching' ? axialContact : anyContact)(random, plans);
      return ofType(contact, type, drawClearAmount(random, type, plans));
    },
  },
  far: { types: REST_TYPES, draw: drawFar },
  degenerate: { types: REST_TYPES, suits: (kinds) => kinds.some(isBoundedKind), draw: drawDegenerate },
  pierced: {
    types: ['overlapping'],
    isLater: true,
    suits: (kinds) =>
      kinds.some((kind, side) => isGivenByPoints(kind) && KIND_GENERATORS[kinds[1 - side]].canBeSlender),
    draw: (random, _, plans) => drawPierced(random, plans),
  },
  ...hullFamilies(REST_TYPES, (random, type, contact) =>
    ofType(contact, type, random.pick([1 / 4, 1 / 16, 1 / 1024])),
  ),
};
