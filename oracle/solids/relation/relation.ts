// The exact sign of the distance. The bounds from doubles decide nearly every pair. What they leave is either a touch,
// which has an exact point of contact, or a gap or an overlap that enough bits will show.
import type { Vector } from '../../exact/vectors.ts';
import { integerDirection } from '../../float/conversions.ts';
import { exactNormal, type Separation } from '../distance/separation.ts';
import { signOfGap } from '../scene/gap.ts';
import { hasHalfSpace } from '../scene/half-spaces.ts';
import { differenceAtRest } from '../scene/minkowski.ts';
import type { Scene } from '../scene/scene.ts';
import { findSeparatingAxis } from './cutting-planes.ts';
import { roughPlaceOf } from './nearby-candidates.ts';
import { type Touch, touchOf } from './touching.ts';

export type Relation = 'apart' | 'touching' | 'overlapping';

/** The relation, with what proves it. A touch with a half-space needs no point, as the gap along its normal is zero. */
export type ProvedRelation =
  | { readonly relation: 'apart'; readonly separatingAxis: Vector }
  | { readonly relation: 'touching'; readonly touch?: Touch }
  | { readonly relation: 'overlapping' };

const OVERLAPPING: ProvedRelation = { relation: 'overlapping' };

/** For solids at rest, whose separation is known. */
export function decideRelation(scene: Scene, separation: Separation | undefined): ProvedRelation {
  if (separation === undefined || separation.high < 0) return OVERLAPPING;
  const difference = differenceAtRest(scene);
  const normal = exactNormal(scene, separation);
  const gap = signOfGap(difference, normal);
  if (gap > 0) return { relation: 'apart', separatingAxis: normal };
  if (hasHalfSpace(scene)) return gap === 0 ? { relation: 'touching' } : OVERLAPPING;

  const touch = touchOf(scene.a, scene.b, normal, roughPlaceOf(scene, separation));
  if (touch !== undefined) return { relation: 'touching', touch };
  const firstDirections = [normal, ...separation.nearbyDirections.map(integerDirection)];
  const outcome = findSeparatingAxis(difference, separation.normal, firstDirections);
  return 'separatingAxis' in outcome ? { relation: 'apart', ...outcome } : OVERLAPPING;
}
