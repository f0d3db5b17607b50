import { readFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { readKnownFailures } from '../../findings/known-failures.ts';
import { OUTSIDE_LIBRARIES } from './catalogue/index.ts';
import { exampleFile, knownFailuresFile } from './catalogue/library.ts';
import { contradictionsOfPart, contradictionsOfWhole } from './contradictions.ts';
import { committedSummaries, summaryOf } from './summary.ts';
import { headingOfCause, LIBRARIES_PAGE, shareRight, withLibraryTables } from './tables.ts';

const PAGE = readFileSync(LIBRARIES_PAGE, 'utf8');
const RUNS = OUTSIDE_LIBRARIES.flatMap((library) =>
  library.runs.map((run) => [`${library.command} ${run.name}`, library, run]),
);

test('the tables of the page are what the summaries give; `npm run libraries -- --no-run` rewrites them', () => {
  expect(PAGE).toBe(withLibraryTables(PAGE));
  expect(withLibraryTables(PAGE.replace(/\d% of/, 'x% of'))).toBe(PAGE);
  expect(() => withLibraryTables('# No markers')).toThrow(/must have the lines/);
});

test.each(RUNS)(
  'the summary and the causes of %s fit its known failures and its direct calls',
  (_, library, run) => {
    const listed = readKnownFailures(knownFailuresFile(library, run)).ids.size;
    expect(committedSummaries(library)[run.name].knownFailures).toBe(listed);

    const { causes = [], noFault = 0, untraced = 0 } = run;
    const counts = causes.flatMap(([, failures]) => failures ?? []);
    if (counts.length > 0 || causes.length === 0)
      expect(counts.reduce((sum, count) => sum + count, noFault + untraced)).toBe(listed);
    for (const [cause] of causes) {
      expect(PAGE.includes(`\n#### ${headingOfCause(library, cause)}\n`), cause.name).toBe(true);
      const calls = readFileSync(exampleFile(library, cause.file), 'utf8');
      expect(calls.includes(`"${cause.input}"`) || calls.includes(`'${cause.input}'`), cause.input).toBe(
        true,
      );
    }
  },
);

const counts = (correct, wrong, skipped, crash = 0) => ({
  correct,
  wrong,
  skipped,
  error: 0,
  crash,
  timeout: 0,
});
const SUMMARY = {
  version: '1.2',
  corpus: { version: '1.3.0', hash: 'abc' },
  suite: 'solids',
  tolerance: 1e-5,
  knownFailures: 10,
  counts: counts(890, 10, 100),
  unproved: 2,
  errors: { median: 1e-16, p99: 0.0013, worst: 4 },
  quickCounts: counts(90, 3, 0),
};

test('a summary keeps the figures of a certificate, and not its command', () => {
  const certificate = {
    implementation: { version: '1.2', tolerance: '1/100000', command: ['/somewhere/adapter'] },
    corpus: { ...SUMMARY.corpus, vectors: 1000 },
    knownFailures: { listed: 10, failed: 10, stale: [] },
    counts: SUMMARY.counts,
    cells: [
      { suite: 'solids', families: ['generic'], counts: counts(800, 7, 100) },
      { suite: 'solids', families: ['turned', 'example'], counts: counts(90, 3, 0) },
    ],
    measurements: {
      solids: {
        terms: { tolerance: 1e-5 },
        remarks: { unproved: 2 },
        errors: { distance: { count: 900, median: 1e-16, p99: 0.001259, worst: 3.999 } },
      },
    },
  };
  expect(summaryOf(certificate, { quickFamilies: ['example'] })).toEqual(SUMMARY);
});

test('the share right leaves out skipped vectors, counts unproved ones against it, and is rounded down', () => {
  expect(shareRight({ counts: counts(7, 2, 50, 1), unproved: 1 })).toBe('60.0% of 10');
  expect(shareRight({ counts: counts(9999, 1, 0), unproved: 0 })).toBe('99.9% of 10,000');
  expect(shareRight({ counts: counts(5, 0, 5), unproved: 0 })).toBe('100% of 5');
});

describe('a fresh certificate', () => {
  const ofWhole = (changes, run = {}) => contradictionsOfWhole(SUMMARY, { ...SUMMARY, ...changes }, run);

  test.each([
    [{ version: '1.3' }, /version is 1.3, but the summary has 1.2/],
    [{ corpus: { version: '1.3.0', hash: 'abd' } }, /hash/],
    [{ suite: 'motion' }, /suite/],
    [{ tolerance: 1e-4 }, /tolerance/],
    [{ knownFailures: 11 }, /known failures/],
    [{ counts: counts(889, 10, 101) }, /"skipped" is 101/],
    [{ counts: counts(890, 9, 100, 1) }, /"crash" is 1/],
    [{ unproved: 3 }, /"unproved"/],
    [{ errors: { ...SUMMARY.errors, worst: 9 } }, /worst error/],
  ])('with %j contradicts the summary', (changes, complaint) => {
    expect(ofWhole(changes).join('\n')).toMatch(complaint);
  });

  test('may differ in the last bits of its errors', () => {
    expect(ofWhole({ errors: { median: 0, p99: 0.0014, worst: 4 } })).toEqual([]);
  });

  test('may skip a few more vectors if that depends on speed, but not many, and may lose none', () => {
    const run = { dependsOnSpeed: true };
    expect(ofWhole({ counts: counts(881, 9, 110), errors: { ...SUMMARY.errors, worst: 1 } }, run)).toEqual(
      [],
    );
    expect(ofWhole({ counts: counts(790, 10, 200) }, run)).toHaveLength(2);
    expect(ofWhole({ counts: counts(889, 10, 100) }, run)).toEqual([
      expect.stringContaining('number of vectors'),
    ]);
  });

  test('of some families must have their counts, with the same allowance for speed', () => {
    const ofPart = (changes, run = {}) => contradictionsOfPart(SUMMARY, { ...SUMMARY, ...changes }, run);
    expect(ofPart({ counts: counts(90, 3, 0), unproved: 0 })).toEqual([]);
    expect(ofPart({ counts: counts(89, 3, 1) })).toHaveLength(2);
    expect(ofPart({ counts: counts(89, 3, 1) }, { dependsOnSpeed: true })).toEqual([]);
    expect(ofPart({ counts: counts(90, 3, 0), unproved: 3 })).toHaveLength(1);
  });
});
