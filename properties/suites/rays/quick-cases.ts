// How the fuzzer gets its cases for less: eight from each construction, and no exact trace of a large cell.
import type { RaysCase, RaysQuestion } from '../../../corpus/questions/rays.ts';
import type { Random } from '../../../generators/random.ts';
import { RAY_FAMILIES } from '../../../generators/rays/families/index.ts';
import { rayVariantsOf } from '../../../generators/rays/variants.ts';
import type { Declaration } from '../../declaration.ts';
import type { Law, QuickDrawing } from '../../suite.ts';
import { SPARSE_FAMILY } from '../quadrics/definition/families.ts';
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

/** A case that a law has moved is traced for its type. For this family that would cost as much as for all others together. */
const UNMOVED_FAMILY = 'many-parts';

const sparingLargeCells = (law: Law<RaysQuestion>): Law<RaysQuestion> => ({
  name: law.name,
  draw(random) {
    const move = law.draw(random);
    return { ...move, apply: (item) => (item.families.includes(UNMOVED_FAMILY) ? item : move.apply(item)) };
  },
});

export const QUICK_RAYS: QuickDrawing<RaysQuestion> = {
  casesPerConstruction: 8,
  variantsOf,
  laws: RAYS_LAWS.map(sparingLargeCells),
};
