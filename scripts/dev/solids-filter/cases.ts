// Cases for the sweep of the filter, at rest and in motion: the fuzzer's own, special positions, and the ends of the
// doubles' range.
import type { SolidsCase, SolidsQuestion } from '../../../corpus/questions/solids.ts';
import { movedSolid, scaledSolid } from '../../../generators/kinds/index.ts';
import type { Random } from '../../../generators/random.ts';
import { drawIntegerVector } from '../../../generators/solids/sparse.ts';
import { normaliseN, scaleN } from '../../../oracle/float/vectors.ts';
import { SOLID_KINDS } from '../../../oracle/shapes/index.ts';
import { declarationOf } from '../../../properties/declaration.ts';
import { SOLID_FAULTS } from '../../../properties/faults/solids/index.ts';
import type { Suite } from '../../../properties/suite.ts';
import { labelledByOracle } from '../../../properties/suites/solids/cases.ts';
import { sizeOfPair } from '../../../properties/suites/solids/checked-distance.ts';
import { motion, solids } from '../../../properties/suites/solids/index.ts';
import { drawSolid, MIXES, type Mix } from '../solids/cases.ts';

const ALL_KINDS = declarationOf({ kinds: SOLID_KINDS });

type Source = (random: Random) => SolidsCase;

function sourcesIn(suite: Suite<SolidsQuestion>): Readonly<Record<string, Source>> {
  const constructed: Source = (random) =>
    suite.draw(random, random.pick(suite.types), undefined, random.oneIn(2) ? ALL_KINDS : undefined);

  function inMix(random: Random, mix: Mix): SolidsCase {
    const drawOne = () => {
      const solid = drawSolid(random, mix, random.pick(SOLID_KINDS));
      return { ...solid, rotation: normaliseN(solid.rotation) };
    };
    const [first, second] = [drawOne(), drawOne()];
    if (suite === solids) return labelledByOracle(['given'], { solids: [first, second] });
    // It starts further off, and passes through the place where it was drawn.
    const velocity = scaleN(drawIntegerVector(random, 2), sizeOfPair({ solids: [first, second] }));
    return labelledByOracle(['given'], { solids: [first, movedSolid(second, -0.5, velocity)], velocity });
  }

  function scaled(random: Random, exponents: readonly number[]): SolidsCase {
    const factor = 10 ** random.pick(exponents);
    const item = constructed(random);
    return labelledByOracle(['given'], {
      solids: item.solids.map((solid) => scaledSolid(solid, factor)),
      velocity: item.velocity && scaleN(item.velocity, factor),
    });
  }

  return {
    constructed,
    variant(random) {
      const original = constructed(random);
      return suite.quickDrawing?.variantsOf?.(original, ALL_KINDS)(random) ?? original;
    },
    moved: (random) => random.pick(suite.laws).draw(random).apply(constructed(random)),
    ...Object.fromEntries(
      Object.entries(MIXES).map(([name, mix]) => [name, (random: Random) => inMix(random, mix)]),
    ),
    huge: (random) => scaled(random, [8, 15, 23]),
    tiny: (random) => scaled(random, [-10, -30, -40, -80, -140, -155, -162, -300, -320]),
  };
}

export const FILTER_SOURCES = sourcesIn(solids);
export const MOVING_SOURCES = sourcesIn(motion);

const faultsIn = ({ name }: Suite<SolidsQuestion>) =>
  SOLID_FAULTS.filter(({ implementation }) => implementation.declared.suites.includes(name));

export const FAULTS_AT_REST = faultsIn(solids);
export const FAULTS_IN_MOTION = faultsIn(motion);
