// The part of a certificate that we commit. It has no command, path or time, so that it is the same on every machine.
import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import { formatExactly, parseFraction } from '../../../oracle/notation/numbers/fractions.ts';
import type { ErrorFigures } from '../../../properties/grading/histogram.ts';
import { type Counts, sumOf } from '../../../properties/grading/tally.ts';
import type { Certificate } from '../../certify/certificate.ts';
import { exampleFile, type LibraryRun, type OutsideLibrary } from './catalogue/library.ts';

export interface CertificateSummary {
  /** As the adapter's greeting states it. */
  readonly version: string;
  readonly corpus: { readonly version: string; readonly hash: string };
  readonly suite: string;
  readonly tolerance: number;
  /** The length of the list of known failures. A listed vector may have been skipped. */
  readonly knownFailures: number;
  readonly counts: Counts;
  /** How many of the correct replies passed only because they could not be proved wrong. */
  readonly unproved: number;
  /** Of the distance in `solids`, and of the time in `motion`. */
  readonly errors?: Pick<ErrorFigures, 'median' | 'p99' | 'worst'>;
  /** The counts in the families that `--quick` keeps. */
  readonly quickCounts?: Counts;
}

const MAIN_QUANTITY: Readonly<Record<string, string>> = { solids: 'distance', motion: 'time' };

const toTwoDigits = (value: number) => Number(value.toPrecision(2));

export function summaryOf(certificate: Certificate, { quickFamilies }: LibraryRun): CertificateSummary {
  const { implementation, corpus, cells, counts } = certificate;
  const [{ suite }] = cells;
  const measured = certificate.measurements?.[suite];
  const errors = measured?.errors[MAIN_QUANTITY[suite]];
  // A suite that grades numbers states the tolerance in force, which is its default if the adapter declares none.
  const tolerance =
    measured?.terms.tolerance ?? formatExactly(parseFraction(implementation.tolerance ?? '0'));
  return {
    version: String(implementation.version),
    corpus: { version: corpus.version, hash: corpus.hash },
    suite,
    tolerance: toTwoDigits(Number(tolerance)),
    knownFailures: certificate.knownFailures.listed,
    counts,
    unproved: measured?.remarks.unproved ?? 0,
    errors: errors && {
      median: toTwoDigits(errors.median),
      p99: toTwoDigits(errors.p99),
      worst: toTwoDigits(errors.worst),
    },
    quickCounts:
      quickFamilies &&
      sumOf(cells.filter(({ families }) => families.some((family) => quickFamilies.includes(family)))),
  };
}

export const summariesFile = (library: OutsideLibrary): string => exampleFile(library, 'summaries.json');

/** By the name of the run. */
export function committedSummaries(library: OutsideLibrary): Partial<Record<string, CertificateSummary>> {
  const file = summariesFile(library);
  return existsSync(file) ? JSON.parse(readFileSync(file, 'utf8')) : {};
}

export function saveSummary(library: OutsideLibrary, run: LibraryRun, summary: CertificateSummary): void {
  const summaries = { ...committedSummaries(library), [run.name]: summary };
  writeFileSync(summariesFile(library), `${JSON.stringify(summaries, undefined, 2)}\n`);
}
