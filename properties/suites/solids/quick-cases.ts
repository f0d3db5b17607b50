// How the fuzzer draws the cases of both suites cheaply. Each construction gives three exact variants too, and a case that
// no construction labels is labelled in doubles, where those prove its type.
import { type SolidsQuestion, takesSolids } from '../../../corpus/questions/solids.ts';
import { exactVariantsOf } from '../../../generators/solids/variants.ts';
import { ZERO3 } from '../../../oracle/float/vectors.ts';
import { floatPairOf, signedDistanceBounds } from '../../../oracle/solids/filter/index.ts';
import type { QuickDrawing } from '../../suite.ts';
import { solidsTypeOf } from './answer.ts';
import { drawSparseSolidsCase, type SolidsSuiteName } from './cases.ts';
import { solidsLawsBy } from './laws.ts';
import { floatPairAtRest } from './shared-bounds.ts';

const excludeZero = (low: number, high: number) => low > 0 || high < 0;

/** The same as `solidsTypeOf`, which is asked only within rounding of a touch. */
export function quickSolidsTypeOf(question: SolidsQuestion): string {
  const { velocity } = question;
  const pair = floatPairAtRest(question);
  const bounds =
    pair && signedDistanceBounds(floatPairOf(pair.first, pair.second, ZERO3, velocity), excludeZero);
  if (bounds === undefined || !excludeZero(bounds.low, bounds.high)) return solidsTypeOf(question);
  if (velocity === undefined) return bounds.low > 0 ? 'apart' : 'overlapping';
  return bounds.low > 0 ? 'miss' : 'hit';
}

const QUICK_LAWS = solidsLawsBy((moved, keptType) => keptType ?? quickSolidsTypeOf(moved));

export const quickSolidsDrawing = (suite: SolidsSuiteName): QuickDrawing<SolidsQuestion> => ({
  casesPerConstruction: 4,
  drawSparse: (random, declared) => drawSparseSolidsCase(suite, random, declared, quickSolidsTypeOf),
  laws: QUICK_LAWS,
  variantsOf: (item, { kinds, maxBits }) =>
    exactVariantsOf(item, {
      maySwap: takesSolids(kinds, { solids: item.solids.toReversed() }),
      mayLengthen: maxBits === undefined,
    }),
});
