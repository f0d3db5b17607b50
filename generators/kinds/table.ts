// The generators' one table of the kinds, for all suites. definition.ts says what an entry holds.
//
// The corpus and the cases of a seed depend on the order of the draws and of the arithmetic in each entry.
import { addScaledN, dotN, scaleN } from '../../oracle/float/vectors.ts';
import { type Feature, inTriples } from '../../oracle/shapes/common/definition.ts';
import type { SolidKind } from '../../oracle/shapes/index.ts';
import type { PlacedPrimitive } from '../../oracle/shapes/shape.ts';
import { drawDirection } from '../numbers.ts';
import {
  imageOfBox,
  imageOfCone,
  imageOfEllipsoid,
  imageOfFrustum,
  imageOfHalfSpace,
  imageOfHull,
  imageOfSphere,
  imageWithLikeEnds,
} from './axis-maps.ts';
import {
  drawCapPoint,
  drawCapsulePoint,
  drawConePoint,
  drawCoordinate,
  drawEllipsoidPoint,
  drawFrustumPoint,
  ellipsoidSupportPoint,
  meetsCircleRationally,
  nonZeroEntries,
  radialLength,
  segmentSupportPoint,
} from './boundary-points.ts';
import type { KindGenerator, PrimitiveGenerator, ProportionRule } from './definition.ts';
import {
  boxDepth,
  capsuleDepth,
  ellipsoidDepth,
  frustumDepth,
  hullDepth,
  quadricDepth,
  torusDepth,
} from './depths.ts';
import {
  drawHullPoint,
  HULL_FEATURES,
  hullSupportPoint,
  stretchedPolytope,
  withPointsShuffled,
} from './hulls.ts';
import { placeShape } from './placement.ts';
import { BOX_SITES, HALF_SPACE_SITES, HULL_SITES } from './sites/polyhedral.ts';
import { QUADRIC_SITES } from './sites/quadrics.ts';
import { CAPSULE_SITES, ELLIPSOID_SITES, revolutionSites, SPHERE_SITES } from './sites/round.ts';
import { TORUS_SITES } from './sites/torus.ts';
import {
  drawTurnAboutZ,
  drawTurnOfSphere,
  halfTurnAboutZ,
  movedWithinPlane,
  rotatedAboutAxis,
  rotatedOrReversed,
  withAxesPermuted,
} from './symmetries.ts';

const ONE_RADIUS: ProportionRule = {
  ordinary: (_, width) => [width, width, width],
  extreme: (_, width) => [width, width, width],
  sizesOf: ([radius]) => [radius],
};

const RADIUS_AND_HALF_HEIGHT: ProportionRule = {
  ordinary: (_, width, length) => [width, width, length],
  extreme: (_, width, length) => [width, width, length],
  sizesOf: ([radius, , halfHeight]) => [radius, halfHeight],
};

const ONE_SIZE_FOR_EACH_AXIS: ProportionRule = {
  ordinary: (random, width, length) => [width, random.int(1, 4), length],
  // No axis is special, so the length may lie along any of them.
  extreme: (random, width, length) => random.shuffle([width, width * random.int(1, 2), length]),
  sizesOf: (proportions) => proportions,
};

/** By the number of the normal's entries that are not zero. */
const BOX_FEATURES: readonly Feature[] = ['face', 'edge', 'corner'];

export const KIND_GENERATORS: Readonly<Record<SolidKind, KindGenerator>> = {
  sphere: {
    proportions: ONE_RADIUS,
    canBeSlender: false,
    canBeFlat: false,
    slidingFeatures: [],
    supportPoint: ([radius], direction) => ellipsoidSupportPoint([radius, radius, radius], direction),
    featuresFacing: () => ['side'],
    drawBoundaryPoint(_, request) {
      const { sizes, point } = drawCapsulePoint(request, request.proportions[0], 0);
      return { sizes: [sizes[0]], point };
    },
    redescribe(random, { centre, radius = 0 }) {
      const sphere = { kind: 'sphere', sizes: [radius] } as const;
      const shape = random.pick([
        sphere,
        sphere,
        { kind: 'ellipsoid', sizes: [radius, radius, radius] },
        { kind: 'capsule', sizes: [radius, 0] },
      ] as const);
      return placeShape(shape, centre, drawDirection(random, 4));
    },
    sizesOfImage: imageOfSphere,
    sites: SPHERE_SITES,
    depthFunction: ([radius]) => capsuleDepth([radius, 0]),
    drawSymmetry: drawTurnOfSphere,
  },

  ellipsoid: {
    proportions: ONE_SIZE_FOR_EACH_AXIS,
    canBeSlender: true,
    canBeFlat: true,
    slidingFeatures: [],
    supportPoint: ellipsoidSupportPoint,
    featuresFacing: () => ['side'],
    drawBoundaryPoint: drawEllipsoidPoint,
    redescribe: withAxesPermuted,
    sizesOfImage: imageOfEllipsoid,
    sites: ELLIPSOID_SITES,
    depthFunction: ellipsoidDepth,
    drawSymmetry: halfTurnAboutZ,
  },

  cylinder: {
    proportions: RADIUS_AND_HALF_HEIGHT,
    canBeSlender: true,
    canBeFlat: true,
    ruledFeature: 'side',
    slidingFeatures: ['side', 'cap'],
    supportPoint: ([radius, halfHeight], direction) =>
      addScaledN(
        segmentSupportPoint(halfHeight, direction),
        1,
        ellipsoidSupportPoint([radius, radius, 0], direction),
      ),
    featuresFacing(normal) {
      if (radialLength(normal) === 0) return ['cap'];
      if (normal[2] === 0) return ['side'];
      return meetsCircleRationally(normal) ? ['rim'] : [];
    },
    drawBoundaryPoint(_, request) {
      const [radius, , halfHeight] = request.proportions;
      if (request.feature === 'cap')
        return { sizes: [radius, halfHeight], point: drawCapPoint(request, radius, halfHeight) };
      const [x, y] = request.normal;
      const radial = radialLength(request.normal);
      return {
        sizes: scaleN([radius, halfHeight], radial),
        point: [radius * x, radius * y, drawCoordinate(request, halfHeight * radial, 2)],
      };
    },
    redescribe: rotatedOrReversed,
    sizesOfImage: imageWithLikeEnds,
    sites: revolutionSites(
      ([radius, , halfHeight]) => [radius, radius, halfHeight],
      ([radius, , halfHeight]) => ({ kind: 'cylinder', radius, halfHeight }),
    ),
    depthFunction: ([radius, halfHeight]) => frustumDepth([radius, radius], halfHeight),
    drawSymmetry: drawTurnAboutZ,
  },

  cone: {
    proportions: RADIUS_AND_HALF_HEIGHT,
    canBeSlender: true,
    canBeFlat: true,
    ruledFeature: 'side',
    slidingFeatures: ['side', 'cap'],
    supportPoint([radius, halfHeight], direction) {
      const onRim = ellipsoidSupportPoint([radius, radius, 0], direction).with(2, -halfHeight);
      return dotN(onRim, direction) > halfHeight * direction[2] ? onRim : [0, 0, halfHeight];
    },
    featuresFacing(normal) {
      if (normal[2] > 0) return meetsCircleRationally(normal) ? ['side', 'rim', 'apex'] : ['apex'];
      if (radialLength(normal) === 0) return ['cap'];
      return meetsCircleRationally(normal) ? ['rim'] : [];
    },
    drawBoundaryPoint: drawConePoint,
    redescribe: rotatedAboutAxis,
    sizesOfImage: imageOfCone,
    sites: revolutionSites(
      ([radius, , halfHeight]) => [radius, 0, halfHeight],
      ([radius, , halfHeight]) => ({ kind: 'cone', radius, halfHeight }),
    ),
    depthFunction: ([radius, halfHeight]) => frustumDepth([radius, 0], halfHeight),
    drawSymmetry: drawTurnAboutZ,
  },

  capsule: {
    proportions: RADIUS_AND_HALF_HEIGHT,
    canBeSlender: true,
    canBeFlat: false,
    ruledFeature: 'side',
    slidingFeatures: ['side'],
    supportPoint: ([radius, halfHeight], direction) =>
      addScaledN(
        segmentSupportPoint(halfHeight, direction),
        1,
        ellipsoidSupportPoint([radius, radius, radius], direction),
      ),
    featuresFacing: (normal) => (normal[2] === 0 ? ['side'] : ['cap']),
    drawBoundaryPoint: (_, request) =>
      drawCapsulePoint(request, request.proportions[0], request.proportions[2]),
    redescribe: rotatedOrReversed,
    sizesOfImage: imageWithLikeEnds,
    sites: CAPSULE_SITES,
    depthFunction: capsuleDepth,
    drawSymmetry: drawTurnAboutZ,
  },

  box: {
    proportions: ONE_SIZE_FOR_EACH_AXIS,
    canBeSlender: true,
    canBeFlat: true,
    ruledFeature: 'edge',
    slidingFeatures: ['face', 'edge'],
    supportPoint: (halfSizes, direction) => halfSizes.map((size, i) => Math.sign(direction[i]) * size),
    featuresFacing: (normal) => [BOX_FEATURES[nonZeroEntries(normal).length - 1]],
    drawBoundaryPoint: (_, request) => ({
      sizes: request.proportions,
      point: request.proportions.map((size, axis) => drawCoordinate(request, size, axis)),
    }),
    redescribe: withAxesPermuted,
    sizesOfImage: imageOfBox,
    sites: BOX_SITES,
    depthFunction: boxDepth,
    drawSymmetry: halfTurnAboutZ,
  },

  'half-space': {
    // It has no sizes. Its proportions only say how far from its centre a contact may be.
    proportions: { ...RADIUS_AND_HALF_HEIGHT, sizesOf: () => [] },
    canBeSlender: false,
    canBeFlat: false,
    slidingFeatures: ['face'],
    supportPoint: () => [0, 0, 0],
    featuresFacing: (normal) => (radialLength(normal) === 0 && normal[2] > 0 ? ['face'] : []),
    drawBoundaryPoint: (_, { proportions: [width], drawPosition }) => ({
      sizes: [],
      point: [width * drawPosition(), width * drawPosition(), 0],
    }),
    redescribe: movedWithinPlane,
    sizesOfImage: imageOfHalfSpace,
    sites: HALF_SPACE_SITES,
    depthFunction: () => (point) => -point[2],
    drawSymmetry: drawTurnAboutZ,
  },

  frustum: {
    proportions: {
      ordinary: (random, width, length) => [width, random.int(1, 4), length],
      extreme: (random, width, length) => [...random.shuffle([width, width * random.int(2, 3)]), length],
      sizesOf: (proportions) => proportions,
    },
    canBeSlender: true,
    canBeFlat: true,
    ruledFeature: 'side',
    slidingFeatures: ['side', 'cap'],
    supportPoint([bottom, top, halfHeight], direction) {
      const onBottom = ellipsoidSupportPoint([bottom, bottom, 0], direction).with(2, -halfHeight);
      const onTop = ellipsoidSupportPoint([top, top, 0], direction).with(2, halfHeight);
      return dotN(onBottom, direction) > dotN(onTop, direction) ? onBottom : onTop;
    },
    featuresFacing(normal) {
      if (radialLength(normal) === 0) return ['cap'];
      if (!meetsCircleRationally(normal)) return [];
      return normal[2] === 0 ? ['rim'] : ['side', 'rim'];
    },
    drawBoundaryPoint: drawFrustumPoint,
    redescribe: rotatedAboutAxis,
    sizesOfImage: imageOfFrustum,
    sites: revolutionSites(
      (proportions) => proportions,
      ([bottom, top, halfHeight]) => ({ kind: 'frustum', radii: [bottom, top], halfHeight }),
    ),
    depthFunction: ([bottom, top, halfHeight]) => frustumDepth([bottom, top], halfHeight),
    drawSymmetry: drawTurnAboutZ,
  },

  hull: {
    proportions: { ...ONE_SIZE_FOR_EACH_AXIS, sizesOf: stretchedPolytope },
    canBeSlender: true,
    canBeFlat: true,
    ruledFeature: 'edge',
    slidingFeatures: ['face', 'edge'],
    supportPoint: hullSupportPoint,
    // Its points are chosen to suit the normal.
    featuresFacing: () => HULL_FEATURES,
    drawBoundaryPoint: drawHullPoint,
    redescribe: withPointsShuffled,
    sizesOfImage: imageOfHull,
    sites: HULL_SITES,
    depthFunction: (coordinates) => hullDepth(inTriples(coordinates)),
    drawSymmetry: undefined,
  },
};

export const PRIMITIVE_GENERATORS: Readonly<Record<PlacedPrimitive['kind'], PrimitiveGenerator>> = {
  ...KIND_GENERATORS,
  torus: { sites: TORUS_SITES, depthFunction: torusDepth, drawSymmetry: drawTurnAboutZ },
  quadric: { sites: QUADRIC_SITES, depthFunction: quadricDepth, drawSymmetry: undefined },
};
