import { examine } from '../../../properties/grading/grade.ts';
import { Tally } from '../../../properties/grading/tally.ts';
import { SUITES, suiteNamed } from '../../../properties/suites/index.ts';
import { resultOf } from '../result.ts';
import { sheetMarkdown, sheetsOf } from '../sheet.ts';

export const CRASH = { lost: 'crash', reason: 'it ended with the signal SIGSEGV' };

export function caseOf(name, words) {
  const suite = suiteNamed(name);
  const question = suite.read(words, {});
  return { suite: name, type: suite.typeOf(question), families: ['given'], ...question };
}

/** All that the reports make of one failure. */
export function reported(failure, declared) {
  const finding = { ...failure, count: 1, shrunk: true };
  const tally = new Tally();
  tally.record(failure.item, failure.verdict);
  const result = resultOf({ command: ['./mine'], ...declared }, tally.data, [finding], []);
  const [sheet] = sheetsOf(result, [finding]);
  return { ...finding, declared, result, sheet, markdown: sheetMarkdown(sheet, result.counterexamples[0]) };
}

/** The same for a program that declares these terms, and gives this response to the case. */
export async function reportedResponse(item, response, terms = {}) {
  const declared = { name: 'mock', suites: [item.suite], ...terms };
  const verdict = await examine(SUITES, { declared, ask: () => response }, item);
  return reported({ item, verdict }, declared);
}

/** The constants of a sheet's JavaScript, by running it. */
export function constantsOf({ code }) {
  const { text } = code.find(({ language }) => language.fence === 'js');
  const names = [...text.matchAll(/^const (\w+)/gm)].map(([, name]) => name);
  return new Function(`${text}\nreturn { ${names} };`)();
}
