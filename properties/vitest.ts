import * as fc from 'fast-check';
import { describe, test } from 'vitest';
import type { Case } from '../corpus/questions/case.ts';
import { readVectors } from '../corpus/read.ts';
import { readSavedCases } from '../corpus/regressions.ts';
import { InputError, within } from '../oracle/errors/input-error.ts';
import { checkSaved } from './corpus/saved-cases.ts';
import type { Greeting } from './declaration.ts';
import { describeFailure } from './grading/describe.ts';
import { Findings } from './grading/findings.ts';
import { examine } from './grading/grade.ts';
import { functionImplementation, type Implementation, withinLimits } from './implementation.ts';
import { type BooleanKernel, type Classifier, type Collider, laws, type RayCaster } from './index.ts';
import { selectionFrom } from './selection.ts';
import { shrink } from './shrinking/shrink.ts';
import { DEFAULT_SUITE, SUITES } from './suites/index.ts';
import { isFailure } from './verdict.ts';

export interface ImplementationOptions extends Omit<Greeting, 'name' | 'version' | 'suites'> {
  /** "intersection" by default. */
  readonly suite?: string;
  readonly types?: readonly string[];
  readonly families?: readonly string[];
  /** A folder of your own counterexamples, replayed beside the packaged ones. */
  readonly regressions?: string;
  /** Cases for each law: 100 by default. */
  readonly runs?: number;
  readonly seed?: number;
}

const FINDINGS_SHOWN = 3;
/** A whole family is one test, which may well outlast Vitest's default of five seconds. */
const TIMEOUT_MS = 600_000;

/** Throws if any case fails, and returns how many were decided. */
async function expectAllRight(implementation: Implementation, cases: readonly Case[]): Promise<number> {
  const findings = new Findings(SUITES);
  let correct = 0;
  for (const item of cases) {
    const verdict = await examine(SUITES, implementation, item);
    if (verdict.outcome === 'correct') correct++;
    if (isFailure(verdict.outcome)) findings.record({ item, verdict });
  }
  const lines: string[] = [];
  for (const finding of findings.list.slice(0, FINDINGS_SHOWN)) {
    const { item, verdict } = await shrink(SUITES, implementation, finding);
    lines.push(`${finding.count} × ${describeFailure(SUITES, item, verdict)}`);
  }
  if (lines.length > 0)
    throw new Error(
      `failures of ${findings.list.length} kinds in ${cases.length} cases:\n${lines.join('\n')}`,
    );
  return correct;
}

/** Registers Vitest tests that run a function against the corpus, the laws and the regressions. */
export function describeImplementation(
  name: string,
  collide: Collider,
  options: ImplementationOptions & { readonly suite: 'solids' | 'motion' },
): void;
export function describeImplementation(
  name: string,
  cast: RayCaster,
  options: ImplementationOptions & { readonly suite: 'rays' },
): void;
export function describeImplementation(
  name: string,
  combine: BooleanKernel,
  options: ImplementationOptions & { readonly suite: 'booleans' },
): void;
export function describeImplementation(
  name: string,
  classify: Classifier,
  options?: ImplementationOptions,
): void;
export function describeImplementation(
  name: string,
  classify: Classifier | Collider | RayCaster | BooleanKernel,
  options: ImplementationOptions = {},
): void {
  const { suite = DEFAULT_SUITE, runs = 100, seed = 1 } = options;
  const implementation = functionImplementation(SUITES, classify, { ...options, name, suites: [suite] });
  const selection = selectionFrom(SUITES, { suite: [suite], type: options.types, family: options.families });
  const vectors = readVectors(selection).vectors.filter((vector) =>
    withinLimits(SUITES, implementation.declared, vector),
  );
  if (vectors.length === 0) throw new InputError('the selection is empty: no vector matches all the options');
  const groupOf = ({ families }: Case) => (families.length > 1 ? 'crossed' : families[0]);

  describe(name, { timeout: TIMEOUT_MS }, () => {
    for (const group of new Set(vectors.map(groupOf))) {
      test(`corpus: ${group}`, async ({ skip }) => {
        const decided = await expectAllRight(
          implementation,
          vectors.filter((vector) => groupOf(vector) === group),
        );
        if (decided === 0) skip('the function skipped every vector');
      });
    }
    for (const law of laws(implementation, selection))
      test(law.name, () => fc.assert(law.property, { seed, numRuns: runs }));
    test('regressions', async ({ skip }) => {
      const own = options.regressions === undefined ? [] : readSavedCases(options.regressions);
      for (const item of own) within(item.source, () => checkSaved(item));
      const packaged = readSavedCases().filter(({ type }) => selection.types?.includes(type) ?? true);
      if ((await expectAllRight(implementation, [...packaged, ...own])) === 0) skip('none applies');
    });
  });
}

/** The earlier name of `describeImplementation`, which stays for the tests that use it. */
export const describeClassifier = describeImplementation;
/** The earlier name of `ImplementationOptions`. */
export type ClassifierOptions = ImplementationOptions;
