// Cases for the sweep of the filter of `solids`: the fuzzer's own, special positions, and the ends of the doubles' range.
import type { SolidsCase } from '../../../corpus/questions/solids.ts';
import { scaledSolid } from '../../../generators/kinds/index.ts';
import type { Random } from '../../../generators/random.ts';
import { normaliseN } from '../../../oracle/float/vectors.ts';
import { SOLID_KINDS } from '../../../oracle/shapes/index.ts';
import { declarationOf } from '../../../properties/declaration.ts';
import { SOLID_FAULTS } from '../../../properties/faults/solids/index.ts';
import { labelledByOracle } from '../../../properties/suites/solids/cases.ts';
import { solids } from '../../../properties/suites/solids/index.ts';
import { drawSolid, MIXES, type Mix } from '../solids/cases.ts';

const ALL_KINDS = declarationOf({ kinds: SOLID_KINDS });

const constructed = (random: Random): SolidsCase =>
  solids.draw(random, random.pick(solids.types), undefined, random.oneIn(2) ? ALL_KINDS : undefined);

function inMix(random: Random, mix: Mix): SolidsCase {
  const drawOne = () => {
    const solid = drawSolid(random, mix, random.pick(SOLID_KINDS));
    return { ...solid, rotation: normaliseN(solid.rotation) };
  };
  return labelledByOracle(['given'], { solids: [drawOne(), drawOne()] });
}

function scaled(random: Random, exponents: readonly number[]): SolidsCase {
  const factor = 10 ** random.pick(exponents);
  return labelledByOracle(['given'], {
    solids: constructed(random).solids.map((solid) => scaledSolid(solid, factor)),
  });
}

export const FILTER_SOURCES: Readonly<Record<string, (random: Random) => SolidsCase>> = {
  constructed,
  variant(random) {
    const original = constructed(random);
    return solids.quickDrawing?.variantsOf?.(original, ALL_KINDS)(random) ?? original;
  },
  moved: (random) => random.pick(solids.laws).draw(random).apply(constructed(random)),
  ...Object.fromEntries(
    Object.entries(MIXES).map(([name, mix]) => [name, (random: Random) => inMix(random, mix)]),
  ),
  huge: (random) => scaled(random, [8, 15, 23]),
  tiny: (random) => scaled(random, [-10, -30, -40, -80, -140, -155, -162, -300, -320]),
};

export const FAULTS_AT_REST = SOLID_FAULTS.filter(({ implementation }) =>
  implementation.declared.suites.includes('solids'),
);
