// Draws a site of a primitive of any kind.
import { PRIMITIVE_GENERATORS, type Site, type SiteFeature } from '../../kinds/index.ts';
import type { Random } from '../../random.ts';
import type { PrimitiveKind } from '../../shapes/index.ts';

/** Every kind has one of these. */
export const SMOOTH_FEATURES: readonly SiteFeature[] = ['curved', 'straight'];

const drawersOf = (kind: PrimitiveKind, features: readonly SiteFeature[]) =>
  features
    .map((feature) => PRIMITIVE_GENERATORS[kind].sites[feature])
    .filter((drawer) => drawer !== undefined);

export const hasAnyFeature = (kind: PrimitiveKind, features: readonly SiteFeature[]): boolean =>
  features.some((feature) => PRIMITIVE_GENERATORS[kind].sites[feature] !== undefined);

/** In the primitive's own frame. It must have one of the features. */
export const drawPrimitiveSite = (random: Random, kind: PrimitiveKind, features = SMOOTH_FEATURES): Site =>
  random.pick(drawersOf(kind, features))(random);
