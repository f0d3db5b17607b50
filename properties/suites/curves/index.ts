// The suite `curves`: what the frame needs to ask for curves, grade them, and draw and shrink cases. The geometry is
// in oracle/curves, and the proofs are in corpus/witness/curves.
import type { CurveCase, CurveQuestion } from '../../../corpus/questions/curves.ts';
import { demand } from '../../../corpus/witness/arithmetic.ts';
import { checkCurveWitness } from '../../../corpus/witness/curves/index.ts';
import { TYPE_IDS } from '../../../oracle/catalogue/index.ts';
import { classifyBy } from '../../../oracle/intersection/methods.ts';
import { takesKinds } from '../../grading/allowance.ts';
import type { Suite } from '../../suite.ts';
import { EXAMPLE_FAMILY, SPARSE_FAMILY } from '../quadrics/definition/families.ts';
import { answerOrSkip, serveCurves } from './answer.ts';
import {
  CURVE_FAMILIES,
  curveCorpus,
  curveFamilyHasType,
  drawCurveCase,
  drawCurveCaseQuickly,
  drawSparseCurveCase,
} from './cases.ts';
import { figureOf } from './evidence.ts';
import { explainCurves } from './explanation.ts';
import { acquitCurves, gradeCurves } from './grade.ts';
import { CURVE_LAWS } from './laws.ts';
import { CURVE_SHRINKING } from './shrinking.ts';
import { curveTermsOf } from './terms.ts';
import { checkCurveQuestion, curveQuestionWords, readCurveQuestion } from './wording.ts';

/** In a greeting's `kinds`, any surface given by its coefficients. */
const ANY_PAIR = ['quadric', 'quadric'];

const typeOf = ({ a, b }: CurveQuestion) => classifyBy('both', a, b).entry.type;
const kindsOf = ({ shapes }: CurveQuestion): string[] => shapes?.map(({ kind }) => kind) ?? ANY_PAIR;

export const curves: Suite<CurveQuestion> = {
  name: 'curves',
  types: TYPE_IDS,
  families: CURVE_FAMILIES,
  otherFamilies: [EXAMPLE_FAMILY, SPARSE_FAMILY],

  words: curveQuestionWords,
  read: readCurveQuestion,
  argumentsOf(request) {
    const copy = structuredClone(request);
    return [copy.a, copy.b, copy];
  },
  figure: figureOf,
  explain: explainCurves,

  methods: ['intersect'],
  typeOf,
  answer: answerOrSkip,
  serve: serveCurves,
  validate: checkCurveQuestion,
  labelMistake(item) {
    const type = typeOf(item);
    return type === item.type ? undefined : `it expects ${item.type}, but the type is ${type}`;
  },

  request(question, declared) {
    const { tolerance, nappes } = curveTermsOf(declared);
    return { ...question, tolerance, nappes };
  },
  terms: curveTermsOf,
  grade: gradeCurves,
  acquit: acquitCurves,
  accepts: (declared, item) => takesKinds(declared, kindsOf(item)) || takesKinds(declared, ANY_PAIR),
  // Most kernels have a routine for each pair of shapes.
  groupOf: ({ item, verdict }) => `${kindsOf(item).toSorted().join(' ')} ${verdict.actual}`,

  weight: 2,
  canDraw: curveFamilyHasType,
  draw: drawCurveCase,
  drawSparse: drawSparseCurveCase,
  // Finding the true points costs more than drawing, and a variant would have slices of its own.
  quickDrawing: { casesPerConstruction: 1, draw: drawCurveCaseQuickly },
  laws: CURVE_LAWS,
  ...CURVE_SHRINKING,

  corpus: curveCorpus,
  verify(vector) {
    const { witness } = vector as CurveCase;
    demand(witness != null, 'its witness is missing');
    checkCurveWitness(vector, witness);
    // The points are all that a reply is graded by. The type only sorts the vectors.
    return 'proved';
  },
};
