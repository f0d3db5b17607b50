// A finding as Markdown for the issue tracker of the library under test, whose maintainer need not know this project.
import type { ExplainedFailure, NamedValue, ValueGroup } from '../../properties/explanation.ts';
import { suiteOf } from '../../properties/suites/index.ts';
import type { Verdict } from '../../properties/verdict.ts';
import { capitalised, clip, counted, shellWord } from '../terminal/layout.ts';
import { checkCommand, headlineOf } from './findings.ts';
import { valuesIn } from './literals/code.ts';
import { isList, shortestDecimal } from './literals/languages.ts';
import { verbatim } from './markdown.ts';
import type { Counterexample, Result } from './result.ts';
import { subjectName } from './summary.ts';

/** These keep a report short, and far below the 65,536 characters that GitHub takes. */
const LONGEST = { value: 1200, command: 6000 };
const MOST_GROUPS = 16;

export interface ReportedFinding {
  readonly found: Counterexample;
  readonly verdict: Verdict;
  /** Where its regression is, within the `--out` folder. */
  readonly file: string;
}

function valueText(value: NamedValue): string {
  if (isList(value)) return `(${value.map(valueText).join(', ')})`;
  return typeof value === 'number' ? shortestDecimal(value) : String(value);
}

/** Our own sentences hold no other mark that Markdown would act on. */
const asProse = (text: string) => text.replace(/ \* /g, ' × ').replace(/<=/g, '≤');

function groupBlocks(groups: readonly ValueGroup[], file: string): string[] {
  // The last groups hold the conventions and the rest of the question, so it is the middle that gives way.
  const omitted = groups.length - MOST_GROUPS;
  const gap = {
    text: `${counted(omitted, 'more part')} would follow here. The file \`${file}\` has them all.`,
  };
  const shown = omitted > 0 ? groups.toSpliced(MOST_GROUPS - 3, omitted, gap) : groups;
  return shown.flatMap((group) => {
    const lines = valuesIn(group).map(([name, value]) => `${name} = ${valueText(value)}`);
    const isCut = lines.some((line) => line.length > LONGEST.value);
    return [
      asProse(group.text),
      ...(lines.length > 0 ? [verbatim(lines.map((line) => clip(line, LONGEST.value)))] : []),
      ...(isCut ? [`That is cut short. The file \`${file}\` has every digit of the question.`] : []),
    ];
  });
}

const SYMPTOM_BY_OUTCOME: Readonly<Record<string, string>> = {
  crash: 'Crash',
  timeout: 'No reply in time',
  error: 'Error',
};

/** The fields of a reply whose names do not read well after "wrong". */
const NOUN_BY_FIELD = new Map([
  ['t', 'hit distance'],
  ['hit', 'hit or miss'],
  ['inside', 'side of a point'],
  ['affine', 'components'],
  ['empty', 'emptiness'],
  ['segre', 'Segre symbol'],
  ['small', 'smallness'],
  ['separate', 'separation'],
  ['types', 'type'],
]);

/** `actual` can hold words of the reply, so only the name of the field or of the flaw goes into the title. */
function symptomOf(found: Counterexample): string {
  const { outcome, actual } = found;
  if (outcome !== 'wrong') return SYMPTOM_BY_OUTCOME[outcome];
  if (suiteOf(found).types.includes(actual)) return 'Wrong type';
  if (/^a [a-z]+ [a-z]+$/.test(actual)) return capitalised(actual);
  const [field = 'answer'] = /(?<=^wrong )[a-z]+$|^[a-z]+(?=: )/.exec(actual) ?? [];
  return `Wrong ${NOUN_BY_FIELD.get(field) ?? field}`;
}

const WHAT_HAPPENED: Readonly<Record<string, string>> = {
  wrong: 'The reply is proved wrong:',
  error: 'The program gave no answer that could be graded:',
  crash: 'The program ended without a reply:',
  timeout: 'The program did not reply in time:',
};

function replyBlocks({ found, verdict }: ReportedFinding, error?: string): string[] {
  const { reply } = verdict;
  const detail = found.outcome === 'wrong' ? headlineOf(found) : (found.detail ?? found.outcome);
  return [
    ...(reply === undefined ? [] : ['The reply, as JSON:', verbatim([reply])]),
    WHAT_HAPPENED[found.outcome],
    verbatim([detail]),
    ...(error === undefined ? [] : [error]),
  ];
}

function repeatBlocks({ found, file }: ReportedFinding, { implementation }: Result): string[] {
  const command = checkCommand(found, implementation).map(shellWord).join(' ');
  const direct = 'Call the library with the numbers above.';
  if (command.length > LONGEST.command)
    return [
      `${direct} The command that asks this again is too long to show, but \`npx quadric-oracle regress\` replays the file \`${file}\`.`,
    ];
  const adapter =
    implementation.command.length > 0
      ? ' What follows `--` starts the small program that connects it to the library.'
      : '';
  return [
    `${direct} Or let quadric-oracle ask again and grade the reply.${adapter}`,
    verbatim([command], LONGEST.command),
  ];
}

/** Without an explanation, it says only what the result does. */
export function bugReport(finding: ReportedFinding, result: Result, explanation?: ExplainedFailure): string {
  const { found, file } = finding;
  const others =
    found.count > 1
      ? ` It is the ${found.shrunk ? 'simplest example that was found' : 'smallest'} of ${counted(found.count, 'case')} that failed in this way.`
      : '';
  const asked = explanation
    ? [
        `${explanation.task} Every number is exact: a decimal stands for the double that it reads as.`,
        ...groupBlocks(explanation.question, file),
      ]
    : [verbatim(found.equations)];
  const right = explanation
    ? [explanation.answer, explanation.allowance].flatMap((groups) => groupBlocks(groups, file))
    : [
        `The type of the case is \`${found.expected}\`. The oracle's methods could not confirm a full answer.`,
      ];
  const blocks = [
    `# ${symptomOf(found)} for ${explanation?.subject ?? `a question of the suite ${found.suite}`}`,
    `quadric-oracle ${result.toolVersion}, which tests geometry code against exact answers, found this.${others} The program under test was:`,
    verbatim([subjectName(result)]),
    '## What was asked',
    ...asked,
    '## What came back',
    ...replyBlocks(finding, explanation?.error),
    '## What is right',
    ...right,
    '## How to repeat it',
    ...repeatBlocks(finding, result),
  ];
  return `${blocks.join('\n\n')}\n`;
}
