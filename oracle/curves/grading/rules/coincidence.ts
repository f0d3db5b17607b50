// The rule against a false coincidence: `coincident: true` must be true of some surfaces within the allowance.
//
// A quadric that shares an area with another lies wholly on it, unless it is a pair of planes, of which one does. So
// the claim is refuted by one point of a surface that is more than two allowances from the other, or by one such
// point on each of its planes. Candidates come from a grid of lines through the box, and the witness checker proves
// them.
import { inertia } from '../../../exact/inertia.ts';
import { boxCentre, boxSides, depthInBox } from '../../../float/boxes.ts';
import { UNIT_ROUNDOFF } from '../../../float/conversions.ts';
import {
  add3,
  addScaled3,
  type Floats,
  IDENTITY3,
  maxNorm,
  normaliseAnyLength3,
  scale3,
} from '../../../float/vectors.ts';
import { matrixOf } from '../../../geometry/quadric.ts';
import type { FloatQuadric } from '../setting/float-quadric.ts';
import { type CurveSetting, isProvedFar } from '../setting/setting.ts';
import { formatLength, formatPoint, type RuleResult } from './result.ts';

/**
 * Where the lines are, as shares of a side from the centre. They are uneven, so as to avoid special positions. A poor
 * grid could only lose a proof.
 */
const GRID = [-0.43, -0.19, 0.03, 0.23, 0.41];

/**
 * Points of a surface in the box, on the lines of the grid and on those through its origin, which find a small
 * surface.
 */
function pointsOn(surface: FloatQuadric, { box, nappes }: CurveSetting): Floats[] {
  const [centre, sides] = [boxCentre(box), boxSides(box)];
  const own = nappes.filter(({ name }) => name === surface.name);
  const points: Floats[] = [];
  const addPointsOnLine = (base: Floats, direction: Floats) => {
    for (const t of surface.roots(base, direction)) {
      const point = addScaled3(base, t, direction);
      if (depthInBox(box, point) > 0 && own.every((plane) => plane.value(point) > 0)) points.push(point);
    }
  };
  for (const [i, direction] of IDENTITY3.entries()) {
    const [j, k] = [(i + 1) % 3, (i + 2) % 3];
    for (const s of GRID) {
      const inRow = addScaled3(centre, s * sides[j], IDENTITY3[j]);
      for (const t of GRID) addPointsOnLine(addScaled3(inRow, t * sides[k], IDENTITY3[k]), direction);
    }
    addPointsOnLine(surface.origin, direction);
  }
  return points;
}

const hasArea = ({ quadric }: FloatQuadric): boolean => {
  const [positive, negative] = inertia(matrixOf(quadric));
  return positive * negative > 0 || positive + negative === 0;
};

const isPlanePair = ({ quadric, spectralRadius }: FloatQuadric): boolean =>
  spectralRadius > 0 && String(inertia(matrixOf(quadric))) === '1,1';

/** A point of one surface, with whichever other surface or nappe is furthest from it. */
interface Gap {
  readonly at: Floats;
  readonly other: FloatQuadric;
  readonly size: number;
}

function gapsFrom(surface: FloatQuadric, setting: CurveSetting): Gap[] {
  const others = [...setting.surfaces, ...setting.nappes].filter(({ name }) => name !== surface.name);
  return pointsOn(surface, setting).map((at) =>
    others
      .map((other) => ({ at, other, size: Math.abs(other.distance(at)) }))
      .reduce((widest, gap) => (gap.size > widest.size ? gap : widest)),
  );
}

/**
 * A computed point is not exactly on its surface. The checker proves it within `slack` of that surface, and more than
 * `limit` from the other, so a true point is more than limit − slack = 2 allowances away. Any slack gives a proof. This
 * one costs under 1% of the gap, unless 64 roundings of a coordinate are more.
 */
function marginsOf({ allowance, box }: CurveSetting): { slack: number; limit: number } {
  const slack = Math.max(allowance / 64, 64 * UNIT_ROUNDOFF * maxNorm(box));
  return { slack, limit: 2 * allowance + slack };
}

function isGapProved(setting: CurveSetting, surface: FloatQuadric, { at, other }: Gap): boolean {
  const { slack, limit } = marginsOf(setting);
  // The step is a little short, so that its rounding cannot take it past the slack.
  const step = scale3(normaliseAnyLength3(surface.halfGradient(at)), 0.9 * slack);
  return (
    setting.checker.isNearerThan(surface.quadric, { at, step }, slack) &&
    isProvedFar(setting, other, at, limit)
  );
}

/**
 * For a pair of planes, a wide gap on the plane that the first gap is not on. Two points within the slack of one plane
 * have their midpoint within it too, so a midpoint that is twice as far from the surface shows two planes.
 */
function gapOnOtherPlane(
  setting: CurveSetting,
  surface: FloatQuadric,
  wide: readonly Gap[],
): Gap | undefined {
  const { slack, limit } = marginsOf(setting);
  const midpoint = ({ at }: Gap) => scale3(add3(wide[0].at, at), 0.5);
  const found = wide.find((gap) => Math.abs(surface.distance(midpoint(gap))) > limit);
  return found && isProvedFar(setting, surface, midpoint(found), 2 * slack) ? found : undefined;
}

const falseCoincidence = (at: Floats, truth: string, size?: number): RuleResult => ({
  flaw: { kind: 'a false coincidence', at, detail: `the reply says coincident, but in truth ${truth}`, size },
  isUnproved: false,
});

export function refuteCoincidence(setting: CurveSetting): RuleResult {
  const { surfaces, box } = setting;
  const withoutArea = surfaces.find((surface) => !hasArea(surface));
  if (withoutArea !== undefined) return falseCoincidence(boxCentre(box), `${withoutArea.name} has no area`);
  // The zero quadric is all of space, which contains the other surface.
  if (surfaces.some(({ quadric }) => !quadric.some(Boolean))) return { isUnproved: false };

  const { limit } = marginsOf(setting);
  let isCleared = false;
  for (const surface of surfaces) {
    const gaps = gapsFrom(surface, setting);
    const wide = gaps.filter(({ size }) => size > limit).sort((p, q) => q.size - p.size);
    isCleared ||= wide.length < gaps.length && (wide.length === 0 || isPlanePair(surface));
    if (wide.length === 0) continue;
    const needed = isPlanePair(surface) ? [wide[0], gapOnOtherPlane(setting, surface, wide)] : [wide[0]];
    if (!needed.every((gap) => gap !== undefined && isGapProved(setting, surface, gap))) continue;
    const { at, other, size } = wide[0];
    return falseCoincidence(
      at,
      `${formatPoint(at)} is on ${surface.name}, and ${formatLength(size)} off ${other.name}`,
      size,
    );
  }
  return { isUnproved: !isCleared };
}
