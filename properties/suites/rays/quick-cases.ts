// How the fuzzer gets its cases for less: sixteen from each construction, and fewer of the costliest steps.
import type { RaysCase, RaysQuestion } from '../../../corpus/questions/rays.ts';
import type { Random } from '../../../generators/random.ts';
import { familiesWithType } from '../../../generators/rays/draw.ts';
import { RAY_FAMILIES } from '../../../generators/rays/families/index.ts';
import { rayVariantsOf } from '../../../generators/rays/variants.ts';
import type { Declaration } from '../../declaration.ts';
import type { Law, QuickDrawing } from '../../suite.ts';
import { SPARSE_FAMILY } from '../quadrics/definition/families.ts';
import { drawRaysCase, drawRaysCaseAmong } from './cases.ts';
import { RAYS_LAWS } from './laws.ts';

/** Each has the type, the families and the hint of the case, and no witness. */
function variantsOf(item: RaysCase, declared: Declaration): (random: Random) => RaysCase {
  const { type, families, onSurface } = item;
  const drawVariant = rayVariantsOf(item, {
    mayLengthen: declared.maxBits === undefined,
    staysWhole: families.includes(SPARSE_FAMILY),
    keepsSpeed: families.some((family) => RAY_FAMILIES[family]?.setsSpeed),
  });
  return (random) => {
    const { shape, origin, direction, limit } = drawVariant(random);
    return { suite: 'rays', type, families, shape, origin, direction, limit, onSurface };
  };
}

/** A case of this family costs about ten times as much as another, to construct, to send and to grade. */
const COSTLY_FAMILY = 'many-parts';

/** Unless it is asked for, the costly family is drawn half as often as the others. */
function draw(random: Random, type: string, family?: string, declared?: Declaration): RaysCase {
  if (family !== undefined || random.oneIn(2)) return drawRaysCase(random, type, family, declared);
  const others = familiesWithType(type).filter((name) => name !== COSTLY_FAMILY);
  return drawRaysCaseAmong(random, type, others, declared);
}

/**
 * A move that rounds needs a trace to find the new type, which costs about as much as the construction. The variants are
 * exact moves already, so every second move of a law is left out, and every one of the costly family.
 */
const usedSparingly = (law: Law<RaysQuestion>): Law<RaysQuestion> => ({
  name: law.name,
  draw(random) {
    const [move, isLeftOut] = [law.draw(random), random.oneIn(2)];
    return {
      ...move,
      apply: (item) => (isLeftOut || item.families.includes(COSTLY_FAMILY) ? item : move.apply(item)),
    };
  },
});

export const QUICK_RAYS: QuickDrawing<RaysQuestion> = {
  casesPerConstruction: 16,
  variantsOf,
  draw,
  laws: RAYS_LAWS.map(usedSparingly),
};
