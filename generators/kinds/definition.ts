// What the generators have to know of a kind of solid. table.ts gives this for each kind. They take the centre of a
// bounded solid to be in its interior, unless it is flat.
import type { Floats } from '../../oracle/float/vectors.ts';
import type { Feature } from '../../oracle/shapes/common/definition.ts';
import type { PlacedSolid } from '../../oracle/shapes/solid.ts';
import type { Random } from '../random.ts';
import type { SizesOfImage } from './axis-maps.ts';
import type { DepthFunction } from './depths.ts';
import type { HullDesign } from './hull-designs.ts';
import type { SiteDrawers } from './sites/site.ts';

/**
 * How the proportions of a kind are drawn. Proportions are three integers for every kind, so that a seed is used up
 * in the same way whatever the kind. A solid of revolution has two widths first, and its half height last.
 */
export interface ProportionRule {
  /** Proportions of about this width and length, both from 1 to 4. */
  ordinary(random: Random, width: number, length: number): Floats;
  /** Those of a needle, a disc or a degenerate solid. Where the width or the length is zero, it must stay zero. */
  extreme(random: Random, width: number, length: number): Floats;
  /** The sizes, in the order of the kind's fields, for which proportions stand. */
  sizesOf(proportions: Floats): Floats;
}

/** A point that is wanted on the boundary of a solid, in the solid's own frame. */
export interface BoundaryRequest {
  readonly proportions: Floats;
  /** One of those that `featuresFacing` gives for the normal. */
  readonly feature: Feature;
  /** The outward normal there, as integers whose length is an integer. */
  readonly normal: Floats;
  /** Draws a position along a flat or straight feature: a multiple of 1/4 from −1 to 1, where 0 is the middle. */
  drawPosition(): number;
  /** For a hull: how its points are drawn, if not in the ordinary way. */
  readonly design?: HullDesign;
}

/** Sizes in the order of the kind's fields, and a point exactly on the boundary. All are binary fractions. */
export interface BoundaryPoint {
  readonly sizes: Floats;
  readonly point: Floats;
}

/** What the generators of rays and booleans need. A torus and a quadric have this too. */
export interface PrimitiveGenerator {
  /** Points of its boundary for rays to aim at. */
  readonly sites: SiteDrawers;
  /** It guides the probes of a boolean. The sizes are in the order of the kind's fields. */
  depthFunction(sizes: Floats): DepthFunction;
  /** A rotation in its own frame that takes it to itself. It is undefined if the kind has none in general. */
  readonly drawSymmetry: ((random: Random) => Floats) | undefined;
}

/** A convex solid is also put in contact with another, for `solids` and `motion`. */
export interface KindGenerator extends PrimitiveGenerator {
  readonly proportions: ProportionRule;
  /** Whether it can be far longer than wide. */
  readonly canBeSlender: boolean;
  /** Whether it can be far wider than long. */
  readonly canBeFlat: boolean;
  /** The feature that holds straight lines and no flat piece, if any. Two of these can cross at a single point. */
  readonly ruledFeature?: Feature;
  /** The features along which another solid can slide in a straight line. */
  readonly slidingFeatures: readonly Feature[];
  /** A point that is furthest along a direction, but for rounding. Both are in the solid's own frame. */
  supportPoint(sizes: Floats, direction: Floats): Floats;
  /**
   * The features that can have this outward normal at a rational point. The normal's length is an integer. Each of the
   * kind's features must be given for some normal, and a bounded kind must give one for each of its own axes.
   */
  featuresFacing(normal: Floats): readonly Feature[];
  /** The solid may be scaled, and where its proportions allow no rational point with that normal, they may change. */
  drawBoundaryPoint(random: Random, request: BoundaryRequest): BoundaryPoint;
  /** The same set of points but for rounding: under one of its symmetries, or as one of the default kinds. */
  redescribe(random: Random, solid: PlacedSolid): PlacedSolid;
  /** For exact variants of a case. It must give sizes for every map that keeps the direction of z. */
  readonly sizesOfImage: SizesOfImage;
}
