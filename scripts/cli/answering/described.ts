// An answer in words, as a heading with indented details.

import type { AnswerInWords } from '../../answers/in-words.ts';
import { printable } from '../../terminal/print.ts';

export const describedAnswer = ({ heading, details }: AnswerInWords): string =>
  [heading, ...details.map((line) => `  ${line}`)].map((line) => `${printable(line)}\n`).join('');

/** The same under the line and the id of a file's record. */
export function describedRecord(
  line: number,
  id: string | undefined,
  { heading, details }: AnswerInWords,
): string {
  const label = `line ${line}${id === undefined ? '' : ` (${id})`}:`;
  const fits = label.length + heading.length < 80;
  return describedAnswer(
    fits ? { heading: `${label} ${heading}`, details } : { heading: label, details: [heading, ...details] },
  );
}
