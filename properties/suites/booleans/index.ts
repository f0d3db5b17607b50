// The suite `booleans`: the volume and the centroid of a union, an intersection or a difference, and which points are in it.
import type { BooleansQuestion } from '../../../corpus/questions/booleans.ts';
import { takesShape } from '../../../corpus/questions/shapes.ts';
import {
  BOOLEAN_FAMILIES,
  BOOLEAN_TYPES,
  booleanFamilyHasType,
} from '../../../generators/booleans/families.ts';
import { type PlacedPrimitive, primitivesOf } from '../../../oracle/shapes/shape.ts';
import type { BooleanFigure } from '../../figure.ts';
import { precisionOf, takesKinds, toleranceOf } from '../../grading/allowance.ts';
import type { Suite } from '../../suite.ts';
import type { Failure } from '../../verdict.ts';
import { EXAMPLE_FAMILY } from '../quadrics/definition/families.ts';
import { shapeAndQuestionOf } from '../shapes/wording.ts';
import { answerBoolean } from './answer.ts';
import { drawBooleansCase, drawSparseBooleansCase, typeOfBoolean } from './cases.ts';
import { booleansCorpus } from './corpus.ts';
import { explainBoolean } from './explanation.ts';
import { type BooleanEvidence, type BooleanReply, gradeBoolean } from './grade.ts';
import { BOOLEANS_LAWS } from './laws.ts';
import { BOOLEANS_SHRINKING } from './shrinking.ts';
import { booleansLabelMistake, verifyBooleansVector } from './verify.ts';
import {
  booleansWordsOf,
  checkBooleansQuestion,
  labelOfBooleansWord,
  readBooleansRequest,
  readBooleansWords,
} from './wording.ts';

const METHOD = 'volume';

function figureOf({ item, verdict }: Failure<BooleansQuestion>): BooleanFigure {
  const { centroid, inside = [] }: BooleanReply = answerBoolean(item, METHOD);
  const evidence: Partial<BooleanEvidence> = verdict.evidence ?? {};
  return {
    shape: item.shape,
    probes: item.probes.map((point, i) => ({
      point,
      inside: inside[i],
      isMisjudged: evidence.misjudged?.includes(i) ?? false,
    })),
    centroid: { truth: centroid ?? undefined, reply: evidence.centroid },
  };
}

/** A kernel has a routine for each pair of surfaces, and runs the same one for all three operations. */
const surfacesOf = ({ shape }: BooleansQuestion): string =>
  [...new Set(primitivesOf<PlacedPrimitive>(shape).map(({ kind }) => kind))].sort().join(' ');

export const booleans: Suite<BooleansQuestion> = {
  name: 'booleans',
  types: BOOLEAN_TYPES,
  families: BOOLEAN_FAMILIES,
  otherFamilies: [EXAMPLE_FAMILY],

  words: booleansWordsOf,
  labelOfWord: labelOfBooleansWord,
  read: readBooleansWords,
  argumentsOf: shapeAndQuestionOf,
  figure: figureOf,
  explain: explainBoolean,

  methods: [METHOD],
  typeOf: typeOfBoolean,
  answer: answerBoolean,
  serve: (request, method) => answerBoolean(readBooleansRequest(request), method),
  validate: checkBooleansQuestion,
  labelMistake: booleansLabelMistake,

  terms: (declared) => ({
    tolerance: toleranceOf(declared),
    precision: precisionOf(declared),
    kinds: declared.kinds,
  }),
  grade: gradeBoolean,
  acceptsType: (declared, type) => type === 'primitive' || takesKinds(declared, [type]),
  accepts: (declared, item) => takesShape(declared.kinds, item),
  groupOf: ({ item, verdict }) =>
    verdict.outcome === 'wrong' ? `${surfacesOf(item)} ${verdict.actual}` : verdict.outcome,

  // A volume costs a hundred times what a type does.
  weight: 1,
  canDraw: booleanFamilyHasType,
  draw: drawBooleansCase,
  drawSparse: drawSparseBooleansCase,
  laws: BOOLEANS_LAWS,
  ...BOOLEANS_SHRINKING,

  corpus: booleansCorpus,
  verify: verifyBooleansVector,
};
