import { cones } from '../../../oracle/index.ts';
import { headingOfCones } from '../../answers/headings.ts';
import { printAnswer, type QuestionOptions, quadricsFrom } from '../answering/arguments.ts';

export function runCones(words: readonly string[], options: QuestionOptions): number {
  const quadrics = quadricsFrom(words, 2, 'two cones', options);
  const result = cones(quadrics[0], quadrics[1]);
  return printAnswer(result, [headingOfCones(result)], quadrics, options);
}
