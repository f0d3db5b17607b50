// The tables of docs/libraries.md, from the catalogue and the committed summaries.
import { failuresIn } from '../../../properties/grading/tally.ts';
import { formatError } from '../../report/measurements.ts';
import { capitalised, formatCount } from '../../terminal/layout.ts';
import { OUTSIDE_LIBRARIES } from './catalogue/index.ts';
import {
  type ConfirmedCause,
  exampleFile,
  type LibraryRun,
  type OutsideLibrary,
} from './catalogue/library.ts';
import { type CertificateSummary, committedSummaries } from './summary.ts';

export const LIBRARIES_PAGE = 'docs/libraries.md';

interface Row {
  readonly library: OutsideLibrary;
  readonly run: LibraryRun;
  readonly summary: CertificateSummary;
}

function allRows(): Row[] {
  return OUTSIDE_LIBRARIES.flatMap((library) => {
    const summaries = committedSummaries(library);
    return library.runs.map((run) => {
      const summary = summaries[run.name];
      if (summary === undefined)
        throw new Error(
          `the run ${run.name} has no summary; make one with: npm run libraries -- ${library.command}`,
        );
      return { library, run, summary };
    });
  });
}

const linkToHeading = (text: string, heading: string) =>
  `[${text}](#${heading.toLowerCase().replaceAll(' ', '-')})`;

export const headingOfCause = ({ title }: OutsideLibrary, { name }: ConfirmedCause): string =>
  `${capitalised(name)} in ${title}`;

/** Of the vectors that were not skipped. It is rounded down, so that 100% means all of them. */
export function shareRight({ counts, unproved }: CertificateSummary): string {
  const [right, answered] = [counts.correct - unproved, counts.correct + failuresIn(counts)];
  const percent = right === answered ? '100' : (Math.floor((1000 * right) / answered) / 10).toFixed(1);
  return `${percent}% of ${formatCount(answered)}`;
}

const otherOutcomes = ({ counts, unproved }: CertificateSummary) =>
  Object.entries({
    wrong: counts.wrong,
    unanswered: failuresIn(counts) - counts.wrong,
    unproved,
    skipped: counts.skipped,
  })
    .filter(([, count]) => count > 0)
    .map(([outcome, count]) => `${formatCount(count)} ${outcome}`)
    .join(', ');

const withCount = (link: string, count?: number) =>
  count === undefined ? link : `${link} (${formatCount(count)})`;

function causesOf(library: OutsideLibrary, { causes = [], noFault, untraced }: LibraryRun): string {
  const confirmed = causes.map(([cause, failures]) =>
    withCount(linkToHeading(cause.name, headingOfCause(library, cause)), failures),
  );
  const files = new Set(causes.map(([{ file }]) => exampleFile(library, file)));
  return [
    confirmed.join(', '),
    noFault && withCount(linkToHeading('no fault', `What is not a fault of ${library.title}`), noFault),
    untraced && withCount(linkToHeading('untraced', `What is untraced in ${library.title}`), untraced),
    ...[...files].map((file) => `[direct calls](../${file})`),
  ]
    .filter(Boolean)
    .join('; ');
}

const formatTolerance = (tolerance: number) =>
  tolerance < 0.001 ? tolerance.toExponential() : String(tolerance);

const tableOf = (rows: readonly (readonly string[])[]) =>
  rows.map((cells) => `| ${cells.join(' | ')} |`).join('\n');

function resultsTable(rows: readonly Row[]): string {
  const table = tableOf([
    [
      'Library',
      'Version',
      'Suite',
      'Setting',
      'Tolerance',
      'Share right',
      'Other vectors',
      'Confirmed causes',
    ],
    ['---', '---', '---', '---', '--:', '--:', '---', '---'],
    ...rows.map(({ library, run, summary }) => [
      linkToHeading(library.title, library.title),
      summary.version,
      `\`${summary.suite}\``,
      run.setting,
      formatTolerance(summary.tolerance),
      shareRight(summary),
      otherOutcomes(summary),
      causesOf(library, run),
    ]),
  ]);
  const corpora = new Set(
    rows.map(({ summary: { corpus } }) => `${corpus.version} (hash \`${corpus.hash.slice(0, 16)}\`)`),
  );
  return `${table}\n\nThe certificates are of corpus ${[...corpora].join(' and ')}.`;
}

const errorsTable = (rows: readonly Row[]) =>
  tableOf([
    ['Library', 'Suite', 'Setting', 'Median', '99th percentile', 'Worst'],
    ['---', '---', '---', '--:', '--:', '--:'],
    ...rows.flatMap(({ library, run, summary: { suite, errors } }) =>
      errors === undefined
        ? []
        : [
            [
              library.title,
              `\`${suite}\``,
              run.setting,
              ...[errors.median, errors.p99, errors.worst].map(formatError),
            ],
          ],
    ),
  ]);

function withBlock(page: string, name: string, block: string): string {
  const [opening, closing] = [`<!-- ${name}: written by npm run libraries -->`, `<!-- end of ${name} -->`];
  const [start, end] = [page.indexOf(opening), page.indexOf(closing)];
  if (start < 0 || end < start)
    throw new Error(`${LIBRARIES_PAGE} must have the lines ${opening} and ${closing}`);
  return `${page.slice(0, start)}${opening}\n\n${block}\n\n${page.slice(end)}`;
}

/** The page, with what stands between its markers written afresh. */
export function withLibraryTables(page: string): string {
  const rows = allRows();
  return withBlock(withBlock(page, 'results', resultsTable(rows)), 'errors', errorsTable(rows));
}
