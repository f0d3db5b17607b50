// The answer of `classify`.
import type { Quadric } from '../../oracle/geometry/quadric.ts';
import { describeCounts } from '../../oracle/intersection/affine/counts.ts';
import { affineBy } from '../../oracle/intersection/affine-counts.ts';
import { classifyBy, type Method } from '../../oracle/intersection/methods.ts';
import { sequenceOf } from '../../oracle/intersection/tu/table.ts';
import { formatQuadric } from '../../oracle/notation/format.ts';
import type { AnswerInWords } from './in-words.ts';

export function answerForPair(a: Quadric, b: Quadric, method: Method) {
  const found = classifyBy(method, a, b);
  const { entry, tu } = found;
  const { type, number, segre, empty, pencil, description } = entry;
  const signatureSequence = pencil === 'regular' ? (tu?.canonical ?? sequenceOf(type)) : undefined;
  return {
    type,
    number,
    segre,
    empty,
    pencil,
    description,
    signatureSequence,
    affine: affineBy(method, a, b, found),
  };
}

export function pairInWords(a: Quadric, b: Quadric, answer: ReturnType<typeof answerForPair>): AnswerInWords {
  const { affine, type, number, segre, description } = answer;
  return {
    heading: describeCounts(affine),
    details: [
      `type ${number}: ${type}, Segre symbol ${segre}`,
      `in projective space: ${description}`,
      `A: ${formatQuadric(a)} = 0`,
      `B: ${formatQuadric(b)} = 0`,
    ],
  };
}
