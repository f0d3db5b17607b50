// How the fuzzer draws the cases of both suites cheaply.
import { type SolidsQuestion, takesSolids } from '../../../corpus/questions/solids.ts';
import { exactVariantsOf } from '../../../generators/solids/variants.ts';
import type { QuickDrawing } from '../../suite.ts';

export const QUICK_SOLIDS_DRAWING: QuickDrawing<SolidsQuestion> = {
  casesPerConstruction: 4,
  variantsOf: (item, { kinds, maxBits }) =>
    exactVariantsOf(item, {
      maySwap: takesSolids(kinds, { solids: item.solids.toReversed() }),
      mayLengthen: maxBits === undefined,
    }),
};
