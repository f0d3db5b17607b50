import { workerData } from 'piscina';
import type { Case } from '../../corpus/questions/case.ts';
import type { Selection } from '../../corpus/read.ts';
import type { Declaration } from '../../properties/declaration.ts';
import { fuzzCases, type GeneratorVersion } from '../../properties/fuzz-cases.ts';
import { type Finding, Findings } from '../../properties/grading/findings.ts';
import { examine } from '../../properties/grading/grade.ts';
import { Tally } from '../../properties/grading/tally.ts';
import { oracleImplementation } from '../../properties/implementation.ts';
import { SUITES } from '../../properties/suites/index.ts';
import { isFailure } from '../../properties/verdict.ts';
import { type Mailbox, post } from './mailbox.ts';
import { type CaseRange, caseIndex, type Shard } from './work-list.ts';

export interface WorkerSetup {
  readonly seed: string;
  readonly generators: GeneratorVersion;
  readonly shard: Shard;
  readonly selection: Selection;
  readonly declared: Declaration;
}

const { seed, generators, shard, selection, declared } = workerData as WorkerSetup;
const caseAt = fuzzCases(SUITES, declared, { seed, selection, generators });
const oracle = oracleImplementation(SUITES);
const tally = new Tally();

function* casesIn({ from, to }: CaseRange): Generator<Case> {
  for (let position = from; position < to; position++) yield caseAt(caseIndex(shard, position));
}

/** For an outside program, whose processes the main thread owns so that it can always end them. */
export const generate = (range: CaseRange): Case[] => [...casesIn(range)];

/** Each report costs both threads time, but a run can stop only between two. */
const REPORT_MS = 400;

export interface Report {
  /** How many cases from the start of the range were checked. */
  readonly checked: number;
  /** The length of their tally in the mailbox. */
  readonly posted: number;
  readonly findings: readonly Finding[];
}

export async function checkOracle({
  range,
  mailbox,
}: {
  range: CaseRange;
  mailbox: Mailbox;
}): Promise<Report> {
  const findings = new Findings(SUITES);
  const deadline = performance.now() + REPORT_MS;
  let checked = 0;
  for (const item of casesIn(range)) {
    const verdict = await examine(SUITES, oracle, item);
    tally.record(item, verdict);
    if (isFailure(verdict.outcome)) findings.record({ item, verdict });
    checked++;
    if (performance.now() >= deadline) break;
  }
  return { checked, posted: post(mailbox, tally.drain()), findings: findings.list };
}
