import { reviveIntegers } from '../../corpus/json.ts';
import { type Case, type Question, quadricsOf } from '../../corpus/vector.ts';
import { checkPairWitness, type StoredPairWitness } from '../../corpus/witness/pair.ts';
import { drawPair } from '../../generators/draw-pair.ts';
import { FAMILIES, type Family, reaches } from '../../generators/families.ts';
import { invertibleMatrix } from '../../generators/maps.ts';
import { drawFamilies } from '../../generators/samples.ts';
import { simplerPairs } from '../../generators/simplify.ts';
import { drawSparseQuadric } from '../../generators/sparse.ts';
import { TYPE_IDS, type TypeId, typeById } from '../../oracle/catalogue/index.ts';
import { classifyDupont } from '../../oracle/dupont/classify.ts';
import { filteredType } from '../../oracle/dupont/filter.ts';
import { diagonal } from '../../oracle/exact/matrices.ts';
import type { Quadric } from '../../oracle/exact/quadric.ts';
import { classifyTu } from '../../oracle/tu/classify.ts';
import type { Law, Suite } from '../suite.ts';
import { intersectionCorpus } from './intersection-corpus.ts';

export const pairOf = ({ a, b }: Question): [Quadric, Quadric] => [a, b as Quadric];

const PROJECTIVE = ['type', 'number', 'empty', 'segre'];

const SIGN_FLIPS = [
  [-1n, 1n],
  [1n, -1n],
  [-1n, -1n],
];

export const SWAP = diagonal([1n, 1n]).reverse();

const LAWS: readonly Law[] = [
  {
    name: 'projective map',
    keeps: PROJECTIVE,
    move: (r) => ({ congruence: invertibleMatrix(r, 4, r.int(1, 4)) }),
  },
  {
    name: 'pencil reparametrisation',
    keeps: PROJECTIVE,
    move: (r) => ({ basis: invertibleMatrix(r, 2, r.int(1, 6)) }),
  },
  { name: 'swap', keeps: PROJECTIVE, move: () => ({ basis: SWAP }) },
  { name: 'sign flip', keeps: PROJECTIVE, move: (r) => ({ basis: diagonal(r.pick(SIGN_FLIPS)) }) },
  {
    name: 'scaling',
    keeps: PROJECTIVE,
    move: (r) => ({ basis: diagonal([r.ofLength(r.logUniform(1, 32)), r.ofLength(r.logUniform(1, 32))]) }),
  },
];

/** The papers order the groups of a Segre symbol differently: [112] is [211]. */
function segreGroups(symbol: string): string {
  const groups = symbol.replace(/[\s,[\]]/g, '').match(/\(\d+\)|\{\d\}|./g) ?? [];
  return groups
    .map((group) => [...group].sort().join(''))
    .sort()
    .join(' ');
}

export const intersection: Suite = {
  name: 'intersection',
  quadrics: 2,
  types: TYPE_IDS,
  families: FAMILIES,
  methods: {
    dupont: (question) => classifyDupont(...pairOf(question)),
    tu: (question) => classifyTu(...pairOf(question)),
    filter: (question) => filteredType(...pairOf(question)),
  },
  facts: {
    number: { of: ({ type }) => typeById(type).number, toType: (number: number) => TYPE_IDS[number - 1] },
    empty: { of: ({ type }) => typeById(type).empty },
    segre: {
      of: ({ type }) => typeById(type).segre,
      agrees: (stated: string, right: string) => segreGroups(stated) === segreGroups(right),
    },
  },
  laws: LAWS,
  reaches: (type, family) => reaches(type as TypeId, [family as Family]),
  draw(random, type, family) {
    const families = drawFamilies(random, type as TypeId, family as Family | undefined);
    return { suite: 'intersection', type, families, ...drawPair(random, { type: type as TypeId, families }) };
  },
  drawSmall: (random) => ({ a: drawSparseQuadric(random), b: drawSparseQuadric(random) }),
  *simpler({ suite, type, families, witness }): Generator<Case> {
    for (const pair of simplerPairs(reviveIntegers(witness), type as TypeId))
      yield { suite, type, families, ...pair };
  },
  checkWitness: (item) => checkPairWitness(quadricsOf(item), item.type, item.witness as StoredPairWitness),
  corpus: intersectionCorpus,
};
