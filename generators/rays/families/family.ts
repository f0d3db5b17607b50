import type { Site, SiteFeature } from '../../kinds/index.ts';
import type { Random } from '../../random.ts';
import type { Combiner } from '../sites/combinations.ts';
import type { AimedRay, RayType } from '../sites/known-type.ts';

/** One way to aim a ray at a site. A ray is kept if the site's bounds show it to have the wanted type. */
export interface RayFamily {
  readonly types: readonly RayType[];
  /** Where it aims. The smooth ones unless they are given. */
  readonly features?: readonly SiteFeature[];
  /** How its site is combined, if the kind is an operation. With one other part, away from the point, unless given. */
  readonly combine?: Combiner;
  /** It has both unless this is given. */
  readonly only?: 'primitives' | 'combinations';
  /** Whether the shape is in a pose of full-length numbers, which leaves the site's point on it only but for rounding. */
  readonly isPoseRounded?: boolean;
  /** Whether every origin is on the surface, but for rounding. */
  readonly startsOnSurface?: boolean;
  /** Whether the length of the direction is part of what it means. */
  readonly setsSpeed?: boolean;
  /** The first and the last of the powers of ten that it goes through. */
  readonly decades?: readonly [number, number];
  /** The factor on the whole case. */
  scale?(decade: number): number;
  aim(random: Random, site: Site, decade: number): AimedRay;
}
