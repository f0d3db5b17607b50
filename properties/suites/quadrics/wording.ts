// A question about quadrics as people write it, and back.

import { type QuadricQuestion, quadricsOf } from '../../../corpus/questions/quadrics.ts';
import { InputError } from '../../../oracle/errors/input-error.ts';
import { formatQuadric } from '../../../oracle/notation/format.ts';
import { type ReadOptions, readNaturalShape, readPair, readQuadric } from '../../../oracle/notation/read.ts';
import {
  formatShape,
  type NaturalShape,
  quadricOfShape,
  SHAPE_ARGUMENTS,
} from '../../../oracle/notation/values/natural-shapes.ts';
import type { Wording } from '../../suite.ts';

/** One or two quadrics as a person gave them. */
export function readQuestion(inputs: readonly string[], options?: ReadOptions): QuadricQuestion {
  if (inputs.length === 1) return { a: readQuadric(inputs[0], options) };
  const [a, b] = readPair(inputs[0], inputs[1], options);
  const shapes = inputs.flatMap((input) => readNaturalShape(input, options) ?? []);
  return shapes.length === 2 ? { a, b, shapes } : { a, b };
}

export const equationsOf = (question: QuadricQuestion): string[] =>
  question.shapes?.map(formatShape) ?? quadricsOf(question).map((quadric) => `${formatQuadric(quadric)} = 0`);

function hasItsParameters({ kind, axis, radius, slope }: NaturalShape): boolean {
  const names = SHAPE_ARGUMENTS[kind];
  return (
    (axis !== undefined) === (kind !== 'sphere') &&
    (radius !== undefined) === names.includes('radius') &&
    (slope !== undefined) === names.includes('slope')
  );
}

export function checkShapes(item: QuadricQuestion): void {
  if (item.shapes === undefined) return;
  const odd = item.shapes.find((shape) => !hasItsParameters(shape));
  if (odd) throw new InputError(`its ${odd.kind} does not have the parameters of a ${odd.kind}`);
  if (String(item.shapes.map(quadricOfShape)) !== String(quadricsOf(item)))
    throw new InputError('its shapes are not its quadrics');
}

export const wordingOf = (suite: string, count: number): Omit<Wording<QuadricQuestion>, 'explain'> => ({
  words: equationsOf,
  read(words, options) {
    if (words.length !== count)
      throw new InputError(
        `the suite ${suite} takes ${count === 1 ? 'one quadric' : `${count} quadrics`}, not ${words.length}`,
      );
    return readQuestion(words, options);
  },
  argumentsOf(question) {
    const [a, b] = [[...question.a], [...(question.b ?? [])]];
    return [a, b, { ...question, a, b: question.b && b }];
  },
  figure: ({ item }) => ({ quadrics: quadricsOf(item) }),
});
