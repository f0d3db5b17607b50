// What the four suites about quadrics share. Each of them is a `Description` of its types, methods, generators and
// witnesses, and this file makes a whole `Suite` of that.

import type { Facts } from '../../../corpus/questions/case.ts';
import { type QuadricCase, type QuadricQuestion, quadricsOf } from '../../../corpus/questions/quadrics.ts';
import { readExample } from '../../../generators/quadrics/examples.ts';
import type { Random } from '../../../generators/random.ts';
import { ALL_METHODS } from '../../../oracle/errors/cross-check.ts';
import { InputError } from '../../../oracle/errors/input-error.ts';
import type { Declaration } from '../../declaration.ts';
import { toleranceOf } from '../../grading/allowance.ts';
import type { Suite } from '../../suite.ts';
import type { Verdict } from '../../verdict.ts';
import { Classifier } from './classifier.ts';
import type { Description } from './definition/description.ts';
import { sameFact } from './definition/fact.ts';
import { EXAMPLE_FAMILY, SPARSE_FAMILY } from './definition/families.ts';
import { explainType } from './explanation.ts';
import { gradeByEquality } from './grading/exact.ts';
import { gradeWithin } from './grading/tolerance.ts';
import { lawOf } from './laws.ts';
import { sizeOfQuadrics } from './shrinking/neighbours.ts';
import { simplificationsOf } from './shrinking/simplifications.ts';
import { smallQuestions } from './shrinking/small-questions.ts';
import { verifyQuadricVector } from './verification/verify.ts';
import { checkShapes, wordingOf } from './wording.ts';

/** Fresh draws before a sparse case of a rare type is taken from the stored ones. No verdict depends on it. */
const SPARSE_ATTEMPTS = 20;

/** The suite that asks for the type of a question made of quadrics. */
export function quadricSuite<Study, Type extends string>(
  description: Description<Study, Type>,
): Suite<QuadricQuestion> {
  const { name, types, families, facts, drawSmall, tolerance } = description;
  const oracle = new Classifier(description);
  const small = smallQuestions(name, drawSmall, (question) => oracle.quickType(question));

  function sparseCase(question: QuadricQuestion): QuadricCase {
    const type = oracle.quickType(question);
    return {
      suite: name,
      type,
      families: [SPARSE_FAMILY],
      ...question,
      facts: oracle.quickFacts(question, type),
    };
  }

  function draw(random: Random, type: string, family?: string): QuadricCase {
    if (family !== SPARSE_FAMILY) return description.draw(random, oracle.named(type), family);
    for (let attempt = 0; attempt < SPARSE_ATTEMPTS; attempt++) {
      const question = drawSmall(random);
      if (oracle.quickType(question) === type) return sparseCase(question);
    }
    return sparseCase(random.pick(small(type)));
  }

  function keepsType(item: QuadricCase): boolean {
    try {
      return oracle.quickType(item) === item.type;
    } catch (error) {
      if (error instanceof InputError) return false;
      throw error;
    }
  }

  function grade(item: QuadricCase, reply: Facts, declared: Declaration, crossChecked?: boolean): Verdict {
    const exact = gradeByEquality(description, item, oracle.named(item.type), reply, crossChecked);
    if (exact.outcome !== 'wrong' || !tolerance || declared.tolerance === undefined) return exact;
    return gradeWithin(description, tolerance, item, reply, exact, declared.tolerance);
  }

  const terms = (declared: Declaration) =>
    tolerance && declared.tolerance !== undefined
      ? { tolerance: toleranceOf(declared), meaning: tolerance.meaning }
      : undefined;

  return {
    name,
    types,
    families,
    otherFamilies: [EXAMPLE_FAMILY, SPARSE_FAMILY],
    ...wordingOf(name, description.quadrics),
    explain: (failure, declared) =>
      explainType(description, failure, oracle.answer(quadricsOf(failure.item), ALL_METHODS), declared),

    methods: Object.keys(description.methods),
    typeOf: (question) => oracle.typeOf(question),
    answer: (question, method) => oracle.answer(quadricsOf(question), method),
    serve: (request, method) => oracle.serve(request, method),
    validate: checkShapes,
    labelMistake: (item) => oracle.labelMistake(item),

    grade,
    terms,

    canDraw: (type, family) =>
      family === SPARSE_FAMILY
        ? small(type).length > 0
        : families.includes(family) && description.canDraw(oracle.named(type), family),
    draw,
    drawSparse: (random) => sparseCase(drawSmall(random)),
    laws: description.laws.map((law) =>
      lawOf(
        law,
        (fact, stated, right) => sameFact(facts[fact], stated, right),
        ({ item, reply }, declared) =>
          terms(declared) !== undefined && grade(item, reply, declared).outcome !== 'wrong',
      ),
    ),
    // A move would lose the shapes, and with them any program that reads nothing else.
    staysUnmoved: ({ shapes }) => shapes !== undefined,
    // At first a sparse case was never moved, and could not be selected.
    firstDrawing: {
      staysUnmoved: (item) => item.shapes !== undefined || item.families.includes(SPARSE_FAMILY),
      canDraw: (type, family) => families.includes(family) && description.canDraw(oracle.named(type), family),
    },

    size: sizeOfQuadrics,
    simplifications: simplificationsOf({ simpler: description.simpler, small, draw }),
    relabel: (item) => (keepsType(item) ? item : undefined),

    *corpus() {
      const examples = description.examples.map((example) => ({
        suite: name,
        families: [EXAMPLE_FAMILY],
        ...readExample(example),
      }));
      for (const item of description.corpus(examples)) yield oracle.withStoredFacts(item);
    },
    verify: (vector) => verifyQuadricVector(description, vector, oracle.named(vector.type)),
  };
}
