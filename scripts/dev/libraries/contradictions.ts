// Whether a fresh certificate still says what its committed summary says.
import { type Counts, totalIn } from '../../../properties/grading/tally.ts';
import { OUTCOMES } from '../../../properties/verdict.ts';
import type { LibraryRun } from './catalogue/library.ts';
import type { CertificateSummary } from './summary.ts';

/**
 * Where the machine's speed decides what is skipped, a count may move by this share of the vectors. On our machine no
 * run skips even 1% for time. The list of known failures still names every vector that may fail.
 */
const SHARE_DECIDED_BY_SPEED = 0.03;

// The last bits of a library's answers can differ between processors, and so can the figures of its errors. Two figures
// agree if they are within a factor of two, or are both no more than the rounding of doubles.
const ERROR_FACTOR = 2;
const ROUNDING_ERROR = 1e-12;

/** A fact's name, its committed and fresh values, and whether those agree. */
type Comparison = readonly [name: string, committed: unknown, fresh: unknown, agree: boolean];

const equal = (name: string, committed: unknown, fresh: unknown): Comparison => [
  name,
  committed,
  fresh,
  committed === fresh,
];

const near = (name: string, committed: number, fresh: number, slack: number): Comparison => [
  name,
  committed,
  fresh,
  Math.abs(committed - fresh) <= slack,
];

const ofSetting = (committed: CertificateSummary, fresh: CertificateSummary): Comparison[] => [
  equal("the library's version", committed.version, fresh.version),
  equal('the hash of the corpus', committed.corpus.hash, fresh.corpus.hash),
  equal('the suite', committed.suite, fresh.suite),
  equal('the tolerance', committed.tolerance, fresh.tolerance),
  equal('the number of known failures', committed.knownFailures, fresh.knownFailures),
];

const slackOf = ({ dependsOnSpeed }: LibraryRun, counts: Counts) =>
  dependsOnSpeed ? SHARE_DECIDED_BY_SPEED * totalIn(counts) : 0;

const ofCounts = (committed: Counts, fresh: Counts, slack: number): Comparison[] => [
  equal('the number of vectors', totalIn(committed), totalIn(fresh)),
  ...OUTCOMES.map((outcome) => near(`the count of "${outcome}"`, committed[outcome], fresh[outcome], slack)),
];

const ofErrors = (committed: CertificateSummary, fresh: CertificateSummary): Comparison[] =>
  (['median', 'p99', 'worst'] as const).map((figure) => {
    const values = [committed.errors?.[figure] ?? 0, fresh.errors?.[figure] ?? 0];
    const agree = Math.max(...values) <= Math.max(ERROR_FACTOR * Math.min(...values), ROUNDING_ERROR);
    return [`the ${figure} error`, values[0], values[1], agree];
  });

const disagreements = (comparisons: readonly Comparison[]): string[] =>
  comparisons
    .filter(([, , , agree]) => !agree)
    .map(([name, committed, fresh]) => `${name} is ${fresh}, but the summary has ${committed}`);

/** For a certificate of the whole run. */
export function contradictionsOfWhole(
  committed: CertificateSummary,
  fresh: CertificateSummary,
  run: LibraryRun,
): string[] {
  const slack = slackOf(run, committed.counts);
  // One more answer can be the worst, so the errors are compared only where the same vectors were answered.
  const areSameAnswers = committed.counts.skipped === fresh.counts.skipped;
  return disagreements([
    ...ofSetting(committed, fresh),
    ...ofCounts(committed.counts, fresh.counts, slack),
    near('the count of "unproved"', committed.unproved, fresh.unproved, slack),
    ...(areSameAnswers ? ofErrors(committed, fresh) : []),
  ]);
}

/** For a certificate of the families that `--quick` keeps. */
export function contradictionsOfPart(
  committed: CertificateSummary,
  fresh: CertificateSummary,
  run: LibraryRun,
): string[] {
  if (committed.quickCounts === undefined) return ['the summary has no counts for --quick'];
  return disagreements([
    ...ofSetting(committed, fresh),
    ...ofCounts(committed.quickCounts, fresh.counts, slackOf(run, committed.quickCounts)),
    // A certificate does not count unproved replies by family, so we know only that a part has no more than the whole.
    ['the count of "unproved"', committed.unproved, fresh.unproved, fresh.unproved <= committed.unproved],
  ]);
}
