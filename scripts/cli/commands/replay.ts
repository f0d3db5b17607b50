import { readSavedCases, type SavedCase } from '../../../corpus/regressions.ts';
import { within } from '../../../oracle/errors/input-error.ts';
import type { ReadOptions } from '../../../oracle/notation/read.ts';
import { checkSaved } from '../../../properties/corpus/saved-cases.ts';
import { Findings } from '../../../properties/grading/findings.ts';
import { verdictsOn } from '../../../properties/grading/run.ts';
import { Tally } from '../../../properties/grading/tally.ts';
import type { Implementation, Response } from '../../../properties/implementation.ts';
import { DEFAULT_SUITE, SUITES, suiteNamed } from '../../../properties/suites/index.ts';
import { isFailure } from '../../../properties/verdict.ts';
import { ErrorLog } from '../../driver/error-log.ts';
import { Subject, type SubjectOptions } from '../../driver/subject.ts';
import { OutFolder } from '../../findings/out-folder.ts';
import { shrinkFindings } from '../../findings/shrink-findings.ts';
import { withNotes } from '../../input/notes.ts';
import { type Exchange, verdictSentence } from '../../report/answer.ts';
import { type OutputOptions, publish } from '../../report/publish.ts';
import { resultOf } from '../../report/result.ts';
import { keepLog } from '../../report/unfinished.ts';
import { warn } from '../../terminal/print.ts';

interface ReplayOptions extends OutputOptions, SubjectOptions {
  shrinkTime: number;
}

/** Notes each response, as the verdicts alone do not hold what was said. */
const recordingResponses = (implementation: Implementation, responses: Response[]): Implementation => ({
  declared: implementation.declared,
  async ask(suite, question) {
    const response = await implementation.ask(suite, question);
    responses.push(response);
    return response;
  },
});

async function replay(
  cases: readonly SavedCase[],
  subject: Subject,
  { shrinkTime }: ReplayOptions,
  folder?: OutFolder,
) {
  const implementation = await subject.open().catch((error) => {
    keepLog(subject, folder);
    throw error;
  });
  const [tally, findings] = [new Tally(), new Findings(SUITES)];
  const responses: Response[] = [];
  let first: Exchange | undefined;
  const problems = await subject.attempt(async () => {
    const asked = cases.length === 1 ? recordingResponses(implementation, responses) : implementation;
    for await (const [item, verdict] of verdictsOn(SUITES, asked, cases)) {
      first ??= { item, verdict, response: responses[0] };
      tally.record(item, verdict);
      if (isFailure(verdict.outcome)) findings.add({ item, verdict, count: 1, shrunk: item.shrunk });
    }
    await shrinkFindings(subject, findings, shrinkTime);
  });
  await subject.close();
  const result = resultOf(subject.describe(implementation), tally.data, findings.list, problems, {
    mayBeEmpty: cases.length === 0,
  });
  return { result, findings: findings.list, first };
}

export async function runRegress(
  place: string | undefined,
  command: readonly string[],
  options: ReplayOptions,
): Promise<number> {
  // The cases may be in the folder, so they are read under its lock.
  const folder = await OutFolder.claim(options.out);
  const cases = readSavedCases(place);
  // Without a program the oracle is the one on trial, and a difference is its failure.
  for (const item of cases)
    within(item.source, () => checkSaved(item, { againstOracle: command.length > 0 }));
  const subject = new Subject(command, options);
  const { result, findings } = await replay(cases, subject, options, folder);
  await publish(result, {
    json: options.json,
    findings,
    folder,
    log: folder && subject.log,
    replayed: cases,
  });
  return subject.exitCode(result.passed);
}

export async function runCheck(
  inputs: readonly string[],
  command: readonly string[],
  options: ReplayOptions & ReadOptions & { suite?: string },
): Promise<number> {
  const suite = suiteNamed(options.suite ?? DEFAULT_SUITE);
  const question = suite.read(inputs, withNotes(options));
  const item = { suite: suite.name, type: suite.typeOf(question), families: ['given'], ...question };
  const folder = await OutFolder.claim(options.out);
  const log = new ErrorLog(true);
  const subject = new Subject(command, options, log);
  const given = { ...item, source: 'the command line', shrunk: false };
  const { result, findings, first } = await replay([given], subject, options, folder).finally(() =>
    log.finish(),
  );
  // The JSON has no field for the reason.
  if (options.json && first?.verdict.outcome === 'skipped')
    warn(verdictSentence(first, result.implementation));
  await publish(result, {
    json: options.json,
    findings,
    folder,
    log: folder && subject.log,
    replayed: [item],
    exchange: first,
  });
  return subject.exitCode(result.passed);
}
