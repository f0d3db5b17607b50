// The cases of both suites: those that the fuzzer draws, and those of the corpus.
import type { SolidsCase, SolidsQuestion } from '../../../corpus/questions/solids.ts';
import { type Random, streamFor } from '../../../generators/random.ts';
import { REST_FAMILIES } from '../../../generators/solids/families/at-rest.ts';
import {
  drawInFamily,
  type FixedChoices,
  familySuits,
  orderedPairsOf,
  type SolidsFamily,
  usualFamilies,
} from '../../../generators/solids/families/family.ts';
import { MOTION_FAMILIES } from '../../../generators/solids/families/in-motion.ts';
import { REPORTED_CASES } from '../../../generators/solids/reported-cases.ts';
import { drawIntegerVector, drawSparseSolid } from '../../../generators/solids/sparse.ts';
import {
  DEFAULT_KINDS,
  LATER_KINDS,
  SHAPES,
  SOLID_KINDS,
  type SolidKind,
} from '../../../oracle/shapes/index.ts';
import type { Declaration } from '../../declaration.ts';
import { takesKinds } from '../../grading/allowance.ts';
import { EXAMPLE_FAMILY, SPARSE_FAMILY } from '../quadrics/definition/families.ts';
import { solidsTypeOf, storedFacts } from './answer.ts';

export type SolidsSuiteName = 'solids' | 'motion';

export const FAMILIES_BY_SUITE: Readonly<Record<SolidsSuiteName, Readonly<Record<string, SolidsFamily>>>> = {
  solids: REST_FAMILIES,
  motion: MOTION_FAMILIES,
};

export const familyHasType = (suite: SolidsSuiteName, type: string, family: string): boolean =>
  Object.hasOwn(FAMILIES_BY_SUITE[suite], family) && FAMILIES_BY_SUITE[suite][family].types.includes(type);

const DEFAULT_PAIRS = orderedPairsOf(DEFAULT_KINDS);

/** The default kinds come first, so that no new kind can change the order of their pairs, and so the cases of a seed. */
const ALL_PAIRS = orderedPairsOf([...new Set([...DEFAULT_KINDS, ...SOLID_KINDS])]);

/** The frustum and the hull came together. Each kind that is listed after them is newer than all before it. */
const newnessOf = (pair: readonly SolidKind[]) =>
  Math.max(...[...pair, 'hull' as const].map((kind) => SOLID_KINDS.indexOf(kind)));

/** The vectors take their types and decades in turn along this list, so the pairs of a new kind come last. */
export const LATER_PAIRS = ALL_PAIRS.filter((pair) => pair.some((kind) => LATER_KINDS.includes(kind))).sort(
  (left, right) => newnessOf(left) - newnessOf(right),
);

/** A run asks for the same list at each case. */
const PAIRS_OF_KINDS = new WeakMap<object, SolidKind[][]>();

function pairsFor(declared?: Declaration): SolidKind[][] {
  if (declared?.kinds === undefined) return DEFAULT_PAIRS;
  const pairs = PAIRS_OF_KINDS.get(declared.kinds) ?? ALL_PAIRS.filter((pair) => takesKinds(declared, pair));
  PAIRS_OF_KINDS.set(declared.kinds, pairs);
  return pairs;
}

const constructedCase = (
  suite: SolidsSuiteName,
  random: Random,
  type: string,
  family: string,
  fixed: FixedChoices,
): SolidsCase => ({
  suite,
  type,
  families: [family],
  ...drawInFamily(FAMILIES_BY_SUITE[suite][family], random, type, fixed),
});

/** Of the declared kinds, if the family has any. */
export function drawSolidsCase(
  suite: SolidsSuiteName,
  random: Random,
  type: string,
  given?: string,
  declared?: Declaration,
): SolidsCase {
  const usual = usualFamilies(FAMILIES_BY_SUITE[suite], declared?.kinds?.flat() ?? []);
  const family = given ?? random.pick(usual.filter((name) => familyHasType(suite, type, name)));
  const pairs = pairsFor(declared).filter((pair) => familySuits(FAMILIES_BY_SUITE[suite][family], pair));
  return constructedCase(suite, random, type, family, {
    kinds: pairs.length > 0 ? random.pick(pairs) : undefined,
  });
}

export const solidsCaseOf = (
  type: string,
  families: readonly string[],
  { solids, velocity }: SolidsQuestion,
): SolidsCase => ({
  suite: velocity ? 'motion' : 'solids',
  type,
  families,
  solids,
  ...(velocity && { velocity }),
});

/** For a question that no construction gave. */
export const labelledByOracle = (families: readonly string[], question: SolidsQuestion): SolidsCase =>
  solidsCaseOf(solidsTypeOf(question), families, question);

export function drawSparseSolidsCase(
  suite: SolidsSuiteName,
  random: Random,
  declared?: Declaration,
  typeOf = solidsTypeOf,
): SolidsCase {
  const pairs = pairsFor(declared);
  const question = {
    solids: random
      .pick(pairs.length > 0 ? pairs : DEFAULT_PAIRS)
      .map((kind) => drawSparseSolid(random, kind)),
    velocity: suite === 'motion' ? drawIntegerVector(random, 8) : undefined,
  };
  return solidsCaseOf(typeOf(question), [SPARSE_FAMILY], question);
}

// Released ids stay in the corpus for good: add streams here, and never change what an old one draws.
/** Vectors for each type and pair of kinds, where that is more than one. */
const REPEATS: Readonly<Record<SolidsSuiteName, Readonly<Record<string, number>>>> = {
  solids: { 'axis-aligned': 3, deep: 3, skew: 3, concentric: 2 },
  motion: { generic: 2, 'head-on': 2, grazing: 2, tunnelling: 2, late: 2, 'just-missing': 3, ray: 12 },
};

const NEAR_TYPES = ['apart', 'overlapping'];
const DECADES = 12;

/** Every two features touch, and come within a gap on either side of that. The gaps go through the decades. */
function* featureCases(
  pairs: readonly SolidKind[][],
  nearTypesOf: (count: number) => readonly string[],
): Generator<SolidsCase> {
  let count = 0;
  for (const kinds of pairs) {
    for (const features of SHAPES[kinds[0]].features.flatMap((first) =>
      SHAPES[kinds[1]].features.map((second) => [first, second]),
    )) {
      const fixed = { kinds, features, decade: 1 + (count++ % DECADES) };
      const stream = (type: string) => streamFor('corpus', 'solids', ...kinds, ...features, type);
      yield constructedCase('solids', stream('touching'), 'touching', 'features', fixed);
      for (const type of nearTypesOf(count))
        yield constructedCase('solids', stream(type), type, 'near-contact', fixed);
    }
  }
}

/** Rays that leave each kind of solid, beyond the one of each pair. */
const RAYS_BEHIND = 6;

/** Vectors for each pair with a later kind, where that is not one for each type. They take the types in turn. */
const LATER_COUNTS: Readonly<Record<SolidsSuiteName, Readonly<Record<string, number>>>> = {
  solids: {
    ...{ 'axis-aligned': 2, turned: 1, parallel: 1, coaxial: 1, features: 0, 'near-contact': 0 },
    ...{ needle: 1, disc: 1, unequal: 1, far: 1, degenerate: 2, triangle: 6, pierced: 3, 'many-points': 1 },
  },
  motion: { generic: 1, 'head-on': 1, sliding: 1, ray: 12, triangle: 6, 'many-points': 1 },
};

function* laterCases(suite: SolidsSuiteName): Generator<SolidsCase> {
  for (const [name, family] of Object.entries(FAMILIES_BY_SUITE[suite])) {
    const { types } = family;
    let turn = 0;
    for (const kinds of LATER_PAIRS.filter((pair) => familySuits(family, pair))) {
      for (let i = 0; i < (LATER_COUNTS[suite][name] ?? types.length); i++) {
        const type = types[turn++ % types.length];
        yield constructedCase(suite, streamFor('corpus', suite, name, ...kinds, type, i), type, name, {
          kinds,
        });
      }
    }
  }
  // To keep the corpus small, each two features get one side only. It changes after each round of the decades.
  if (suite === 'solids')
    yield* featureCases(LATER_PAIRS, (count) => [NEAR_TYPES[Math.floor(count / DECADES) % 2]]);
  else {
    for (const kind of SOLID_KINDS) {
      for (let i = 0; i < RAYS_BEHIND; i++)
        yield constructedCase(suite, streamFor('corpus', 'ray behind', kind, i), 'miss', 'behind', {
          kinds: [kind, 'sphere'],
        });
    }
  }
}

function* casesOf(suite: SolidsSuiteName): Generator<SolidsCase> {
  for (const { source, ...question } of REPORTED_CASES) {
    const item = {
      ...labelledByOracle([EXAMPLE_FAMILY], question),
      source: `a library's bug report: ${source}`,
    };
    if (item.suite === suite) yield item;
  }
  for (const [name, { types, suits }] of Object.entries(FAMILIES_BY_SUITE[suite])) {
    for (const kinds of DEFAULT_PAIRS.filter((pair) => suits?.(pair) ?? true)) {
      for (const type of types) {
        for (let i = 0; i < (REPEATS[suite][name] ?? 1); i++)
          yield constructedCase(suite, streamFor('corpus', suite, name, ...kinds, type, i), type, name, {
            kinds,
          });
      }
    }
  }
  if (suite === 'solids') yield* featureCases(DEFAULT_PAIRS, () => NEAR_TYPES);
  yield* laterCases(suite);
}

export function* solidsCorpusOf(suite: SolidsSuiteName): Generator<SolidsCase> {
  for (const item of casesOf(suite)) yield { ...item, facts: storedFacts(item) };
}
