// Constructs a ray of a wanted type. It draws a site, combines it with other parts if the kind is an operation, and
// places it. Then a family aims rays at it, until the site's bounds show one of them to have the type.
import { IDENTITY_QUATERNION } from '../../oracle/float/quaternions.ts';
import { type Floats, ZERO3 } from '../../oracle/float/vectors.ts';
import type { PlacedShape, ShapeKind } from '../../oracle/shapes/shape.ts';
import { type Site, shapeWithin } from '../kinds/index.ts';
import { AXIS_ALIGNED_ROTATIONS, drawBetween, drawDirection } from '../numbers.ts';
import type { Random } from '../random.ts';
import type { AllowedKinds } from '../shapes/index.ts';
import { drawIntegerVector } from '../solids/index.ts';
import type { RayFamily } from './families/family.ts';
import { RAY_FAMILIES } from './families/index.ts';
import { withOnePart } from './sites/combinations.ts';
import { evidenceOfType, type KnownPoint, RAY_TYPES, type RayType } from './sites/known-type.ts';
import { movedSite, TURNED_ROTATIONS, turnedSite } from './sites/motions.ts';
import { drawPrimitiveSite, hasAnyFeature, SMOOTH_FEATURES } from './sites/primitives.ts';

/** A ray and a shape whose type is known by construction. */
export interface RaySample {
  readonly type: RayType;
  readonly families: readonly string[];
  readonly shape: PlacedShape;
  readonly origin: Floats;
  readonly direction: Floats;
  readonly limit: number;
  readonly onSurface: boolean;
  /** Points of the ray whose side the construction knows. */
  readonly witness: { readonly points: readonly KnownPoint[] };
}

export interface RayPlan {
  readonly type: RayType;
  readonly family: string;
  /** Of the whole shape. It must be among `kindsOfFamily`. */
  readonly kind: ShapeKind;
  /** Those of its parts. */
  readonly kinds: AllowedKinds;
  /** Whether the shape's axes lie off those of the world. It is drawn unless given, and so is the decade. */
  readonly isTurned?: boolean;
  readonly decade?: number;
}

const primitivesFor = ({ features = SMOOTH_FEATURES }: RayFamily, kinds: AllowedKinds) =>
  kinds.primitives.filter((kind) => hasAnyFeature(kind, features));

const hasKinds = (
  { features = SMOOTH_FEATURES, only }: RayFamily,
  { primitives, operations }: AllowedKinds,
) =>
  primitives.some((kind) => hasAnyFeature(kind, features)) &&
  (only !== 'combinations' || operations.length > 0);

/** The kinds that the whole shape can have in a family. */
export function kindsOfFamily(name: string, kinds: AllowedKinds): ShapeKind[] {
  const family = RAY_FAMILIES[name];
  const primitives = primitivesFor(family, kinds);
  if (primitives.length === 0) return [];
  if (family.only === 'combinations') return [...kinds.operations];
  return family.only === 'primitives' ? primitives : [...primitives, ...kinds.operations];
}

/** With its point at the origin. */
function drawSite(random: Random, { family: name, kind, kinds }: RayPlan, isTurned: boolean): Site {
  const family = RAY_FAMILIES[name];
  const primitives = primitivesFor(family, kinds);
  const primitive = primitives.find((candidate) => candidate === kind) ?? random.pick(primitives);
  const site = turnedSite(drawPrimitiveSite(random, primitive, family.features), IDENTITY_QUATERNION);
  const operation = kinds.operations.find((candidate) => candidate === kind);
  return operation ? (family.combine ?? withOnePart)(random, site, operation, { kinds, isTurned }) : site;
}

/** The site's point at the origin keeps the smallest gaps visible. Its centre there is how people write a shape. */
function drawOffset(random: Random, site: Site): Floats {
  const centred = site.centre.map((entry) => -entry + 0);
  return random.pick([ZERO3, centred, centred, drawIntegerVector(random, 4), drawIntegerVector(random, 20)]);
}

function placedSite(random: Random, site: Site, family: RayFamily, isTurned: boolean, decade: number): Site {
  if (family.isPoseRounded) {
    // Twenty bits leave room for the digits of the sizes, which have to be scaled exactly.
    const factor = random.int(2 ** 18, 2 ** 21) / 2 ** 20;
    const offset = ZERO3.map(() => drawBetween(random, -4, 4));
    return movedSite(site, { rotation: isTurned ? drawDirection(random, 4) : undefined, factor, offset });
  }
  const aligned = random.oneIn(2) ? IDENTITY_QUATERNION : random.pick(AXIS_ALIGNED_ROTATIONS);
  const turned = turnedSite(site, isTurned ? random.pick(TURNED_ROTATIONS) : aligned, random.pick([1, 1, 2]));
  const placed = movedSite(turned, { offset: drawOffset(random, turned) });
  return family.scale ? movedSite(placed, { factor: family.scale(decade) }) : placed;
}

/** A site takes longer to draw than a ray, so each is aimed at several times. */
const RAYS_FOR_EACH_SITE = 8;

/** One attempt. It fails by chance, and always if the kind has no ray of that type in the family. */
export function tryRay(random: Random, plan: RayPlan): RaySample | undefined {
  const family = RAY_FAMILIES[plan.family];
  const { type, isTurned = random.oneIn(2), decade = random.int(...(family.decades ?? [0, 0])) } = plan;
  const site = placedSite(random, drawSite(random, plan, isTurned), family, isTurned, decade);
  for (let attempt = 0; attempt < RAYS_FOR_EACH_SITE; attempt++) {
    const ray = family.aim(random, site, decade);
    const points = evidenceOfType(site.shape, ray, type);
    if (points === undefined) continue;
    const { origin, direction, limit } = ray;
    const question = { shape: shapeWithin(site.shape), origin, direction, limit };
    return {
      type,
      families: [plan.family],
      ...question,
      onSurface: family.startsOnSurface ?? origin.every((entry, i) => entry === site.point[i]),
      witness: { points },
    };
  }
  return undefined;
}

const FAMILIES_WITH_TYPE = new Map<string, readonly string[]>(
  RAY_TYPES.map((type) => [
    type,
    Object.keys(RAY_FAMILIES).filter((name) => RAY_FAMILIES[name].types.includes(type)),
  ]),
);

export const familiesWithType = (type: string): readonly string[] => FAMILIES_WITH_TYPE.get(type) ?? [];

/** Most attempts succeed. After this many failures, the kinds are taken to have no such ray. */
const ATTEMPTS = 200;

/** A ray of the type, in one of the families and of the allowed kinds, or nothing if they have none. */
export function drawRay(
  random: Random,
  type: RayType,
  families: readonly string[],
  kinds: AllowedKinds,
): RaySample | undefined {
  const possible = families.filter((family) => hasKinds(RAY_FAMILIES[family], kinds));
  for (let attempt = 0; attempt < ATTEMPTS && possible.length > 0; attempt++) {
    const family = random.pick(possible);
    const sample = tryRay(random, { type, family, kind: random.pick(kindsOfFamily(family, kinds)), kinds });
    if (sample !== undefined) return sample;
  }
  return undefined;
}
