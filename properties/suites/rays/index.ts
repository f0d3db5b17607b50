// The suite `rays`: where a ray first meets a shape, with which normal, and where else it crosses it.
import type { RaysQuestion } from '../../../corpus/questions/rays.ts';
import { takesShape } from '../../../corpus/questions/shapes.ts';
import { familiesWithType } from '../../../generators/rays/draw.ts';
import { RAY_FAMILIES } from '../../../generators/rays/families/index.ts';
import { RAY_TYPES } from '../../../generators/rays/sites/known-type.ts';
import { isCombination } from '../../../oracle/shapes/shape.ts';
import { precisionOf, toleranceOf } from '../../grading/allowance.ts';
import type { Suite } from '../../suite.ts';
import { EXAMPLE_FAMILY, SPARSE_FAMILY } from '../quadrics/definition/families.ts';
import { shapeAndQuestionOf } from '../shapes/wording.ts';
import { acquitRay } from './acquit.ts';
import { answerRay, typeOfRay } from './answer.ts';
import { drawRaysCase, drawSparseRaysCase } from './cases.ts';
import { raysCorpus } from './corpus.ts';
import { explainRay } from './explanation.ts';
import { gradeRay, type RayReply } from './grade.ts';
import { RAYS_LAWS } from './laws.ts';
import { QUICK_RAYS } from './quick-cases.ts';
import { RAYS_SHRINKING } from './shrinking.ts';
import { raysLabelMistake, verifyRaysVector } from './verify.ts';
import {
  checkRaysQuestion,
  labelOfRaysWord,
  raysWordsOf,
  readRaysRequest,
  readRaysWords,
} from './wording.ts';

const METHOD = 'trace';

/** Most programs have a routine for each primitive, and one for all combinations. */
const routineFor = ({ shape }: RaysQuestion): string => (isCombination(shape) ? 'combination' : shape.kind);

export const rays: Suite<RaysQuestion> = {
  name: 'rays',
  types: RAY_TYPES,
  families: Object.keys(RAY_FAMILIES),
  otherFamilies: [EXAMPLE_FAMILY, SPARSE_FAMILY],

  words: raysWordsOf,
  labelOfWord: labelOfRaysWord,
  read: readRaysWords,
  argumentsOf: shapeAndQuestionOf,
  figure({ item, verdict }, { fromInside }) {
    const { shape, origin, direction, limit } = item;
    const { t, normal, crossings }: RayReply = answerRay(item, METHOD, fromInside);
    return {
      shape,
      ray: { origin, direction, limit },
      truth: { t, normal, crossings },
      reply: verdict.evidence,
    };
  },
  explain: explainRay,

  methods: [METHOD],
  typeOf: typeOfRay,
  answer: answerRay,
  serve: (request, method, declared) => answerRay(readRaysRequest(request), method, declared?.fromInside),
  validate: checkRaysQuestion,
  labelMistake: raysLabelMistake,

  terms: (declared) => ({
    tolerance: toleranceOf(declared),
    precision: precisionOf(declared),
    kinds: declared.kinds,
    fromInside: declared.fromInside ?? 'exit',
  }),
  grade: gradeRay,
  acquit: acquitRay,
  accepts: (declared, item) => takesShape(declared.kinds, item),
  groupOf: ({ item, verdict }) =>
    verdict.outcome === 'wrong' ? `${routineFor(item)} ${verdict.actual}` : verdict.outcome,

  weight: 4,
  canDraw: (type, family) => familiesWithType(type).includes(family),
  draw: drawRaysCase,
  drawSparse: drawSparseRaysCase,
  laws: RAYS_LAWS,
  quickDrawing: QUICK_RAYS,
  ...RAYS_SHRINKING,

  corpus: raysCorpus,
  verify: verifyRaysVector,
};
