// The suites `solids` and `motion`. They ask the same of two solids, but for the velocity, and so share all but grading.
import { type SolidsCase, type SolidsQuestion, takesSolids } from '../../../corpus/questions/solids.ts';
import { demand } from '../../../corpus/witness/arithmetic.ts';
import { checkSolidsWitness } from '../../../corpus/witness/solids/index.ts';
import { REST_TYPES } from '../../../generators/solids/families/at-rest.ts';
import { MOTION_TYPES } from '../../../generators/solids/families/in-motion.ts';
import { precisionOf, toleranceOf } from '../../grading/allowance.ts';
import type { Suite } from '../../suite.ts';
import { EXAMPLE_FAMILY, SPARSE_FAMILY } from '../quadrics/definition/families.ts';
import { acquitAtRest } from './acquit-at-rest.ts';
import { acquitMotion } from './acquit-motion.ts';
import { answerSolids, collisionOf, solidsLabelMistake, solidsTypeOf } from './answer.ts';
import {
  drawSolidsCase,
  drawSparseSolidsCase,
  FAMILIES_BY_SUITE,
  familyHasType,
  type SolidsSuiteName,
  solidsCorpusOf,
} from './cases.ts';
import { explainAtRest, explainMotion } from './explanation.ts';
import { gradeAtRest } from './grade-at-rest.ts';
import { gradeMotion } from './grade-motion.ts';
import { SOLIDS_LAWS } from './laws.ts';
import { quickSolidsDrawing } from './quick-cases.ts';
import { SOLIDS_SHRINKING } from './shrinking.ts';
import { checkSolidsQuestion, readSolidsRequest, readSolidsWords, solidsWordsOf } from './wording.ts';

const kindsOf = ({ solids }: SolidsQuestion): string[] => solids.map(({ kind }) => kind);

function verify(name: SolidsSuiteName, vector: SolidsCase): 'proved' | 'confirmed' {
  const { type, families, witness, source } = vector;
  if (String(families) === EXAMPLE_FAMILY) {
    demand(witness == null && source !== undefined, 'an example has a source, and no witness');
    return 'confirmed';
  }
  demand(
    families.every((family) => familyHasType(name, type, family)),
    'it is in a family that cannot have its type',
  );
  demand(witness != null, 'its witness is missing');
  demand(source === undefined, 'only an example has a source');
  checkSolidsWitness(vector, type, witness);
  return 'proved';
}

const suiteFor = (
  name: SolidsSuiteName,
  types: readonly string[],
  grade: Suite<SolidsQuestion>['grade'],
): Suite<SolidsQuestion> => ({
  name,
  types,
  families: Object.keys(FAMILIES_BY_SUITE[name]),
  otherFamilies: [EXAMPLE_FAMILY, SPARSE_FAMILY],

  words: solidsWordsOf,
  labelOfWord: (index) => (index === 2 ? 'velocity' : undefined),
  read: (words, options) => readSolidsWords(name, words, options),
  argumentsOf(question) {
    const copy = structuredClone(question);
    return [...copy.solids, copy];
  },
  figure({ item, verdict }) {
    const { points, normal, time, impact } = collisionOf(item);
    const truth = item.velocity
      ? { time, impact }
      : { points: points ?? undefined, normal: normal ?? undefined };
    return { solids: item.solids, velocity: item.velocity, truth, reply: verdict.evidence };
  },
  explain: name === 'solids' ? explainAtRest : explainMotion,

  methods: ['collide'],
  typeOf: solidsTypeOf,
  answer: answerSolids,
  serve: (request, method) => answerSolids(readSolidsRequest(name, request), method),
  validate: checkSolidsQuestion,
  labelMistake: solidsLabelMistake,

  terms: (declared) => ({
    tolerance: toleranceOf(declared),
    precision: precisionOf(declared),
    kinds: declared.kinds,
  }),
  grade,
  accepts: (declared, item) => takesSolids(declared.kinds, item),
  // Most libraries have a routine for each pair of kinds, and a crash says nothing of which one.
  groupOf: ({ item, verdict }) =>
    verdict.outcome === 'wrong' ? `${kindsOf(item).toSorted().join(' ')} ${verdict.actual}` : verdict.outcome,

  weight: name === 'solids' ? 4 : 2,
  canDraw: (type, family) => familyHasType(name, type, family),
  draw: (random, type, family, declared) => drawSolidsCase(name, random, type, family, declared),
  drawSparse: (random, declared) => drawSparseSolidsCase(name, random, declared),
  laws: SOLIDS_LAWS,
  quickDrawing: quickSolidsDrawing(name),
  ...SOLIDS_SHRINKING,

  corpus: () => solidsCorpusOf(name),
  verify: (vector) => verify(name, vector),
});

export const solids: Suite<SolidsQuestion> = {
  ...suiteFor('solids', REST_TYPES, gradeAtRest),
  acquit: acquitAtRest,
};
export const motion: Suite<SolidsQuestion> = {
  ...suiteFor('motion', MOTION_TYPES, gradeMotion),
  acquit: acquitMotion,
};
