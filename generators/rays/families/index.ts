// The families of rays. Each aims at one place where code breaks. docs/reference/rays-suite.md lists them for users.
import { addScaledN, type Floats, normN, scaleN } from '../../../oracle/float/vectors.ts';
import type { Site } from '../../kinds/index.ts';
import { drawBetween, tenTo, withFewDigits } from '../../numbers.ts';
import type { Random } from '../../random.ts';
import { nestedInParts, withCoincidentPart, withCrossingPart, withManyParts } from '../sites/combinations.ts';
import { type AimedRay, RAY_TYPES } from '../sites/known-type.ts';
import {
  drawAlongSurface,
  drawAnyDirection,
  drawDistance,
  drawGap,
  drawInDecade,
  drawInward,
  drawNear,
  drawOrdinaryRay,
  drawRoundingGap,
  drawTangent,
  eitherWay,
  nudged,
  rayFrom,
  rayThrough,
  shiftedRay,
  stepBetween,
  tilted,
} from './aims.ts';
import type { RayFamily } from './family.ts';

const SMALL_DECADES = [3, 15] as const;

/** Inwards, outwards or along the surface. */
const drawLeaving = (random: Random, site: Site): Floats =>
  random.oneIn(5) ? drawTangent(random, site) : eitherWay(random, drawInward(random, site));

/** Through the site's point, through its inner point, from its inner point, or just outside the point. */
function rayAlong(random: Random, site: Site, direction: Floats): AimedRay {
  const distance = drawDistance(random);
  const { point, innerPoint, normal, size } = site;
  return random.pick([
    () => rayThrough(site, point, direction, distance),
    () => rayThrough(site, innerPoint, direction, distance),
    () =>
      rayThrough(
        site,
        addScaledN(innerPoint, 0.75, stepBetween(innerPoint, point)),
        direction,
        random.pick([0, distance]),
      ),
    () => rayThrough(site, nudged(point, normal, withFewDigits(size / 8)), direction, distance),
  ])();
}

const drawParallel = (random: Random, site: Site): Floats =>
  eitherWay(random, random.pick([...site.parallels, ...site.rulings]));

/** Exactly through the site's point: inwards, outwards or grazing. Half of them are then moved a little to one side. */
function drawRayAtPoint(random: Random, site: Site, decade: number): AimedRay {
  const { point, innerPoint } = site;
  const ray = random.pick([
    () => rayThrough(site, point, drawInward(random, site), drawDistance(random)),
    () => rayThrough(site, point, stepBetween(point, innerPoint), drawDistance(random)),
    () => rayThrough(site, point, drawTangent(random, site), drawDistance(random)),
    () => rayThrough(site, point, drawParallel(random, site), drawDistance(random)),
    () => rayFrom(site, innerPoint, stepBetween(innerPoint, point)),
  ])();
  return random.oneIn(2) ? ray : shiftedRay(ray, site, drawGap(random, site, decade));
}

const drawRayAtCell = (random: Random, site: Site, decade: number): AimedRay =>
  random.oneIn(2) ? drawOrdinaryRay(random, site) : drawRayAtPoint(random, site, decade);

/** The same points at other values of t. */
const withDirectionTimes = (ray: AimedRay, factor: number): AimedRay => ({
  origin: ray.origin,
  direction: scaleN(ray.direction, factor),
  limit: ray.limit / factor,
  aim: ray.aim / factor,
});

const STARTS: Readonly<Record<string, RayFamily>> = {
  generic: {
    types: RAY_TYPES,
    isPoseRounded: true,
    setsSpeed: true,
    aim(random, site) {
      const ray = drawOrdinaryRay(random, site);
      return withDirectionTimes(ray, 1 / normN(ray.direction));
    },
  },
  'on-surface': {
    types: ['inside'],
    features: ['curved', 'straight', 'curved', 'straight', 'edge'],
    startsOnSurface: true,
    aim: (random, site) => rayFrom(site, site.point, drawLeaving(random, site)),
  },
  'rounded-origin': {
    types: RAY_TYPES,
    startsOnSurface: true,
    aim: (random, site) =>
      rayFrom(
        site,
        nudged(site.point, site.normal, drawRoundingGap(random, site)),
        drawLeaving(random, site),
      ),
  },
  'near-surface': {
    types: RAY_TYPES,
    decades: SMALL_DECADES,
    aim: (random, site, decade) =>
      rayFrom(
        site,
        nudged(site.point, site.normal, drawGap(random, site, decade)),
        drawLeaving(random, site),
      ),
  },
  'from-inside': {
    types: ['inside'],
    aim(random, site) {
      const origin = random.oneIn(3) ? site.innerPoint : drawNear(random, site, site.innerPoint, 0.5);
      return rayFrom(site, origin, random.oneIn(2) ? drawParallel(random, site) : drawAnyDirection(random));
    },
  },
  'pointing-away': {
    types: ['miss'],
    aim(random, site) {
      const [target, direction] = random.pick([
        [site.point, scaleN(drawInward(random, site), -1)],
        [site.innerPoint, drawParallel(random, site)],
      ]);
      return rayThrough(site, target, direction, -drawDistance(random));
    },
  },
};

const DIRECTIONS: Readonly<Record<string, RayFamily>> = {
  tangent: {
    types: ['hit'],
    aim: (random, site) => rayThrough(site, site.point, drawTangent(random, site), drawDistance(random)),
  },
  'near-tangent': {
    types: ['hit', 'miss'],
    decades: SMALL_DECADES,
    aim(random, site, decade) {
      const tangent = rayThrough(site, site.point, drawTangent(random, site), drawDistance(random));
      return shiftedRay(tangent, site, drawGap(random, site, decade));
    },
  },
  parallel: { types: RAY_TYPES, aim: (random, site) => rayAlong(random, site, drawParallel(random, site)) },
  'near-parallel': {
    types: RAY_TYPES,
    decades: SMALL_DECADES,
    aim: (random, site, decade) => rayAlong(random, site, tilted(random, drawParallel(random, site), decade)),
  },
  'in-surface': {
    types: ['inside', 'hit'],
    features: ['straight', 'straight', 'edge'],
    aim: (random, site) =>
      rayThrough(site, site.point, drawAlongSurface(random, site), random.pick([0, 3, 4])),
  },
  'through-edge': {
    types: RAY_TYPES,
    features: ['edge'],
    decades: SMALL_DECADES,
    aim: drawRayAtPoint,
  },
  'torus-hole': {
    types: ['hit', 'miss'],
    features: ['hole'],
    only: 'primitives',
    decades: SMALL_DECADES,
    aim(random, site, decade) {
      const { point, centre, parallels } = site;
      const [axis] = parallels;
      const distance = drawDistance(random);
      return random.pick([
        () => rayThrough(site, centre, drawParallel(random, site), random.pick([0, distance])),
        () =>
          rayThrough(
            site,
            centre,
            tilted(random, drawParallel(random, site), random.pick([0, decade])),
            distance,
          ),
        () =>
          shiftedRay(
            rayThrough(site, point, eitherWay(random, axis), distance),
            site,
            drawGap(random, site, decade),
          ),
        () => rayThrough(site, point, drawInward(random, site), 1 / 16),
      ])();
    },
  },
  bitangent: {
    types: ['hit', 'miss'],
    features: ['bitangent'],
    only: 'primitives',
    decades: SMALL_DECADES,
    aim(random, site, decade) {
      const exact = eitherWay(random, stepBetween(site.centre, site.point));
      if (random.oneIn(2)) return rayThrough(site, site.point, exact, 3);
      return rayThrough(site, site.centre, tilted(random, exact, decade), 2);
    },
  },
};

const MAGNITUDES: Readonly<Record<string, RayFamily>> = {
  'far-origin': {
    types: ['hit', 'miss'],
    decades: [2, 9],
    aim(random, site, decade) {
      const { origin, direction, aim } = drawOrdinaryRay(random, site);
      const target = addScaledN(origin, aim, direction);
      return rayThrough(site, target, direction, tenTo(decade) * drawBetween(random, 1, 2));
    },
  },
  tiny: {
    types: RAY_TYPES,
    decades: [2, 9],
    scale: (decade) => withFewDigits(tenTo(-decade)),
    aim: drawOrdinaryRay,
  },
  huge: {
    types: RAY_TYPES,
    decades: [2, 9],
    scale: (decade) => withFewDigits(tenTo(decade)),
    aim: drawOrdinaryRay,
  },
  'short-direction': {
    types: RAY_TYPES,
    setsSpeed: true,
    decades: SMALL_DECADES,
    aim: (random, site, decade) => withDirectionTimes(drawOrdinaryRay(random, site), tenTo(-decade)),
  },
  'long-direction': {
    types: RAY_TYPES,
    setsSpeed: true,
    decades: SMALL_DECADES,
    aim: (random, site, decade) => withDirectionTimes(drawOrdinaryRay(random, site), tenTo(decade)),
  },
  // The limit is at the site's point, or a little before or after it.
  'cut-by-limit': {
    types: RAY_TYPES,
    decades: [1, 12],
    aim(random, site, decade) {
      const ray = random.oneIn(4)
        ? rayThrough(site, site.point, stepBetween(site.innerPoint, site.point), 1 / 32)
        : rayThrough(site, site.point, drawInward(random, site), drawDistance(random));
      return { ...ray, limit: ray.aim * (1 + random.pick([-1, -1, 0, 1]) * drawInDecade(random, decade)) };
    },
  },
};

const ofCells = (combine: RayFamily['combine']): RayFamily => ({
  types: RAY_TYPES,
  combine,
  only: 'combinations',
  decades: SMALL_DECADES,
  aim: drawRayAtCell,
});

const SHAPES_OF_THEIR_OWN: Readonly<Record<string, RayFamily>> = {
  flat: { types: RAY_TYPES, features: ['flat'], decades: SMALL_DECADES, aim: drawRayAtCell },
  nested: ofCells(nestedInParts),
  'crossing-faces': { ...ofCells(withCrossingPart), aim: drawRayAtPoint },
  'coincident-faces': { ...ofCells(withCoincidentPart), aim: drawRayAtPoint },
  'many-parts': ofCells(withManyParts),
};

/** The cases of a seed depend on this order. */
export const RAY_FAMILIES: Readonly<Record<string, RayFamily>> = {
  ...STARTS,
  ...DIRECTIONS,
  ...MAGNITUDES,
  ...SHAPES_OF_THEIR_OWN,
};
