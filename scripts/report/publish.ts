import { join } from 'node:path';
import { toJson } from '../../corpus/json.ts';
import type { Case } from '../../corpus/questions/case.ts';
import { regressionPath } from '../../corpus/regressions.ts';
import { InputError } from '../../oracle/errors/input-error.ts';
import type { Finding } from '../../properties/grading/findings.ts';
import { LOG_FILE } from '../driver/error-log.ts';
import { FINDINGS_FOLDER, findingFile, type OutFolder } from '../findings/out-folder.ts';
import { counted, wrap } from '../terminal/layout.ts';
import { print, printJson, warn } from '../terminal/print.ts';
import { type Advice, adviceLine, adviceLines, asArgument } from './advice.ts';
import { answerLines, type Exchange } from './answer.ts';
import { inReadingOrder, LAUNCHER } from './findings.ts';
import { markdownSummary } from './markdown.ts';
import { programWords, type Result } from './result.ts';
import { resultLines } from './text.ts';
import { toleranceLine } from './tolerance.ts';

export interface OutputOptions {
  out?: string;
  json?: boolean;
}

export interface Publication {
  readonly json?: boolean;
  readonly notes?: readonly string[];
  readonly folder?: OutFolder;
  /** Those that the result's counterexamples came from. */
  readonly findings: readonly Finding[];
  /** The name of the result's own file. */
  readonly name?: string;
  /** Further files, by name. */
  readonly files?: Readonly<Record<string, string>>;
  /** What an outside program wrote to standard error. */
  readonly log?: string;
  /** For a run that stopped early: how to go on. The reports have it too, since the terminal may be gone. */
  readonly next?: Advice;
  /** What the run has already failed to save, and why. */
  readonly unsaved?: ReadonlyMap<string, InputError>;
  /** Saved cases that were asked again, and so are part of this result even if they passed. */
  readonly replayed?: readonly Case[];
  /** For `check`: its one question. The report shows it even if the reply did not fail, and so does the terminal. */
  readonly exchange?: Exchange;
}

function earlierFindings(
  folder: OutFolder,
  { findings, replayed = [] }: Publication,
  { implementation }: Result,
): Advice | undefined {
  const count = folder.regressions.countOthers([...findings.map(({ item }) => item), ...replayed]);
  if (count === 0) return undefined;
  return {
    text: `Kept from earlier runs, and not part of this result: ${counted(count, 'counterexample')}. To replay:`,
    command: [...LAUNCHER, 'regress', asArgument(folder.regressions.folder), ...programWords(implementation)],
  };
}

/** Writes all the files that it can, and returns those that it cannot. */
async function save(result: Result, folder: OutFolder, publication: Publication) {
  const { notes = [], findings, name = 'result.json', files, log, exchange } = publication;
  const unsaved = new Map(publication.unsaved);
  const attempt = (what: string, write: () => void) => {
    try {
      write();
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      unsaved.set(what, error);
    }
  };
  // A question that `check` was given is worth keeping as a regression also once it passes.
  const passed = exchange?.verdict.outcome === 'correct' ? [{ ...exchange, count: 0, shrunk: false }] : [];
  attempt('regressions/', () => folder.saveFindings([...findings, ...passed]));
  const shown = inReadingOrder(result, findings);
  const texts = {
    [name]: `${toJson(result)}\n`,
    ...files,
    ...(log !== undefined && { [LOG_FILE]: log }),
    'summary.md': markdownSummary(shown.result, notes),
  };
  for (const [file, text] of Object.entries(texts)) attempt(file, () => folder.write(file, text));
  const [{ htmlReport }, { PLAYGROUND_FILE, sheetMarkdown, sheetsOf }, { playgroundPage }] =
    await Promise.all([import('./html.ts'), import('./sheet.ts'), import('../playground/page.ts')]);
  const sheets = sheetsOf(shown.result, shown.findings);
  attempt(`${FINDINGS_FOLDER}/`, () =>
    folder.saveBugReports(sheets.map((sheet, i) => sheetMarkdown(sheet, shown.result.counterexamples[i]))),
  );
  const hasCase = findings.length > 0 || exchange !== undefined;
  attempt(PLAYGROUND_FILE, () => folder.replace(PLAYGROUND_FILE, hasCase ? playgroundPage() : undefined));
  attempt('report.html', () =>
    folder.write('report.html', htmlReport(shown.result, notes, shown.findings, sheets, exchange)),
  );
  return unsaved;
}

function whereToPaste({ path }: OutFolder, count: number): string {
  const first = join(path, findingFile(1));
  return count === 1
    ? `A bug report and test code to paste: ${first}`
    : `Bug reports and test code to paste: ${first} to ${count}.md`;
}

/** Writes a result's files if there is an `--out` folder, and prints it even if that fails. */
export async function publish(result: Result, publication: Publication): Promise<void> {
  const { json, folder, findings, notes = [], log, next, exchange } = publication;
  if (result.tolerance?.applied === false && (json || exchange === undefined))
    for (const line of wrap(`warning: ${toleranceLine(result)}`)) warn(line);
  const shown = inReadingOrder(result, findings);
  const saved: string[] = [];
  let files: string[] = [];
  try {
    if (folder === undefined) {
      if (log) saved.push('The program wrote to standard error; --out keeps that, and check shows it.');
      return;
    }
    const earlier = earlierFindings(folder, publication, result);
    const more = [earlier, next].flatMap((advice) => (advice ? adviceLine(advice) : []));
    if (earlier && json) warn(adviceLine(earlier));
    if (earlier) saved.push(...adviceLines(earlier));
    const unsaved = await save(result, folder, { ...publication, notes: [...notes, ...more] });
    const [cause] = unsaved.values();
    if (cause !== undefined)
      throw new InputError(
        `${cause.message}. Missing or out of date there: ${[...unsaved.keys()].join(', ')}`,
      );
    files = shown.findings.map(({ item }) => asArgument(regressionPath(folder.regressions.folder, item)));
    const logged = log ? `; the program's standard error is in ${LOG_FILE}` : '';
    saved.push(...wrap(`Saved in ${folder.path}: open report.html${logged}`));
    if (findings.length > 0) saved.push(...wrap(whereToPaste(folder, findings.length)));
  } finally {
    if (next && json) warn(adviceLine(next));
    if (next) saved.push(...adviceLines(next));
    if (json) printJson(result);
    else if (exchange) print(...answerLines(result, exchange, saved));
    else print(...resultLines(shown.result, { notes, saved, files }));
  }
}
