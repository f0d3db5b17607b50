// Tests the filter on single slices, where no other rule can hide a mistake of it. The reply is the slice's own exact
// points, of which one is moved to just beyond, or just within, the least radius that is allowed.
import type { CurveCase } from '../../../corpus/questions/curves.ts';
import type { Random } from '../../../generators/random.ts';
import { convertReply, judgeCurves, uncoveredSlices } from '../../../oracle/curves/grading/index.ts';
import type { SliceFilter } from '../../../oracle/curves/grading/true-points/sweep.ts';
import { addScaled3, distance3, type Floats } from '../../../oracle/float/vectors.ts';
import { declarationOf } from '../../../properties/declaration.ts';
import { settingOf } from '../../../properties/suites/curves/terms.ts';
import { type Comparisons, drawUnitVector } from './compare.ts';

const TOLERANCES = [1e-3, 1e-6, 1e-8, 1e-10];
const BEYOND = 1 + 1e-9;
const WITHIN = 0.9;

export function compareSlices(item: CurveCase, random: Random, tally: Comparisons): void {
  const setting = settingOf(item, declarationOf({ tolerance: random.pick(TOLERANCES) }));
  const radius = 4 * setting.allowance;
  const replyOf = (dots: readonly Floats[]) =>
    convertReply(
      dots.map((at) => ({ kind: 'point', at })),
      false,
      setting,
    );

  const checkSlice: SliceFilter = (sweep, slice) => {
    const points: Floats[] = sweep.at(slice.level).map(({ at }) => at.map(Number));
    for (const [i, point] of points.entries()) {
      const movedBy = (share: number) =>
        points.with(i, addScaled3(point, share * radius, drawUnitVector(random)));
      const isPassedOver = (dots: readonly Floats[]) =>
        !uncoveredSlices(setting, replyOf(dots))(sweep, slice);
      if (isPassedOver(movedBy(WITHIN))) tally.acquitted++;
      for (const dots of [movedBy(BEYOND), points.toSpliced(i, 1)]) {
        if (dots.some((dot) => distance3(dot, point) <= radius)) continue;
        tally.convicted++;
        if (isPassedOver(dots))
          tally.problems.push(`a slice of ${item.type} is passed over without (${point})`);
      }
    }
    return false;
  };
  judgeCurves(setting, replyOf([]), undefined, { isWanted: checkSlice });
}
