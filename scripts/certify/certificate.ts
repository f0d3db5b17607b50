import { describeVerdict } from '../../properties/grading/describe.ts';
import { SUITES, suiteOf } from '../../properties/suites/index.ts';
import { isFailure } from '../../properties/verdict.ts';
import { formatKnownFailures } from '../findings/known-failures.ts';
import { type Graded, junitXml } from '../report/junit.ts';
import { resultOf } from '../report/result.ts';
import { clip, formatCount } from '../terminal/layout.ts';
import type { Examination } from './examination.ts';
import type { CertificationPlan } from './plan.ts';

const STALE_SHOWN = 20;

const staleProblem = (ids: readonly string[]) =>
  `known failures now pass, so take them off the list: ${ids.slice(0, STALE_SHOWN).join(', ')}${ids.length > STALE_SHOWN ? ', …' : ''}`;

export function issueCertificate(
  { manifest, selection, known }: CertificationPlan,
  examination: Examination,
) {
  const { implementation, planned, setAside, graded, tally, findings } = examination;
  const stale = graded
    .filter((entry) => entry.known && entry.verdict.outcome === 'correct')
    .map(({ vector }) => vector.id);
  const problems = [...examination.problems, ...(stale.length > 0 ? [staleProblem(stale)] : [])];
  const failures = graded
    .filter(({ verdict }) => isFailure(verdict.outcome))
    .map(({ vector: { id, suite, type }, verdict: { outcome, actual, detail, size }, known }) => ({
      id,
      suite,
      expected: type,
      actual,
      outcome,
      detail,
      size,
      known,
    }));
  return {
    ...resultOf(implementation, tally.data, findings.list, problems, { setAside }),
    format: 'quadric-oracle/certificate',
    corpus: { version: manifest.version, hash: manifest.hash, selection, vectors: planned },
    knownFailures: {
      listed: known.ids.size,
      failed: failures.filter((failure) => failure.known).length,
      stale,
    },
    setAside,
    failures,
  };
}

export type Certificate = ReturnType<typeof issueCertificate>;

const REASONS_SHOWN = 3;

/** The commonest reasons for which vectors were skipped. */
function skipNotes({ graded }: Examination): string[] {
  const counts = new Map<string, number>();
  for (const { outcome, detail = '' } of graded.map(({ verdict }) => verdict))
    if (outcome === 'skipped') counts.set(detail, (counts.get(detail) ?? 0) + 1);
  const reasons = [...counts]
    .sort(([, left], [, right]) => right - left)
    .slice(0, REASONS_SHOWN)
    .map(([reason, count]) => `${clip(reason, 60)} (${formatCount(count)})`);
  const more = counts.size > REASONS_SHOWN ? '; and for other reasons' : '';
  return counts.size === 0 ? [] : [`Skipped: ${reasons.join('; ')}${more}`];
}

export function notesOn(
  { corpus, knownFailures: { listed, failed, stale } }: Certificate,
  examination: Examination,
): string[] {
  const undecided = listed - failed - stale.length;
  const rest = undecided > 0 ? `; ${undecided} were not asked or were skipped, and stay listed` : '';
  return [
    ...skipNotes(examination),
    `Corpus: ${corpus.version}, hash ${corpus.hash.slice(0, 16)}`,
    ...(listed > 0 ? [`Known failures: ${failed} of ${listed} failed again${rest}`] : []),
  ];
}

/** A comment for the list of known failures. It has no measured number, so that the list changes seldom. */
function noteOn({ vector, verdict: { actual, contrast } }: Graded): string {
  const statesValue = contrast !== undefined || suiteOf(vector).types.includes(actual);
  return statesValue
    ? describeVerdict(SUITES, vector, { actual, contrast: contrast && { ...contrast, note: undefined } })
    : `${vector.type}: ${actual}`;
}

/** The files that only a certification writes. */
export function filesFor(certificate: Certificate, { known }: CertificationPlan, { graded }: Examination) {
  const noted = graded
    .filter(({ verdict }) => isFailure(verdict.outcome))
    .map((entry) => ({ id: entry.vector.id, note: noteOn(entry) }));
  return {
    'failures.txt': formatKnownFailures(noted, known, new Set(certificate.knownFailures.stale)),
    'junit.xml': junitXml(certificate, graded),
  };
}
