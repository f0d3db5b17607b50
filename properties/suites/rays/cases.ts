// The cases that the fuzzer draws, and the labels of those that no construction gave.
import { RAYS_FORM, type RaysCase, type RaysQuestion } from '../../../corpus/questions/rays.ts';
import { sureSide } from '../../../corpus/witness/shapes/index.ts';
import { type Random, until } from '../../../generators/random.ts';
import { drawRay, familiesWithType } from '../../../generators/rays/draw.ts';
import type { ShapeAndRay } from '../../../generators/rays/simplify.ts';
import type { RayType } from '../../../generators/rays/sites/known-type.ts';
import { drawSparseRay } from '../../../generators/rays/sparse.ts';
import { ALL_KINDS, allowedKinds } from '../../../generators/shapes/index.ts';
import { fromDouble } from '../../../oracle/exact/fractions.ts';
import { filteredTrace } from '../../../oracle/rays/filter/filtered-trace.ts';
import { isCombination } from '../../../oracle/shapes/shape.ts';
import type { Declaration } from '../../declaration.ts';
import { SPARSE_FAMILY } from '../quadrics/definition/families.ts';
import { marginAt, marginOf } from './allowance.ts';
import { typeOfRay } from './answer.ts';

/** Of the declared kinds. If they have no such case it is of any kinds, and the frame does not send it. */
export function drawRaysCaseAmong(
  random: Random,
  type: string,
  families: readonly string[],
  declared?: Declaration,
): RaysCase {
  const sample =
    drawRay(random, type as RayType, families, allowedKinds(declared?.kinds)) ??
    until(() => drawRay(random, type as RayType, families, ALL_KINDS));
  return { suite: 'rays', ...sample };
}

export const drawRaysCase = (
  random: Random,
  type: string,
  family?: string,
  declared?: Declaration,
): RaysCase =>
  drawRaysCaseAmong(random, type, family === undefined ? familiesWithType(type) : [family], declared);

/** The filter in floating point proves the type of most rays at one primitive. The exact trace decides the others. */
function tracedType(question: RaysQuestion): string {
  const { shape, origin, direction, limit } = question;
  const spans = isCombination(shape) ? undefined : filteredTrace(shape, origin, direction, limit)?.spans;
  if (spans === undefined) return typeOfRay(question);
  return spans.length === 0 ? 'miss' : spans[0][0] === 0 ? 'inside' : 'hit';
}

export const tracedCase = (families: readonly string[], question: RaysQuestion): RaysCase => ({
  suite: 'rays',
  type: tracedType(question),
  families,
  ...RAYS_FORM.of(question),
});

export const drawSparseRaysCase = (random: Random, declared?: Declaration): RaysCase =>
  tracedCase([SPARSE_FAMILY], { ...drawSparseRay(random, allowedKinds(declared?.kinds)), onSurface: false });

/** No tolerance, and doubles: the allowance is then a few roundings and nothing else. */
const WITHOUT_TOLERANCE: Declaration = { name: '', suites: [], tolerance: '0' };

/** Whether the origin is on the surface to within a quarter of the roundings that are allowed at the ray's far end. */
export function startsOnSurface(question: RaysQuestion): boolean {
  const margin = marginOf(question, WITHOUT_TOLERANCE);
  const margins = {
    length: marginAt(margin, question.limit) / 4,
    coefficientShare: margin.coefficientShare / 4,
  };
  return sureSide(question.shape, question.origin.map(fromDouble), margins) === undefined;
}

/** A case that was made from another. It keeps the hint `onSurface` only if that is still true, as a program may rely on it. */
export function changedCase(item: RaysCase, changed: ShapeAndRay): RaysCase {
  const question = { ...changed, onSurface: item.onSurface };
  return tracedCase(item.families, { ...question, onSurface: item.onSurface && startsOnSurface(question) });
}
