// A finding's question, right answer and allowance as code for the body of a test. No text of the program under test is
// in it, so nothing from outside can end a comment or a string.
import type { ExplainedFailure, NamedValue, ValueGroup } from '../../../properties/explanation.ts';
import { wrap } from '../../terminal/layout.ts';
import { isList, layoutOf, literalIn, type Syntax } from './languages.ts';

/** A longer list has a line for each entry. */
const LONGEST_LINE = 120;

export const valuesIn = ({ values = {} }: ValueGroup): [string, NamedValue][] =>
  Object.entries(values).filter((entry): entry is [string, NamedValue] => entry[1] !== undefined);

const restyled = (language: Syntax, text: string) => language.restyled?.(text) ?? text;

const commentLines = (language: Syntax, text: string): string[] =>
  wrap(restyled(language, text), `${language.comment} `, `${language.comment} `);

function constantLines(language: Syntax, name: string, value: NamedValue): string[] {
  const { kind, lengths } = layoutOf(value);
  const [before, after] = language.declaration(restyled(language, name), kind, lengths);
  const line = before + literalIn(language, value) + after;
  if (line.length <= LONGEST_LINE || !isList(value)) return [line];
  const [open, close] = language.brackets;
  return [before + open, ...value.map((entry) => `    ${literalIn(language, entry, kind)},`), close + after];
}

function groupLines(language: Syntax, group: ValueGroup): string[] {
  const values = valuesIn(group);
  const hasStrings = !language.bigInteger && values.some(([, value]) => layoutOf(value).kind === 'integer');
  const note = hasStrings ? ' They are decimal strings here, for a library of big integers to read.' : '';
  return [
    ...commentLines(language, group.text + note),
    ...values.flatMap(([name, value]) => constantLines(language, name, value)),
  ];
}

/** They are comments, so that the code compiles before the call of the library is written. */
function assertionLines(language: Syntax, { assertions }: ExplainedFailure): string[] {
  if (assertions.length === 0)
    return commentLines(language, 'Call your library here, and hold its result to the rules above.');
  const lead = `Call your library here, name its results as below, and uncomment the assertions. ${language.preamble ?? ''}`;
  return [
    ...commentLines(language, lead.trim()),
    ...assertions.flatMap(({ condition, caveat }, i) => [
      ...(caveat && caveat !== assertions[i - 1]?.caveat ? commentLines(language, caveat) : []),
      `${language.comment} ${language.assertion(restyled(language, condition))}`,
    ]),
  ];
}

export function codeIn(language: Syntax, explanation: ExplainedFailure): string {
  const { question, answer, allowance } = explanation;
  const paragraphs = [
    ...[question, answer, allowance].map((groups) => groups.flatMap((group) => groupLines(language, group))),
    assertionLines(language, explanation),
  ];
  return `${paragraphs.map((lines) => lines.join('\n')).join('\n\n')}\n`;
}
