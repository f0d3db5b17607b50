import type { Question } from '../corpus/vector.ts';
import { readPair, readQuadric, readShape } from '../oracle/notation/read.ts';

/** One or two quadrics as a person gave them. */
export function readQuestion(inputs: readonly unknown[]): Question {
  if (inputs.length === 1) return { a: readQuadric(inputs[0]) };
  const [a, b] = readPair(inputs[0], inputs[1]);
  const shapes = inputs.flatMap((input) => readShape(input) ?? []);
  return shapes.length === 2 ? { a, b, shapes } : { a, b };
}
